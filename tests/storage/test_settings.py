import pytest

from hamtui.codec.notation import Notation
from hamtui.codec.options import COURSES, apply_options
from hamtui.storage.settings import load_settings, save_settings


@pytest.mark.parametrize(
    "choices",
    [
        *({"course": name} for name in COURSES),
        {"generator": "111", "overall": "zero"},
        {"parity": "odd"},
    ],
    ids=str,
)
def test_what_is_saved_comes_back(choices):
    save_settings(apply_options(Notation(), choices))
    assert load_settings() == apply_options(Notation(), choices)


def test_a_flag_beats_a_setting_which_beats_the_default(run, home):
    (home / "settings.toml").write_bytes("Order = RTL\r\nsecded = True\r\n".encode("utf-16"))
    assert run("encode", "1010", "--json").json["codeword"] == "11010010"
    assert run("encode", "1010", "--json", "--no-secded").json["codeword"] == "1010010"
    assert run("encode", "1011", "--json", "--course", "wikipedia").json["codeword"] == "0110011"


@pytest.mark.parametrize(
    "content", [b"order = ", b"ordr = 'rtl'", b"order = 'up'", b"version = 2", b"\xff\x00\x81"]
)
def test_a_broken_file_is_reported_and_never_overwritten(run, home, content):
    (home / "settings.toml").write_bytes(content)
    ran = run("encode", "1011", "--json")
    assert ran.json["codeword"] == "0110011" and "settings.toml" in ran.err
    assert run("match", "1001101", "10011100101", "--save").status == 2
    assert (home / "settings.toml").read_bytes() == content


def test_saving_keeps_comments(home):
    (home / "settings.toml").write_text("# for CS 101\norder = 'ltr'  # ask about this\n")
    save_settings(Notation(order="rtl"))
    assert (home / "settings.toml").read_text().startswith("# for CS 101\n# ask about this\n")
