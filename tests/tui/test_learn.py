"""The Learn tab, and the way to it."""

import shutil

import pytest

from hamtui.render.targets import CellTarget, IndexTarget
from hamtui.storage.progress import Progress
from tests.learn.notations import LARGE_NOTATIONS
from tests.learn.test_lesson import FURTHER_TYPES, RELEASED_TASKS
from tests.marks import slow_after
from tests.newcomer import moves_for
from tests.pseudo_terminal import HAMTUI, Terminal
from tests.reference import ROOT
from tests.tui.driving import lab, using


@pytest.mark.parametrize(
    ("choices", "convention", "size"),
    slow_after(
        1,
        [
            ({}, ("ltr", "even", "none"), (80, 23)),
            ({"course": "stallings", "parity": "odd"}, ("rtl", "odd", "none"), (120, 36)),
            ({"course": "3blue1brown"}, ("ltr", "even", "zero"), (80, 24)),
        ],
    ),
)
async def test_the_lesson_is_played_to_its_end_and_into_the_quiz(choices, convention, size):
    async with using(lab(**choices), size) as student:
        await student.click("Learn")
        for number in range(1, 27):
            assert f"Step {number} of 26" in student.text and " Done " not in student.text
            for position in moves_for(student.app.screen.exercise.step, *convention):
                await student.click(CellTarget(position))
            assert " Done " in student.text
            await student.press("enter")
        assert "Formula sheet" in student.text and "Matrices" in student.text
        await student.press("enter")
        assert "Question 1 of 10" in student.text


async def test_keys_alone_do_at_the_smallest_size():
    async with using(lab(), (40, 12)) as student:
        await student.press("shift+tab space")
        assert "Not quite" in student.text
        await student.press("end space")
        assert "Done" in student.text
        await student.press("enter")
        assert "Step 2 of 26" in student.text


async def test_the_lesson_resumes_and_follows_a_new_notation():
    async with using(lab()) as student:
        await student.press("shift+tab h enter h enter h enter h enter")
    async with using(lab()) as student:
        await student.press("shift+tab")
        assert "Step 5 of 26" in student.text and "from the left" in student.text
        await student.press("o down right enter")
        assert "Step 5 of 26" in student.text and "from the right" in student.text
        await student.click(IndexTarget(26))
        assert "7  6  5  4  3  2  1" in student.text


async def test_a_broken_record_of_the_lesson_is_told_and_left_alone(home):
    (home / "lesson.toml").write_text("version = 2")
    async with using(lab()) as student:
        await student.press("shift+tab")
        assert "is ignored" in " ".join(note.text for note in student.app.notices.queue.pending)
        await student.press("h enter")
        assert "Step 2 of 26" in student.text
    assert (home / "lesson.toml").read_text() == "version = 2"


def test_only_the_first_launch_has_a_welcome_and_it_blocks_nothing():
    for first in True, False:
        with Terminal([HAMTUI]) as terminal:
            terminal.wait_for("q quit")
            terminal.expect(" ", "Error at position 1")
            assert ("Welcome!" in terminal.text) == first
            terminal.write("q")
            assert terminal.finish() == 0


async def test_the_welcomes_links_lead_where_they_say():
    for link, there in ("the lesson", "One parity bit"), ("your course", "Example data"):
        state = lab()
        state.first_launch = True
        async with using(state) as student:
            await student.click(link)
            assert there in student.text


async def test_going_further_is_played_by_mouse_and_ends_in_a_round_on_its_topics():
    async with using(lab(), (120, 36)) as student:
        await student.press("shift+tab")
        assert "Step 1 of 26" in student.text
        await student.click("Going further")
        for number in range(1, 38):
            assert f"step {number} of 37" in student.text and " Done " not in student.text
            step = student.app.screen.exercise.step
            if step.name == "divide":
                await student.press("end space")
                assert "remainder is now" in student.text
                await student.press("space")
            for cell in moves_for(step):
                await student.click(CellTarget(cell))
            assert " Done " in student.text
            await student.click("enter next")
        assert "2^r >= 1 + C(n,1)" in student.text
        await student.click("enter start quiz")
        assert "Question 1 of 10" in student.text and student.attempt.spec.kind in FURTHER_TYPES
        assert student.state.quiz.session.plan.type_names == list(FURTHER_TYPES)
    assert Progress().topics == ("basics",)


