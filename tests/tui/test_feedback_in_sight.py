"""After an incorrect answer, the verdict, its reason and every check are on the screen."""

import re
from itertools import product
from random import Random

import pytest

from hamtui.codec.notation import Notation
from hamtui.codec.options import apply_options
from hamtui.quiz.selection.plan import Plan
from tests import reference as ref
from tests.marks import slow_after
from tests.tui.driving import asking, lab, using

CONVENTIONS = [
    {},
    {"secded": True},
    {"order": "rtl", "parity": "odd"},
    {"secded": True, "overall": "zero", "order": "rtl"},
    {"layout": "data-first"},
    {"labels": "numbers", "order": "rtl"},
    {"layout": "data-first", "secded": True},
    {"labels": "positions", "parity": "odd", "secded": True},
]
ROW = re.compile(r"(?:positions ([\d, ]+?)|all (?:other )?positions)  +(.*)")


def flowed(student):
    return " ".join(re.sub("[│▁-█]", " ", student.text).split())


def board(student):
    """Return the place of the row of positions, and that of the cells' row."""
    rows = enumerate(student.lines)
    positions = next(row for row in rows if row[1].startswith("│ position  "))
    return positions, next(y for y, line in rows if re.match("│ (received|yours) ", line))


def wrong_answer(question, random):
    if question.other_answers is not None:
        choices = [*map(str, question.code.positions), *question.other_answers]
        return random.choice([choice for choice in choices if choice != question.answer])
    answer = question.answer
    while answer == question.answer:
        answer = "".join(random.choices("01", k=len(answer)))
    return answer


def assert_all_in_sight(student, attempt):
    """Check the verdict and its reason, and work out each check again from what its line says."""
    code, diagnosis, text = attempt.question.code, attempt.diagnosis, student.text
    for part in attempt.question.task, "Not quite", diagnosis.difference:
        assert " ".join(part.split()) in flowed(student), text
    lines = [line for line in student.lines if ROW.search(line) and " give" not in line]
    assert len(lines) >= len(code.groups), text
    first = student.lines.index(lines[0])
    assert student.lines[first : first + len(code.groups)] == lines[: len(code.groups)], text
    if attempt.question.data:
        return
    question = attempt.question
    word = question.received or question.word_with_answer(attempt.result.answer)
    bits = dict(zip(code.positions, word, strict=True))
    for line in lines[: len(code.groups)]:
        numbers, rest = ROW.search(line).groups()
        positions = map(int, re.findall(r"\d+", numbers)) if numbers else code.positions
        is_odd = sum(int(bits[position]) for position in positions) % 2 == 1
        assert ("odd" if is_odd else "even") in rest, text
        assert ("passes" if is_odd == code.odd_parity else "fails") in rest, text


SWEEP = [
    *product(["find-error"], [4, 8], [*CONVENTIONS, {"course": "matlab"}]),
    ("fill-in", 8, {"secded": True}),
    *Random(1).sample(
        [*product(["secded", "decode", "encode", "fill-in"], [4, 8], CONVENTIONS)], 20
    ),
]


@pytest.mark.parametrize(
    ("seed", "kind", "data_bits", "choices"),
    slow_after(3, [(seed, *case) for seed, case in enumerate(SWEEP)]),
    ids=str,
)
async def test_every_check_is_in_sight_in_practice_and_in_its_review(
    seed, kind, data_bits, choices
):
    state, random = lab(**choices), Random(seed)
    plan = Plan(state.notation, kinds=(kind,), data_bits=data_bits, seed=seed, count=4)
    state.quiz.start_round_at_launch(plan)
    async with using(state) as student:
        session = state.quiz.session
        assert session.attempt.spec.notation == apply_options(Notation(), choices)
        for before in "", "h", "h h h", "down 1 up":
            await student.press(before)
            place = board(student)
            await student.press("ctrl+u")
            await student.answer(wrong_answer(student.attempt.question, random))
            assert board(student) == place, student.text
            assert_all_in_sight(student, student.attempt)
            assert ("your notes" in student.text) == bool(student.attempt.scratch.notes)
            await student.press("enter")
        for index in range(4):
            await student.press("enter")
            assert_all_in_sight(student, session.review(index))


@pytest.mark.parametrize("data", ["1011", "10011010"])
async def test_every_check_is_in_sight_on_23_lines_for_every_wrong_position(data):
    word = ref.flip(ref.encode(data), [5])
    for position in {*range(1, len(word) + 1)} - {5}:
        async with using(asking("find-error", received=word), (80, 23)) as student:
            await student.answer(str(position))
            assert_all_in_sight(student, student.attempt)


@pytest.mark.parametrize(
    ("data", "secded"), slow_after(1, [*product(["10011010", "1101"], [True, False])])
)
async def test_advice_on_the_convention_leaves_every_check_in_sight(data, secded):
    async with using(asking("encode", {"secded": secded}, data=data)) as student:
        await student.answer(ref.encode(data, "rtl", overall="end" if secded else "none"))
        assert "another convention" in flowed(student) or "You may have" in flowed(student)
        assert_all_in_sight(student, student.attempt)


@pytest.mark.parametrize("size", [(80, 24), (80, 16)])
async def test_the_footer_says_how_to_see_more_only_while_there_is_more(size):
    async with using(asking("find-error", received="0110111"), size) as student:
        await student.answer("1")
        for screen in "Score", "Review":
            assert screen in student.lines[0] and "↓ more below" in student.lines[-1]
            await student.press("down " * 40)
            assert "4 + 1 = 5." in flowed(student)
            assert "more below" not in student.lines[-1]
            await student.press("pageup")
            assert "more below" in student.lines[-1]
            await student.press("enter enter")


async def test_the_steps_before_the_checks_of_an_encoding_are_above_them():
    async with using(asking("encode", data="1011")) as student:
        await student.answer("1110011")
        assert "► Compute P1" in student.text and "↑ more above" in student.text
        await student.press("home")
        assert "Find r" in student.text and "more above" not in student.text


async def test_the_footer_does_not_offer_more_if_the_whole_working_fits():
    async with using(asking("find-error", received="0110111"), (160, 48)) as student:
        assert "more below" not in student.text
        await student.answer("1")
        assert "4 + 1 = 5." in flowed(student) and "more below" not in student.text
        await student.resize(80, 24)
        assert "↓ more below" in student.lines[-1]


async def test_the_footer_leads_back_to_the_last_hint():
    async with using(asking("find-error", received="0110111")) as student:
        await student.press("h h h h")
        assert "more below" not in student.lines[-1]
        await student.press("pageup " * 8)
        assert "pgdn more below" in student.lines[-1]
        await student.press("pagedown " * 8)
        assert "Check P4" in student.text and "more below" not in student.lines[-1]
