"""Pulleys and sprockets: sizes and outlines, with no file format in sight.

Most runs design no part, so the designers are imported on first use.
"""

from functools import lru_cache
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from shkiv.drives.outcome import Outcome
    from shkiv.drives.wheels import Wheel
    from shkiv.parts.model import Part


@lru_cache(maxsize=8192)
def wheel_mass(wheel: "Wheel") -> float:
    """Kilograms, from the outline. A wheel that cannot be made outweighs all that can."""
    from shkiv.parts.from_drive import weigh

    return weigh(wheel)


def parts_of(outcome: "Outcome") -> "dict[str, Part]":
    """`driver` and `driven` for a drive, `part` for a pulley or a sprocket, or none at all."""
    from shkiv.parts.from_drive import parts

    return parts(outcome)
