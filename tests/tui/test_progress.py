"""The Progress tab and `hamtui stats` say only what the stored answers can show."""

import json
import re
import sqlite3
import time
from contextlib import closing
from datetime import datetime, timedelta

import pytest

from hamtui.cli.main import main
from hamtui.quiz.rounds.attempt import Attempt
from hamtui.quiz.rounds.sprint_records import SprintRecord
from hamtui.quiz.selection.dealer import Dealer
from hamtui.quiz.selection.plan import Plan
from hamtui.storage.progress import Progress
from hamtui.storage.sprints import SprintLog
from tests.tui.driving import lab, quiz, using

ANSWERS = {
    "1": {},
    "0": {"correct": False},
    "h": {"helped": True},
    "r": {"retry": True},
    "s": {"correct": False, "answer": None, "seconds": 1},
}


def store(answers, kind="find-error", days_ago=0, as_exam=False):
    """Store a correct (1), incorrect (0), helped, repeated or skipped answer for each letter.

    Each answer takes 8 seconds. Those of an exam are all marked within a moment.
    """
    attempt = Attempt(Dealer(Plan(kinds=(kind,), count=1, seed=1)).deal_all()[0])
    correct, progress = attempt.mark(attempt.question.answer, seconds=8), Progress()
    noon = datetime.now().replace(hour=12, minute=0) - timedelta(days=days_ago)
    start = noon.timestamp() + 10 * progress.report().answered
    progress.add(
        [
            correct._replace(at=start + index * (0.01 if as_exam else 10), **ANSWERS[letter])
            for index, letter in enumerate(answers)
        ]
    )
    progress.writer.close()


def store_sprints(*finished):
    progress = Progress()
    for index, flag in enumerate(finished):
        record = SprintRecord(time.time() - 100 * index, 7, 4, 60, 9, 1, flag)
        SprintLog(progress.writer).save(record).result()
    progress.writer.close()


async def progress_tab(size=(80, 24)):
    async with using(lab(), size) as student:
        await student.press("shift+tab shift+tab")
        return student.text


@pytest.fixture
def stats(capsys):
    def run(*flags):
        assert main(["stats", *flags]) == 0
        return capsys.readouterr().out

    return run


@pytest.mark.parametrize("size", [(40, 12), (60, 20), (80, 23), (120, 36), (160, 48)], ids=str)
async def test_a_few_answers_show_a_count_and_no_percentage(size):
    store("10")
    async with using(lab(), size) as student:
        await student.press("tab tab home")
        assert re.search("Find the error +(too early:|only) 2 answers", student.text)
        assert "%" not in student.text


def test_stats_shows_the_count_and_json_keeps_the_estimate(stats):
    store("1")
    assert "too early: 1 answer " in stats() and "%" not in stats()
    known = 0.3 * 0.9 / (0.3 * 0.9 + 0.7 * 0.2)
    mastery = json.loads(stats("--json"))["skills"]["find-error"]["mastery"]
    assert mastery == round(known + (1 - known) * 0.1, 3)


def test_only_first_tries_without_help_count_towards_the_five(stats):
    store("1h0rs1sh1")
    store("11111", "encode")
    assert re.search("Find the error +too early: 4 answers +5/7", stats())
    store("1")
    assert re.search(r"Find the error .* \d+%", stats()) and "too early" not in stats()


async def test_a_high_mastery_beside_a_low_score_is_explained(stats):
    store("000h0111111")
    async with using(lab()) as student:
        await student.press("tab tab")
        tab = student.text
    for text in tab, stats():
        assert re.search("99% +6.5/11", text) and "latest answers affect mastery" in text


@pytest.mark.parametrize(
    ("answers", "advice"),
    [("", "Start with"), ("0", "Continue with"), ("00000", "Practise next"), ("11111", "Try next")],
)
def test_only_a_type_that_is_known_to_be_weak_is_said_to_need_practice(stats, answers, advice):
    store(answers)
    assert f"{advice}: " in stats()


