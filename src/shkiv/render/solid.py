"""STEP solids, from the same outlines as the drawing. They need the `step` extra."""

import re
import tempfile
import threading
from pathlib import Path

from shkiv.locales import Message
from shkiv.parts.model import Shape
from shkiv.sheet import InputError

_LOCK = threading.Lock()
"""Open CASCADE's writer keeps its settings in globals."""


def as_step(shape: Shape) -> bytes:
    """The wheel's axis is z."""
    try:
        from shkiv.render import cascade
    except ImportError as fault:
        missing = isinstance(fault, ModuleNotFoundError)
        why = (
            Message("drawing.no_step")
            if missing
            else Message("drawing.step_broken", cause=str(fault))
        )
        raise InputError(why, "formats") from None
    with _LOCK, tempfile.TemporaryDirectory() as folder:
        file = Path(folder) / "part.step"
        cascade.write(cascade.solid_of(shape), file)
        text = file.read_bytes()
    return _repeatable(text)


def _repeatable(text: bytes) -> bytes:
    """The writer stamps the time, and counts the products of the whole process."""
    text = re.sub(rb"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d", b"2000-01-01T00:00:00", text, count=1)
    return re.sub(
        rb"PRODUCT\(\s*'[^']*',\s*'[^']*',\s*'',\s*", b"PRODUCT('wheel','wheel','',", text
    )
