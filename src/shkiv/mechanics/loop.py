"""The closed path of a belt round any number of wheels. Points are complex numbers, x + iy."""

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass

_DEGREES_A_CHORD = 3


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

    @property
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

    def points(self) -> list[complex]:
        """The path as a closed polyline, fine enough to draw."""
        points: list[complex] = []
        for i, (wheel, wrap) in enumerate(zip(self.wheels, self.wraps, strict=True)):
            arm = self.spans[i - 1].end - wheel.centre
            chords = max(1, math.ceil(wrap / _DEGREES_A_CHORD))
            step = wheel.turn * math.radians(wrap) / chords
            points += [wheel.centre + arm * cmath.rect(1, k * step) for k in range(chords + 1)]
        return points
