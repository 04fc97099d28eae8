"""The inputs of any chain drive."""

from typing import Annotated

from shkiv.drives.job import CentreOrPitches, DriveJob, Teeth
from shkiv.inputs.readers import Number, OneOf, count
from shkiv.locales import Message
from shkiv.sheet import InputError, Value

_LUBRICATIONS = OneOf(
    ("bath", "drip", "periodic"),
    {
        "bath": "stream, ванна, картерная, картерне, циркуляционная, циркуляційне",
        "drip": "капельная, капельное, крапельне",
        "periodic": "manual, периодическая, периодическое, періодичне",
    },
)
_TENSIONINGS = OneOf(
    ("automatic", "periodic", "none"),
    {
        "automatic": "автоматическое, автоматичне",
        "periodic": "периодическое, періодичне",
        "none": "нет, немає",
    },
)
SAME_PITCH = 0.06
"""So that 9.52 and 15.88, as textbooks print them, find their chains."""


class ChainJob(DriveJob):
    ASSUMPTIONS = (
        "duty",
        "shifts",
        "incline",
        "lubrication",
        "tensioning",
        "driver",
        "ratio_tolerance",
    )

    centre: CentreOrPitches = None
    pitch: Annotated[float | None, Number("mm", 3, 500)] = None
    z1: Teeth = None
    z2: Teeth = None
    links: Annotated[int | None, count(10, 20_000)] = None
    lubrication: Annotated[str, _LUBRICATIONS] = "drip"
    tensioning: Annotated[str, _TENSIONINGS] = "periodic"

    def _wheels_pinned(self) -> bool:
        return bool(self.z1 and self.z2)

    def _idle(self) -> set[str]:
        return super()._idle() | self._unused_by_method()

    def _unused_by_method(self) -> set[str]:
        return {"driver", "tensioning"} if self.service_factor else {"driver"}


def of_wanted_pitch(job: ChainJob, pitches: Value) -> Value:
    """Which of the chains have the pitch that the job pins, if it pins one."""
    fits = abs(pitches - (job.pitch or pitches)) < SAME_PITCH
    if not fits.any():
        fault = Message("chain.no_such_pitch", pitch=job.pitch, known=sorted(set(pitches)))
        raise InputError(fault, "pitch")
    return fits
