"""The Learn tab, and the way to it."""

import pytest

from hamtui.render.targets import CellTarget, IndexTarget
from tests.marks import slow_after
from tests.newcomer import moves_for
from tests.pseudo_terminal import HAMTUI, Terminal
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
        for number in range(1, 13):
            assert f"Step {number} of 12" in student.text and " Done " not in student.text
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
        assert "Not that" in student.text
        await student.press("end space")
        assert "Done" in student.text
        await student.press("enter")
        assert "Step 2 of 12" in student.text


async def test_the_lesson_resumes_and_follows_a_new_notation():
    async with using(lab()) as student:
        await student.press("shift+tab h enter h enter")
    async with using(lab()) as student:
        await student.press("shift+tab")
        assert "Step 3 of 12" in student.text and "from the left" in student.text
        await student.press("o down right enter")
        assert "Step 3 of 12" in student.text and "from the right" in student.text
        await student.click(IndexTarget(12))
        assert "7  6  5  4  3  2  1" in student.text


async def test_a_broken_record_of_the_lesson_is_told_and_left_alone(home):
    (home / "lesson.toml").write_text("version = 2")
    async with using(lab()) as student:
        await student.press("shift+tab")
        assert "is not used" in " ".join(note.message for note in student.app._notifications)
        await student.press("h enter")
        assert "Step 2 of 12" in student.text
    assert (home / "lesson.toml").read_text() == "version = 2"


def test_only_the_first_launch_has_a_welcome_and_it_blocks_nothing():
    for first in True, False:
        with Terminal([HAMTUI]) as terminal:
            terminal.wait_for("q quit")
            terminal.expect(" ", "Error at position 1")
            assert ("New here?" in terminal.text) == first
            terminal.write("q")
            assert terminal.finish() == 0


async def test_the_welcomes_links_lead_where_they_say():
    for link, there in ("a short lesson", "One parity bit"), ("your course", "Example data"):
        state = lab()
        state.first_launch = True
        async with using(state) as student:
            await student.click(link)
            assert there in student.text
