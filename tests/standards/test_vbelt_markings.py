import pytest
from hypothesis import given
from hypothesis import strategies as st

from shkiv import InputError
from shkiv.standards.vbelt_markings import read_marking, read_section


@pytest.mark.parametrize(
    ("typed", "name"),
    [*zip("ОАБВГД", "ZABCDE", strict=True), ("b", "B"), ("б", "B"), ("spz", "SPZ"), ("С", "C"),
     ("B(Б)", "B"), ("C(В)", "C"), ("В(Б)", "B"), ("С(В)", "C"), ("Z(0)", "Z"), ("Е(Д)", "E")],
)  # fmt: skip
def test_sections(typed, name):
    assert read_section(typed).name == name


@pytest.mark.parametrize("typed", ["Е", "EO", "F", "A(Б)", ""])
def test_unknown_or_unrated_sections_are_refused(typed):
    with pytest.raises(InputError):
        read_section(typed)


@pytest.mark.parametrize(
    ("typed", "section", "length"),
    [
        ("B-1800", "B", 1800),
        ("Б-1800 Ш", "B", 1800),
        ("Б – 1800", "B", 1800),
        ("B(Б)-1800", "B", 1800),
        ("В-2500 Т", "C", 2500),
        ("Z-400", "Z", 400),
        ("SPZ 1250 Lw", "SPZ", 1250),
        ("SPZ487", "SPZ", 487),
        ("SPA 1268 La", "SPA", 1250),
        ("17 x 1473 Li", "B", 1513),
        ("13х1000", "A", 1033),
        ("A42", "A", 42 * 25.4 + 33),
        ("D360", "D", 360 * 25.4 + 76),
    ],
)
def test_markings(typed, section, length):
    marking = read_marking(typed)
    assert (marking.section.name, marking.length) == (section, pytest.approx(length))


@given(st.text("ABZSPВБЕxх-(). 0123456789LwiШТ", max_size=14))
def test_any_text_is_a_marking_or_an_input_error(typed):
    try:
        assert read_marking(typed).length >= 100
    except InputError as fault:
        assert fault.text("uk")
