"""What is true of every question type. The tests find the types in `QUESTION_TYPES`."""

import re
from collections import Counter
from itertools import product
from random import Random

import pytest

from hamtui.codec.notation import OPTION_KEYS, Notation
from hamtui.codec.options import apply_options
from hamtui.quiz.pack_keys import KeyRole, PackValue
from hamtui.quiz.packs.entries import GENERAL_KEYS
from hamtui.quiz.question import QuestionSpec
from hamtui.quiz.rounds.attempt import Attempt
from hamtui.quiz.selection.dealer import Dealer
from hamtui.quiz.selection.plan import Plan
from hamtui.quiz.types import QUESTION_TYPES, ask
from tests import reference as ref
from tests.marks import slow_after
from tests.quiz.cases import each_type_in
from tests.solver import SOLVERS, miss, solve, solve_attempt

NOTATIONS = [dict(zip(("order", "parity", "overall"), c, strict=True)) for c in ref.CONVENTIONS]
NOTATIONS += [{"course": name} for name in ("mano", "tanenbaum", "stallings")]
DEFINITIONS = [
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


def slow_unless_a_key_is_new(definitions):
    """Return the cases, with each marked slow if earlier ones have used all of its keys."""
    cases, seen = [], set()
    for choices in definitions:
        cases.append(pytest.param(choices, marks=[pytest.mark.slow] if seen >= {*choices} else []))
        seen.update(choices)
    return cases


def other_answers(question, random):
    if question.answer_format.bit_count:
        return {ref.random_bits(random, question.answer_format.bit_count) for _ in range(4)}
    if question.other_answers is not None:
        return {"none", "double", *map(str, random.sample(question.code.positions, 3))}
    return {"1", "2"} if question.answer.replace(" ", "").isdigit() else set()


def check(type_name, notation, sizes):
    random = Random(1)
    for size in sizes:
        for spec in Dealer(
            Plan(notation, kinds=(type_name,), data_bits=size, count=6, seed=size)
        ).deal_all():
            attempt = Attempt(spec)
            question, correct = attempt.question, solve_attempt(attempt)
            assert attempt.mark(question.answer_format.read(correct)).correct, question.statement
            others = set() if question.grid else other_answers(question, random)
            for other in {*others, miss(attempt)} - {correct}:
                assert not attempt.mark(question.answer_format.read(other)).correct
            for guided_step in question.guided_steps:
                assert guided_step.answer_format.read(guided_step.answer) == guided_step.answer


def generated(type_name, count, **options):
    return Dealer(Plan(kinds=(type_name,), count=count, seed=1, **options)).deal_all()


def test_every_solver_is_for_a_question_type():
    assert set(SOLVERS) <= set(QUESTION_TYPES)


def test_a_missing_solver_is_reported_with_what_to_add():
    with pytest.raises(AssertionError, match=r"tests/solver\.py.*SOLVERS as 'new-type'"):
        solve("new-type", "")


@each_type_in(NOTATIONS)
def test_the_solver_is_correct_and_other_answers_are_incorrect(type_name, choices):
    check(type_name, apply_options(Notation(), choices), (1, 4, 5, 8, 12, 16, 64))


@pytest.mark.parametrize(
    "choices", slow_unless_a_key_is_new(DEFINITIONS), ids=lambda choices: " ".join(choices.values())
)
def test_codes_of_every_definition_state_all_that_is_needed(choices):
    notation = apply_options(Notation(), choices)
    for name, question_type in QUESTION_TYPES.items():
        if question_type.suits(notation):
            check(name, notation, [4])


def test_every_position_is_equally_likely():
    notation = Notation(secded=True, overall="zero")
    plans = (Plan(notation, kinds=("find-error",), count=10, seed=seed) for seed in range(400))
    words = (spec.given["received"] for plan in plans for spec in Dealer(plan).deal_all())
    counts = Counter(ref.locate(word, overall="zero") for word in words)
    assert set(counts) == set(range(8))
    chi_squared = sum((count - 500) ** 2 / 500 for count in counts.values())
    assert chi_squared < 24.3  # p = 0.001


@pytest.mark.parametrize("type_name", QUESTION_TYPES)
def test_hints_stop_short_of_the_answer(type_name):
    for question in map(ask, [*generated(type_name, 30), *generated(type_name, 10, data_bits=8)]):
        assert question.hints and question.steps[-1] not in question.hints
        assert not any(
            question.answer in h.text for h in question.hints if len(question.answer) > 9
        )
        assert not any("bad bit is" in hint.text for hint in question.hints)


@pytest.mark.parametrize(
    ("type_name", "given"),
    [
        ("distance", {"first": "0011", "second": "0101"}),
        ("distance", {"corrected_at": "5"}),
        ("bound", {"data_bits": "4", "corrects": "2"}),
        ("min-distance", {"codewords": "0011,0101,1111"}),
    ],
)
def test_a_question_without_a_code_has_none(type_name, given):
    question = ask(QuestionSpec(type_name, Notation(), given))
    assert question.code is None and not question.has_convention
    assert (question.convention_text, question.word, question.blanks) == ("", "", [])


@pytest.mark.parametrize("type_name", QUESTION_TYPES)
def test_every_pack_key_has_a_reader_that_returns_a_generated_value_unchanged(type_name):
    question_type = QUESTION_TYPES[type_name]
    assert all(callable(key.read) for keys in question_type.key_sets for key in keys)
    assert set(question_type.task_keys) <= set(question_type.keys)
    notation = Notation(secded=question_type.always_secded)
    for spec, key in product(generated(type_name, 30), question_type.keys.values()):
        if key.name in spec.given:
            assert key.read(PackValue(key.name, spec.given, notation)) == spec.given[key.name]


@pytest.mark.parametrize("type_name", QUESTION_TYPES)
def test_a_pack_key_that_is_a_word_keeps_its_leading_zeros(type_name):
    keys = [
        k for k in QUESTION_TYPES[type_name].keys.values() if k.role in (KeyRole.WORD, KeyRole.ROWS)
    ]
    examples = {
        name: text for spec in generated(type_name, 60) for name, text in spec.given.items()
    }
    for key in keys:
        text = ",".join(f"00{row}" for row in examples[key.name].split(","))
        assert key.read(PackValue(key.name, {key.name: text}, Notation())) == text


@pytest.mark.parametrize("course", ["default", "stallings", "mano"])
def test_stored_check_bits_keep_one_order_throughout(course):
    spec = QuestionSpec(
        "check-bits",
        apply_options(Notation(), {"course": course}),
        {"data": "1011", "stored": "110"},
    )
    question = Attempt(spec).question
    text = " ".join([*question.statement, *(step.text for step in question.steps)])
    assert set(re.findall(r"[PC](\d) [PC](\d) [PC](\d)", text)) == {("4", "2", "1")}
    assert [step.title[-1] for step in question.steps[1:4]] == ["4", "2", "1"]
    assert question.steps[0].title == "Place bits"


@pytest.mark.parametrize("type_name", slow_after(2, QUESTION_TYPES))
def test_line_mode_and_a_sheet_ask_the_same_and_take_one_line_each(run, type_name):
    words = "--kind", type_name, "--seed", 4, "--count", 8
    questions = run("worksheet", *words, "--format", "json").json["questions"]
    answers = "".join(f"{solve(type_name, question['prompt'])}\n" for question in questions)
    assert "Score: 8 of 8" in run("quiz", "--plain", *words, stdin=answers).out


@pytest.mark.parametrize("type_name", QUESTION_TYPES)
def test_a_packs_prompt_takes_nothing_from_the_question(type_name):
    for spec in generated(type_name, 6):
        question = ask(spec._replace(prompt="From the lecture."))
        assert (question.prompt, question.task) == ("From the lecture.", ask(spec).task)
        assert (
            question.answer_format.read(solve(type_name, "\n".join(question.statement)))
            == question.answer
        )


@pytest.mark.parametrize("name", QUESTION_TYPES)
def test_no_key_of_a_type_is_also_a_general_key_of_a_pack(name):
    assert QUESTION_TYPES[name].keys.keys() & {*OPTION_KEYS, *GENERAL_KEYS} == set()
