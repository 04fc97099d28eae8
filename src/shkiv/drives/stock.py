"""What the user's catalogue holds, and how it narrows a search. `catalogue.py` reads one."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from shkiv.inputs.readers import Reader
from shkiv.locales import Message
from shkiv.sheet import InputError, Source, Table, Value
from shkiv.standards.publications import USER_CATALOGUE


@dataclass(frozen=True)
class Shelf:
    drive: str
    name: str | None
    """A section, profile or chain; None stands for any."""
    sizes: Mapping[str, tuple[float, ...]]


@dataclass(frozen=True)
class Stock:
    """One drive's shelves. What they do not list is left to the standard series."""

    shelves: tuple[Shelf, ...] = ()

    def __bool__(self) -> bool:
        return bool(self.shelves)

    @property
    def names(self) -> list[str]:
        return list(dict.fromkeys(shelf.name for shelf in self.shelves if shelf.name))

    def has(self, names: Value) -> Value:
        """Where a shelf names a section, profile or chain, only the named ones are in stock."""
        return np.isin(names, self.names) if self.names else np.ones(len(names), bool)

    def sizes(self, what: str, standard: Value, name: str | None = None) -> Value:
        """Ascending."""
        shelves = (shelf for shelf in self.shelves if shelf.name in (None, name))
        listed = {size for shelf in shelves for size in shelf.sizes.get(what, ())}
        return np.array(sorted(listed), float) if listed else standard

    def any_size(self, what: str, standard: Value, names: Value) -> Value:
        """The sizes that at least one of `names` comes in."""
        if not self:
            return standard
        each = [self.sizes(what, standard, name) for name in names]
        return np.unique(np.concatenate([np.empty(0), *each]))

    def mates(
        self, what: str, standard: Value, names: Value, *wheels: tuple[Value, float | None]
    ) -> Value:
        """For each name (a row) and pair of wheels, whether both are in stock or else pinned."""
        there = np.ones((len(names), len(wheels[0][0])), bool)
        for row, name in zip(there, names if self else (), strict=False):
            for sizes, pinned in wheels:
                row &= bool(pinned) | np.isin(sizes, self.sizes(what, standard, name))
        return there

    def blame(self) -> None:
        """Call where no candidate is left: with a stock, that is its doing."""
        if self:
            raise InputError(Message("catalogue.nothing_fits"), "catalogue")


@dataclass(frozen=True)
class RatedBelt:
    name: str
    profile: str
    allowable_pull: float


@dataclass(frozen=True, eq=False)
class Contents:
    name: str
    belts: tuple[RatedBelt, ...] = ()
    chains: tuple[Mapping[str, str], ...] = ()
    """Rows for the table of roller chains."""
    shelves: tuple[Shelf, ...] = ()

    @property
    def source(self) -> Source:
        return USER_CATALOGUE.at(self.name)

    @cached_property
    def chain_table(self) -> Table:
        from shkiv.standards.chain import all_chains

        return all_chains().extended(self.chains, self.source)

    def speaks_of(self, drive: str) -> bool:
        own = {"toothed": self.belts, "chain": self.chains}.get(drive)
        return bool(own) or any(shelf.drive == drive for shelf in self.shelves)


class Catalogue(str):
    """The path of the user's catalogue, with what was read from it."""

    data: bytes
    contents: Contents


class CatalogueFile(Reader):
    def read(self, raw: Any) -> Catalogue:
        from shkiv.drives.catalogue import open_catalogue  # it loads every drive's tables

        return raw if isinstance(raw, Catalogue) else open_catalogue(raw)
