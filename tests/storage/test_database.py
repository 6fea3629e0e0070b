"""The progress file under many writers, a kill, damage and a full disk."""

import errno
import json
import resource
import sqlite3
import subprocess
from contextlib import closing

import pytest

from hamtui.quiz.selection.plan import Plan
from hamtui.storage.errors import StorageError, cause_of
from hamtui.storage.progress import Progress
from tests.pseudo_terminal import HAMTUI, Terminal
from tests.students import start

QUIZ = ["quiz", "--plain", "--kind", "find-error", "--data-bits", "4"]


def sql(home, script):
    with closing(sqlite3.connect(home / "progress.sqlite3")) as connection:
        connection.executescript(script)


@pytest.mark.slow
def test_eight_quizzes_at_once_lose_nothing(run, home):
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.DEVNULL}
    quizzes = [subprocess.Popen([HAMTUI, *QUIZ, "--count", "25"], **pipes) for _ in range(8)]
    for quiz in quizzes:
        quiz.stdin.write(b"3\n" * 25)
        quiz.stdin.close()
    assert [quiz.wait(60) for quiz in quizzes] == [0] * 8
    assert run("stats", "--json").json["answered"] == 200
    assert "wrote 200 answers" in run("stats", "--export", home / "out.json").out
    assert (home / "progress.sqlite3").read_bytes()[18:20] == b"\x01\x01"  # not WAL


def test_an_answer_that_was_marked_survives_sigkill(run):
    with subprocess.Popen([HAMTUI, *QUIZ], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as quiz:
        quiz.stdin.write(b"3\n3\n")
        quiz.stdin.flush()
        next(line for line in quiz.stdout if line.startswith(b"Question 3"))
        quiz.kill()
    assert run("stats", "--json").json["answered"] == 2


def overwrite(home, offset, data):
    with open(home / "progress.sqlite3", "r+b") as file:
        file.seek(offset)
        file.write(data)


@pytest.mark.parametrize(
    ("offset", "data"), [(0, b"not a database"), (4096, b"\xff" * 4096)], ids=["header", "page"]
)
def test_a_damaged_file_is_reported_once_and_left_alone(run, home, offset, data):
    run(*QUIZ, stdin="3\n")
    overwrite(home, offset, data)
    before = (home / "progress.sqlite3").read_bytes()
    ran = run(*QUIZ, "--count", 3, stdin="3\n3\n3\n")
    assert (ran.status, ran.err.count("\n")) == (0, 1)
    assert "is damaged" in ran.err and " of 3 (" in ran.out
    assert run("stats").status == 0
    assert (home / "progress.sqlite3").read_bytes() == before


@pytest.mark.parametrize(
    ("edit", "undo", "cause"),
    [
        ("ALTER TABLE days RENAME TO d", "ALTER TABLE d RENAME TO days", "tables have been"),
        (
            "ALTER TABLE skills RENAME COLUMN run TO r",
            "ALTER TABLE skills RENAME COLUMN r TO run",
            "tables have been",
        ),
        ("PRAGMA application_id = 7", "PRAGMA application_id = 1212239188", "another program"),
        ("UPDATE skills SET mastery = 'x'", "UPDATE skills SET mastery = 0.5", "has a row"),
        ("PRAGMA user_version = 2", "PRAGMA user_version = 1", "newer"),
    ],
)
def test_a_file_that_is_not_understood_is_left_alone_and_loses_no_answer(
    run, home, edit, undo, cause
):
    run(*QUIZ, stdin="3\n")
    sql(home, edit)
    before = (home / "progress.sqlite3").read_bytes()
    ran = run(*QUIZ, "--count", 3, stdin="3\n3\n3\n")
    notice, at_exit = ran.err.splitlines()
    assert ran.status == 0 and " of 3 (" in ran.out
    assert cause in notice and "damaged" not in ran.err
    assert "3 answers will be saved when you run hamtui again" in at_exit
    stats = run("stats")
    assert cause in stats.err and stats.status == (0 if cause == "newer" else 2)
    assert "Your progress was erased" not in run("stats", "--reset", stdin="yes\n").out
    assert (home / "progress.sqlite3").read_bytes() == before
    sql(home, undo)
    assert run("stats", "--json").json["answered"] == 4


@pytest.mark.parametrize("value", ["question = '{'", "question = '7'", "seconds = 'x'"])
def test_an_export_names_a_row_that_it_cannot_understand(run, home, value):
    run(*QUIZ, stdin="3\n")
    sql(home, f"UPDATE answers SET {value}")
    ran = run("stats", "--export", home / "out.csv")
    assert ran.status == 2 and "has a row" in ran.err and not (home / "out.csv").exists()


def test_a_home_that_cannot_be_written_still_allows_practice(run, home, monkeypatch):
    (home / "file").touch()
    monkeypatch.setenv("HAMTUI_HOME", str(home / "file" / "below"))
    ran = run(*QUIZ, "--count", 2, stdin="3\n3\n")
    assert (ran.status, ran.err.count("not saved")) == (0, 1) and " of 2 (" in ran.out


def test_a_full_disk_leaves_the_file_as_it_was(run, home):
    run(*QUIZ, stdin="3\n")
    before = (home / "progress.sqlite3").read_bytes()
    ran = subprocess.run(
        [HAMTUI, *QUIZ],
        input=b"3\n3\n",
        capture_output=True,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100)),
    )
    assert (ran.returncode, ran.stderr.count(b"not saved")) == (0, 1)
    assert (home / "progress.sqlite3").read_bytes() == before


