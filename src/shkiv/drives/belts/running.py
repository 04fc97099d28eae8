"""Stresses, load cycles and fitting: what is worked out for the chosen belt alone."""

from shkiv.drives import quantities as q
from shkiv.drives.belts import tensions
from shkiv.drives.belts.job import BeltJob
from shkiv.drives.belts.path import PASSES
from shkiv.locales import Message
from shkiv.mechanics import two_wheels
from shkiv.sheet import Quantity, Sheet, Term
from shkiv.sheet.terms import sqrt
from shkiv.standards.belt import AREA, BELT_MASS, THICKNESS
from shkiv.standards.publications import GEOMETRY, GUIDE, SLIDES

HOURLY_CYCLES = Quantity("belt.cycles_per_hour", "N_1")
LOAD_CYCLES = Quantity("belt.load_cycles", "N")
SLACKEN = Quantity("belt.slacken_mm", "Δa_1", "mm")
TAKE_UP = Quantity("belt.take_up_mm", "Δa_2", "mm")
FREQUENCY = Quantity("belt.frequency_hz", "f_s", "Hz")

PULLEYS = 2
USUAL_SLIP_SPREAD = 1
"""Per cent: the guide's slip runs from the 1 % that we assume to 2 %."""


def solid_stresses(sheet: Sheet, modulus: Term, centrifugal: Term | None) -> None:
    """For a belt that bends about its middle: a flat belt or a cord."""

    def bending(quantity: Quantity, diameter: Term) -> Term:
        return sheet.let(quantity, modulus * sheet[THICKNESS] / diameter, SLIDES)

    tensions.stresses(sheet, sheet[AREA], modulus, centrifugal, bending)
    slip, assumed = sheet[tensions.ELASTIC_SLIP], 100 * float(sheet[q.SLIP])
    creeps = Message("belt.creeps", slip=slip, assumed=assumed, share=round(float(slip) / 100, 3))
    sheet.warn(creeps, sheet.verdict != "fail" and slip > assumed + USUAL_SLIP_SPREAD)


def count_cycles(sheet: Sheet, job: BeltJob) -> None:
    sheet.section(Message("belt.heading.life"))
    hourly = sheet.let(HOURLY_CYCLES, 3600 * sheet[PASSES] * PULLEYS, SLIDES)
    if job.service_life:
        sheet.let(LOAD_CYCLES, hourly * sheet.given(q.SERVICE_LIFE, job.service_life), SLIDES)


def guide_travel(sheet: Sheet) -> None:
    sheet.let(SLACKEN, 0.03 * sheet[q.CENTRE], GUIDE.at("1.9"))
    sheet.let(TAKE_UP, 0.06 * sheet[q.CENTRE], GUIDE.at("1.9"))


def span_frequency(tension: Term, mass: Term, span: Term) -> Term:
    return 1000 * sqrt(tension / mass) / (2 * span)


def advise_tensioning(sheet: Sheet, tensioning: str) -> None:
    sheet.remark(Message("belt.travel", slacken=sheet[SLACKEN], take_up=sheet[TAKE_UP]))
    sheet.remark(Message(f"belt.tensioning_advice.{tensioning}"))


def fit(sheet: Sheet, job: BeltJob, crossed: bool = False) -> None:
    sheet.section(Message("belt.heading.fitting"))
    guide_travel(sheet)
    span = two_wheels.span(sheet[q.D1], sheet[q.D2], sheet[q.CENTRE], crossed)
    span = sheet.let(q.SPAN, span, GEOMETRY)
    if BELT_MASS in sheet and sheet[BELT_MASS].value > 0:
        ringing = span_frequency(sheet[tensions.PRETENSION], sheet[BELT_MASS], span)
        sheet.let(FREQUENCY, ringing, GEOMETRY)
    advise_tensioning(sheet, job.tensioning)
