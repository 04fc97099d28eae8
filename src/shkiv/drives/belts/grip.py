"""Sizing a belt of any section by Euler's formula. Every tension includes the centrifugal one."""

from dataclasses import dataclass

from shkiv.drives import quantities as q
from shkiv.drives.belts import tensions
from shkiv.drives.belts.job import CutBeltJob
from shkiv.drives.belts.tensions import PRETENSION, TENSION_RATIO
from shkiv.drives.steps import gost_service_factor
from shkiv.locales import Message
from shkiv.mechanics import euler
from shkiv.sheet import Check, Quantity, Sheet, Term
from shkiv.sheet.terms import greater
from shkiv.standards.belt import ALLOWABLE_STRESS, AREA, BELT_MASS, DENSITY
from shkiv.standards.publications import GEOMETRY, GUIDE, SLIDES

DESIGN_PULL = Quantity("belt.design_pull_n", "F_td", "N")
AREA_REQUIRED = Quantity("belt.area_required_mm2", "A′", "mm2")
LEAST_PRETENSION = Quantity("belt.least_pretension_n", "F_0min", "N")
MOST_PRETENSION = Quantity("belt.most_pretension_n", "F_0max", "N")
ALLOWED_TENSION = Quantity("belt.allowed_tension_n", "[F_1]", "N")
SLIP_POWER = Quantity("belt.slip_power_kw", "P_max", "kW")

GRIP = Check("belt.grip", SLIDES)

PEAK_LOADS = {"light": 1.2, "medium": 1.5, "heavy": 2, "very-heavy": 3}
"""The brief overloads that define each duty in GOST 1284.3-96."""


@dataclass(frozen=True)
class Material:
    friction: Term
    """With the wedge effect, where there is a groove."""
    allowable_stress: Term
    density: Term


def tension_ratio(sheet: Sheet, friction: Term) -> Term:
    return sheet.let(TENSION_RATIO, euler.tension_ratio(friction, sheet[q.WRAP]), GUIDE.at("1.3"))


def centrifugal_stress(sheet: Sheet, density: Term) -> Term:
    stress = density * sheet[q.SPEED] ** 2 / Term(10) ** 6
    return sheet.let(tensions.CENTRIFUGAL_STRESS, stress, SLIDES)


def belt_mass(sheet: Sheet) -> Term:
    return sheet.let(BELT_MASS, sheet[DENSITY] * sheet[AREA] / Term(10) ** 6, GEOMETRY)


def centrifugal_tension(sheet: Sheet, mass: Term) -> Term:
    tension = euler.centrifugal_tension(mass, sheet[q.SPEED])
    return sheet.let(tensions.CENTRIFUGAL_TENSION, tension, SLIDES)


def area_required(sheet: Sheet, job: CutBeltJob, material: Material) -> Term:
    """The section whose tight span is at the allowable stress under the design load."""
    pull = sheet.let(DESIGN_PULL, gost_service_factor(sheet, job) * sheet[q.PULL], GEOMETRY)
    m = tension_ratio(sheet, material.friction)
    spin = centrifugal_stress(sheet, material.density)
    if job.pretension:
        area = (sheet.given(PRETENSION, job.pretension) + pull / 2) / material.allowable_stress
    else:
        area = pull * m / ((m - 1) * greater(material.allowable_stress - spin, 0))
    return sheet.let(AREA_REQUIRED, area, SLIDES)


def pretension(sheet: Sheet, job: CutBeltJob) -> Term:
    """The least that grips under the design load, unless one is given. The area is on the sheet."""
    pull, m = sheet[DESIGN_PULL], sheet[TENSION_RATIO]
    spin = centrifugal_tension(sheet, belt_mass(sheet))
    gripping = pull * (m + 1) / (2 * (m - 1)) + spin
    if job.pretension:
        sheet.require(GRIP, sheet[PRETENSION] >= sheet.let(LEAST_PRETENSION, gripping, SLIDES))
        return sheet[PRETENSION]
    return sheet.let(PRETENSION, gripping, SLIDES)


def limits(sheet: Sheet, job: CutBeltJob) -> None:
    """Where the chosen belt slips, and how much tighter it may be set."""
    set_to, m = sheet[PRETENSION], sheet[TENSION_RATIO]
    pressing = greater(1 - sheet[tensions.CENTRIFUGAL_TENSION] / set_to, 0)
    slipping = sheet.let(tensions.SLIPPING_TRACTION, pressing * (m - 1) / (m + 1), SLIDES)
    power = sheet.let(SLIP_POWER, 2 * slipping * set_to * sheet[q.SPEED] / 1000, GEOMETRY)
    peak = PEAK_LOADS[job.duty] * sheet[q.POWER]
    slips = Message("belt.slips_at_peaks", power=power, peak=peak)
    sheet.warn(slips, not job.service_factor and power < peak)
    sheet.warn(Message("belt.steep"), job.incline > 60 and job.tensioning != "automatic")
    allowed = sheet.let(ALLOWED_TENSION, sheet[ALLOWABLE_STRESS] * sheet[AREA], GEOMETRY)
    sheet.let(MOST_PRETENSION, greater(allowed - sheet[DESIGN_PULL] / 2, 0), GEOMETRY)
