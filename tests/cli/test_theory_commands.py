import json
import shlex
import signal

import pytest

from tests.pseudo_terminal import HAMTUI, Terminal

CRC_32 = "0x104C11DB7"


@pytest.mark.parametrize(
    "command",
    [
        *("code", "code 1 --parity odd", "code 64 --secded", "code 247", "code 8192"),
        *("code --course matlab", "code --check-matrix 11000,00111", "code --generator 0110,0011"),
        "code --equations 'p = a + b; q = a + 1'",
        *("code 4 --polynomial 1011 --non-systematic", f"code 64 --polynomial {CRC_32}"),
        *("channel 0", "channel 1", "channel 1e-15 --data-bits 64 --secded --words 1e9"),
        *("channel 0.1 --generator 11 --simulate 9", "channel 0.9 --data-bits 8192"),
        f"channel 0.01 --data-bits 64 --polynomial {CRC_32} --simulate 2000",
        *("distance 101 101", "distance 0 1 --received 1", "distance 00 01 10 11 --received 11"),
        *("size 10^18 --corrects 200", "size --parity-bits 1000", "size 1 --corrects 3 --secded"),
        "decode 10110110 --polynomial 1011 --secded --parity odd --non-systematic",
        f"encode {'10' * 300} --polynomial 0x11021 --invert 0x3",
    ],
    ids=lambda command: command[:50],
)
def test_every_answer_comes_with_its_working_as_text_and_as_json(run, command):
    words = [*shlex.split(command), "--explain"]
    plain, fields = run(*words, "--ascii"), run(*words, "--json").json
    assert plain.status < 2 and plain.out.isascii() and "Working:" in plain.out
    assert fields["working"] and len(plain.out.splitlines()) < 200


def test_what_is_too_large_is_named_and_is_null(run):
    fields = run("code", 247, "--json").json
    assert fields["codewords"] is None and (fields["distance"], fields["hamming"]) == (3, True)
    assert len(fields["syndromes"]) == 256 and len(fields["systematic_generator"]) == 247
    assert "the 2^247 codewords" in " ".join(run("code", 247).out.split())
    unknown = run("code", 64, "--polynomial", CRC_32, "--json").json
    assert (unknown["distance"], unknown["weights"], unknown["perfect"]) == (None, None, False)


def test_without_an_identity_at_the_front_there_is_no_p(run):
    fields = run("code", "--generator", "11000,00111", "--json").json
    assert fields["systematic_generator"] == ["11000", "00111"]
    assert fields["systematic_check_matrix"] is None
    assert "cannot make [I P]" in " ".join(run("code", "--generator", "11000,00111").out.split())


def test_the_syndrome_table_is_keyed_as_decode_spells_a_syndrome(run):
    for flags in [], ["--order", "rtl"], ["--polynomial", "1101", "--powers", "low"]:
        for syndrome, error in run("code", "--json", *flags).json["syndromes"].items():
            assert run("decode", error, "--json", *flags).json["syndrome"] == syndrome


@pytest.mark.parametrize(
    "words",
    [
        *(["000,011,101"], ["000,", "011,", "101"], ["{000,", "011,", "101}"], ["000 011 101"]),
        *(["C = {000, 011, 101}"], ["0 0 0", "0 1 1", "1 0 1"], ["[0 0 0; 0 1 1; 1 0 1]"]),
        *(["000\n011\n101\n"], ["0", "3", "5", "--as", "decimal", "--width", "3"]),
        *(["C", "=", "{000,", "011,", "101}"], ["(000),", "(011),", "(101)"]),
    ],
    ids=" ".join,
)
def test_a_list_of_words_in_any_format(run, words):
    fields = run("distance", *words, "--json").json
    assert (fields["distance"], fields["weights"], fields["nearest"]) == (2, [1, 0, 2, 0], None)


def test_a_tie_for_the_nearest_is_said(run):
    ran = run("distance", "0000", "1111", "--received", "0011")
    assert "0000 and 1111, at Hamming distance 2 (a tie" in ran.out


def test_size_takes_any_sensible_number_and_says_when_it_is_a_bound(run):
    assert run("size", "1,000,000", "--json").json["parity_bits"] == 20
    assert run("size", "--parity-bits", 8, "--secded", "--json").json["length"] == 128
    assert run("size", "--parity-bits", 11, "--corrects", 3, "--json").json["data_bits"] == 12
    assert "Hamming bound" in run("size", 8, "--corrects", 2).out


def test_a_seed_repeats_a_simulation_and_it_lands_near_the_theory(run):
    words = "channel", "5%", "--secded", "--simulate", "2e5", "--seed", 3, "--json"
    fields = run(*words).json
    assert fields == run(*words).json and fields["simulated"]["words"] == 200_000
    for name in "correct", "detected", "wrong", "bit_error":
        assert fields["simulated"][name] == pytest.approx(fields[name], rel=0.1)


def test_a_long_simulation_shows_progress_and_keeps_its_result_when_stopped():
    with Terminal([HAMTUI, "channel", "0.01", "--simulate", "1e13"]) as terminal:
        terminal.wait_for("Press Ctrl+C to stop")
        terminal.process.send_signal(signal.SIGINT)
        terminal.wait_for("95% interval")
        assert terminal.process.wait(10) == 130


