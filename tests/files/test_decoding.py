"""Text and TOML as editors save them."""

import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from shkiv import InputError
from shkiv.inputs.decoding import decode, read_bytes, read_toml

TEXT = "Варіант;Мощность, кВт;Режим\n1;5,5;тяжёлый\n"
ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1251"]


@pytest.mark.parametrize("encoding", ENCODINGS)
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize("text", [TEXT, "power = 5.5\n", "Мощность\n"])
def test_encodings_and_line_ends(text, encoding, newline):
    assert decode(text.replace("\n", newline).encode(encoding)) == text


def test_what_cannot_be_seen_is_dropped():
    decomposed = unicodedata.normalize("NFD", TEXT)
    assert decode(f"\ufeff\ufeff{decomposed}\u200b\x1a".encode()) == TEXT


def test_western_names_are_not_taken_for_cyrillic():
    assert decode("Müller;90°;N·m".encode("cp1252")) == "Müller;90°;N·m"
    assert decode("section\nБ".encode("cp1251")) == "section\nБ"


@pytest.mark.parametrize(
    "data",
    [
        "Вариант;Сечение\n1;Б".encode("cp866"),
        "Вариант;Сечение\n1;Б".encode("koi8-r"),  # read as cp1251, Б would be section В
        TEXT.encode() + b"\xff",
        "Büvâ".encode() + b"\xe9",
        TEXT.encode("utf-16")[:-1],
        b"\x89PNG\r\n\x1a\n\x00\x00\x00\rIHDR",
    ],
)
def test_other_encodings_are_refused_and_not_guessed(data):
    with pytest.raises(InputError, match="UTF-8"):
        decode(data)


@pytest.mark.parametrize(
    ("line", "mend"),
    [
        ("power = 5,5", "no comma"),
        ("duty = “heavy”", "straight quotes"),
        ("duty = heavy", "needs quotes"),
        ("speed = 1 450", "needs quotes"),
        ("power = 7.5 hp", "needs quotes"),
        ("ratio = 3", "twice"),
        ('catalogue = "C:\\work\\my.toml"', "backslash"),
        ("powers = [0,5, 1,2]", "decimal commas"),
        ('duty = "heavy', "close every quote"),
        ("power: 5", "name = value"),
    ],
)
def test_a_toml_error_names_the_line_and_the_mend(line, mend):
    with pytest.raises(InputError, match=f"line 3 .*{mend}"):
        read_toml(f"# [1,5, 2]\nratio = 2\n{line}".encode())


def test_sound_lists_and_odd_spaces_are_read():
    text = "a\u00a0=\u202f[1,2,3]\nb = [[0,0,9], [4,0,8]]\nc = '[0,5, 1]'"
    assert read_toml(text.encode()) == {
        "a": [1, 2, 3],
        "b": [[0, 0, 9], [4, 0, 8]],
        "c": "[0,5, 1]",
    }


@given(st.binary(max_size=60) | st.text("a1=[]{},.\"'\n# “\\", max_size=30).map(str.encode))
def test_any_bytes_give_tables_or_a_message(data):
    try:
        assert isinstance(read_toml(data), dict)
    except InputError as fault:
        assert fault.text("uk")


def test_files_that_cannot_be_read(tmp_path):
    (tmp_path / "big").write_bytes(b" " * 2_000_001)
    for name, cause in [("none", "no file"), (".", "cannot be read"), ("big", "more than 2 MB")]:
        with pytest.raises(InputError, match=cause):
            read_bytes(tmp_path / name, 2_000_000)
