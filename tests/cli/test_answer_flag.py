"""decode --answer. The word 0110111 has its error at 5: syndrome 101, 0110011, data 1011."""

import pytest


def marked(run, answer, *words):
    ran = run("decode", *(words or ["0110111"]), "--json", "--answer", *answer.split())
    return ran.json["taken_as"], ran.json["correct"], *ran.json["mistakes"][:1]


@pytest.mark.parametrize(
    ("taken_as", "answers"),
    [
        ("position", "5|bit 5|position 5|0b101|101 = 5|5 wrong|errors at 5|d 2"),
        ("syndrome", "101|syndrome 101|1 0 1|P1=1 P2=0 P4=1"),
        ("corrected", "0110011|word 0110011|corrected word: 011-0011|0x33"),
        ("data", "1011|data 1011|The data is 1 0 1 1|0xB"),
    ],
)
def test_an_answer_is_identified_by_its_length_or_a_word_in_front(run, taken_as, answers):
    assert {marked(run, answer) for answer in answers.split("|")} == {(taken_as, True)}


def test_each_sort_of_answer_is_diagnosed(run):
    assert marked(run, "1111") == ("data", False, "not-corrected")
    assert marked(run, "0110111") == ("corrected", False, "not-corrected")
    assert marked(run, "0110110") == ("corrected", False, "miscounted-group")
    assert marked(run, "011", "0110001") == ("syndrome", False, "reversed-syndrome")
    assert "taken as the syndrome" in run("decode", "0110111", "--answer", "100").out


def test_what_was_a_position_stays_one(run):
    assert marked(run, "11", "000000000010000") == ("position", True)
    assert marked(run, "101", "0" * 100 + "1" + "0" * 26) == ("position", True)
    assert marked(run, "0", "0110011") == marked(run, "no", "0110011") == ("position", True)
    assert marked(run, "uncorrectable", "01001110", "--secded") == ("position", True)


def test_a_length_that_fits_two_or_none_is_rejected(run):
    ran = run("decode", "011001", "--answer", "101")  # (6,3)
    assert ran.status == 2 and "the syndrome or the data" in ran.err
    assert marked(run, "data 101", "101101") == ("data", True)
    for answer in "10111", "data 101", "3 errors", "2 flipped":
        assert run("decode", "0110111", "--answer", answer).status == 2


def test_a_word_with_two_errors_has_no_data(run):
    ran = run("decode", "01001110", "--secded", "--answer", "data", "1011")
    assert ran.status == 1 and "cannot be corrected" in ran.out
    assert marked(run, "110", "01001110", "--secded") == ("syndrome", True)


def test_the_word_may_come_last(run):
    assert run("decode", "--answer", "data", "1011", "0110111").status == 0


def test_no_mistake_is_named_that_would_not_give_the_answer(run):
    named = run("decode", "01100111", "--secded", "--answer", "none", "--json").json["mistakes"]
    assert named[0] == "overall-bit" and "too-few-parity-bits" not in named
    for answer in "13", "double":  # the syndrome is 13, in a word of 12 bits
        out = run("decode", "000100001000", "--answer", answer).out
        assert "No single flip gives this syndrome" in out and "other end" not in out
