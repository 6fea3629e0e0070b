import re
from collections import Counter
from random import Random

import pytest

from hamtui import InputError
from hamtui.codec.notation import Notation
from hamtui.codec.options import apply_options
from hamtui.quiz.question import Spec
from hamtui.quiz.rounds.attempt import Attempt
from hamtui.quiz.selection.dealer import Dealer
from hamtui.quiz.selection.plan import Plan
from hamtui.quiz.types import QUESTION_TYPES
from tests import reference as ref
from tests.solver import miss, solve_attempt

NOTATIONS = [dict(zip(("order", "parity", "overall"), c, strict=True)) for c in ref.CONVENTIONS]
NOTATIONS += [{"course": name} for name in ("mano", "tanenbaum", "stallings")]
MATRICES = [
    {"course": "matlab"},
    {"generator": "1000110,0100101,0010011,0001111", "order": "rtl", "overall": "zero"},
    {"generator": "1101000,0110100,0011010,0001101"},
    {"check_matrix": "10101010,01100110,00011110,11111111"},
    {"check_matrix": "10100011,10001110,00111010,11111111", "parity": "odd"},
    {"check_matrix": "1011100,1101010,0111001", "index_from": "0", "invert": "0x05"},
    {"generator": "1101000,0110100,0011010,0001101", "parity": "odd", "invert": "1000001"},
    {"generator": "000101,001011,010011,100010"},
    {"course": "matlab", "parity": "odd", "index_from": "0", "order": "rtl"},
    {"equations": "p1 = d1 + d2 + d4; p2 = d1 + d3 + d4 + 1; p3 = d2 + d3 + d4", "layout": "mixed"},
    {"equations": "X1+X2+X3+X5=0; X1+X2+X4+X6=0; X2+X3+X4+X7=0", "overall": "zero"},
    {"equations": "x = a+b+d; y = a+c+d; z = b+c+d", "order": "rtl", "invert": "0100010"},
    {"layout": "data-first"},
    {"layout": "parity-first", "order": "rtl", "parity": "odd", "secded": "on", "index_from": "0"},
    {"invert": "11010001", "parity": "odd", "overall": "end"},
    {"invert": "0110001", "course": "stallings"},
    {"polynomial": "x^3 + x + 1"},
    {"polynomial": "1 + X + X^4", "powers": "low", "index_from": "0", "parity": "odd"},
    {"polynomial": "1101", "non_systematic": "yes", "overall": "zero", "order": "rtl"},
    {"polynomial": "(x + 1)(x^4 + x + 1)", "powers": "low", "non_systematic": "yes"},
    {"polynomial": "x^3 + 1"},
    {"polynomial": "1011", "invert": "0100011"},
    {"powers": "low"},
]


def other_answers(question, random):
    if question.answer_format.bits:
        return {ref.random_bits(random, question.answer_format.bits) for _ in range(4)}
    if question.other_answers is not None:
        return {"none", "double", *map(str, random.sample(question.code.positions, 3))}
    return {"1", "2"} if question.answer.replace(" ", "").isdigit() else set()


def check(kind, notation, sizes):
    random = Random(1)
    for size in sizes:
        for spec in Dealer(
            Plan(notation, kinds=(kind,), data_bits=size, count=6, seed=size)
        ).deal_all():
            attempt = Attempt(spec)
            question, right = attempt.question, solve_attempt(attempt)
            assert attempt.mark(question.answer_format.read(right)).correct, question.statement
            others = set() if question.grid else other_answers(question, random)
            for other in {*others, miss(attempt)} - {right}:
                assert not attempt.mark(question.answer_format.read(other)).correct
            for prompt in question.guide:
                assert prompt.answer_format.read(prompt.answer) == prompt.answer


@pytest.mark.parametrize("kind", QUESTION_TYPES)
@pytest.mark.parametrize("choices", NOTATIONS, ids=lambda choices: "-".join(choices.values()))
def test_the_solver_is_right_and_other_answers_are_wrong(kind, choices):
    check(kind, apply_options(Notation(), choices), (1, 4, 5, 8, 12, 16, 64))


@pytest.mark.parametrize("choices", MATRICES, ids=lambda choices: " ".join(choices.values()))
def test_codes_of_every_definition_state_all_that_is_needed(choices):
    notation = apply_options(Notation(), choices)
    for name, kind in QUESTION_TYPES.items():
        if kind.suits(notation):
            check(name, notation, [4])


def test_every_position_is_equally_likely():
    notation = Notation(secded=True, overall="zero")
    plans = (Plan(notation, kinds=("find-error",), count=10, seed=seed) for seed in range(400))
    words = (spec.given["received"] for plan in plans for spec in Dealer(plan).deal_all())
    counts = Counter(ref.locate(word, overall="zero") for word in words)
    assert set(counts) == set(range(8))
    assert (
        sum((count - 500) ** 2 / 500 for count in counts.values()) < 24.3
    )  # chi-squared, p = 0.001


@pytest.mark.parametrize("kind", ["encode", "check-bits", "fill-in", "find-error", "matrix"])
def test_hints_stop_short_of_the_answer(kind):
    for spec in Dealer(Plan(kinds=(kind,), data_bits=8, seed=1)).deal_all():
        question = Attempt(spec).question
        assert question.hints and question.steps[-1] not in question.hints
        assert not any(
            question.answer in h.text for h in question.hints if len(question.answer) > 9
        )
        assert not any("bad bit is" in hint.text for hint in question.hints)


@pytest.mark.parametrize("course", ["default", "stallings", "mano"])
def test_stored_check_bits_keep_one_order_throughout(course):
    spec = Spec(
        "check-bits",
        apply_options(Notation(), {"course": course}),
        {"data": "1011", "stored": "110"},
    )
    question = Attempt(spec).question
    text = " ".join([*question.statement, *(step.text for step in question.steps)])
    assert set(re.findall(r"[PC](\d) [PC](\d) [PC](\d)", text)) == {("4", "2", "1")}
    assert [step.title[-1] for step in question.steps[:3]] == ["4", "2", "1"]


def hints_on_paper(attempt):
    titles = []
    with pytest.raises(InputError, match="no more hints"):
        while True:
            titles.append(attempt.hint(on_paper=True).title)
    return titles


def test_hints_skip_what_the_paper_shows():
    placed = Attempt(Spec("check-bits", Notation(), {"data": "1011"}))
    assert hints_on_paper(placed) == ["Hint", "Compute P1", "Compute P2"]
    begun = Attempt(Spec("encode", Notation(), {"data": "1011"}))
    begun.scratch.bits = {1: "0", 2: "0", 3: "1", 5: "0", 6: "1", 7: "1"}  # P2 is wrong
    assert hints_on_paper(begun) == ["Hint", "Compute P2"]
    noted = Attempt(Spec("find-error", Notation(), {"received": "0110111"}))
    noted.scratch.notes = {0: "1", 1: "1"}  # so is this P2
    assert hints_on_paper(noted) == ["Hint", "Check P2", "Check P4"]


def test_without_cells_a_hint_places_the_data():
    attempt = Attempt(Spec("check-bits", Notation(), {"data": "1011"}))
    assert [attempt.hint().title for _ in range(2)] == ["Hint", "Place bits"]
