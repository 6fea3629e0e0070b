"""The app neither says what is false nor spoils a correct answer."""

import re
import shlex

import pytest

from hamtui.render.quiz.rounds import summary_lines
from hamtui.render.text import plain_text
from tests import reference as ref
from tests.solver import miss
from tests.tui.driving import asking, lab, quiz, using


@pytest.mark.parametrize(
    "keys", ["1 0 1 0 1 0 1 0", "1 1 0", "right left 1 1 0", "1 right 1 0", "1 0 backspace 1 0"]
)
async def test_a_bit_after_the_last_cell_is_reported_before_it_is_marked(keys):
    async with using(asking("fill-in", word="1010?0?")) as student:
        await student.press(f"{keys} enter")
        assert student.attempt.result is None and "Each extra bit replaced" in student.text
        await student.press("1 enter")
        assert student.attempt.result.correct


@pytest.mark.parametrize("keys", ["1 0 1 0 1 0 1", "1 0 backspace 1", "1 0 left right 1"])
async def test_the_last_cell_can_be_changed_on_purpose(keys):
    async with using(asking("fill-in", word="1010?0?")) as student:
        await student.press(f"{keys} enter")
        assert student.attempt.result.correct


async def test_the_working_ends_by_saying_that_the_decoder_miscorrected():
    async with using(lab("1011")) as student:
        await student.press("right right space right right space w end")
        assert "the data that was sent is 1011" in student.text and "miscorrects" in student.text


async def test_progress_says_that_its_counts_include_guesses(run):
    async with using(quiz(kinds=("find-error",), count=4, seed=3)) as student:
        for _ in range(4):
            await student.answer(miss(student.attempt))
            await student.press("enter")
        assert re.search(r"The answer is position \d", student.text)  # in the summary's preview
        await student.press("tab")
        shown = student.text
    for text in shown, run("stats").out:
        assert "could" in text and "may be guesses" in text and "×" not in text


async def test_the_summary_gives_no_count_that_disagrees_with_the_last_verdict():
    async with using(quiz(kinds=("encode",), count=4, seed=1, data_bits=4)) as student:
        for _ in range(4):
            await student.answer(ref.encode(student.attempt.spec.given["data"], "ltr", "odd"))
            await student.press("enter")
        text = " ".join(map(plain_text, summary_lines(student.state.quiz.session, "", 200)))
        assert "More than once, you may have" in text and not re.search(r"In \d+ answers", text)


async def test_a_notice_about_a_dialog_goes_when_the_dialog_opens():
    async with using(quiz(exam=True, seed=5, count=3)) as student:
        await student.answer(miss(student.attempt))
    async with using(lab()) as student:
        await student.press("tab")
        assert "Press Ctrl+N" in student.text
        await student.press("ctrl+n")
        assert "New round" in student.text and "Press Ctrl+N" not in student.text


@pytest.mark.parametrize("width", range(36, 100, 7))
def test_a_shell_accepts_the_command_in_a_summary(width):
    state = quiz(kinds=("find-error",), exam=True, minutes=20, seed=3)
    session = state.quiz.session
    text = "\n".join(map(plain_text, summary_lines(session, "", width)))
    state.close()
    command = text.partition("To repeat this exam:")[2].strip().replace("\\\n", "")
    assert "\n" not in command and "--minutes 20" in text
    assert shlex.split(command) == shlex.split(session.command)


async def test_a_pick_that_is_only_a_note_is_explained():
    async with using(asking("decode", received="0110111")) as student:
        await student.press("space")
        assert "is your own note, and is not scored" in student.text


async def test_the_newest_hint_is_shown_from_its_start():
    async with using(asking("secded", received="01100100")) as student:
        await student.press("g 0 enter")
        below_title = student.lines[student.find("─ Hints ─")[1] + 1]
        assert "Check P1" in below_title


async def test_the_advice_to_use_the_default_code_can_be_typed_in_the_lab():
    async with using(lab("1011", generator="1000110;0100101;0010011;0001111")) as student:
        await student.press("p")
        await student.answer("011001100000")
        assert "press Ctrl+O and choose Remove" in " ".join(student.text.split())
        await student.answer(" --course default")
        assert student.experiment.received == "011001100000"
