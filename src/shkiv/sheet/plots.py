"""Curves that a method keeps for the notes. Renderers draw them without knowing the drive."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from shkiv.locales import Message
from shkiv.sheet.quantities import Quantity


@dataclass(frozen=True)
class Series:
    name: Message
    xs: Sequence[float]
    ys: Sequence[float]
    style: Literal["line", "dashed", "points", "mark"] = "line"


@dataclass(frozen=True)
class Plot:
    title: Message
    x: Quantity
    y: Quantity
    series: tuple[Series, ...]
    schematic: bool = False
    """The shape is drawn from a textbook, not computed; the figure must say so."""
    from_zero: bool = True
    """Whether the vertical axis starts at zero."""
