"""The one font of our drawings: DejaVu Sans, narrowed and slanted like technical lettering.

Sizes here are in heights of a capital letter.
"""

import math
from dataclasses import dataclass
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from fontTools.pens.svgPathPen import SVGPathPen
from fontTools.ttLib import TTFont

FAMILY = "DejaVu Sans"
CAPITAL, EM = 1493, 2048
"""In the font's own units."""
NARROW = 0.82
SLANT_DEG = 15
SLANT = math.tan(math.radians(SLANT_DEG))


@dataclass(frozen=True)
class Glyph:
    name: str
    advance: float
    low: float
    high: float


def font_file() -> Path:
    """It ships with ziafont, which is slow to import and is not needed for more."""
    spec = find_spec("ziafont")
    assert spec and spec.origin
    return Path(spec.origin).parent / "fonts" / "DejaVuSans.ttf"


@cache
def _font() -> Any:
    font = TTFont(font_file())
    return font, font.getBestCmap(), font.getGlyphSet()


@cache
def glyph(character: str) -> Glyph:
    font, names, _ = _font()
    name = names.get(ord(character), ".notdef")
    shape, advance = font["glyf"][name], font["hmtx"][name][0]
    low, high = (getattr(shape, edge, 0) / CAPITAL for edge in ("yMin", "yMax"))
    return Glyph(name, NARROW * advance / CAPITAL, low, high)


@cache
def glyph_path(name: str) -> str:
    """An SVG path in the font's units, y upwards."""
    glyphs = _font()[2]
    pen = SVGPathPen(glyphs, ntos=lambda number: f"{number:.0f}")
    glyphs[name].draw(pen)
    return str(pen.getCommands())


def width_of(words: str) -> float:
    return sum(glyph(character).advance for character in words)
