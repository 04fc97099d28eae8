"""Whether a user's own figure can stand in for ours."""

import numpy as np

from shkiv.locales import Message
from shkiv.sheet.errors import InputError
from shkiv.sheet.quantities import Quantity
from shkiv.sheet.terms import Term, Value

BELIEVABLE = 10
"""A figure further than this factor from ours is in another unit: per cent, or watts."""


def believed(quantity: Quantity, theirs: float, ours: Value, given: float | None) -> float:
    """`ours` may have a figure for each candidate; `given` is the same figure as an input."""
    if given is not None:
        raise InputError(Message("core.replaced_twice", key=quantity.key), "replace")
    known = np.asarray(ours, float)
    known = known[np.isfinite(known) & (known > 0)]
    if len(known):
        too_small = theirs < known.min() / BELIEVABLE and not quantity.may_vanish
        if too_small or theirs > known.max() * BELIEVABLE:
            nearest = Term(known.min() if too_small else known.max(), quantity=quantity)
            fault = Message("core.far_from_ours", key=quantity.key, theirs=theirs, ours=nearest)
            raise InputError(fault, "replace")
    return theirs
