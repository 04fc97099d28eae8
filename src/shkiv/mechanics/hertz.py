"""Hertz's contact of two cylinders along a line, for Poisson's ratio 0.3."""

from shkiv.sheet import Term
from shkiv.sheet.terms import sqrt

_FACTOR = 0.418


def reduced_modulus(one: Term, other: Term) -> Term:
    return 2 * one * other / (one + other)


def reduced_radius(d1: Term, d2: Term, internal: bool = False) -> Term:
    """Of two circles with these diameters; in internal contact the larger is hollow."""
    return d1 * d2 / (2 * (abs(d2 - d1) if internal else d1 + d2))


def contact_stress(line_load: Term, modulus: Term, radius: Term) -> Term:
    return _FACTOR * sqrt(line_load * modulus / radius)


def area_per_newton(stress: Term, modulus: Term) -> Term:
    """The inverse: the contact length times the reduced radius that keep one newton at a stress."""
    return (_FACTOR / stress) ** 2 * modulus
