"""The closed path of a belt round any number of wheels. Points are complex numbers, x + iy."""

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations

_DEGREES_A_CHORD = 3
_GRAZE = 1e-6
"""A span may come this many millimetres inside a wheel, or past another span, and only touch."""


@dataclass(frozen=True)
class Circle:
    centre: complex
    diameter: float
    turn: int = 1
    """1 where the belt goes round it anticlockwise, -1 clockwise."""


@dataclass(frozen=True)
class Span:
    start: complex
    end: complex
    direction: complex
    """A unit vector, which a span of no length has too."""

    @property
    def length(self) -> float:
        return abs(self.end - self.start)

    def _seen(self, point: complex) -> complex:
        """A point as so far along the span, and so far to its left."""
        return (point - self.start) / self.direction

    def cuts(self, wheel: Circle) -> bool:
        centre = self._seen(wheel.centre)
        nearest = min(max(centre.real, 0), self.length)
        return abs(centre - nearest) < wheel.diameter / 2 - _GRAZE

    def _parts(self, other: "Span") -> bool:
        """Whether the other's ends lie on both sides of this span's line."""
        right, left = sorted(self._seen(end).imag for end in (other.start, other.end))
        return right < -_GRAZE and left > _GRAZE

    def crosses(self, other: "Span") -> bool:
        return self._parts(other) and other._parts(self)


def gap(one: Circle, other: Circle) -> float:
    """The room between two wheels; negative where they overlap."""
    return abs(one.centre - other.centre) - (one.diameter + other.diameter) / 2


def tangent(leaving: Circle, meeting: Circle) -> Span:
    """The straight run from one wheel to the next."""
    line = meeting.centre - leaving.centre
    r1, r2 = (wheel.turn * wheel.diameter / 2 for wheel in (leaving, meeting))
    slant = math.asin(max(-1.0, min(1.0, (r2 - r1) / abs(line))))
    direction = line / abs(line) * cmath.rect(1, -slant)
    right = -1j * direction
    return Span(leaving.centre + r1 * right, meeting.centre + r2 * right, direction)


@dataclass(frozen=True)
class Loop:
    wheels: tuple[Circle, ...]
    spans: tuple[Span, ...]
    """`spans[i]` leaves `wheels[i]`."""

    @classmethod
    def round(cls, wheels: Sequence[Circle]) -> "Loop":
        following = [*wheels[1:], wheels[0]]
        return cls(tuple(wheels), tuple(map(tangent, wheels, following)))

    @cached_property
    def wraps(self) -> list[float]:
        """Degrees of contact on each wheel."""
        turns = (
            wheel.turn * cmath.phase(self.spans[i].direction / self.spans[i - 1].direction)
            for i, wheel in enumerate(self.wheels)
        )
        # A belt that only grazes a wheel must not be taken for a full turn round it.
        return [math.degrees(turn % math.tau) if abs(turn) > 1e-12 else 0.0 for turn in turns]

    @property
    def length(self) -> float:
        pairs = zip(self.wheels, self.wraps, strict=True)
        on_wheels = sum(math.radians(wrap) * wheel.diameter / 2 for wheel, wrap in pairs)
        return on_wheels + sum(span.length for span in self.spans)

    @property
    def turns(self) -> int:
        """Anticlockwise turns of the belt in one lap: 1 or -1 for a plain loop, 0 for an eight."""
        pairs = zip(self.wheels, self.wraps, strict=True)
        return round(sum(wheel.turn * wrap for wheel, wrap in pairs) / 360)

    def cuts(self) -> list[tuple[int, int]]:
        """Each span that runs through a wheel, with that wheel."""
        return [
            (i, k)
            for i, span in enumerate(self.spans)
            for k, wheel in enumerate(self.wheels)
            if span.cuts(wheel)
        ]

    def crossings(self) -> list[tuple[int, int]]:
        pairs = combinations(range(len(self.spans)), 2)
        return [(i, k) for i, k in pairs if self.spans[i].crosses(self.spans[k])]

    def outwards(self, wheel: int) -> complex:
        """The direction from a wheel's centre to the middle of its arc of contact."""
        turn, arriving = self.wheels[wheel].turn, self.spans[wheel - 1].direction
        return arriving * cmath.rect(1, turn * math.radians(self.wraps[wheel] / 2 - 90))

    def load(self, wheel: int, arriving: float, leaving: float) -> complex:
        """The force on a wheel's shaft from the tensions of its two spans."""
        return leaving * self.spans[wheel].direction - arriving * self.spans[wheel - 1].direction

    def points(self) -> list[complex]:
        """The path as a closed polyline, fine enough to draw."""
        points: list[complex] = []
        for i, (wheel, wrap) in enumerate(zip(self.wheels, self.wraps, strict=True)):
            arm = self.spans[i - 1].end - wheel.centre
            chords = max(1, math.ceil(wrap / _DEGREES_A_CHORD))
            step = wheel.turn * math.radians(wrap) / chords
            points += [wheel.centre + arm * cmath.rect(1, k * step) for k in range(chords + 1)]
        return points
