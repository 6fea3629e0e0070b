"""Notices come one at a time, are never lost, and cover nothing that the student works on."""

import pytest

from hamtui.render.notices import notice_lines
from hamtui.render.text import plain_text, width_of
from hamtui.tui.background import show_problem
from tests.tui.driving import lab, quiz, using

LONG = " ".join(f"word{number}" for number in range(60))
SIZES = [(40, 12), (80, 24), pytest.param((120, 36), marks=pytest.mark.slow)]


def bars(student):
    return [bar for screen in student.app.screen_stack for bar in screen.query("NoticeBar")]


async def notify(student, *texts, **options):
    for text in texts:
        student.app.notify(text, **options)
    await student.wait()


async def test_an_exams_warning_is_shown_once_under_the_answer():
    async with using(quiz(seed=1, exam=True, kinds=("find-error",))) as student:
        await student.type("00")
        before = student.lines
        await student.press("tab shift+tab tab shift+tab tab shift+tab")
        assert student.text.count("There is no position 0") == 1
        _, answer_row = student.find("Answer 00")
        assert student.lines[1 : answer_row + 1] == before[1 : answer_row + 1]


@pytest.mark.parametrize("size", SIZES)
@pytest.mark.parametrize(
    ("kind", "keys", "in_sight"),
    [
        (None, "", "#board, LabControls"),
        (None, "v", "#drawing"),
        (None, "shift+tab", "#text, #board"),
        (None, "m", "#codewords, #channel-bits"),
        (None, "t", "#paper"),
        (None, "o", "#dialog"),
        (None, "ctrl+p", "Input, #board"),
        ("find-error", "", "QuestionPaper, AnswerBar"),
        ("find-error", "1 enter", "QuestionPaper, #verdict"),
        ("matrix", "ctrl+n", "QuestionPaper, AnswerBar, #dialog"),
    ],
)
async def test_a_long_notice_moves_nothing_and_covers_no_work(size, kind, keys, in_sight):
    async with using(quiz(seed=1, kinds=(kind,)) if kind else lab(), size) as student:
        await student.press(keys)
        before = student.lines
        await notify(student, LONG)
        top = student.find("word0 ")[1]
        assert student.lines[1:top] == before[1:top]
        widgets = [w for screen in student.app.screen_stack[-2:] for w in screen.query(in_sight)]
        assert widgets
        assert top >= min(max(widget.region.bottom for widget in widgets), size[1] - 1)


async def test_a_notice_makes_way_when_the_screen_changes_under_it():
    async with using(lab()) as student:
        await notify(student, LONG, timeout=60)
        assert "word59" in student.text
        await student.press("question_mark")
        assert student.find("word0 ")[1] == 23 and len(bars(student)) == 1
        await student.press("escape")
        assert "word59" in student.text
        await student.press("tab")
        assert student.find("word0 ")[1] > student.find("Answer")[1]
        await student.resize(40, 12)
        assert student.find("word0 ")[1] == 11


async def test_notices_that_come_together_are_shown_in_turn_and_equal_ones_once():
    async with using(lab()) as student:
        await notify(student, "First one.", "Second one.", "First one.", "Third one.")
        assert "First one." in student.text and "2 more" in student.text
        assert "Second one." not in student.text
        await student.wait_for("Second one.")
        assert "First one." not in student.text
        await student.click("Second one.")
        assert "Third one." in student.text
        await student.clock.idle(5)
        assert not bars(student)


async def test_the_reply_to_a_key_comes_at_once_and_a_problem_returns_after_it():
    async with using(lab()) as student:
        show_problem(student.app, "The disk is full.")
        await student.wait()
        await student.press("y")
        assert "Copied 0110011" in student.text and "disk" not in student.text
        await student.press("space y")
        assert "Copied 1110011" in student.text and "1 more" in student.text
        await student.wait_for("The disk is full.")


async def test_opening_a_dialog_keeps_the_notices_that_were_not_seen():
    async with using(lab()) as student:
        await notify(student, "Seen.", "Not seen yet.")
        await student.press("o")
        assert "Not seen yet." in student.text


@pytest.mark.parametrize("by_mouse", [False, True])
async def test_a_notice_that_is_cut_can_be_read_whole(by_mouse):
    async with using(quiz(seed=1, kinds=("find-error",)), (40, 12)) as student:
        await notify(student, "An older one.", LONG)
        await student.wait_for("word0 ")
        await (student.click("read all") if by_mouse else student.press("ctrl+l"))
        read = student.text
        for _ in range(3):
            await student.press("pagedown")
            read += student.text
        assert set(LONG.split()) <= set(read.split()) and "An older one." in read
        await student.press("ctrl+l")
        assert "Question 1" in student.text and not bars(student)


async def test_the_list_of_notices_and_the_palette_open_from_each_other():
    async with using(lab()) as student:
        await student.press("y ctrl+p ctrl+l ctrl+p")
        assert "Search for commands" in student.text
        await student.press("escape escape")
        assert "latest first" not in student.text
        await student.command("latest notices")
        assert "latest first" in student.text


async def test_a_notice_is_plain_text_in_the_bar_and_in_the_list():
    async with using(lab()) as student:
        await notify(student, "[/] [b]p1 \x1b[2J")
        assert "[/] [b]p1 \\x1b[2J" in student.text
        await student.press("ctrl+l")
        assert "latest first" in student.text and "[/] [b]p1 \\x1b[2J" in student.text


@pytest.mark.parametrize("text", ["", "Short.", "two\nlines", "語" * 50, "x" * 37, LONG])
@pytest.mark.parametrize("waiting", [0, 12])
def test_a_notice_fills_its_rows_and_names_the_key_if_anything_is_left_out(text, waiting):
    for width in range(40, 90):
        for rows in range(1, 8):
            lines = notice_lines(text, False, waiting, width, rows)
            assert 1 <= len(lines) <= rows and set(map(width_of, lines)) == {width}
            shown = "".join("".join(map(plain_text, lines)).split())
            assert "ctrl+l" in shown or (shown == "".join(text.split()) and not waiting)
