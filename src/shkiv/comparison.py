"""Designing every kind of drive for one duty."""

from shkiv import kinds
from shkiv.drives.contest import CONTENDERS, Contender, Contest, Dropout, Entry
from shkiv.drives.contest import Compare as Compare
from shkiv.drives.search import Drive
from shkiv.locales import Message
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
        failed = (finding for finding in outcome.sheet.checks if finding.status == "fail")
        reasons = (Message("compare.stopped", check=f.check.title, finding=f) for f in failed)
        return Dropout(contender, tuple(reasons))
    mass = drive.mass(job, outcome.values, kinds.weigh) if outcome.wheels else None
    return Entry(contender, outcome, mass)
