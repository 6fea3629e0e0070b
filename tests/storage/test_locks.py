"""Another program holds a lock on the progress file."""

import sqlite3
import sys
import time
from contextlib import closing, contextmanager

import pytest

from hamtui.quiz.selection.plan import Plan
from hamtui.storage import database, writer
from hamtui.storage.progress import Progress
from tests.marks import slow_after
from tests.pseudo_terminal import Terminal
from tests.students import start

QUIZ = ["quiz", "--kind", "find-error", "--data-bits", "4"]
SHORT_WAITS = [
    (database, "_READ_SECONDS", 0.01),
    (writer, "_RETRY_SECONDS", (0.02,)),
    (writer, "_EXIT_RETRY_SECONDS", 0),
]
SCRIPT = [
    "import sys, hamtui.cli.main, hamtui.storage.writer",
    *(f"{module.__name__}.{name} = {value}" for module, name, value in SHORT_WAITS),
    "sys.exit(hamtui.cli.main.main(sys.argv[1:]))",
]
APP = [sys.executable, "-c", "\n".join(SCRIPT), *QUIZ]


@contextmanager
def locked(home, how="BEGIN"):
    with closing(sqlite3.connect(home / "progress.sqlite3", isolation_level=None)) as other:
        other.execute(how)
        other.execute("SELECT * FROM answers").fetchall()
        yield


@pytest.fixture(autouse=True)
def short_waits(monkeypatch):
    for module, name, value in SHORT_WAITS:
        monkeypatch.setattr(module, name, value)


@pytest.fixture(autouse=True)
def one_answer(run):
    run(*QUIZ, "--plain", stdin="3\n")


def answered(run):
    return run("stats", "--json").json["answered"]


@pytest.mark.parametrize("how", slow_after(1, ["BEGIN EXCLUSIVE", "BEGIN"]))
def test_under_a_lock_the_app_goes_on_and_saves_when_it_lifts(run, home, how):
    with Terminal(APP, (120, 36)) as terminal:
        terminal.wait_for("Received")
        with locked(home, how):
            terminal.expect("3\r", "Score")
            terminal.expect("\r", "Question 2")
            terminal.wait_for("Close that")
            terminal.expect("\t", "Mastery")
            assert "Free some space" not in terminal.text
        deadline = time.monotonic() + 30
        while Progress().report().answered < 2:
            assert time.monotonic() < deadline
            terminal.send("", quiet=0.02)


def test_an_answer_outlasts_a_lock_that_outlasts_the_app(run, home):
    with locked(home), Terminal(APP, (200, 36)) as terminal:
        terminal.wait_for("Received")
        terminal.expect("3\r", "Score")
        terminal.write("q")
        assert (
            terminal.finish() == 0
            and b"1 answer will be saved when you run hamtui again" in terminal.raw
        )
    assert [answered(run), answered(run)] == [2, 2]
    assert list(home.glob("*.json")) == []


def test_an_exam_outlasts_a_lock_too(run, home):
    with locked(home):
        ran = run(*QUIZ, "--plain", "--exam", "--count", 2, stdin="3\n")
    assert "Solve the problem" in ran.out and "locked" in ran.err
    assert "continues, with 1 question to answer" in run("quiz", "--exam", "--plain").out


def test_an_exam_begun_under_a_lock_does_not_hide_one_with_answers(run, home):
    exam = [*QUIZ, "--plain", "--exam", "--count", 3]
    run(*exam, stdin="3\n3\n")
    with locked(home, "BEGIN EXCLUSIVE"):
        assert "Your exam continues" not in run(*exam).out
        ran = run("stats", "--json")
        assert (ran.status, ran.out) == (2, "") and "locked" in ran.err
    assert "continues, with 1 question to answer" in run(*exam).out


def test_an_exam_handed_in_elsewhere_does_not_promise_to_resume():
    plan, log = Plan(count=2, exam=True), Progress()
    left = start(plan, log)
    start(plan, Progress()).hand_in()
    left.save()
    left.save()
    assert len(log.take_notices()) == 1
    assert log.writer.close().open_exam_message("Resume it.") == (
        "The exam was handed in from another terminal, so you cannot continue it."
    )
