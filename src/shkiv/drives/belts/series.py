"""Rounding a required size to a series."""

import numpy as np

from shkiv.sheet import Value
from shkiv.sheet.terms import ROUNDING


def next_up(series: Value, required: Value) -> Value:
    """The least of an ascending series that is enough, or its last where none is."""
    return series[np.minimum(series.searchsorted(required / (1 + ROUNDING)), len(series) - 1)]