async def test_the_charts_wait_for_ten_answers():
    store("1" * 9)
    async with using(lab(), (160, 48)) as student:
        await student.press("tab tab")
        assert "too early for a trend" in student.text and "Latest score" not in student.text
        store("0")
        await student.press("shift+tab tab")
        assert "Latest score 80%" in student.text


@pytest.mark.parametrize(
    ("cause", "keys"), [("damaged", "tab tab"), ("newer", "shift+tab shift+tab")]
)
async def test_a_file_that_cannot_be_read_is_not_called_empty(home, stats, cause, keys):
    store("1")
    if cause == "damaged":
        (home / "progress.sqlite3").write_bytes(b"not a database" * 100)
    else:
        with closing(sqlite3.connect(home / "progress.sqlite3")) as database:
            database.execute("PRAGMA user_version = 99")
    async with using(lab()) as student:
        await student.press(keys)
        tab = student.text
    assert len(re.findall(rf"\b{cause}\b", tab)) == 1
    for text in tab, stats():
        assert "cannot be read" in text and not re.search("not answered|not tried", text)


async def test_sprints_alone_are_acknowledged_and_can_be_erased(stats):
    store_sprints(True, False)
    assert "You have finished 1 sprint. Sprint answers do not change your mastery." in stats()
    async with using(lab()) as student:
        await student.press("tab tab")
        assert "1 sprint" in student.text and "not answered" not in student.text
        await student.press("x")
        assert "erase 1 sprint and all your best" in student.text
        await student.press("y")
        assert "not answered any questions" in student.text


async def test_a_sprint_that_was_left_is_not_counted(stats):
    store_sprints(False)
    for text in await progress_tab((120, 36)), stats():
        assert "not finished a sprint" in text and text.count("Sprint answers") == 1


async def test_an_exam_that_was_mostly_skipped_gives_no_times_and_no_trend(stats):
    async with using(quiz(seed=5, exam=True)) as student:
        await student.answer(student.attempt.question.answer)
        await student.type("zz")
        student.state.quiz.exam.hand_in()
        await student.wait()
    tab = await progress_tab()
    for text in tab, stats():
        assert (
            "total score is 1 of 10, with 9 unanswered." in text
            and "0/" not in text
            and "✗" not in text
        )
        assert re.search("Encode +unanswered", text) and re.search(r"counts\s+unanswered", text)
    assert tab.count(" ago") == len(re.findall(r"\ds ", tab)) == 1
    assert "too early for a trend" in tab and "Latest" not in tab
    assert json.loads(stats("--json"))["answered"] == 10


async def test_skipped_questions_change_only_the_total_score(stats):
    for days_ago in 5, 4, 3:
        store("11011", days_ago=days_ago)
    before = await progress_tab((120, 36)), stats()
    store("sss", days_ago=3, as_exam=True)
    store("sssss", as_exam=True)
    for old, new in zip(before, (await progress_tab((120, 36)), stats()), strict=True):
        figures = r"\d+|[✓✗█▄]"
        assert "12 of 23 (52%), with 8 unanswered" in new
        old, new = (re.sub("Your total score.*", "", text) for text in (old, new))
        assert "12/15" in new and re.findall(figures, new) == re.findall(figures, old)


async def test_one_exam_is_one_column_of_the_trend():
    store("1111100000", as_exam=True)
    assert "too early for a trend, because" in await progress_tab()
    store("1111111100", as_exam=True)
    tab = await progress_tab()
    assert "Latest score 80%" in tab and "Earlier average 50%" in tab


@pytest.mark.parametrize("size", [(80, 23), (80, 24)], ids=str)
@pytest.mark.parametrize("answers", ["h", "0r", "1hs"])
async def test_a_count_that_differs_from_the_score_is_explained_on_a_small_screen(answers, size):
    store(answers)
    tab = await progress_tab(size)
    assert "It uses only first tries without help." in tab and " ago " in tab
