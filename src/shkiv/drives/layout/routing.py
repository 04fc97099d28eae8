"""Finding the way of the belt round the wheels, and sliding one wheel to fit a length."""

import cmath
import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import combinations

from shkiv.locales import Message
from shkiv.mechanics.loop import Circle, Loop, gap
from shkiv.sheet import InputError

SENSES = {"anticlockwise": 1, "clockwise": -1}
_STEPS = 200
_HALVINGS = 40
_CLOSE_ENOUGH = 1e-7


def overlap(wheels: Sequence[Circle]) -> Message | None:
    for (i, one), (k, other) in combinations(enumerate(wheels, 1), 2):
        if (room := gap(one, other)) <= 0:
            return Message("layout.overlap", one=i, other=k, depth=abs(round(room, 2)))
    return None


def obstacle(loop: Loop, turns: int) -> Message | None:
    """Why no belt can lie along this path, which should make so many turns in a lap."""
    wheels, crossings = len(loop.wheels), loop.crossings()
    if loop.turns != turns and wheels > 2:
        # A wheel that the belt misses is reached by a noose, almost the whole way round it.
        worst = max(range(wheels), key=loop.wraps.__getitem__)
        if loop.spans[worst].crosses(loop.spans[worst - 1]):
            return Message("layout.missed", wheel=worst + 1)
    for span, wheel in loop.cuts():
        return Message("layout.cuts", span=_named(span, wheels), wheel=wheel + 1)
    if crossings and turns:
        one, other = (_named(span, wheels) for span in crossings[0])
        return Message("layout.spans_cross", one=one, other=other)
    if loop.turns != turns:
        return Message("layout.wrong_sides" if turns else "layout.not_crossed")
    return None


def _named(span: int, wheels: int) -> str:
    return f"{span + 1}–{(span + 1) % wheels + 1}"


def routes(wheels: Sequence[Circle], crossed: bool, rotation: str | None) -> list[Loop]:
    """The ways that the belt can go, shortest first. A `turn` of -1 marks the belt's back."""
    if fault := overlap(wheels):
        raise InputError(fault, "wheel")
    # `rotation` is that of wheel 1, which may itself run on the back of the belt.
    senses = [SENSES[rotation] * wheels[0].turn] if rotation else SENSES.values()
    tried = []
    for sense in senses:
        loop = Loop.round([replace(wheel, turn=sense * wheel.turn) for wheel in wheels])
        tried.append((loop, obstacle(loop, 0 if crossed else sense)))
    tried.sort(key=lambda route: round(route[0].length, 6))
    sound = [loop for loop, fault in tried if not fault]
    if not sound and (fault := tried[0][1]):
        raise InputError(fault, "wheel")
    return sound


def slide(
    loop: Loop, wheel: int, angle: float | None, length: float, measure: Callable[[Loop], float]
) -> Loop:
    """The nearest layout of this length, with one wheel moved along a straight line.

    It is Newton's method, with each step halved until the belt can still lie there.
    """
    way = loop.outwards(wheel) if angle is None else cmath.rect(1, math.radians(angle))
    for _ in range(_STEPS):
        short = length - measure(loop)
        if abs(short) < _CLOSE_ENOUGH:
            return loop
        slope = -(loop.load(wheel, 1, 1) / way).real
        step = short / math.copysign(max(abs(slope), 0.01), slope if abs(slope) > 1e-9 else 1)
        tries = (_moved(loop, wheel, way * step / 2**k) for k in range(_HALVINGS))
        nearer = (new for new in tries if new and abs(length - measure(new)) < abs(short))
        if not (better := next(nearer, None)):
            break
        loop = better
    reached = round(measure(loop), 1)
    raise InputError(Message("layout.out_of_reach", wheel=wheel + 1, reached=reached), "move")


def _moved(loop: Loop, wheel: int, shift: complex) -> Loop | None:
    wheels = list(loop.wheels)
    wheels[wheel] = replace(wheels[wheel], centre=wheels[wheel].centre + shift)
    if overlap(wheels):
        return None
    moved = Loop.round(wheels)
    return None if obstacle(moved, loop.turns) else moved
