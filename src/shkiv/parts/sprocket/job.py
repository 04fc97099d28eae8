"""The inputs of a sprocket."""

from functools import lru_cache
from typing import Annotated

from shkiv.inputs.readers import Flag, OneOf, Text, count
from shkiv.locales import Message
from shkiv.parts.job import WheelJob
from shkiv.sheet import InputError
from shkiv.standards.chain import RollerChain
from shkiv.standards.chain_markings import chain_names, plain_marking, read_chain
from shkiv.standards.silent import SilentChain, read_silent, silent_names

FORMS = OneOf(
    ("gost-591", "iso-606", "ansi", "textbook"),
    {"gost-591": "gost, ГОСТ, ГОСТ 591", "iso-606": "iso, din, din-8196", "ansi": "ansi-b29.1"},
)


@lru_cache(maxsize=64)
def read_any_chain(typed: str, strands: int | None = None) -> RollerChain | SilentChain:
    silent = plain_marking(typed).startswith(("ПЗ", "П3", "PZ"))
    return read_silent(typed) if silent else read_chain(typed, strands)


def _names() -> tuple[str, ...]:
    return (*chain_names(), *silent_names())


class Sprocket(WheelJob):
    """One sprocket, for a roller, bush or silent chain.

    >>> Sprocket(chain="16B-2", teeth=19, bore=40).teeth
    19
    """

    KIND = "sprocket"
    TOPICS = ("sprocket", "part")

    chain: Annotated[str, Text(read_any_chain, _names)]
    teeth: Annotated[int, count(7, 500)]
    strands: Annotated[int | None, count(1, 6)] = None
    form: Annotated[str | None, FORMS] = None
    reversing: Annotated[bool, Flag()] = False

    def _check(self) -> None:
        chain = read_any_chain(self.chain, self.strands)
        if isinstance(chain, SilentChain):
            self._refuses("strands", "form", wheel=Message("sprocket.name.silent"))
            if chain.two_sided and self.teeth % 2:
                raise InputError(Message("sprocket.even_teeth", teeth=self.teeth), "teeth")
        if self.material == "light-alloy":
            known = "steel, cast-iron"
            raise InputError(Message("core.unknown", typed=self.material, known=known), "material")
        if self.body == "spoked":
            raise InputError(Message("core.unknown", typed=self.body, known="solid, disc"), "body")
        super()._check()
