import shlex
import subprocess
import sys

import pytest

from tests import reference as ref
from tests.pseudo_terminal import HAMTUI

READING = {"csc220-bk": "--as text", "bitburner-21": "--as decimal", "codec-2a1a1": "--width 21"}


@pytest.mark.parametrize("case", ref.cases("published"), ids=lambda case: case["id"])
def test_published_answers(run, case):
    flags = ["--json", *ref.flags(case["order"], case["parity"], case["overall"])]
    for key, flag in ("G", "--generator"), ("H", "--check-matrix"):
        flags += [flag, ",".join(case[key])] if key in case else []
    typed, reading = case["as_typed"], READING.get(case["id"], "").split()
    runs = [
        run(case["op"], case["input"], *flags),
        run(case["op"], *typed.split(), *reading, *flags),
    ]
    if case["op"] != "size":
        runs.append(run(case["op"], "-", *reading, *flags, stdin=typed + "\r\n"))
    keys = case.keys() & {"codeword", "status", "position", "corrected", "data", "parity_bits"}
    for ran in runs:
        assert ran.status == 0 and {key: ran.json[key] for key in keys} == {
            key: case[key] for key in keys
        }


@pytest.mark.parametrize("case", ref.cases("commands"), ids=lambda case: case["id"])
def test_a_real_problem_gets_its_answer(run, case):
    answer = run(*case["args"], "--json").json
    for key, value in case["expect"].items():
        assert answer[key] == (pytest.approx(value, rel=1e-4) if type(value) is float else value)


def test_a_word_that_cannot_be_corrected_has_nulls_and_status_1(run):
    ran = run("decode", "01001110", "--secded", "--json")
    fields = [ran.json[key] for key in ("status", "syndrome", "position", "corrected", "data")]
    assert (ran.status, fields) == (1, ["double", "110", None, None, None])
    assert ran.json["convention"] == {"order": "ltr", "parity": "even", "overall": "end"}


@pytest.mark.parametrize(
    ("command", "remedy"),
    [
        ("encode 10x1", "character 3"),
        ("encode", "empty"),
        ("decode 01100110", "--secded"),
        ("decode 0x66", "--width"),
        ("decode 0110111 --answer banana", "Give a position"),
        ("encode 101 --generator 1000110,0100101,0010011,0001111", "takes 4 data bits"),
        ("encode 1011 --course stalings", "Did you mean 'stallings'?"),
        ("encode 1011 --jsn", "Did you mean --json?"),
        ("encode 1011 --width", "--width needs a value"),
        ("encode 1011 --json=yes", "--json does not take a value"),
        ("size 4 5", "hamtui size --help"),
        ("size 0", "at least 1 data bit"),
        ("code 8193", "8,192"),
        ("size four", "whole number"),
        ("match 1011", "two words"),
        ("encdoe 1011", "Did you mean 'encode'?"),
        ("1011", "lab, encode or decode"),
        ("quiz --plain --count 0", "from 1"),
        ("quiz --plain --minutes 5", "--exam"),
        ("quiz --plain --exam --minutes nan", "more than 0"),
        ("quiz --plain --data-bits 300", "256"),
        ("quiz --plain first-step", "Did you mean 'first-steps'?"),
        ("quiz", "--plain"),
        ("lab", "ssh -t"),
        ("worksheet --format pdf", "md, html, gift or json"),
        ("packs missing.toml", "does not exist"),
    ],
)
def test_bad_input_gets_one_message_and_status_2(run, command, remedy):
    ran = run(*command.split())
    assert (ran.status, ran.out, ran.err.count("\n")) == (2, "", 1) and remedy in ran.err


def test_a_memory_word_without_secded_gets_a_reminder(run):
    word = f"{int(ref.encode(f'{0xDEADBEEFCAFEF00D:b}', overall='end'), 2):#020x}"
    assert "(72,64) word from a memory" in run("decode", word).out
    assert "data 0xDEADBEEFCAFEF00D" in run("decode", word, "--secded").out


def test_the_longest_word_works_and_a_longer_one_is_rejected(run):
    data = "1101" * 2048
    word = ref.flip(ref.encode(data), [4099])
    ran = run("decode", "-", "--json", "--explain", "--answer", "7", stdin=word)
    assert (ran.json["position"], ran.json["data"]) == (4099, data)
    assert run("encode", "-", stdin="1" * 1_000_000).status == 2


