"""The commands that solve one job."""

from typing import Any

from shkiv import kinds
from shkiv.api import Result, design
from shkiv.cli import console
from shkiv.cli.arguments import option, parse
from shkiv.cli.help import command_help
from shkiv.inputs.readers import Flag
from shkiv.locales import Lang

OUTPUT = {name: option(name, Flag(), False) for name in ("steps", "json")}


def run_kind(command: str, arguments: list[str], lang: Lang) -> int:
    model = kinds.kind(command).job
    parsed = parse(arguments, model.inputs() | OUTPUT)
    if parsed.wants_help:
        print(command_help(command, lang, model.inputs(), OUTPUT))
        return 0
    parsed.refuse_words()
    output = parsed.take(OUTPUT)
    return present(design(model(**parsed.named)), output, lang)


def present(result: Result, output: dict[str, Any], lang: Lang) -> int:
    if output["json"]:
        console.print_json(result.to_dict(lang))
    else:
        if output["steps"]:
            print(result.working(lang), end="\n\n")
        print(result.summary(lang))
    return int(result.verdict == "fail")
