"""`shkiv compare`."""

from shkiv.api import compare
from shkiv.cli import console
from shkiv.cli.arguments import parse
from shkiv.cli.design import OUTPUT
from shkiv.cli.help import command_help
from shkiv.drives.contest import Compare
from shkiv.locales import Lang


def run(arguments: list[str], lang: Lang) -> int:
    parsed = parse(arguments, Compare.inputs() | OUTPUT)
    if parsed.wants_help:
        print(command_help("compare", lang, Compare.inputs(), OUTPUT))
        return 0
    parsed.refuse_words()
    output = parsed.take(OUTPUT)
    comparison = compare(Compare(**parsed.named))
    if output["json"]:
        console.print_json(comparison.to_dict(lang))
    else:
        print(comparison.summary(lang))
    return int(not comparison.results)
