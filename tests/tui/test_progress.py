"""The Progress tab and `hamtui stats` say only what the stored answers can show."""

import json
import re
import sqlite3
import time
from contextlib import closing

import pytest

from hamtui.cli.main import main
from hamtui.quiz.rounds.attempt import Attempt
from hamtui.quiz.rounds.sprint_records import SprintRecord
from hamtui.quiz.selection.dealer import Dealer
from hamtui.quiz.selection.plan import Plan
from hamtui.storage.progress import Progress
from hamtui.storage.sprints import SprintLog
from tests.tui.driving import lab, using

ANSWERS = {
    "1": {},
    "0": {"correct": False},
    "h": {"helped": True},
    "r": {"retry": True},
    "s": {"correct": False, "answer": None},
}


def store(answers, kind="find-error"):
    """Store a correct (1), incorrect (0), helped, repeated or skipped answer for each letter."""
    attempt = Attempt(Dealer(Plan(kinds=(kind,), count=1, seed=1)).deal_all()[0])
    correct, progress = attempt.mark(attempt.question.answer), Progress()
    progress.add([correct._replace(**ANSWERS[letter]) for letter in answers])
    progress.writer.close()


@pytest.fixture
def stats(capsys):
    def run(*flags):
        assert main(["stats", *flags]) == 0
        return capsys.readouterr().out

    return run


@pytest.mark.parametrize("size", [(40, 12), (60, 20), (80, 23), (120, 36), (160, 48)], ids=str)
async def test_one_answer_shows_a_count_and_no_percentage(size):
    store("1")
    async with using(lab(), size) as student:
        await student.press("tab tab home")
        assert re.search("Find the error +too early: 1 of 5", student.text)
        assert "%" not in student.text


def test_stats_shows_the_count_and_json_keeps_the_estimate(stats):
    store("1")
    assert "too early: 1 of 5" in stats() and "%" not in stats()
    known = 0.3 * 0.9 / (0.3 * 0.9 + 0.7 * 0.2)
    mastery = json.loads(stats("--json"))["skills"]["find-error"]["mastery"]
    assert mastery == round(known + (1 - known) * 0.1, 3)


def test_only_first_tries_without_help_count_towards_the_five(stats):
    store("1h0rs1sh1")
    store("11111", "encode")
    assert re.search("Find the error +too early: 4 of 5", stats())
    store("1")
    assert re.search(r"Find the error .* \d+%", stats()) and "too early" not in stats()


async def test_a_high_mastery_beside_a_low_score_is_explained(stats):
    store("000h0111111")
    async with using(lab()) as student:
        await student.press("tab tab")
        tab = student.text
    for text in tab, stats():
        assert re.search("99% +6.5/11", text) and "follows your latest answers" in text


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
    progress = Progress()
    SprintLog(progress.writer).save(SprintRecord(time.time(), 7, 4, 60, 9, 1, True)).result()
    progress.writer.close()
    assert "You have run 1 sprint. Sprints do not count here." in stats()
    async with using(lab()) as student:
        await student.press("tab tab")
        assert "1 sprint" in student.text and "not answered" not in student.text
        await student.press("x")
        assert "erase 1 sprint and all your best" in student.text
        await student.press("y")
        assert "not answered any questions" in student.text