@pytest.mark.parametrize(
    ("command", "remedy"),
    [
        *(
            ("channel", "as in"),
            ("channel 5", "a percentage"),
            ("channel 0.1 --seed 1", "--simulate"),
        ),
        *(("channel 0.1 --words 0", "from 1"), ("channel 0.1 --simulate many", "whole number")),
        *(("channel -0.1", "Write a number"), ("channel 0.1 --data-bits 0", "at least 1")),
        *(
            ("size", "either"),
            ("size 4 --parity-bits 3", "either"),
            ("size 4 --corrects 0", "1 to"),
        ),
        *(("size --parity-bits 1", "at least 2"), ("size 10^19", "at most")),
        *(("distance", "at least two"), ("distance 101", "at least two")),
        *(("distance 101 1011", "same length"), ("distance 1 0 1 1", "quotes")),
        *(("distance 10 11 --received 1", "missing"), ("code 5 --generator 110,011", "Give 2")),
        ("encode 1011 --generator x^3+x+1", "--polynomial"),
        ("encode 1011 --non-systematic", "--polynomial"),
        ("encode 1011 --polynomial 1011 --generator 111", "only one"),
        ("encode 1011 --polynomial 1011 --layout data-first", "--powers"),
        ("decode 101 --polynomial 1011", "missing bits"),
        ("worksheet --polynomial 1011 --kind decode --data-bits 5", "at most 4"),
    ],
)
def test_bad_input_gets_its_remedy(run, command, remedy):
    ran = run(*command.split())
    assert (ran.status, ran.out) == (2, "") and remedy in ran.err


def test_a_later_commands_name_is_still_a_value_in_front_of_an_earlier_one(run):
    sheet = run("--kind", "distance", "worksheet", "--format", "json").json
    assert {question["kind"] for question in sheet["questions"]} == {"distance"}
    assert run("--as", "text", "encode", "code", "--json").json["data"].startswith("01100011")


def test_a_polynomial_is_a_setting_and_a_sheets_command_makes_it_again(run, home):
    (home / "settings.toml").write_text("polynomial = 1101\npowers = low\nnon-systematic = true")
    assert run("encode", "1001", "--json").json["codeword"] == "1100101"
    sheet = run("worksheet", "--format", "json").out
    (home / "settings.toml").unlink()
    assert run(*shlex.split(json.loads(sheet)["command"])[1:]).out == sheet


def test_homework_by_polynomial_is_marked_and_reversed_powers_are_named(run):
    words = "encode", "1010", "--polynomial", "x^3+x^2+1", "--json", "--answer"
    assert run(*words, "x^6 + x^4 + 1").json["correct"]
    assert run(*words, "1010011").json["mistakes"][0] == "reversed-powers"  # g as 1011


def test_a_position_is_marked_in_a_code_with_32_checks(run):
    word = "1" + "0" * 39
    assert run("decode", word, "--polynomial", CRC_32, "--answer", "1", "--json").json["correct"]


def test_groups_of_bits_are_never_joined_into_words_unseen(run):
    for text in "00000 01011\n10101 11110", "00\t00000\n01\t01011", "00 | 000\n01 | 011":
        assert "one word or several" in run("distance", text).err
    assert run("distance", "000, 011", "101, 110", "--json").json["distance"] == 2
    assert run("distance", "d(10101, 11110)", "--json").json["distance"] == 3
    assert "2 words of 8 bits" in run("distance", "1011 0010", "1100 0011").out
    assert run("distance", "--received", "001", "000", "111", "--json").json["nearest"] == ["000"]


def test_a_stronger_code_is_told_what_a_better_decoder_would_do(run):
    assert "0.99144" in run("channel", "0.1", "--generator", "11111").out  # by majority vote
    assert "up to 2" in run("decode", "11000", "--generator", "11111").out


@pytest.mark.parametrize(
    "answer",
    ["x^5", "e(x) = x^5", "data x^3+x", "syndrome x^2+x+1", "word x^6+x^4+x+1", "m(x) = x³ + x"],
)
def test_homework_may_be_answered_in_terms(run, answer):
    assert run("decode", "1110011", "--polynomial", "1011", "--answer", answer).status == 0


def test_a_word_in_terms_has_the_cyclic_codes_full_length(run):
    g = "--polynomial", "𝑥3+𝑥+1", "--json"
    assert run("encode", "x^2+1", *g).json["codeword"] == "0101100"
    assert run("decode", "r(x) = x^5 + x^3", *g, "--powers", "low").json["received"] == "0001010"
    assert "--width" in run("encode", "x^5", *g).err
    assert run("encode", "x^5", "--width", 6, *g).json["data"] == "100000"
    assert "give 11" in run("code", "--polynomial", "x^4+x+1").err
    assert run("code", "--polynomial", "(x+1)^3", "--json").json["polynomial"] == "1111"


@pytest.mark.parametrize("words", ["encode 10110", "decode 10110000", "code 5", "size 5"])
def test_a_word_too_long_for_its_polynomial_is_said_to_be(run, words):
    for more in [], ["--block", "5"] if words.endswith("0") else []:
        assert "too long" in run(*words.split(), "--polynomial", "1011", *more).err
