"""The path of a belt round two wheels. Diameters may come in either order."""

import numpy as np

from shkiv.sheet import Term, Value
from shkiv.sheet.terms import PI, asin, radians, sqrt

_NEWTON_STEPS = 40
_CLOSE_ENOUGH = 1e-10


def arcs(d1: Term, d2: Term) -> Term:
    """The handbooks' w: half of each circumference."""
    return PI * (d1 + d2) / 2


def offset_squared(d1: Term, d2: Term) -> Term:
    """The handbooks' y."""
    return ((d2 - d1) / 2) ** 2


def handbook_length(centre: Term, w: Term, y: Term) -> Term:
    return 2 * centre + w + y / centre


def handbook_centre(length: Term, w: Term, y: Term) -> Term:
    """The inverse of `handbook_length`."""
    return 0.25 * (length - w + sqrt((length - w) ** 2 - 8 * y))


def _spread(d1: Term, d2: Term, crossed: bool) -> Term:
    return d1 + d2 if crossed else abs(d2 - d1)


def _slant(d1: Term, d2: Term, centre: Term, crossed: bool) -> Term:
    """The angle between a span and the line of centres."""
    return asin(_spread(d1, d2, crossed) / (2 * centre))


def wrap(d1: Term, d2: Term, centre: Term, crossed: bool = False) -> Term:
    """The wrap on the small wheel; a crossed belt wraps both alike."""
    turn = 2 * _slant(d1, d2, centre, crossed)
    return 180 + turn if crossed else 180 - turn


def span(d1: Term, d2: Term, centre: Term, crossed: bool = False) -> Term:
    return sqrt(centre**2 - (_spread(d1, d2, crossed) / 2) ** 2)


def exact_length(d1: Term, d2: Term, centre: Term, crossed: bool = False) -> Term:
    beyond_half_turns = _spread(d1, d2, crossed) * radians(_slant(d1, d2, centre, crossed))
    return 2 * span(d1, d2, centre, crossed) + arcs(d1, d2) + beyond_half_turns


def shortest_length(d1: Term, d2: Term, crossed: bool = False) -> Term:
    """The belt at which the two wheels touch."""
    return exact_length(d1, d2, (d1 + d2) / 2, crossed)


def exact_centre(d1: Term, d2: Term, length: Term, crossed: bool = False) -> Value:
    """The inverse of `exact_length`, for a belt no shorter than `shortest_length`."""
    # Length is convex in the centre distance, so Newton's method descends on it from above.
    centre = Term((length.value - arcs(d1, d2).value) / 2)
    for _ in range(_NEWTON_STEPS):
        slope = 2 * span(d1, d2, centre, crossed) / centre
        step = ((exact_length(d1, d2, centre, crossed) - length) / slope).value
        centre = Term(centre.value - step)
        if not np.any(np.abs(step) > _CLOSE_ENOUGH * centre.value):
            break
    return centre.value