async def test_the_round_leaves_out_question_types_that_the_code_cannot_have():
    async with using(lab("10", generator="101,011")) as student:
        await student.press("shift+tab m f enter")
        assert "Question 1 of 10" in student.text and student.attempt.spec.kind in FURTHER_TYPES


@pytest.mark.parametrize(
    "choices",
    slow_after(
        1,
        [
            {},
            {"course": "geeksforgeeks", "parity": "odd", "powers": "low"},
            {"course": "matlab"},
            {"polynomial": "1 + X^2 + X^3", "powers": "low"},
            LARGE_NOTATIONS[0],
        ],
    ),
    ids=str,
)
async def test_each_steps_text_task_board_and_reply_are_in_sight_at_80_by_24(choices):
    data = "1" * (11 if "check_matrix" in choices else 4)
    async with using(lab(data, **choices)) as student:
        for keys in "shift+tab", "m":
            await student.press(keys)
            screen = student.app.screen
            while "Formula sheet" not in student.text:
                step = screen.exercise.step
                await student.press("h")
                shown = "".join(student.text.replace("│", "").split())
                for text in step.text, step.task, screen.exercise.feedback.text:
                    assert "".join(text.split()) in shown, step.name
                assert not any(panel.max_scroll_y for panel in screen.query("#body, #body Panel"))
                await student.press("enter")


async def test_an_answer_is_chosen_with_the_keys():
    async with using(lab()) as student:
        await student.press("shift+tab" + " n" * 14 + " space")
        assert "Not quite" in student.text and "space choose" in student.text
        await student.press("right right space")
        assert " Done " in student.text and "8 + 4 = 12" in student.text


async def test_the_glossary_is_opened_scrolled_and_closed_at_80_by_24():
    async with using(lab()) as student:
        await student.press("shift+tab n end")
        assert "press g for the" in student.text
        await student.click("glossary")
        assert "binary symmetric channel" in student.text and "XOR" not in student.text
        await student.press("space")
        assert "binary symmetric channel" not in student.text
        await student.press("end")
        assert "The operation XOR" in student.text
        await student.press("f")
        assert "k data bits need" in student.text
        await student.press("g g")
        assert "Step 2 of 26" in student.text


async def test_a_released_record_opens_at_the_next_step(home):
    shutil.copy(ROOT / "tests/storage/release-1.1.0/lesson.toml", home)
    async with using(lab()) as student:
        await student.press("shift+tab")
        assert "Step 3 of 26" in student.text and "✓✓►·✓·" in student.lines[0]


async def test_every_step_that_the_release_recorded_stays_done_and_new_steps_are_not_done(home):
    (home / "lesson.toml").write_text(f"version = 1\ndone = '{' '.join(RELEASED_TASKS)}'\n")
    async with using(lab(), (99, 24)) as student:
        await student.press("shift+tab")
        assert "The size of a code" in student.text and student.lines[0].count("✓") == 12
        await student.press("m")
        assert "The parts I and P" in student.text and student.lines[0].count("✓") == 6


async def test_the_links_and_the_main_keys_are_in_sight_in_both_chapters_at_80_columns():
    async with using(lab()) as student:
        for keys, other_chapter in ("shift+tab n n", "m chapter 2"), ("m n n", "m chapter 1"):
            await student.press(keys)
            assert "►" in student.lines[0] and "formulas  glossary" in student.lines[0]
            for key in "space choose", "n skip", "h show me", "b back", "f formulas":
                assert key in student.lines[-1]
            await student.press("h")
            assert other_chapter in student.lines[-1] and "b back" in student.lines[-1]
        await student.press("n" + " n" * 33)
        assert (
            "step 37 of 37" in student.text and "…" in student.lines[0] and "►" in student.lines[0]
        )
