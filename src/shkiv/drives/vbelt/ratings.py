"""How many belts a drive needs and how tight they run, by each of the four methods."""

from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from shkiv.drives import quantities as q
from shkiv.drives.belts.path import Pulleys
from shkiv.drives.belts.tensions import (
    CENTRIFUGAL_STRESS,
    CRITICAL_TRACTION,
    PRETENSION,
    wedge_pretension,
)
from shkiv.drives.steps import Duty, check_capacity, duty_case, gost_service_factor
from shkiv.drives.vbelt.base_power import classical_base_power, narrow_base_power
from shkiv.drives.vbelt.job import Belt, VBelt
from shkiv.locales import Message
from shkiv.mechanics.euler import centrifugal_tension
from shkiv.sheet import Check, Grid, InputError, Quantity, Sheet, Source, Term, Value
from shkiv.sheet.terms import ROUNDING, greater, root, where
from shkiv.standards import vbelt as tables
from shkiv.standards.publications import FATIGUE_PAPER, GOST_1284_3, GUIDE, OPTIBELT
from shkiv.standards.vbelt import Section

BELTS = Quantity("vbelt.belts", "z", whole=True)
BELTS_REQUIRED = Quantity("vbelt.belts_required", "z′")
BELT_POWER = Quantity("vbelt.belt_power_kw", "P_p", "kW")
ONE_SHIFT_FACTOR = Quantity("vbelt.one_shift_factor", "C_p1")
ALLOWED_TRACTION = Quantity("vbelt.allowed_traction", "[φ]")
DESIGN_LIFE = Quantity("vbelt.design_life_h", "L_h0", "h")
CYCLES = Quantity("vbelt.cycles", "N_E")
STRESS_LIMIT = Quantity("vbelt.stress_limit_mpa", "σ_lim", "MPa")
LOAD_STRESS = Quantity("vbelt.load_stress_mpa", "σ_t", "MPa")
BENDING = Quantity("vbelt.bending_mpa", "σ_b", "MPa")
STRESS_MAX = Quantity("vbelt.stress_max_mpa", "σ_max", "MPa")
SAFETY = Quantity("vbelt.safety", "s")

FULL_USE = Check("vbelt.full_use", FATIGUE_PAPER)

MOST_BELTS = 8
FATIGUE_EXPONENT = 11
HIGH_CLASSES = ("III", "IV")


@dataclass(frozen=True)
class Rated:
    """The drive as far as a rating needs it."""

    job: VBelt
    belt: Belt
    duty: Duty
    section: Section
    pulleys: Pulleys
    length: Term
    wrap: Term


def gost_96(sheet: Sheet, drive: Rated) -> None:
    section, high_class = drive.section, drive.belt.belt_class in HIGH_CLASSES
    c_duty = gost_service_factor(sheet, drive.job)
    p0 = classical_base_power(sheet, section, drive.pulleys.small, high_class, edition_1980=False)
    c_wrap = sheet.look_up(tables.WRAP_1996.at(drive.wrap))
    c_length = sheet.look_up(tables.LENGTH_1996.at(drive.length, key=section))
    one_belt = sheet.let(BELT_POWER, p0 * c_wrap * c_length / c_duty, GOST_1284_3)
    belts = _count_by_power(sheet, drive, one_belt, tables.COUNT_1996, GOST_1284_3)
    sheet.warn(Message("vbelt.odd_class_d"), high_class and section.name == "D")

    sheet.section(Message("belt.heading.pretension"))
    one_shift = gost_service_factor(sheet, drive.job, shifts=1, as_=ONE_SHIFT_FACTOR)
    _pretension_1996(sheet, drive, belts, c_wrap, one_shift)


def gost_80(sheet: Sheet, drive: Rated) -> None:
    section, pulleys, source = drive.section, drive.pulleys, GUIDE.at("1.10")
    c_duty = gost_service_factor(sheet, drive.job)
    # The guide enters its tables with the ratio after slip (1.12.9).
    ratio = where(pulleys.d1 <= pulleys.d2, pulleys.ratio, pulleys.small.ratio)
    small = replace(pulleys.small, ratio=ratio)
    p0 = classical_base_power(sheet, section, small, high_class=False, edition_1980=True)
    c_wrap = sheet.look_up(tables.WRAP_1980.at(drive.wrap))
    by_guide = tables.LENGTH_1980.at(drive.length, key=section)
    by_1996 = tables.LENGTH_1996.at(drive.length, key=section)
    c_length = sheet.look_up(by_guide.or_else(by_1996))
    one_belt = sheet.let(BELT_POWER, p0 * c_wrap * c_length / c_duty, source)
    belts = _count_by_power(sheet, drive, one_belt, tables.COUNT_1980, source)

    sheet.section(Message("belt.heading.pretension"))
    speed, mass = pulleys.speed, sheet.look_up(section.mass_1980)
    for_load = 850 * drive.duty.power * c_duty * c_length / (belts * speed * c_wrap)
    sheet.let(PRETENSION, for_load + centrifugal_tension(mass, speed), source)


def narrow(sheet: Sheet, drive: Rated) -> None:
    job, section = drive.job, drive.section
    c_duty = _narrow_service_factor(sheet, job, job.shifts, q.SERVICE_FACTOR)
    p0 = narrow_base_power(sheet, section, drive.pulleys.small)
    c_wrap = sheet.look_up(tables.WRAP_NARROW.at(drive.wrap))
    c_length = sheet.look_up(tables.LENGTH_NARROW.at(drive.length, key=section))
    one_belt = sheet.let(BELT_POWER, p0 * c_wrap * c_length / c_duty, OPTIBELT)
    belts = _count_by_power(sheet, drive, one_belt, None, OPTIBELT)
    sheet.warn(Message("vbelt.one_maker"))

    sheet.section(Message("belt.heading.pretension"))
    one_shift = _narrow_service_factor(sheet, job, 1, ONE_SHIFT_FACTOR)
    _pretension_1996(sheet, drive, belts, c_wrap, one_shift)


