"""Shkiv designs and checks belt, chain and friction drives.

Only the names exported here are public. They load on first use, to keep start-up short.
"""

import importlib
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from shkiv.api import Result as Result
    from shkiv.api import design as design
    from shkiv.drives.vbelt.job import VBelt as VBelt
    from shkiv.sheet import InputError as InputError

__version__ = "0.1.0"

_HOMES = {
    "InputError": "shkiv.sheet",
    "Result": "shkiv.api",
    "design": "shkiv.api",
    "VBelt": "shkiv.drives.vbelt.job",
}
__all__ = list(_HOMES)


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module 'shkiv' has no attribute {name!r}")
    globals()[name] = getattr(importlib.import_module(_HOMES[name]), name)
    return globals()[name]


def __dir__() -> list[str]:
    return [*_HOMES, "__version__"]
