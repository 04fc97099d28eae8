"""What is worked out for the chosen V-belt drive alone: mechanics, life and fitting."""

from shkiv.drives import quantities as q
from shkiv.drives.belts import grip, running, tensions
from shkiv.drives.belts.running import SLACKEN, TAKE_UP
from shkiv.drives.belts.tensions import PRETENSION
from shkiv.drives.vbelt import ratings
from shkiv.drives.vbelt.candidates import Choice
from shkiv.drives.vbelt.job import Belt, VBelt, belt_of
from shkiv.drives.vbelt.method import describe
from shkiv.drives.vbelt.ratings import BELTS, HIGH_CLASSES
from shkiv.locales import Message
from shkiv.mechanics import euler, two_wheels
from shkiv.sheet import Grade, Quantity, Reading, Sheet, Term
from shkiv.sheet.terms import PI, ceil, greater, root
from shkiv.standards import vbelt as tables
from shkiv.standards.publications import (
    COMMON_VALUE,
    FATIGUE_PAPER,
    GEOMETRY,
    GOST_1284_2,
    GOST_1284_3,
    GUIDE,
    OWN_RULE,
    SLIDES,
)
from shkiv.standards.vbelt import AREA, BELT_MASS, BeltClass, Groove, LifeDuty, Section
from shkiv.standards.vbelt_markings import LOOK_ALIKES, read_marking

ANGULAR_SPEED = Quantity("vbelt.angular_speed_rad_s", "ω", "rad_s")
SPEED_TERM = Quantity("vbelt.speed_term", "k")
BELT_TORQUE = Quantity("vbelt.belt_torque_nm", "T_b", "Nm")
TORQUE_FROM = Quantity("vbelt.torque_from_nm", "T′_b", "Nm")
TORQUE_TO = Quantity("vbelt.torque_to_nm", "T″_b", "Nm")
DIAMETER_REQUIRED = Quantity("vbelt.diameter_required_mm", "d′", "mm")
ROUGH_LIFE = Quantity("drive.life_h", "L_h", "h", rough=True)
CLIMATE_FACTOR = Quantity("vbelt.climate_factor", "K_2")
BELTS_TOTAL = Quantity("vbelt.belts_total", "z_Σ", whole=True)
REST_TENSION = Quantity("vbelt.rest_tension_n", "F_0s", "N")
NEW_BELT_FACTOR = Quantity("vbelt.new_belt_factor", "C")
DEFLECTION = Quantity("vbelt.deflection_mm", "f_s", "mm")
TEST_FORCE_NEW = Quantity("vbelt.test_force_new_n", "Q_1", "N")
TEST_FORCE = Quantity("vbelt.test_force_n", "Q_2", "N")
FREQUENCY_NEW = Quantity("vbelt.frequency_new_hz", "f_1", "Hz")
FREQUENCY = Quantity("vbelt.frequency_hz", "f_2", "Hz")

TEST_FORCE_RULE = GOST_1284_3.graded(Grade.UNVERIFIED)
"""Our copy lost the right sides of both formulas; statics confirms the 16."""


def details(sheet: Sheet, job: VBelt, choice: Choice) -> None:
    belt, section = belt_of(job), choice.section
    _say_what_was_understood(sheet, job, belt, section)
    if belt.method == "fatigue":
        _first_estimates(sheet)
    _mechanics(sheet, job, section)
    _life(sheet, job, belt)
    _fitting(sheet, job, belt, section)


def _once(sheet: Sheet, reading: Reading) -> Term:
    """A section's figure, which some methods have looked up already."""
    return sheet[reading.quantity] if reading.quantity in sheet else sheet.look_up(reading)


def _say_what_was_understood(sheet: Sheet, job: VBelt, belt: Belt, section: Section) -> None:
    if belt.section and (letter := belt.section.look_alike):
        key = "vbelt.cyrillic_ve" if letter == "В" else "vbelt.cyrillic_es"
        sheet.warn(Message(key, section=describe(section), latin=LOOK_ALIKES[letter]))
    if job.belt and read_marking(job.belt).converted:
        sheet.warn(Message("vbelt.length_converted", marking=job.belt, length=sheet[q.LENGTH]))
    unused_class = belt.method != "gost-96" and belt.belt_class not in ("0", "I")
    sheet.warn(Message("vbelt.class_unused", method=belt.method), unused_class)


