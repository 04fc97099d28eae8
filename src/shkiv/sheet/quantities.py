"""What a number on the sheet is: its result key, symbol, unit and name."""

import math
from dataclasses import dataclass, field

from shkiv.locales import Lang, Message, entry
from shkiv.locales.numbers import decimals_for, format_number

DIGITS = 4
LENGTH_DECIMALS = 2


def unit_text(unit: str, lang: Lang) -> str:
    return Message(f"core.unit.{unit}").text(lang) if unit else ""


def with_unit(number: str, unit: str, lang: Lang) -> str:
    gap = "" if unit in ("", "deg") else " "
    return number + gap + unit_text(unit, lang)


@dataclass(frozen=True, eq=False)
class Quantity:
    """`name` is `topic.key`: the topic's catalogue holds its title, and `key` goes into results.

    In `symbol`, what follows `_` is the subscript. The catalogue's `[symbol]` section may give
    each language the symbol of its own textbooks.
    """

    name: str
    symbol: str
    unit: str = ""
    whole: bool = False
    rough: bool = False
    """Known only to an order of magnitude, and so printed to one figure."""
    defining: bool = False
    """It says which belt or chain this is, so the user pins that and cannot replace this."""
    may_vanish: bool = False
    """Zero, or next to it, is a sound replacement."""
    key: str = field(init=False)

    def __post_init__(self) -> None:
        object.__setattr__(self, "key", self.name.partition(".")[2])

    @property
    def title(self) -> Message:
        return entry(self.name, "quantity")

    def symbol_in(self, lang: Lang) -> str:
        own = entry(self.name, "symbol")
        return own.text(lang) if own.exists else self.symbol

    def decimals(self, value: float) -> int:
        """Decimal places that a result is printed to."""
        if self.rough:
            return decimals_for(value, 1)
        if abs(value) >= 1e6 and not self.whole and self.unit != "mm":
            return decimals_for(value, DIGITS)
        return max(decimals_for(value, DIGITS), LENGTH_DECIMALS if self.unit == "mm" else 0)

    def number(self, value: float, lang: Lang) -> str:
        return format_number(value, lang, decimals=self.decimals(value))

    def format(self, value: float, lang: Lang) -> str:
        """The value with its unit."""
        if math.isnan(value):
            return self.number(value, lang)
        return "≈" * self.rough + with_unit(self.number(value, lang), self.unit, lang)
