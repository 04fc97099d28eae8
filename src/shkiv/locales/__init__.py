"""Every word that a user sees.

A catalogue is one TOML file a topic, and each entry holds English, Russian and Ukrainian side by
side. The key `vbelt.quantity.belts` is the entry `belts` under `[quantity]` in `vbelt.toml`.
"""

import tomllib
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any, Literal, Protocol, get_args

from shkiv.locales.numbers import format_number

Lang = Literal["en", "ru", "uk"]
LANGUAGES: tuple[Lang, ...] = get_args(Lang)
FOLDER = Path(__file__).parent


class Sayable(Protocol):
    def text(self, lang: Lang) -> str: ...


class Message:
    """A catalogue entry with its arguments, put into words only when the language is known."""

    __slots__ = ("arguments", "key")

    def __init__(self, key: str, /, **arguments: object) -> None:
        self.key = key
        self.arguments = arguments

    @property
    def code(self) -> str:
        """The name that scripts know this message by."""
        return self.key.rpartition(".")[2]

    @property
    def exists(self) -> bool:
        topic, _, name = self.key.partition(".")
        return name in catalogue(topic)

    def text(self, lang: Lang = "en") -> str:
        topic, _, name = self.key.partition(".")
        template = catalogue(topic)[name][LANGUAGES.index(lang)]
        return template.format_map({k: say(v, lang) for k, v in self.arguments.items()})

    def __repr__(self) -> str:
        return f"Message({self.key!r})"


def say(thing: Any, lang: Lang) -> str:
    """Words for a message, a term, a number, a user's own text or a sequence of those."""
    if isinstance(thing, str):
        return thing
    if hasattr(thing, "text"):
        return str(thing.text(lang))
    if isinstance(thing, list | tuple):
        words = [say(item, lang) for item in thing]
        return ("; " if any("," in word for word in words) else ", ").join(words)
    return format_number(thing, lang, digits=6)


@cache
def catalogue(topic: str) -> dict[str, list[str]]:
    """One topic's entries by dotted name. Topics load on demand, to keep start-up short."""
    return dict(_flatten(tomllib.loads((FOLDER / f"{topic}.toml").read_text(encoding="utf-8"))))


def _flatten(table: dict[str, Any], prefix: str = "") -> Iterator[tuple[str, list[str]]]:
    for name, entry in table.items():
        if isinstance(entry, dict):
            yield from _flatten(entry, f"{prefix}{name}.")
        else:
            yield prefix + name, entry


def entry(name: str, section: str) -> Message:
    """The entry that `section` of its topic holds for a `topic.name`."""
    topic, _, rest = name.partition(".")
    return Message(f"{topic}.{section}.{rest}")
