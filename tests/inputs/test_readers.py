import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from shkiv import InputError, VBelt
from shkiv.inputs.readers import Number, Pitches

READERS = {name: spec.reader for name, spec in VBelt.inputs().items()}


@pytest.mark.parametrize(
    ("name", "typed", "value"),
    [
        *[
            ("power", typed, 5.5)
            for typed in ("5,5", "5.5", "5,5кВт", "5.5 KW", "5500 W", "5 500 Вт")
        ],
        ("power", "10hp", 7.457),
        *[("power", f"10 {unit}", 7.355) for unit in ("л.с.", "л. с.", "к.с.", "PS")],
        ("power", "1.125", 1.125),
        *[
            ("speed", typed, 1450)
            for typed in ("1 450", "1\u00a0450", "1\u202f450", "1,450.0", "1.450,0")
        ],
        *[
            ("speed", f"1450{gap}{unit}", 1450)
            for unit in ("rpm", "r/min", "min-1", "min⁻¹", "об/мин", "мин-1", "об/хв")
            for gap in ("", " ")
        ],
        ("speed", "1450 1/min", 1450),
        ("speed", "1 450 1/min", 1450),
        ("speed", "100 рад/с", 3000 / math.pi),
        ("speed", "725.500", 725.5),
        *[("torque", f"160 {unit}", 160) for unit in ("Nm", "N·m", "N-m", "Н·м", "Нм")],
        ("torque", "20000 N·mm", 20),
        ("torque", "100 lbf·in", 11.29848),
        *[("ratio", typed, 3) for typed in ("3/1", "3:1", "3 : 1", "1450/483.3333")],
        ("ratio", "1:2,5", 0.4),
        *[
            ("centre", typed, 38.1)
            for typed in ("1 1/2 in", '1 1/2"', "1-1/2in", "3,81 cm", "38.1мм")
        ],
        ("centre", "1.200 m", 1200),
        ("centre", "187.330", 187.33),
        ("ratio_tolerance", "3%", 3),
        ("shifts", "2,0", 2),
    ],
)
def test_numbers_as_people_write_them(name, typed, value):
    assert READERS[name].read(typed) == pytest.approx(value, rel=1e-6)


@pytest.mark.parametrize("typed", ["1,450", "1.450", "1,450 rpm"])
def test_a_speed_with_two_readings_is_refused_naming_both(typed):
    with pytest.raises(InputError, match=r"1450 or 1\.45\b"):
        VBelt(power=1, speed=typed, ratio=2)


@pytest.mark.parametrize(
    "raw",
    ["", "nan", "inf", math.nan, math.inf, 10**400, "1e999", True, [1], {}, "-5", 0, "5 kg", "5 MW",
     "5,5,5", "1/0", "5 5", "1.100 W", "5" * 300],
)  # fmt: skip
def test_what_is_no_power_is_refused(raw):
    with pytest.raises(InputError, match=r"^power: "):
        VBelt(power=raw, speed=1000, ratio=2)


@pytest.mark.parametrize(
    ("typed", "duty"),
    [("Лёгкий", "light"), ("легкий", "light"), ("с", "medium"), ("середній", "medium"),
     ("тяжелый", "heavy"), ("ОТ", "very-heavy"), ("Very heavy", "very-heavy"),
     ("особливо важкий", "very-heavy")],
)  # fmt: skip
def test_duties(typed, duty):
    assert READERS["duty"].read(typed) == duty


def test_a_centre_in_pitches_keeps_its_meaning_when_saved():
    reader = Number("mm", 5, 30000, pitches=True)
    again = reader.read(reader.write(reader.read("40p")))
    assert isinstance(again, Pitches) and again == 40


@given(st.floats(0.001, 9999), st.sampled_from(".,"))
def test_a_printed_number_reads_back(value, mark):
    typed = f"{value:.5f}".replace(".", mark)
    assert READERS["power"].read(typed) == pytest.approx(value, abs=1e-5)


@settings(max_examples=300)
@given(
    st.sampled_from(list(READERS)),
    st.text("0123456789.,/:-+e =;kWmin\u00a0²", max_size=10) | st.text(max_size=6),
)
def test_any_text_is_read_or_refused_in_words(name, typed):
    try:
        value = READERS[name].read(typed)
    except InputError as fault:
        assert fault.text("ru")
    else:
        assert READERS[name].read(READERS[name].write(value)) == value


def test_jobs_are_frozen_and_compare_by_value():
    job = VBelt(power="5,5", speed=1445, ratio=3, replace={"friction": 0.35})
    assert job == job.changed() and hash(job) == hash(job.changed())
    with pytest.raises(AttributeError, match="frozen"):
        job.power = 1
