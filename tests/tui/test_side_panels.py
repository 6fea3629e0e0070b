"""The lists beside and under a question, whose room changes from one question to the next."""

import re

import pytest

from tests.solver import solve_attempt
from tests.tui.driving import quiz, using


@pytest.mark.parametrize("size", [(80, 24), (120, 36)])
async def test_the_exams_list_keeps_its_columns_and_shows_all_that_fits(size):
    async with using(quiz(exam=True, seed=5), size) as student:
        columns = {}
        for number in [*range(1, 11)] * 2:
            found = [m for line in student.lines for m in re.finditer(r" Q(\d+) ", line)]
            assert number in [int(match[1]) for match in found], student.text
            assert len(found) == 10 or " Q" in student.lines[-3], student.text
            for match in found:
                assert columns.setdefault(match[1], match.start()) == match.start()
            await student.press("tab")


async def test_the_list_of_a_long_exam_follows_the_open_question():
    async with using(quiz(exam=True, seed=5, count=100)) as student:
        await student.press("shift+tab")
        assert any(" 99 " in line and " 100 " in line for line in student.lines[2:]), student.text


async def test_the_rounds_list_fills_its_panel_after_each_change_of_height():
    async with using(quiz(seed=5, count=40), (120, 36)) as student:
        panel = student.app.screen.query_one("#round")
        for _ in range(8):
            for keys in solve_attempt(student.attempt), "":
                await student.answer(keys)
                assert panel.children[0].size.height == panel.size.height, student.text
