"""`shkiv compare`."""

from shkiv.cli import console
from shkiv.cli.arguments import parse
from shkiv.cli.design import OUTPUT
from shkiv.cli.help import command_help
from shkiv.cli.saving import SAVING, take_saving, tell
from shkiv.comparison import Compare, contest_files, hold_contest
from shkiv.locales import Lang
from shkiv.render import comparison

_OUTPUT = {"json": OUTPUT["json"]}


def run(arguments: list[str], lang: Lang) -> int:
    inputs = {name: spec for name, spec in Compare.inputs().items() if name != "replace"}
    parsed = parse(arguments, inputs | _OUTPUT | SAVING)
    if parsed.wants_help:
        print(command_help("compare", lang, inputs, _OUTPUT | SAVING))
        return 0
    parsed.refuse_words()
    output, saving = parsed.take(_OUTPUT), take_saving(parsed)
    contest = hold_contest(Compare(**parsed.named))
    saved = saving and saving.write(contest_files(contest, saving.formats, lang, saving.stamp))
    if output["json"]:
        console.print_json(comparison.as_data(contest, lang))
    else:
        print(comparison.summary(contest, lang))
    if saved:
        tell(saved, lang)
    return int(not contest.entries)
