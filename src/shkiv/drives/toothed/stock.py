"""What a job may choose from: profiles, belts, widths and pulleys."""

from collections.abc import Callable

import numpy as np

from shkiv.drives.toothed.job import Toothed, belt_of
from shkiv.sheet import Value
from shkiv.standards.toothed import INCH, MODULE, Profile
from shkiv.standards.toothed_ratings import lengths_made, widths_made

USUAL_TEETH = np.arange(10.0, 151)
ANY_TEETH = np.arange(7.0, 501)


def profiles(job: Toothed) -> Profile:
    """Rows of one table."""
    belt = belt_of(job)
    if belt.profile:
        named = Profile.of(belt.profile)
        return Profile(np.array([named.index]), named.table)
    return Profile.all(INCH if belt.method == "iso" else MODULE)


def profile_named(job: Toothed, name: str) -> Profile:
    return Profile.named(name, profiles(job).table)


def belt_teeth(job: Toothed, profile: Profile) -> Value:
    """One profile's belts, shortest first. Empty means any whole number of teeth."""
    return np.empty(0) if job.any_length else lengths_made(profile)


def widths(job: Toothed, profile: Profile) -> Value:
    """One profile's widths, narrowest first. Empty means any whole number of millimetres."""
    return widths_made(profile.name)


def pulley_teeth(job: Toothed) -> Value:
    """The mate of a given pulley may be whatever the ratio asks for."""
    return ANY_TEETH if job.z1 or job.z2 else USUAL_TEETH


def padded(job: Toothed, rows: Profile, sizes: Callable[[Toothed, Profile], Value]) -> Value:
    """`sizes` of each of `rows` along a last axis, filled up with NaN."""
    lists = [sizes(job, Profile(row, rows.table)) for row in range(len(rows.table.records))]
    filled = np.full((len(lists), max(1, *map(len, lists))), np.nan)
    for row, listed in zip(filled, lists, strict=True):
        row[: len(listed)] = listed
    return filled[rows.index]