def test_export_overwrites_nothing_and_reset_asks_first(run, home):
    run(*QUIZ, stdin="3\n4\n")
    assert [run("stats", "--export", home / "out.json").status for _ in range(2)] == [0, 2]
    assert [a["answer"] for a in json.loads((home / "out.json").read_text())["answers"]] == [
        "3",
        "4",
    ]
    for reply, left in ("", 2), ("no\n", 2), ("yes\n", 0):
        run("stats", "--reset", stdin=reply)
        assert run("stats", "--json").json["answered"] == left


def test_a_verdict_in_the_app_survives_sigkill(run):
    with Terminal([HAMTUI, "quiz", "--kind", "find-error", "--data-bits", "4"]) as terminal:
        terminal.wait_for("Received")
        terminal.expect("3\r", "Working")
        terminal.process.kill()
    assert run("stats", "--json").json["answered"] == 1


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
        (OSError(errno.ENOTDIR, ""), "Move that part"),
        (sqlite3.DatabaseError("file is not a database"), "move the file"),
        (sqlite3.DatabaseError("database disk image is malformed"), "move the file"),
        (sqlite3.OperationalError("Could not decode to UTF-8 column 'is locked'"), "that row"),
        (sqlite3.OperationalError('near "SELEC": syntax error'), "Keep the file"),
        (sqlite3.IntegrityError("NOT NULL constraint failed"), "Keep the file"),
        (sqlite3.ProgrammingError("Incorrect number of bindings"), "Keep the file"),
        (TypeError("malformed database schema"), "Keep the file"),
    ],
)
def test_each_cause_has_its_own_remedy(error, remedy):
    assert remedy in str(StorageError("file", cause_of(error), error))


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
    assert Progress().best_scores() == {"pack": 0.75} and Progress().report().answered == 3
    assert not [s for s in statements if "ON CONFLICT" in s or "RETURNING" in s] and statements


@pytest.mark.parametrize("table", ["exams", "days"])
def test_answers_can_be_exported_although_another_table_is_missing(run, home, table):
    run(*QUIZ, stdin="3\n")
    sql(home, f"DROP TABLE {table}")
    assert run("stats", "--export", home / "answers.json").status == 0
    assert len(json.loads((home / "answers.json").read_text())["answers"]) == 1


def test_an_added_column_is_reported_as_a_changed_table(run, home):
    run(*QUIZ, stdin="3\n")
    sql(home, "ALTER TABLE skills ADD COLUMN note TEXT")
    said = run(*QUIZ, stdin="3\n").err
    assert "its tables have been changed" in said and "fault in hamtui" not in said
    assert len(list(home.glob("progress.sqlite3.*.json"))) == 1


def test_a_reset_erases_pending_files_too(run, home):
    run(*QUIZ, stdin="3\n")
    (home / "progress.sqlite3.1-1.json").write_text("not JSON")
    assert "Your progress was erased." in run("stats", "--reset", stdin="yes\n").out
    assert list(home.glob("progress.sqlite3.*")) == []


def test_a_json_export_keeps_a_value_of_an_unusual_type(run, home):
    run(*QUIZ, stdin="3\n")
    sql(home, "UPDATE answers SET at = 'abc'")
    assert run("stats", "--export", home / "out.json").status == 0
    assert json.loads((home / "out.json").read_text())["answers"][0]["at"] == "abc"
