"""Designing every kind of drive for one duty."""

import math
from collections.abc import Iterable

from shkiv import kinds, package
from shkiv.drives.contest import CONTENDERS, Contender, Contest, Dropout, Entry
from shkiv.drives.contest import Compare as Compare
from shkiv.drives.search import Drive
from shkiv.jobfile import write_job
from shkiv.locales import Lang, Message
from shkiv.render.comparison import as_data
from shkiv.render.stamp import Stamp
from shkiv.sheet import InputError


def hold_contest(job: Compare) -> Contest:
    results = [_enter(contender, job) for contender in CONTENDERS]
    return Contest(
        job,
        tuple(result for result in results if isinstance(result, Entry)),
        tuple(result for result in results if isinstance(result, Dropout)),
    )


def _enter(contender: Contender, duty: Compare) -> Entry | Dropout:
    drive = kinds.kind(contender.drive)
    assert isinstance(drive, Drive)
    method = {"method": contender.method} if contender.method else {}
    try:
        job = drive.job(**duty.to_dict(defaults=False), **method)
        outcome = kinds.solve(job)
    except InputError as refusal:
        return Dropout(contender, (refusal,))
    if outcome.verdict == "fail":
        failed = outcome.sheet.failures
        reasons = (Message("compare.stopped", check=f.check.title, finding=f) for f in failed)
        return Dropout(contender, tuple(reasons))
    mass = drive.mass(job, outcome.values, kinds.weigh)
    return Entry(contender, outcome, mass if math.isfinite(mass) else None)


def contest_files(
    contest: Contest, formats: Iterable[str] | None, lang: Lang, stamp: Stamp
) -> dict[str, bytes]:
    """The note, the result, and each drive as a job that `shkiv run` carries on from."""
    from shkiv.render.comparison_note import compose_comparison
    from shkiv.render.note import write_document

    wanted = package.DEFAULT_FORMATS if formats is None else package.Formats().read(formats)
    made = {"result.json": package.json_file(as_data(contest, lang))}
    for entry in contest.entries:
        made[f"{entry.contender.name}.toml"] = write_job(entry.outcome, package.CATALOGUE_FILE)
    made |= package.catalogue_copy(contest.job)
    note = compose_comparison(contest, lang, stamp)
    formats_of_note = (name for name in package.NOTE_FORMATS if name in wanted)
    return made | {f"note.{name}": write_document(note, name) for name in formats_of_note}
