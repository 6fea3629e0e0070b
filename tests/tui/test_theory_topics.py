"""The coding theory and communications topics: their views, question types and lesson."""

import pytest

from hamtui.codec.notation import Notation
from hamtui.codec.options import apply_options
from hamtui.quiz.types import type_names_in
from hamtui.render.palette import Palette
from hamtui.render.targets import CellTarget, CyclicFormTarget, IndexTarget, KeyTarget
from hamtui.storage.progress import Progress
from tests import reference as ref
from tests.marks import slow_after
from tests.solver import solve_attempt
from tests.tui.driving import asking, lab, quiz, using

DIVISION, CHANNEL = "v " * 5, "v " * 7
THEORY_TYPES = type_names_in(["coding-theory", "communications"])


def remainder_on(student):
    line = student.lines[student.row("remainder")[0]]
    return "".join(line.split()[2:5])


async def test_the_first_screen_has_one_group_of_views_and_each_other_is_a_click_away():
    async with using(lab()) as student:
        assert student.lines[1].split()[-6:] == [
            "Board",
            "Venn",
            "Grid",
            "Working",
            "Algebra▸",
            "Noise▸",
        ]
        for name in "Algebra", "Division", "Noise", "Channel", "Message", "Channel", "Word":
            await student.click((student.lines[1].index(name), 1))
            assert f"{name}▸" not in student.text
        assert "received" in student.text and len(student.app.screen_stack) == 1


async def test_the_division_follows_each_flip_and_the_register_each_clock():
    async with using(lab()) as student:
        await student.press(DIVISION)
        await student.press("pagedown")
        await student.click(CyclicFormTarget())
        assert (student.experiment.sent, remainder_on(student)) == ("1011000", "000")
        await student.press("right space")
        await student.click(CellTarget(6))
        assert remainder_on(student) == ref.remainder("1111010", "1011")
        for clock in range(8):
            await student.press("down")
            circuit = next(line for line in student.lines if "⊕" in line).partition("⊕")[2]
            held = "".join(bit for bit in circuit if bit in "01")[::-1]
            assert f"{clock}/7" in student.text
            assert held == ref.remainder("000" + "1111010"[:clock], "1011")
        await student.click(IndexTarget(2))
        assert "2/7" in student.text
        await student.press("u u u")
        assert student.state.notation == Notation()


@pytest.mark.parametrize("data", slow_after(1, ["1" * 11, "10" * 13, "1" * 57]))
async def test_the_register_stays_in_sight_beside_a_long_word(data):
    g = {11: "10011", 26: "100101", 57: "1000011"}[len(data)]
    async with using(lab(data, polynomial=g)) as student:
        await student.press(DIVISION + "space end down down")
        assert all(text in student.text for text in ("Shift register", "⊕", "remainder"))


async def test_a_word_too_long_for_its_polynomial_is_told_what_that_costs():
    async with using(lab(polynomial="1011"), (120, 36)) as student:
        await student.press(DIVISION + "+")
        assert "too long for g(x)" in student.text and "detects errors only" in student.text


async def test_the_channels_cursor_moves_p_by_key_by_click_and_by_typing():
    async with using(lab()) as student:
        await student.press(CHANNEL + "down")
        assert "At p = 0.001" in student.text and "8.97e-6" in student.text  # MacKay's 9p²
        await student.press("space")
        assert "Word error rate" in student.text and "2.09e-5" in student.text
        await student.click((45, 8))
        assert float(student.state.flip_probability) > 0.01
        await student.answer("1e-15")
        assert "2.1e-29" in student.text
        await student.answer("7")
        assert "greater than 1" in student.text
        await student.press("escape s escape")
        assert student.experiment.code.secded and "received" in student.text


async def test_in_ascii_each_curve_has_its_own_mark():
    state = lab()
    state.palette = Palette("none", ascii_only=True)
    async with using(state) as student:
        await student.press(CHANNEL)
        plot = "".join(line[9:50] for line in student.lines[3:-4])
        assert all(plot.count(mark) >= 5 for mark in "#o+x=")


async def test_a_matrix_is_typed_clicked_or_pasted_into_its_grid():
    async with using(asking("systematic", from_g="100110,010011,001111")) as student:
        await student.type("101100, 111010,")
        await student.press("up home enter")
        assert "has 6 empty cells" in student.text
        await student.type("011000")
        await student.click(CellTarget(17))
        await student.press("enter")
        assert "Correct" in student.text
    async with using(asking("systematic", from_g="100110,010011,001111")) as student:
        await student.paste("1 1 0 1 0 0\n0 1 1 0 1 0\n1 1 1 0 0 1")
        before = student.find("H = [P^T I]")
        await student.press("enter")
        assert "forgotten to transpose P" in student.text and "*1*" in student.text
        assert student.find("H = [P^T I]") == before


async def test_an_exam_keeps_a_grid_without_enter_and_resumes_with_it():
    options = {"kinds": ("systematic",), "exam": True, "seed": 1, "count": 2}
    async with using(quiz(**options)) as student:
        right = solve_attempt(student.attempt)
        await student.type(right)
        await student.press("tab")
        await student.type("10")
        student.state.save()
    async with using(quiz(**options)) as student:
        assert student.state.quiz.exam.answers == [right, None]
        assert student.attempt.scratch.bits == {0: "1", 1: "0"}


@pytest.mark.parametrize(
    ("kind", "count"), slow_after(1, [("probability", 1), *((kind, 3) for kind in THEORY_TYPES)])
)
async def test_every_theory_question_type_can_be_answered_by_mouse_alone(kind, count):
    async with using(quiz(kinds=(kind,), seed=3, count=count, data_bits=3)) as student:
        for _ in range(count):
            question, answer = student.attempt.question, solve_attempt(student.attempt)
            cells = zip(question.blanks, answer.replace(",", ""), strict=False)
            clicks = [CellTarget(position) for position, bit in cells for _ in range(1 + int(bit))]
            keys = [answer] if answer.isalpha() else answer
            for target in clicks or map(KeyTarget, keys):
                await student.click(target)
            await student.click("enter answer")
            await student.click("enter next")
        assert f"Score: {count} of {count}" in student.text


async def test_a_topic_is_turned_on_in_the_new_round_dialog_and_is_kept():
    async with using(lab()) as student:
        await student.press("ctrl+n")
        assert "Minimum distance" not in student.text
        await student.click("[x] Basics")
        await student.press("enter")
        assert "No topic is ticked" in student.text
        await student.click("[ ] Coding theory")
        assert "Minimum distance" in student.text and "Find the error" not in student.text
        await student.press("enter")
        assert student.attempt.spec.kind in type_names_in(["coding-theory"])
    assert Progress().topics == ("coding-theory",)


async def test_a_polynomial_is_pasted_or_typed_as_bits_in_the_notation_dialog():
    async with using(lab()) as student:
        await student.press("o")
        await student.paste("g(X) = 1 + X + X³")
        await student.press("ctrl+u 1 1 0 1 down right down right u")
        wanted = {"polynomial": "1+x+x^3", "powers": "low", "non_systematic": "yes"}
        assert student.state.notation == apply_options(Notation(), wanted)


async def test_an_exam_says_when_what_is_left_on_a_question_is_no_answer():
    async with using(quiz(kinds=("probability",), exam=True, seed=2)) as student:
        await student.type("0.017")
        await student.press("tab")
        assert "What you wrote for question 1 cannot be read" in student.text
        await student.press("shift+tab")
        assert "'0.017' has too few significant figures" in student.text
