"""Changes that cannot be saved wait in a pending file, and a later run saves them once."""

import json
import os
import sqlite3
from contextlib import closing

import pytest

from hamtui.storage import changes, database, progress, writer
from hamtui.storage.progress import Progress

QUIZ = ["quiz", "--plain", "--kind", "find-error", "--data-bits", "4"]
EXAM = [*QUIZ, "--exam", "--count", 2]


def answered(run):
    return run("stats", "--json").json["answered"]


def raising(error):
    def fail(*_, **__):
        raise error

    return fail


def add(at=1e9, **values):
    row = {"at": at, "kind": "encode", "question": "{}", "answer": "1", "seconds": 1.0}
    row |= {"correct": True, "helped": False, "retry": False, "mistake": None}
    return changes.Change(changes.ADD, {"answers": [row | values], "score": None})


def pending_file(home, *entries):
    path = home / "progress.sqlite3.1-1.json"
    path.write_text(json.dumps({"version": 1, "changes": entries}))
    return path


@pytest.mark.parametrize(
    "place", [(changes, "day_of"), (database, "_create_schema")], ids=["change", "transaction"]
)
@pytest.mark.parametrize(
    "error", [TypeError("oops"), KeyError("oops"), sqlite3.IntegrityError("oops")], ids=repr
)
def test_a_fault_in_hamtui_is_not_damage_and_loses_no_answer(run, home, monkeypatch, place, error):
    with monkeypatch.context() as patch:
        patch.setattr(*place, raising(error))
        ran = run(*QUIZ, "--count", 2, stdin="3\n3\n")
    assert ran.status == 0 and f"a fault in hamtui ({type(error).__name__}: " in ran.err
    assert (
        "damaged" not in ran.err and "2 answers will be saved when you run hamtui again" in ran.err
    )
    assert [answered(run), answered(run)] == [2, 2]
    assert [path.name for path in home.glob("progress*")] == ["progress.sqlite3"]


def test_a_fault_in_reading_is_reported_and_does_not_stop_saving(run, monkeypatch):
    with monkeypatch.context() as patch:
        for name in "read_skills", "read_report":
            patch.setattr(progress, name, raising(TypeError("oops")))
        for ran in run(*QUIZ, stdin="3\n"), run("stats"):
            assert "cannot be read" in ran.err and "a fault in hamtui" in ran.err
    assert answered(run) == 1


@pytest.mark.parametrize(
    "message", ["database or disk is full", "attempt to write a readonly database"]
)
def test_answers_outlast_a_file_that_cannot_be_written(run, monkeypatch, message):
    with monkeypatch.context() as patch:
        patch.setattr(changes, "day_of", raising(sqlite3.OperationalError(message)))
        assert "1 answer will be saved when you run hamtui again" in run(*QUIZ, stdin="3\n").err
    assert answered(run) == 1


def test_a_change_that_always_fails_is_tried_once_and_blocks_no_other(home, monkeypatch):
    tries, day_of = [], changes.day_of
    monkeypatch.setattr(changes, "day_of", lambda at: tries.append(at) or day_of(at))
    log = Progress()
    for change in add(1), add(2e300), add(3, answer=object()), add(4):
        log.writer.store(change)
    assert log.report().answered == 2 and len(log.take_notices()) == 1
    assert "2 answers will be saved" in log.writer.close().message and tries == [1, 2e300, 4]
    (path,) = home.glob("*.json")
    assert len(json.loads(path.read_text())["changes"]) == 2


def test_only_the_changes_that_fail_stay_in_a_pending_file(run, home):
    path = pending_file(home, add(1), add(2, kind=None), ["unknown", {}], add(3))
    assert [answered(run), answered(run)] == [2, 2]
    assert json.loads(path.read_text())["changes"] == [list(add(2, kind=None)), ["unknown", {}]]


@pytest.mark.parametrize(
    "text", ['{"version": 2, "changes": []}', "{", "[]", '{"version": 1, "changes": [["add", {}]]}']
)
def test_a_pending_file_that_cannot_be_read_is_reported_once_and_left_alone(run, home, text):
    (path := home / "progress.sqlite3.1-1.json").write_text(text)
    (notice,) = run(*QUIZ, "--count", 2, stdin="3\n3\n").err.splitlines()
    assert f"{path} contains changes" in notice
    assert (answered(run), path.read_text()) == (2, text)


def test_a_pending_file_stays_if_the_commit_fails(run, home, monkeypatch):
    path = pending_file(home, add())
    with monkeypatch.context() as patch:
        error = sqlite3.OperationalError("disk I/O error")
        patch.setattr(writer, "commit_and_keep_lock", raising(error))
        assert answered(run) == 0 and list(home.glob("*.json")) == [path]
    assert answered(run) == 1 and not path.exists()


def test_a_pending_file_stays_beside_a_damaged_database(run, home):
    path = pending_file(home, add())
    (home / "progress.sqlite3").write_text("damaged" * 99)
    assert "is damaged" in run("stats").err and path.exists()
    (home / "progress.sqlite3").unlink()
    assert answered(run) == 1


def test_a_pending_file_that_outlives_its_commit_counts_once(run, home, monkeypatch):
    path = pending_file(home, add())
    with monkeypatch.context() as patch:
        patch.setattr(os, "remove", raising(PermissionError()))
        assert answered(run) == 1 and path.exists()
    assert answered(run) == 1 and not path.exists()


def test_no_other_run_can_start_between_the_commit_and_the_removal(run, home, monkeypatch):
    def trim(*_):
        with closing(sqlite3.connect(home / "progress.sqlite3", timeout=0)) as other:
            try:
                other.execute("BEGIN EXCLUSIVE")
            except sqlite3.OperationalError as error:
                errors.append(str(error))

    errors = []
    pending_file(home, add())
    monkeypatch.setattr(writer, "trim_pending", trim)
    assert answered(run) == 1 and errors == ["database is locked"]


@pytest.mark.parametrize("name", [changes.OPEN_EXAM, changes.SAVE_EXAM, changes.CLOSE_EXAM])
def test_an_exam_counts_once_whichever_of_its_changes_fails(run, home, monkeypatch, name):
    with monkeypatch.context() as patch:
        patch.setitem(changes._APPLY, name, raising(TypeError("oops")))
        ran = run(*EXAM, stdin="3\n3\nyes\n")
    assert "a fault in hamtui" in ran.err and "another terminal" not in ran.err
    assert answered(run) == 2 and Progress().unfinished_exams() == []
    assert list(home.glob("*.json")) == []
