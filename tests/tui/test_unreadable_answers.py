"""Text that is no answer, in an exam: one warning, and a review that shows it as it was typed."""

import subprocess

import pytest

from hamtui.quiz.rounds.exam import Exam
from tests.pseudo_terminal import HAMTUI
from tests.solver import solve_attempt
from tests.tui.driving import quiz, using

OPTIONS = "--exam", "--kind", "find-error", "--count", "2", "--seed", "1"


def exam(kind="find-error", **options):
    return quiz(exam=True, kinds=(kind,), count=2, seed=1, **options)


def in_line_mode(lines):
    command = [HAMTUI, "quiz", "--plain", *OPTIONS]
    return subprocess.run(command, input=lines, capture_output=True, text=True, check=True).stdout


@pytest.mark.parametrize("size", [(80, 24), (40, 12)])
async def test_the_warning_stands_once_under_the_field(size):
    async with using(exam(), size) as student:
        await student.press("0 0")
        for _ in range(3):
            await student.press("tab")
            assert student.text.count("What you wrote for question 1") == 1
            assert "Answer " in student.text
            await student.press("shift+tab")
            assert "Answer 00" in student.text and "What you wrote" not in student.text
        assert not student.app._notifications


@pytest.mark.parametrize("text", ["00", "5[/b] \\d"])
async def test_the_summary_and_the_review_show_the_text_also_after_a_restart(text):
    async with using(exam()) as student:
        await student.type(text)
        await student.press("tab ctrl+c")
    async with using(exam()) as student:
        assert f'unreadable: "{text}"' in student.text
        await student.press("x y")
        assert f'unreadable: "{text}"' in student.text and student.text.count("no answer") == 1
        await student.press("enter")
        assert f'You wrote "{text}"' in student.text and "blank" not in student.text


async def test_cells_that_are_partly_filled_are_shown_as_they_were_left():
    async with using(exam("encode", data_bits=4)) as student:
        await student.press("0 1 tab")
        assert "Question 1 is unfinished" in student.text and "unfinished: " in student.text
        await student.press("x y")
        assert 'unfinished: "01?????"' in student.text and "unreadable" not in student.text
        await student.press("enter")
        assert 'Your answer "01?????" was unfinished.' in student.text
        assert student.row("yours")[1] == "01?????"
        await student.press("enter")
        assert "Not quite  You left this question blank." in student.text


async def test_the_list_shows_what_is_written_on_the_open_question():
    async with using(exam("encode", data_bits=4)) as student:
        await student.press("0 1 tab shift+tab")
        assert 'unfinished: "01?????"' in student.text
        await student.press("1")
        await student.wait_for('unfinished: "011????"')
        await student.type("0011")
        await student.wait_for('typing: "0110011"')


async def test_the_review_gives_the_reason_that_the_exam_gave():
    async with using(exam("decode", data_bits=4)) as student:
        await student.answer("100")
        assert "Your answer has 3 bits" in student.text
        await student.press("tab 1 tab escape x")
        text = str(student.app.screen.query_one("#dialog Static").content)
        assert "2 unanswered questions. They are questions 1 and 2, where" in text
        await student.press("y")
        await student.press("enter")
        review = " ".join(student.text.split())
        assert 'You wrote "100", which was not accepted. Your answer has 3 bits' in review


async def test_the_hand_in_dialog_counts_drafts_as_unanswered_and_says_what_enter_does():
    async with using(quiz(exam=True, seed=5)) as student:
        await student.press("0 0 tab 0 0 1 1 tab x")
        text = " ".join(str(student.app.screen.query_one("#dialog Static").content).split())
        assert "10 unanswered questions. They include question 2, where some cells" in text
        assert "and question 1, where your text cannot be read" in text
        assert "enter choose No" in student.lines[-1]
        await student.press("enter")
        assert "x hand in" in student.lines[-1]
        await student.press("x left")
        assert "enter choose Yes" in student.lines[-1]
        await student.press("enter")
        assert "Comment" in student.text


@pytest.mark.parametrize("options", [{}, {"kinds": ("secded",), "data_bits": 11}])
@pytest.mark.parametrize("text", ["00", "1 or 2 or 3 " * 6])
async def test_the_field_is_in_sight_on_the_smallest_screen(options, text):
    async with using(quiz(exam=True, seed=5, **options), (40, 12)) as student:
        await student.type(text)
        await student.press("tab shift+tab")
        assert any(line.startswith("Answer ") for line in student.lines), student.text


@pytest.mark.parametrize("last_key", ["", "enter"])
@pytest.mark.parametrize("readable", [False, True])
async def test_what_is_written_when_the_time_ends_is_kept(monkeypatch, readable, last_key):
    async with using(exam(minutes=5)) as student:
        session = student.state.quiz.exam
        await student.type(solve_attempt(student.attempt) if readable else "00")
        monkeypatch.setattr(Exam, "seconds_left", 0)
        await student.press(last_key)
        await student.wait_for("Comment")
        assert session.results[0].correct == readable
        assert ('unreadable: "00"' in student.text) != readable


def test_line_mode_shows_the_text_without_control_characters_also_after_a_restart():
    in_line_mode("0\x1b0\nskip\n")
    review = in_line_mode("finish\n")
    assert 'You wrote "0\\x1b0", which was not accepted.' in review
    assert "\x1b" not in review and review.count("left this question blank") == 1


def test_a_later_answer_replaces_the_text():
    assert "You wrote" not in in_line_mode("00\n3\nfinish\n")