def test_match_finds_saves_and_admits_doubt(run):
    assert run("match", "1001101", "10011100101", "--json").json["matches"] == [
        {"order": "rtl", "parity": "even", "overall": "none"}
    ]
    assert "2 conventions give this codeword" in run("match", "0000", "0000000").out
    assert run("match", "0000", "0000000", "--save").status == 2
    assert len(run("match", "0000", "0000000", "--order", "rtl", "--json").json["matches"]) == 1
    assert "--course matlab" in run("match", "1010", "0011010").out
    near = run("match", "11000100", "001110010101")
    assert near.status == 1 and "differs at position 12" in near.out
    assert run("match", "1001101", "10011100101", "--save").status == 0
    assert run("encode", "0011", "--json").json["codeword"] == "0011110"


def test_a_pipe_gets_plain_text_and_a_closed_one_no_traceback():
    assert b"\x1b" not in subprocess.check_output([HAMTUI, "decode", "0110111", "--explain"])
    command = (
        f"{shlex.quote(HAMTUI)} worksheet --kind encode --data-bits 26 --count 900 | head -n 1"
    )
    ran = subprocess.run(command, shell=True, capture_output=True)
    assert (ran.stdout, ran.stderr) == (b"# Hamming codes\n", b"")


@pytest.mark.parametrize("command", ["encode 1011", "decode 0110111"])
def test_the_library_and_plain_json_import_no_ui(command):
    heavy = {"rich", "textual", "sqlite3", "hamtui.explain", "hamtui.quiz"}
    script = (
        "import sys; from hamtui.cli.main import main; main(sys.argv[1:]);"
        f"print({heavy} & set(sys.modules))"
    )
    words = [sys.executable, "-c", script, *command.split(), "--json"]
    assert subprocess.check_output(words, text=True).endswith("set()\n")


@pytest.mark.parametrize(
    "command",
    [
        "encode 1011 --powers low",
        "encode 10110 --polynomial 1011",
        "decode 1011010 0100101",
        "decode 01001110 --secded",
        "decode 10110100 --polynomial 1011",
    ],
)
def test_plain_json_has_the_fields_and_warnings_of_the_full_command(run, command):
    quick, full = (run(*command.split(), "--json", *flags) for flags in ([], ["--explain"]))
    assert (quick.status, quick.err) == (full.status, full.err)
    assert quick.json | {"working": full.json["working"]} == full.json


def test_flags_may_come_before_the_word_and_the_command(run):
    assert run("--json", "decode", "--answer", "5", "0110111").json["correct"]
    assert run("encode", "10", "11", "--answer", "011", "0011", "--json").json["correct"]


@pytest.mark.parametrize("flags", [["--as", "hex"], ["--as=hex"], ["--json", "--as", "hex"]])
def test_flags_may_stand_before_any_command(run, flags):
    # 1F is 00011111 and 2A is 00101010, which differ in four places.
    assert run(*flags, "distance", "1F", "2A", "--json").json["distance"] == 4


def test_a_flags_value_is_not_taken_for_the_command(run):
    sheet = run("--kind", "encode", "worksheet", "--count", 1, "--format", "json").json
    assert sheet["questions"][0]["kind"] == "encode"


def test_text_that_spells_a_later_command_still_opens_the_lab(run):
    assert "needs a terminal" in run("--as", "text", "code").err


@pytest.mark.parametrize("text", ["--version", "--help", "-h", "--ascii", "--json", "decode"])
@pytest.mark.parametrize("before", [[], ["a"]])
def test_what_follows_two_dashes_is_never_a_flag(run, before, text):
    data = run("encode", *before, "--as", "text", "--json", "--", text).json["data"]
    assert data == "".join(f"{ord(letter):08b}" for letter in " ".join([*before, text]))


def test_a_single_value_may_follow_two_dashes(run):
    assert run("size", "--json", "--", "4").json["parity_bits"] == 3
    assert "does not expect the argument '5'" in run("size", "4", "--", "5").err


@pytest.mark.parametrize("words", [["ab", "cd"], ["--", "-a", "-g"]])
def test_text_may_be_chosen_before_the_distance_command(run, words):
    # a and c differ in one bit, and b and d in two; a and g differ in two.
    expected = 3 if words == ["ab", "cd"] else 2
    assert run("--as", "text", "distance", "--json", *words).json["distance"] == expected


@pytest.mark.parametrize(
    "command", ["-- encode 1011 --json", "--json -- encode 1011", "encode -- 1011 --json"]
)
def test_two_dashes_are_ignored_before_the_command_and_before_a_flag(run, command):
    assert run(*command.split()).json["codeword"] == "0110011"


@pytest.mark.parametrize("command", ["-- --help", "encode -- 1011 -h"])
def test_help_may_follow_two_dashes_unless_the_input_is_text(run, command):
    assert run(*command.split()).out.startswith("usage: hamtui")
