from collections import Counter
from random import Random

import pytest

from hamtui import InputError
from hamtui.codec.notation import Notation, choose
from hamtui.quiz.attempt import Attempt
from hamtui.quiz.kinds import KINDS
from hamtui.quiz.plan import Dealer, Plan
from hamtui.quiz.question import Spec
from tests import reference as ref
from tests.solver import solve_attempt

NOTATIONS = [dict(zip(("order", "parity", "overall"), c, strict=True)) for c in ref.CONVENTIONS]
NOTATIONS += [{"course": name} for name in ("mano", "tanenbaum", "stallings")]
MATRICES = [
    {"course": "matlab"},
    {"generator": "1000110,0100101,0010011,0001111", "order": "rtl", "overall": "zero"},
    {"generator": "1101000,0110100,0011010,0001101"},
    {"check_matrix": "10101010,01100110,00011110,11111111"},
]


def other_answers(question, random):
    if question.form.bits:
        return {ref.random_bits(random, question.form.bits) for _ in range(4)}
    if question.claims is not None:
        return {"none", "double", *map(str, random.sample(question.code.positions, 3))}
    return {"1", "2", "3"}


def check(kind, notation, sizes):
    random = Random(1)
    for size in sizes:
        for spec in Dealer(
            Plan(notation, kinds=(kind,), data_bits=size, count=6, seed=size)
        ).deal_all():
            attempt = Attempt(spec)
            question, right = attempt.question, solve_attempt(attempt)
            assert attempt.mark(question.form.read(right)).correct, question.statement
            for spelling in question.form.spellings(right):
                assert question.form.read(spelling) == right
            for other in other_answers(question, random) - {right}:
                assert not attempt.mark(question.form.read(other)).correct
            for prompt in question.guide:
                assert prompt.form.read(prompt.answer) == prompt.answer


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("choices", NOTATIONS, ids=lambda choices: "-".join(choices.values()))
def test_the_solver_is_right_and_other_answers_are_wrong(kind, choices):
    check(kind, choose(Notation(), choices), (1, 4, 5, 8, 12, 16, 64))


@pytest.mark.parametrize("choices", MATRICES, ids=lambda choices: next(iter(choices.values())))
def test_matrix_codes_state_all_that_is_needed(choices):
    notation = choose(Notation(), choices)
    for name, kind in KINDS.items():
        if kind.suits(notation):
            check(name, notation, [4])


def test_every_position_is_equally_likely():
    plan = Plan(Notation(secded=True, overall="zero"), kinds=("find-error",), count=4000, seed=1)
    words = (spec.given["received"] for spec in Dealer(plan).deal_all())
    counts = Counter(ref.locate(word, overall="zero") for word in words)
    assert set(counts) == set(range(8))
    assert (
        sum((count - 500) ** 2 / 500 for count in counts.values()) < 24.3
    )  # chi-squared, p = 0.001


def form(kind, **given):
    return Attempt(Spec(kind, Notation(), given)).question.form


@pytest.mark.parametrize(
    ("kind", "given", "answer", "spellings"),
    [
        (
            "find-error",
            {"received": "0110111"},
            "5",
            " 5 |05|bit 5|Position 5.|5th|#5|d2|D2|５|five|0b101|bit5",
        ),
        ("secded", {"received": "01100110"}, "none", "none|No error|no errors|clean|OK"),
        (
            "secded",
            {"received": "01100110"},
            "double",
            "Double|double error|2 errors|two-bit error",
        ),
        ("secded", {"received": "01100110"}, "8", "8|P8|overall|the overall bit|single error at 8"),
        ("encode", {"data": "1011"}, "0110011", "011 0011|0b0110011|[0,1,1,0,0,1,1]|0x33"),
        ("parity-count", {"data_bits": "8"}, "4", "4|r = 4|4 bits|four|4 parity bits"),
        (
            "coverage",
            {"data_bits": "4", "group": "4"},
            "4 5 6 7",
            "4-7|7,6,5,4|4, 5, 6 and 7|{4,5,6,7}|P4 D2 D3 D4",
        ),
        ("fill-in", {"word": "0?1001?"}, "11", "11|1 1|0110011"),
    ],
)
def test_ordinary_spellings_are_accepted(kind, given, answer, spellings):
    assert {form(kind, **given).read(text) for text in spellings.split("|")} == {answer}


@pytest.mark.parametrize("text", ["", "banana", "0", "8", "-5", "3 5", "101", "011", "5.5", "[/]"])
def test_what_is_no_position_is_no_answer(text):
    with pytest.raises(InputError):
        form("find-error", received="0110111").read(text)


@pytest.mark.parametrize("kind", ["encode", "check-bits", "fill-in", "find-error", "matrix"])
def test_hints_stop_short_of_the_answer(kind):
    for spec in Dealer(Plan(kinds=(kind,), data_bits=8, seed=1)).deal_all():
        question = Attempt(spec).question
        assert question.hints and question.steps[-1] not in question.hints
        assert not any(
            question.answer in h.text for h in question.hints if len(question.answer) > 9
        )
        assert not any("bad bit is" in hint.text for hint in question.hints)


def test_a_count_of_errors_is_never_taken_for_a_position():
    read = form("secded", received="01100110").read
    assert {read(text) for text in ("two bits", "2 bits", "two bits flipped")} == {"double"}
    for text in "one", "two", "one bit", "1 error", "single":
        with pytest.raises(InputError):
            read(text)