def _first_estimates(sheet: Sheet) -> None:
    """The paper's aids to choosing by hand, which neglect the centrifugal stress."""
    sheet.section(Message("vbelt.heading.estimates"))
    area, width, traction = sheet[AREA], sheet[tables.DATUM_WIDTH], sheet[ratings.ALLOWED_TRACTION]
    speeding_up = q.SMALL_DIAMETER in sheet
    diameter = sheet[q.SMALL_DIAMETER if speeding_up else q.D1]
    speed = sheet[q.SMALL_SPEED if speeding_up else q.INPUT_SPEED]
    omega = sheet.let(ANGULAR_SPEED, PI * speed / 30, GEOMETRY)
    k = root((1 + sheet[q.WHEEL_RATIO]) / omega, ratings.FATIGUE_EXPONENT)
    k = sheet.let(SPEED_TERM, k, FATIGUE_PAPER.equation("5"))
    for quantity, term in ((TORQUE_FROM, 0.65), (TORQUE_TO, 0.85), (BELT_TORQUE, k)):
        torque = 0.0084 * area * traction / (1 + traction) * (diameter * term - 0.89 * width**1.57)
        sheet.let(quantity, greater(torque, 0), FATIGUE_PAPER.equation("11"))
    belts = sheet[BELTS] * sheet[tables.COUNT_FACTOR]
    load = ratings.tension_multiple(traction) * 238 * 1000 * sheet[q.POWER] / (omega * area * belts)
    sheet.let(DIAMETER_REQUIRED, (load + 0.9 * width**1.57) / k, FATIGUE_PAPER.equation("12"))


def _mechanics(sheet: Sheet, job: VBelt, section: Section) -> None:
    sheet.section(Message("vbelt.heading.mechanics"))
    speed = sheet[q.SPEED]
    one_belt = sheet.let(tensions.BELT_PULL, sheet[q.PULL] / sheet[BELTS], GEOMETRY)
    tensions.span_tensions(sheet, one_belt)
    by_fatigue = tensions.CRITICAL_TRACTION in sheet
    critical = sheet[tensions.CRITICAL_TRACTION] if by_fatigue else ratings.critical_traction(sheet)
    tensions.traction_limits(sheet, critical, reserve=1.5)

    friction = sheet.assume(tensions.FRICTION, 0.3, COMMON_VALUE)
    angle = sheet.assume(tensions.GROOVE_ANGLE, 40, SLIDES)
    wedged = sheet.let(tensions.WEDGE_FRICTION, euler.wedge_friction(friction, angle), GEOMETRY)
    grip.tension_ratio(sheet, wedged)

    if section.is_narrow:
        sides = sheet.look_up(section.top_width) + sheet.look_up(section.bottom_width)
        area = sheet.let(AREA, sides * sheet[section.height.quantity] / 2, GEOMETRY)
    else:
        area = _once(sheet, section.area)
    width = _once(sheet, section.datum_width)
    modulus = sheet.assume(tensions.MODULUS, 250, COMMON_VALUE)
    spin = None  # a pretension with q v² in it has the centrifugal stress already
    if by_fatigue:
        spin = sheet[tensions.CENTRIFUGAL_STRESS]
    elif job.tensioning == "automatic" and belt_of(job).method != "gost-80":
        spin = ratings.centrifugal_stress(sheet, speed)
    # The paper's bending formula is for classical sections; narrow ones are taller.
    rule = FATIGUE_PAPER.equation("9")
    rule = rule.graded(Grade.UNVERIFIED) if section.is_narrow else rule

    def bending(quantity: Quantity, diameter: Term) -> Term:
        return sheet.let(quantity, ratings.bending_stress(width, diameter), rule)

    tensions.stresses(sheet, area, modulus, spin, bending)
    sheet.remark(Message("vbelt.usual_initial_stress"))


