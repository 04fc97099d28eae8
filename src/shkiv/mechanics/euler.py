"""The friction of a belt on a pulley."""

from shkiv.sheet import Term
from shkiv.sheet.terms import exp, radians, sin


def wedge_friction(friction: Term, groove_angle: Term) -> Term:
    """What a groove's wedge makes of a friction coefficient."""
    return friction / sin(groove_angle / 2)


def tension_ratio(friction: Term, wrap: Term) -> Term:
    """The greatest ratio of the span tensions, less the centrifugal tension, before slip."""
    return exp(friction * radians(wrap))


def centrifugal_tension(mass_per_metre: Term, speed: Term) -> Term:
    return mass_per_metre * speed**2
