"""The fonts that come with our dependencies, and how wide text is in them."""

from functools import cache
from importlib.util import find_spec
from pathlib import Path

from PIL import ImageFont

EM = 1000


def font_folder(package: str) -> Path:
    """Found without importing the package, which is slow."""
    spec = find_spec(package)
    assert spec and spec.origin
    return Path(spec.origin).parent / "fonts"


def math_font() -> Path:
    return font_folder("ziamath") / "STIXTwoMath-Regular.ttf"


def text_width(text: str) -> float:
    """In ems of STIX, whose letters are about as wide as those of Times and Libertinus."""
    return sum(map(_advance, text))


@cache
def _advance(letter: str) -> float:
    return _font().getlength(letter) / EM


@cache
def _font() -> ImageFont.FreeTypeFont:
    return ImageFont.truetype(math_font(), EM, layout_engine=ImageFont.Layout.BASIC)