def _life(sheet: Sheet, job: VBelt, belt: Belt) -> None:
    if belt.method == "narrow" and not job.belt_life:
        sheet.warn(Message("vbelt.no_life"), bool(job.service_life))
        return
    sheet.section(Message("belt.heading.life"))
    if belt.method == "narrow":
        life = sheet.given(q.LIFE, job.belt_life)
    elif belt.method == "fatigue":
        hours = sheet[ratings.DESIGN_LIFE] * sheet[ratings.SAFETY] ** ratings.FATIGUE_EXPONENT
        life = sheet.let(ROUGH_LIFE, hours, FATIGUE_PAPER.equation("1–3"))
        sheet.warn(Message("vbelt.rough_life"))
    else:
        base = sheet.look_up(_class_of(belt).base_life)
        by_duty = LifeDuty.named(job.duty).factor
        by_duty.arguments = (Message(f"drive.choice.duty.{job.duty}"),)
        k_duty = sheet.look_up(by_duty)
        k_climate = sheet.assume(CLIMATE_FACTOR, 0.75 if belt.climate == "cold" else 1, GOST_1284_2)
        life = sheet.let(q.LIFE, base * k_duty * k_climate, GOST_1284_2)
        short = Message("vbelt.short_life", life=life, wanted=job.belt_life)
        sheet.warn(short, life < (job.belt_life or 0))
    if job.service_life:
        sets = greater(ceil(sheet.given(q.SERVICE_LIFE, job.service_life) / life), 1)
        sheet.let(BELTS_TOTAL, sheet[BELTS] * sets, GUIDE.at("1.10"))


def _class_of(belt: Belt) -> BeltClass:
    return BeltClass.named(belt.belt_class if belt.method == "gost-96" else "I")


def _tension_at_rest(sheet: Sheet) -> Term:
    """The paper's F0 is what presses on the pulleys, and running takes q v² off what was set."""
    running = sheet[PRETENSION]
    spin = euler.centrifugal_tension(sheet[BELT_MASS], sheet[q.SPEED])
    at_rest = sheet.let(REST_TENSION, running + spin, GEOMETRY)
    load = tensions.side_load(sheet[BELTS] * at_rest, sheet[q.WRAP])
    load = sheet.let(tensions.REST_SHAFT_LOAD, load, GEOMETRY)
    sheet.warn(Message("vbelt.set_tighter", tension=at_rest, load=load), at_rest > 1.1 * running)
    return at_rest


def _fitting(sheet: Sheet, job: VBelt, belt: Belt, section: Section) -> None:
    sheet.section(Message("belt.heading.fitting"))
    centre, length, pretension = sheet[q.CENTRE], sheet[q.LENGTH], sheet[PRETENSION]
    if belt.method == "gost-80":
        running.guide_travel(sheet)
    else:
        sheet.let(SLACKEN, 0.009 * length + 2 * sheet[tables.DATUM_WIDTH], GOST_1284_3)
        sheet.let(TAKE_UP, sheet.look_up(_class_of(belt).take_up_share) * length, GOST_1284_3)

    outside = (sheet[q.D1] + sheet[q.D2]) / 2 + 2 * Groove.of(section).above_datum.value
    tight = Message("vbelt.no_room_to_fit", slacken=sheet[SLACKEN])
    sheet.warn(tight, centre - sheet[SLACKEN] < outside)

    if belt.method == "fatigue" and job.tensioning != "automatic":
        pretension = _tension_at_rest(sheet)
    sheet.let(DEFLECTION, 1.55 * centre / 100, GOST_1284_3)
    new = sheet.assume(NEW_BELT_FACTOR, 1.3, GOST_1284_3)  # the middle of 1.2 to 1.4
    if section.is_narrow:
        stiffness = sheet.assume(tables.STIFFNESS, 0, OWN_RULE)
    else:
        high = _class_of(belt).name in HIGH_CLASSES
        stiffness = sheet.look_up(section.stiffness_high if high else section.stiffness_low)
    span = sheet.let(q.SPAN, two_wheels.span(sheet[q.D1], sheet[q.D2], centre), GEOMETRY)
    states = (
        (TEST_FORCE_NEW, FREQUENCY_NEW, new * pretension),
        (TEST_FORCE, FREQUENCY, pretension),
    )
    for force, frequency, tension in states:
        sheet.let(force, (tension + stiffness) / 16, TEST_FORCE_RULE)
        sheet.let(frequency, running.span_frequency(tension, sheet[BELT_MASS], span), GEOMETRY)

    figures = {
        "deflection": sheet[DEFLECTION],
        "new_force": sheet[TEST_FORCE_NEW],
        "force": sheet[TEST_FORCE],
        "new_frequency": sheet[FREQUENCY_NEW],
        "frequency": sheet[FREQUENCY],
    }
    sheet.remark(Message("vbelt.tension_test", **figures))
    running.advise_tensioning(sheet, job.tensioning)
