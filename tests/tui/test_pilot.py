"""The whole Textual app, with real clicks."""

import asyncio

import pytest

from hamtui.storage.progress import Progress
from tests.solver import miss, solve_attempt
from tests.tui.driving import app_for, lab, place, quiz, screen


def drive(shell, script):
    async def main():
        async with app_for(shell).run_test(size=(80, 24)) as pilot:

            async def click(*target, **options):
                await pilot.click(offset=place(shell, target), **options)
                await pilot.pause()

            await pilot.pause()
            await script(pilot, click)

    asyncio.run(main())


@pytest.mark.parametrize("view", ["Board", "Venn", "Grid", "Matrix"])
def test_a_click_flips_a_bit_in_every_view(view):
    shell = lab()

    async def script(pilot, click):
        await click("view", view)
        await click("cell", 5)

    drive(shell, script)
    assert "Error at position 5" in screen(shell)


def test_the_lab_by_mouse_alone():
    shell = lab()

    async def script(pilot, click):
        await pilot.hover(offset=place(shell, ("cell", 6)))
        await pilot.pause()
        assert "Position 6 = 4 + 2, so P4 and P2 check it" in screen(shell)
        await click("sent", 3)
        assert shell.lab.experiment.received == "1000011"
        await click("key", "o")
        await click("parity", "odd")
        await click("key", "escape")
        assert shell.lab.experiment.received == "0101011"
        await click("key", "+")
        await click("key", "r")
        assert "(9,5)" in screen(shell) and "Error at position" in screen(shell)
        await click("key", "c")

    drive(shell, script)
    assert "No error" in screen(shell)


def test_a_practice_run_by_click_cursor_and_typing():
    shell = quiz(kinds=("find-error",), count=3, seed=1)

    async def script(pilot, click):
        await click("cell", 2, button=3)
        assert shell.screen.marks == {2: "?"} and not shell.screen.attempt.result
        await click("cell", int(solve_attempt(shell.screen.attempt)))
        before = screen(shell)
        await pilot.press("l")
        assert "Error at position" in screen(shell)
        await pilot.press("space", "escape")
        assert screen(shell) == before and "Correct" in before
        await pilot.press("enter")
        await pilot.press(
            "home", *["right"] * (int(solve_attempt(shell.screen.attempt)) - 1), "enter"
        )
        assert "Streak 2" in screen(shell)
        await pilot.press("enter")
        await pilot.press(miss(shell.screen.attempt), "enter")
        assert "Not quite" in screen(shell)
        await pilot.press("enter")

    drive(shell, script)
    assert "Score: 2 of 3" in screen(shell)


def test_a_whole_exam_with_skip_review_and_retry():
    shell = quiz(exam=True, seed=3)

    async def script(pilot, click):
        await pilot.press("tab")
        for _ in range(9):
            await pilot.press(*solve_attempt(shell.screen.attempt), "enter")
            assert "Correct" not in screen(shell)
        assert "Question 1 of 10" in screen(shell)
        await pilot.press(miss(shell.screen.attempt), "enter", "y")
        assert "Score: 9 of 10" in screen(shell)
        await click("result", 0)
        assert "Not quite" in screen(shell) and "Check P1" in screen(shell)
        await pilot.press("escape", "r")
        await pilot.press(*solve_attempt(shell.screen.attempt), "enter", "enter")

    drive(shell, script)
    assert "Score: 1 of 1" in screen(shell) and Progress().report().answered == 11
