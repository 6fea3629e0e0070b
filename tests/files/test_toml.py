import sys

import pytest
from hypothesis import given
from hypothesis import strategies as st

from hamtui.files.toml import read_toml
from hamtui.files.values import integer_in_range, value_as_text

if sys.version_info >= (3, 11):
    import tomllib
else:
    import tomli as tomllib

PLACES = ("a = {}", "a = {} # so", '"a" = {}', "t.a = {}", "t = {{a = {}}}", "t = {{b=1,a={},c=2}}")


def read(folder, content):
    (folder / "f.toml").write_bytes(content.encode() if isinstance(content, str) else content)
    return read_toml(str(folder / "f.toml"), prose=["a"])


def read_with_both_parsers(folder, place, value):
    """Return the value as hamtui reads it, and as a strict parser reads it."""
    tables = read(folder, place.format(value)), tomllib.loads(place.format(value))
    return [table.get("t", table)["a"] for table in tables]


@pytest.mark.parametrize("place", PLACES)
@pytest.mark.parametrize(
    "number",
    ["30", "+2", "30.0", "0x8", "0xA_b", "0o17", "0b1000", "1_0", "3e1", "300E-1", "+1e+1"],
)
def test_a_number_means_what_toml_says(home, place, number):
    ours, theirs = read_with_both_parsers(home, place, number)
    assert integer_in_range("a", ours, 1, 999) == theirs


@pytest.mark.parametrize("place", PLACES)
@pytest.mark.parametrize("value", ["2026-12-20", "2026-12-20 09:30:00", "09:30:00", "-1", "0.01"])
def test_any_other_bare_value_is_its_text(home, place, value):
    ours, theirs = read_with_both_parsers(home, place, value)
    assert ours == str(theirs) == value


PIECES = [
    *"ab #=[]{}'1é\ufffd\t“`~",
    r"\n",
    r"\t",
    r"\"",
    "\\\\",
    r"\u2013",
    "equal",
    "extra",
    "```",
]


@given(st.sampled_from(PLACES), st.sampled_from(['"', '"""']), st.lists(st.sampled_from(PIECES)))
def test_a_string_means_what_toml_says(tmp_path_factory, place, quote, pieces):
    ours, theirs = read_with_both_parsers(
        tmp_path_factory.getbasetemp(), place, quote + "".join(pieces) + quote
    )
    assert ours == theirs


def test_latex_stays_as_it_was_released(home):
    latex = r"a \neq b \neq0 \times \text{x} \textbf{y} \rightarrow \beta \frac12"
    assert read(home, f'a = "{latex}"')["a"] == latex


def test_a_fence_inside_a_string_is_text(home):
    assert read(home, 'a = """\n```\nx\n```\n"""')["a"] == "```\nx\n```\n"


def test_a_matrix_may_be_of_floats(home):
    assert value_as_text("a", read(home, "a = [[1.0, 0.0], [0, +1]]")["a"]) == "1 0; 0 1"


def test_windows_1252_is_read_with_a_notice(run, home):
    title = "Week 3 – Hamming’s code, „groß“"
    pack = f'# café\ntitle = "{title}"\n[[question]]\nkind = “encode”\n'
    (home / "p.toml").write_bytes(pack.replace("\n", "\r\n").encode("cp1252"))
    for command in "packs", "worksheet", "quiz --plain":
        ran = run(*command.split(), home / "p.toml")
        assert ran.status == 0 and title in ran.out
        assert "read as Windows-1252. Line 2 then reads" in ran.err


def test_a_comment_in_a_code_page_needs_no_notice_and_outlives_a_save(run, home):
    (home / "settings.toml").write_bytes("# café\norder = 'ltr'".encode("cp1252"))
    assert run("match", "1001101", "10011100101", "--save").err == ""
    assert "# café" in (home / "settings.toml").read_text(encoding="utf-8")


def test_a_packs_numbers_may_be_in_any_toml_format(run, home):
    (home / "p.toml").write_text(
        "title = 'T'\nexam = {minutes = 30.0}\nquestion = [\n"
        "{kind = 'encode', count = +2, data_bits = 0x8, layout = 'data-first', index_from = 0x0},\n"
        "{kind = 'parity-count', data_bits = 1.6e1, answer = 0x5, marks = 25e-1}]"
    )
    out = run("worksheet", home / "p.toml").out
    assert "3 questions, 4.5 marks, 30 minutes" in out and "has 16 data bits" in out
    assert out.count("(12,8) shortened Hamming code") == 2
    assert "from the left, starting at 0" in out and "parity bits are at positions 8 to 11" in out


def test_one_invalid_byte_changes_no_other_character(home):
    assert read(home, "a = 'Lénü ".encode() + b"\xeb'")["a"] == "Lénü ë"


@pytest.mark.parametrize(
    ("value", "noticed"),
    [
        (r'"an angle \theta"', True),
        ('"""a\nb \\to c"""', True),
        (r"'an angle \theta'", False),
        (r'"an angle \\theta, a\nnote, a\ttop \times"', False),
        (r"an angle \theta", False),
    ],
)
def test_latex_that_is_read_as_an_escape_is_noticed(run, home, value, noticed):
    (home / "p.toml").write_text(f"title = 'T'\n[[question]]\nkind = 'encode'\nprompt = {value}")
    line = 4 + value.count("\n")
    assert (f"In line {line}, the \\t of" in run("packs", home / "p.toml").err) == noticed
