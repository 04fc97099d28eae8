"""Every word that a user sees.

A catalogue is one TOML file a topic, and each entry holds English, Russian and Ukrainian side by
side. The key `vbelt.quantity.belts` is the entry `belts` under `[quantity]` in `vbelt.toml`.
"""

import re
import tomllib
from collections.abc import Iterator, Mapping
from functools import cache
from pathlib import Path
from typing import Any, Literal, Protocol, get_args

from shkiv.locales.numbers import format_number

Lang = Literal["en", "ru", "uk"]
LANGUAGES: tuple[Lang, ...] = get_args(Lang)
FOLDER = Path(__file__).parent
_LINE = re.compile(r"^\[(.+)\]$|^([^\s#]+) = (\[.+\]$|\[\n(?s:.*?)^\])", re.MULTILINE)
"""A section's heading, or an entry: on one line, or with each bracket ending a line."""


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


class _Catalogue(Mapping[str, list[str]]):
    """Each entry is parsed when first asked for: parsing whole files took a tenth of a command."""

    def __init__(self, text: str) -> None:
        self._unparsed: dict[str, str] = {}
        self._parsed: dict[str, list[str]] = {}
        section = ""
        for heading, name, texts in _LINE.findall(text):
            if heading:
                section = f"{heading}."
            else:
                self._unparsed[section + name.strip('"')] = texts

    def __getitem__(self, name: str) -> list[str]:
        if name not in self._parsed:
            self._parsed[name] = tomllib.loads(f"texts = {self._unparsed[name]}")["texts"]
        return self._parsed[name]

    def __contains__(self, name: object) -> bool:
        return name in self._unparsed

    def __iter__(self) -> Iterator[str]:
        return iter(self._unparsed)

    def __len__(self) -> int:
        return len(self._unparsed)


@cache
def catalogue(topic: str) -> Mapping[str, list[str]]:
    """One topic's entries by dotted name."""
    return _Catalogue((FOLDER / f"{topic}.toml").read_text(encoding="utf-8"))


def entry(name: str, section: str) -> Message:
    """The entry that `section` of its topic holds for a `topic.name`."""
    topic, _, rest = name.partition(".")
    return Message(f"{topic}.{section}.{rest}")
