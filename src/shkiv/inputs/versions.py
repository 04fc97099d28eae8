"""The `format` line of the files that users keep."""

from shkiv.inputs.readers import tidy
from shkiv.locales import Message
from shkiv.sheet import InputError


def check_format(written: object, ours: int) -> None:
    typed = tidy(written) if type(written) in (int, float, str) else str(written)
    if typed.isdecimal() and int(typed) > ours:
        raise InputError(Message("files.newer_format", typed=typed, format=ours), "format")
    if typed != str(ours):
        raise InputError(Message("core.unknown", typed=typed, known=ours), "format")
