"""The line that tells a returning student their streak and what to practise next."""

import re
import shutil
import sqlite3
import time
from contextlib import closing
from datetime import date, datetime, timedelta

import pytest

from hamtui.quiz.rounds.sprint_records import SprintRecord
from hamtui.quiz.types import QUESTION_TYPES
from hamtui.render.progress.returning import returning_line
from hamtui.render.text import plain_text, width_of
from hamtui.storage.progress import Progress
from hamtui.storage.report import empty_report
from hamtui.storage.sprints import SprintLog
from hamtui.storage.streak import Streak
from tests.pseudo_terminal import HAMTUI, Terminal
from tests.storage.test_released_files import RELEASE, VERSION_1, restore_database
from tests.tui.driving import lab, quiz, using


def day(days_ago):
    return date.today() - timedelta(days_ago)


def change(home, *statement):
    with closing(sqlite3.connect(home / "progress.sqlite3")) as connection, connection:
        connection.execute(*statement)


def practised(home, *days_ago):
    """Store two answers to Find the error, and say that there were answers on these days."""
    restore_database(VERSION_1, home)
    change(home, "DELETE FROM days")
    for each in days_ago:
        change(home, "INSERT INTO days VALUES (?, 1, 1, 5)", [day(each).isoformat()])


def sprinted(days_ago):
    noon = datetime.fromisoformat(f"{day(days_ago)} 12:00").timestamp()
    SprintLog(Progress().writer).save(SprintRecord(noon, 7, 4, 60, 5, 1, True)).result()


def returning(state):
    state.returning = True
    return state


async def line_of(student):
    await student.clock.idle(1)
    return student.lines[-2].strip()


@pytest.mark.parametrize(
    ("days_ago", "start"),
    [
        ((0, 1, 2, 4), "You have practised 3 days in a row."),
        (range(1, 41), "You have practised 40 days in a row."),
        ((0, 2), "Welcome back! You practised today."),
        ((1,), "You practised yesterday."),
        ((2, 3), "Welcome back! Continue"),
    ],
)
async def test_the_line_has_the_streak_and_claims_no_weakness_from_two_answers(
    home, days_ago, start
):
    practised(home, *days_ago)
    async with using(returning(lab())) as student:
        line = await line_of(student)
        assert start in line and line.endswith("Continue with: Find the error (press g).")


async def test_a_sprint_counts_as_a_day(home):
    practised(home, 0, 2)
    sprinted(1)
    async with using(returning(lab())) as student:
        assert "3 days in a row" in await line_of(student)


async def test_a_student_who_has_only_run_sprints_is_told_where_to_start():
    sprinted(0)
    async with using(returning(lab())) as student:
        assert "You practised today. Start with: Find the error" in await line_of(student)


@pytest.mark.parametrize("folder", [VERSION_1, RELEASE], ids=lambda folder: folder.name)
async def test_a_releases_progress_gives_the_advice_of_the_progress_tab(home, folder):
    restore_database(folder, home)
    for path in [*folder.glob("topics.toml"), *folder.glob("progress.sqlite3.*.json")]:
        shutil.copy(path, home)
    async with using(returning(lab()), (120, 36)) as student:
        advice = (await line_of(student)).replace("!", ".").split(". ")[-1]
        assert advice.endswith(" (press g).")
        await student.click("Progress")
        assert advice.removesuffix(" (press g).") in student.text and "Mastery" in student.text


@pytest.mark.parametrize(
    "way", ["g", "ctrl+g", "question_mark escape g", "click", "palette", "quiz"]
)
async def test_one_key_or_click_starts_the_suggested_round_in_the_students_notation(home, way):
    practised(home, 1)
    change(home, "UPDATE skills SET kind = 'encode'")
    async with using(returning(quiz() if way == "quiz" else lab(parity="odd"))) as student:
        assert "Encode" in await line_of(student)
        if way == "click":
            await student.click("yesterday")
        elif way == "palette":
            await student.command("suggested round")
        else:
            await student.press("ctrl+g" if way == "quiz" else way)
        plan = student.state.quiz.session.plan
        assert (plan.kinds, plan.notation) == (("encode",), student.state.notation)
        assert "Question 1" in student.text and "yesterday" not in student.text
        await student.click("Lab")
        await student.press("g")
        assert "Decoder" in student.text and "yesterday" not in student.text


async def test_in_the_quiz_g_is_still_guided_mode_and_the_line_gives_up_its_row(home):
    practised(home, 1)
    async with using(returning(quiz(seed=1, kinds=("find-error",)))) as student:
        assert "Ctrl+G" in await line_of(student)
        session, row = student.state.quiz.session, student.row("received")
        await student.press("g ctrl+g")
        assert student.state.quiz.session is session and session.guided
        assert "Ctrl+G" not in student.text and student.row("received") == row


@pytest.mark.parametrize("fault", ["damaged", "bad row", "newer", "erased", "locked"])
async def test_progress_that_is_empty_or_cannot_be_read_gives_no_line(home, fault, monkeypatch):
    monkeypatch.setattr("hamtui.storage.database._READ_SECONDS", 0)
    practised(home, 0, 1)
    with closing(sqlite3.connect(home / "progress.sqlite3", isolation_level=None)) as other:
        if fault == "damaged":
            (home / "progress.sqlite3").write_bytes(b"not a database" * 100)
        elif fault == "bad row":
            other.execute("UPDATE skills SET mastery = 'high'")
        elif fault == "newer":
            other.execute("PRAGMA user_version = 99")
        elif fault == "erased":
            Progress().reset()
        else:
            other.execute("BEGIN EXCLUSIVE")
        async with using(returning(lab())) as student:
            assert await line_of(student) == ""
            await student.press("g space")
            assert "Error at position 1" in student.text


async def test_no_streak_is_claimed_while_some_answers_are_not_stored(home):
    practised(home, 0, 1)
    (home / f"progress.sqlite3.{time.time_ns()}-1.json").write_text("{")
    async with using(returning(lab())) as student:
        await student.wait_for("Welcome back! Continue with")


def test_every_wording_fits_and_keeps_the_key_and_the_question_type():
    for kind, question_type in QUESTION_TYPES.items():
        report = empty_report(["basics", "coding-theory", "communications"])
        report = report._replace(enabled_kinds=[kind])
        for width in range(40, 120):
            for streak in Streak(), Streak(1), Streak(365):
                line = returning_line(report, streak, "g", width)
                text = plain_text(line)
                assert width_of(line) <= width and question_type.title in text
                assert re.search(r"\bg\b", text)
                assert streak.days < 2 or "365 days in a row" in text


def test_the_line_comes_after_the_board_and_does_not_move_it(home):
    practised(home, 0, 1)
    with closing(sqlite3.connect(home / "progress.sqlite3", isolation_level=None)) as other:
        other.execute("BEGIN EXCLUSIVE")
        with Terminal([HAMTUI, "lab", "1011"]) as terminal:
            terminal.wait_for("q quit")
            before = terminal.text.splitlines()
            other.execute("ROLLBACK")
            terminal.wait_for("2 days in a row")
            assert terminal.text.splitlines()[2:-2] == before[2:-2]
            terminal.expect("g", "Question 1")
