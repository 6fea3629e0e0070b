"""Another program has the database, or the disk has some other trouble."""

import errno
import sqlite3
import subprocess
import time
from contextlib import closing, contextmanager

import pytest

from hamtui.quiz.selection.plan import Plan
from hamtui.storage.errors import StorageError, cause_of
from hamtui.storage.progress import Progress
from tests.pseudo_terminal import HAMTUI, Terminal
from tests.students import start

QUIZ = ["quiz", "--kind", "find-error", "--data-bits", "4"]


@contextmanager
def locked(home, how="BEGIN"):
    with closing(sqlite3.connect(home / "progress.sqlite3", isolation_level=None)) as other:
        other.execute(how)
        other.execute("SELECT * FROM answers").fetchall()
        yield


@pytest.fixture(autouse=True)
def one_answer(run):
    run(*QUIZ, "--plain", stdin="3\n")


def answered(run):
    return run("stats", "--json").json["answered"]


@pytest.mark.parametrize("how", ["BEGIN", "BEGIN EXCLUSIVE"])
def test_under_a_lock_the_app_goes_on_and_saves_when_it_lifts(run, home, how):
    with Terminal([HAMTUI, *QUIZ], (120, 36)) as terminal:
        terminal.wait_for("Received")
        with locked(home, how):
            terminal.expect("3\r", "Score")
            terminal.expect("\r", "Question 2")
            terminal.wait_for("Close that")
            terminal.expect("\t", "Skills")
            assert "Free some space" not in terminal.text
        deadline = time.monotonic() + 30
        while answered(run) < 2:
            assert time.monotonic() < deadline
            terminal.send("")


def test_an_answer_outlasts_a_lock_that_outlasts_the_app(run, home):
    with locked(home), Terminal([HAMTUI, *QUIZ], (200, 36)) as terminal:
        terminal.wait_for("Received")
        terminal.expect("3\r", "Score")
        terminal.write("q")
        assert terminal.finish() == 0 and b"1 answer will be saved by a later run" in terminal.raw
    assert [answered(run), answered(run)] == [2, 2]
    assert list(home.glob("*.json")) == []


def test_an_exam_outlasts_a_lock_too(run, home):
    with locked(home):
        ran = run(*QUIZ, "--plain", "--exam", "--count", 2, stdin="3\n")
    assert "Mend the above first" in ran.out and "locked" in ran.err
    assert "Resumed, with 1 question open" in run("quiz", "--exam", "--plain").out


@pytest.mark.parametrize(
    "text", ['{"version": 2, "changes": []}', "{", '{"version": 1, "changes": [["add", {}]]}']
)
def test_a_file_set_aside_that_cannot_be_read_is_left_alone(run, home, text):
    (aside := home / "progress.sqlite3.1-1.json").write_text(text)
    run(*QUIZ, "--plain", stdin="3\n")
    assert (answered(run), aside.read_text()) == (2, text)


def test_a_verdict_in_the_app_survives_sigkill(run):
    with Terminal([HAMTUI, *QUIZ]) as terminal:
        terminal.wait_for("Received")
        terminal.expect("3\r", "Working")
        terminal.process.kill()
    assert answered(run) == 2


def test_an_exam_that_cannot_be_saved_does_not_promise_to_resume(run, home):
    (home / "progress.sqlite3").write_text("damaged" * 99)
    out = run("quiz", "--exam", "--plain", stdin="3\n").out
    assert "could not be saved" in out and "resume" not in out
    with Terminal([HAMTUI, "quiz", "--exam"]) as terminal:
        terminal.wait_for("Received")
        terminal.write("q")
        terminal.finish()
        assert b"could not be saved" in terminal.raw and b"Resume" not in terminal.raw


@pytest.mark.parametrize(
    ("error", "remedy"),
    [
        (sqlite3.OperationalError("database is locked"), "Close that program"),
        (sqlite3.OperationalError("database or disk is full"), "Free some space"),
        (OSError(errno.EDQUOT, ""), "Free some space"),
        (sqlite3.OperationalError("attempt to write a readonly database"), "permissions"),
        (sqlite3.OperationalError("disk I/O error"), "Check the disk"),
        (OSError(errno.ENOTDIR, ""), "Move it"),
        (sqlite3.DatabaseError("file is not a database"), "start afresh"),
    ],
)
def test_each_cause_has_its_own_remedy(error, remedy):
    assert remedy in str(StorageError("file", cause_of(error)))


def test_no_statement_needs_a_new_sqlite(monkeypatch):
    statements, connect = [], sqlite3.connect

    def tracing(*arguments, **options):
        connection = connect(*arguments, **options)
        connection.set_trace_callback(statements.append)
        return connection

    monkeypatch.setattr(sqlite3, "connect", tracing)
    exam = start(Plan(kinds=("find-error",), exam=True, count=3), Progress())
    for _ in range(3):
        exam.submit("3")
    exam.hand_in()
    for share in 0.5, 0.75, 0.25:
        Progress().add([], ("pack", share))
    assert Progress().best_scores() == {"pack": 0.75} and Progress().report().answered == 4
    assert not [s for s in statements if "ON CONFLICT" in s or "RETURNING" in s] and statements


@pytest.mark.parametrize("value", ["~/data", "data"])
def test_a_relative_xdg_folder_is_passed_over(tmp_path, value):
    (work := tmp_path / "work").mkdir()
    environment = {"HOME": str(tmp_path), "XDG_DATA_HOME": value}
    subprocess.run([HAMTUI, *QUIZ, "--plain"], input=b"3\n", cwd=work, env=environment, check=True)
    assert list(work.iterdir()) == [] and list(tmp_path.glob(".local/share/hamtui/progress*"))


def test_an_exam_begun_under_a_lock_does_not_hide_one_with_answers(run, home):
    exam = [*QUIZ, "--plain", "--exam", "--count", 3]
    run(*exam, stdin="3\n3\n")
    with locked(home, "BEGIN EXCLUSIVE"):
        assert "Resumed" not in run(*exam).out
        ran = run("stats", "--json")
        assert (ran.status, ran.out) == (2, "") and "locked" in ran.err
    assert "Resumed, with 1 question open" in run(*exam).out


def test_an_exam_handed_in_elsewhere_does_not_promise_to_resume():
    plan, log = Plan(count=2, exam=True), Progress()
    left = start(plan, log)
    start(plan, Progress()).hand_in()
    left.save()
    left.save()
    assert len(log.take_notices()) == 1
    assert log.writer.close().on_an_open_exam("Resume it.") == "There is nothing to resume."
