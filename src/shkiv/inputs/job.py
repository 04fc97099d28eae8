"""The base of every job. Commands, forms and table columns are all made from a job's fields."""

from dataclasses import dataclass
from functools import cache
from typing import Annotated, Any, ClassVar, Self

from pydantic import BaseModel, ConfigDict, ValidationError

from shkiv.inputs.readers import Number, Reader, Replacements
from shkiv.locales import Lang, Message, say
from shkiv.sheet import InputError, Sheet
from shkiv.sheet.errors import unknown
from shkiv.sheet.quantities import with_unit

Power = Annotated[float | None, Number("kW", 1e-6, 1e5)]
Torque = Annotated[float | None, Number("Nm", 1e-6, 1e7, thousands=",")]
SPEED = Number("rpm", 0.01, 200_000, thousands=".,")
Speed = Annotated[float | None, SPEED]
Hours = Annotated[float | None, Number("h", 1, 1e6, thousands=".,")]
Diameter = Annotated[float | None, Number("mm", 2, 10_000, thousands=",")]
Distance = Annotated[float | None, Number("mm", 5, 30_000, thousands=".,")]
Length = Annotated[float | None, Number("mm", 20, 100_000, thousands=".,")]
Width = Annotated[float | None, Number("mm", 0.5, 2000)]
Bore = Annotated[float | None, Number("mm", 2, 500)]
Stress = Annotated[float | None, Number("MPa", 0.01, 5000, thousands=",")]
Friction = Annotated[float | None, Number("", 0.01, 2)]


@dataclass(frozen=True)
class Input:
    """One field of a job, with its words."""

    name: str
    reader: Reader
    default: Any
    required: bool
    topics: tuple[str, ...]

    def _words(self, path: str) -> Message | None:
        entries = (Message(f"{topic}.{path}") for topic in self.topics)
        return next((found for found in entries if found.exists), None)

    @property
    def title(self) -> Message:
        return self._words(f"input.{self.name}") or Message(f"{self.topics[0]}.input.{self.name}")

    @property
    def help(self) -> Message | None:
        return self._words(f"help.{self.name}")

    @property
    def missing(self) -> Message:
        """What to say when a required input is not given."""
        return self._words(f"missing.{self.name}") or Message("core.missing", title=self.title)

    def choice_title(self, choice: str) -> Message | None:
        """A choice in plain words. Names such as `III` need none."""
        return self._words(f"choice.{self.name}.{choice}")

    def show(self, value: Any, lang: Lang) -> str:
        """A value of this input, in words or with its unit."""
        if isinstance(value, bool):
            return Message("core.yes" if value else "core.no").text(lang)
        if isinstance(value, str):
            return say(self.choice_title(value) or value, lang)
        if type(value) in (int, float):
            return with_unit(say(value, lang), self.reader.unit, lang)
        written = self.reader.write(value)
        if isinstance(written, dict):
            written = [f"{key} = {say(figure, lang)}" for key, figure in written.items()]
        return say(value if hasattr(value, "text") else written, lang)


class Job(BaseModel):
    """A frozen set of inputs. Every field's type is `Annotated` with its `Reader`."""

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)

    KIND: ClassVar[str]
    """The command's name."""
    TOPICS: ClassVar[tuple[str, ...]]
    """Catalogues that word the inputs, the most specific first."""
    ASSUMPTIONS: ClassVar[tuple[str, ...]] = ()
    """Inputs whose defaults bear on the result, and are named when they were not given."""

    replace: Annotated[tuple[tuple[str, float], ...] | None, Replacements()] = None

    def __init__(self, /, **inputs: Any) -> None:
        known = type(self).inputs()
        for name in inputs:
            if name not in known:
                raise InputError(unknown(name, known), name)
        try:
            super().__init__(**{name: raw for name, raw in inputs.items() if raw is not None})
        except ValidationError as failure:
            raise _first_fault(failure, known) from None
        self._check()

    def _check(self) -> None:
        """Refuse inputs that are each sound but do not go together."""

    @classmethod
    def inputs(cls) -> dict[str, Input]:
        return _inputs_of(cls)

    def to_dict(self, defaults: bool = True) -> dict[str, Any]:
        """The inputs as plain values, which make the same job again."""
        return {
            name: spec.reader.write(value)
            for name, spec in self.inputs().items()
            if (value := getattr(self, name)) is not None
            and (defaults or name in self.model_fields_set)
        }

    def changed(self, **inputs: Any) -> Self:
        """This job with other inputs. None takes an input away."""
        return type(self)(**(self.to_dict(defaults=False) | inputs))

    def _assumed(self) -> list[Input]:
        names = (name for name in self.ASSUMPTIONS if name not in self.model_fields_set)
        return [self.inputs()[name] for name in names]

    def _only_one(self, *names: str, needed: bool = False) -> None:
        given = [name for name in names if getattr(self, name) is not None]
        if len(given) > 1:
            raise InputError(Message("core.only_one", names=given), given[-1])
        if needed and not given:
            raise InputError(Message("core.one_needed", names=names), names[0])


def assumed(job: Job) -> list[Input]:
    """The inputs whose defaults this job rests on."""
    return job._assumed()


def new_sheet(job: Job, many: bool = False) -> Sheet:
    return Sheet(dict(job.replace or ()), many=many)


@cache
def _inputs_of(job: type[Job]) -> dict[str, Input]:
    inputs = {}
    for name, field in job.model_fields.items():
        reader = next(mark for mark in reversed(field.metadata) if isinstance(mark, Reader))
        default = None if field.is_required() else field.default
        inputs[name] = Input(name, reader, default, field.is_required(), (*job.TOPICS, "core"))
    inputs["replace"] = inputs.pop("replace")  # the rarest input goes last
    return inputs


def _first_fault(failure: ValidationError, inputs: dict[str, Input]) -> InputError:
    # A misread value says more than a missing one.
    fault = min(failure.errors(), key=lambda error: error["type"] == "missing")
    name = str(fault["loc"][0])
    cause = fault.get("ctx", {}).get("error")
    if isinstance(cause, InputError):
        return InputError(cause.message, name)
    if fault["type"] == "missing":
        return InputError(inputs[name].missing, name)
    return InputError(Message("core.not_one_value", typed=repr(fault["input"])[:40]), name)