def fatigue(sheet: Sheet, drive: Rated) -> None:
    paper, power, speed = FATIGUE_PAPER, drive.duty.power, drive.pulleys.speed
    c_duty = gost_service_factor(sheet, drive.job)
    c_wrap = sheet.look_up(tables.WRAP_1996.at(drive.wrap))
    traction = critical_traction(sheet) * c_wrap / c_duty
    traction = sheet.let(ALLOWED_TRACTION, traction, paper.equation("7"))

    hours = sheet.assume(DESIGN_LIFE, 24000, paper, drive.job.belt_life)
    cycles = sheet.let(CYCLES, 7200 * hours * 1000 * speed / drive.length, paper.equation("3"))
    limit = sheet.let(STRESS_LIMIT, 38.2 / root(cycles, FATIGUE_EXPONENT), paper.equation("2"))

    area, width = sheet.look_up(drive.section.area), sheet.look_up(drive.section.datum_width)
    load = tension_multiple(traction) * drive.pulleys.pull / area
    load = sheet.let(LOAD_STRESS, load, paper.equation("6, 8"))
    bending = bending_stress(width, drive.pulleys.small.diameter)
    bending = sheet.let(BENDING, bending, paper.equation("9"))
    spin = centrifugal_stress(sheet, speed)

    demand = load / greater(limit - bending - spin, 0)
    belts, c_count = _count(sheet, drive.job, demand, tables.COUNT_1996)
    sheet.let(BELTS_REQUIRED, demand / c_count, paper.equation("1, 6"))
    peak = sheet.let(STRESS_MAX, load / (belts * c_count) + bending + spin, paper.equation("6"))
    safety = sheet.let(SAFETY, limit / peak, paper.equation("1"))
    check_capacity(sheet, sheet.let(q.UTILISATION, 1 / safety, paper))
    sheet.recommend(FULL_USE, safety <= 1.2)

    sheet.section(Message("belt.heading.pretension"))
    sheet.look_up(drive.section.mass)
    sheet.let(PRETENSION, 1000 * power / (2 * speed * belts * traction), paper)


RATINGS = {"gost-96": gost_96, "gost-80": gost_80, "fatigue": fatigue, "narrow": narrow}


def critical_traction(sheet: Sheet) -> Term:
    return sheet.assume(CRITICAL_TRACTION, 0.65, FATIGUE_PAPER)


def tension_multiple(traction: Term) -> Term:
    """The tight span's tension over the pull."""
    return (1 + traction) / (2 * traction)


def bending_stress(datum_width: Term, diameter: Term) -> Term:
    return 7.5 * datum_width**1.57 / diameter


def centrifugal_stress(sheet: Sheet, speed: Term) -> Term:
    return sheet.let(CENTRIFUGAL_STRESS, 0.00127 * speed**2, FATIGUE_PAPER.equation("10"))


@cache
def _worth(factors: Grid | None) -> Value:
    """What 1, 2, 3 … belts carry together, in single belts."""
    counts = np.arange(1.0, MOST_BELTS + 1)
    return counts * factors.at(Term(counts)).value if factors else counts


def _count(sheet: Sheet, job: VBelt, demand: Term, factors: Grid | None) -> tuple[Term, Term]:
    """The fewest belts that, sharing the load as unevenly as that many do, are worth `demand`."""
    fewest = np.minimum(_worth(factors).searchsorted(demand.value / (1 + ROUNDING)) + 1, MOST_BELTS)
    belts = sheet.choose(BELTS, job.belts or fewest, pinned=bool(job.belts))
    if factors is None:
        return belts, Term(1)
    if factors.quantity.key in sheet.replacements and not job.belts:
        raise InputError(Message("vbelt.count_factor_needs_belts"), "replace")
    return belts, sheet.look_up(factors.at(belts))


def _count_by_power(
    sheet: Sheet, drive: Rated, one_belt: Term, factors: Grid | None, source: Source
) -> Term:
    power = drive.duty.power
    belts, c_count = _count(sheet, drive.job, power / one_belt, factors)
    required = power / (one_belt * c_count if factors else one_belt)
    required = sheet.let(BELTS_REQUIRED, required, source)
    check_capacity(sheet, sheet.let(q.UTILISATION, required / belts, source))
    return belts


def _pretension_1996(sheet: Sheet, drive: Rated, belts: Term, c_wrap: Term, c_duty: Term) -> None:
    speed, mass = drive.pulleys.speed, sheet.look_up(drive.section.mass)
    pretension = wedge_pretension(drive.duty.power, c_duty, c_wrap, speed) / belts
    if drive.job.tensioning != "automatic":
        pretension = pretension + centrifugal_tension(mass, speed)
    sheet.let(PRETENSION, pretension, GOST_1284_3)


def _narrow_service_factor(sheet: Sheet, job: VBelt, shifts: int, as_: Quantity) -> Term:
    starting = "high" if job.driver == "high-torque" else "normal"
    reading = tables.SERVICE_NARROW.at(Term(shifts), key=f"{job.duty} {starting}")
    reading.arguments = duty_case(job, shifts)
    return sheet.look_up(reading, job.service_factor, as_=as_)
