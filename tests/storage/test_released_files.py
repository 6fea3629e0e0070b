"""Files that earlier releases wrote still open whole. The copies here must never be edited."""

import json
import os
import shutil
import sqlite3
import subprocess
from contextlib import closing
from pathlib import Path

import pytest

from hamtui.codec.notation import Notation
from hamtui.quiz.rounds.sprint_records import SprintRecord
from hamtui.quiz.selection.plan import Plan
from hamtui.storage.lesson import load_completed_steps
from hamtui.storage.progress import Progress
from hamtui.storage.settings import load_settings
from hamtui.storage.sprints import SprintLog
from hamtui.storage.theme import load_theme
from hamtui.storage.topics import load_topics
from tests.pseudo_terminal import HAMTUI
from tests.students import start

VERSION_1 = Path(__file__).parent / "version-1"
RELEASE = Path(__file__).parent / "release-1.1.0"


def restore_database(folder, home):
    with closing(sqlite3.connect(home / "progress.sqlite3")) as connection:
        connection.executescript((folder / "progress.sql").read_text(encoding="utf-8"))


def test_files_of_format_version_1_open_whole(run, home):
    restore_database(VERSION_1, home)
    shutil.copy(VERSION_1 / "settings.toml", home)
    assert load_settings() == Notation(order="rtl")
    stats = run("stats", "--json").json
    assert (stats["answered"], stats["correct"]) == (2, 1)
    assert "continues, with 2 questions to answer" in run("quiz", "--exam", "--plain").out
    assert "11 questions" in run("packs", VERSION_1 / "pack.toml").out


def test_the_settings_theme_topics_and_lesson_record_open(home):
    for path in RELEASE.glob("*.toml"):
        shutil.copy(path, home)
    assert load_settings(pytest.fail) == Notation(order="rtl", parity="odd", secded=True)
    assert load_theme(["dracula", "nord"]) == "nord"
    assert load_topics(pytest.fail) == ("basics", "coding-theory")
    assert load_completed_steps() == {"layout", "notice", "parity"}


def test_the_answers_and_their_totals_open(run, home):
    restore_database(RELEASE, home)
    stats = run("stats", "--json").json
    assert (stats["answered"], stats["correct"], stats["score"]) == (20, 9, 8.5)
    assert stats["mistakes"] == {"reversed-order": 1, "data-index": 1}
    assert {
        kind: (skill.answered, skill.correct, round(skill.mastery, 4), skill.level, skill.run)
        for kind, skill in Progress().skills().items()
    } == {
        "secded": (2, 2, 0.9192, 0, 2),
        "probability": (1, 1, 0.6927, 0, 1),
        "coverage": (3, 3, 0.9828, 1, 0),
        "check-bits": (1, 0, 0.3, 0, 0),
        "encode": (2, 0, 0.3, 0, 0),
        "find-error": (8, 2, 0.1453, 0, 0),
        "decode": (3, 1, 0.6927, 0, 1),
    }
    ((day, answered, _, seconds),) = Progress().report().days
    # Of the day's 20 questions and 15.4533 seconds, the 9 that were skipped took 2.9132.
    assert (day, answered, round(seconds, 4)) == ("2026-12-20", 11, 12.5401)
    assert Progress().best_scores() == {"first-steps": 0.25}


def test_the_exam_resumes_with_its_clock_and_scratch_work(home):
    restore_database(RELEASE, home)
    exam = start(Plan(exam=True), Progress())
    assert (exam.resumed, exam.title, exam.seed, exam.index) == (True, "Mock exam", 1, 1)
    assert exam.answers == ["5", None, "3", None]
    assert exam.seconds_left == pytest.approx(20 * 60 - 71.7, abs=10)
    assert [(spec.kind, spec.given) for spec in exam.specs] == [
        ("find-error", {"received": "0101001"}),
        ("decode", {"received": "1011111"}),
        ("parity-count", {"data_bits": "2"}),
        ("encode", {"data": "0110"}),
    ]
    work = []
    for index in range(4):
        exam.go_to(index)
        scratch = exam.attempt.scratch
        work.append((scratch.text, scratch.bits, scratch.tags, scratch.notes, scratch.cursor))
    assert work == [
        ("", {}, {1: "•", 2: "✓", 3: "✗"}, {2: "1", 1: "0"}, 4),
        ("10", {}, {}, {}, 1),
        ("3", {}, {}, {}, 1),
        ("", {1: "1", 2: "1", 3: "0"}, {4: "•"}, {0: "1"}, 4),
    ]


def test_the_exam_resumes_under_the_command_that_began_it(run, home):
    restore_database(RELEASE, home)
    kinds = [f"--kind={kind}" for kind in ("find-error", "encode", "parity-count", "decode")]
    ran = run("quiz", "--plain", "--exam", "--minutes", 20, *kinds, "--count", 4, "--seed", 1)
    assert "continues, with 2 questions to answer" in ran.out


def test_the_pending_changes_are_saved(run, home):
    restore_database(RELEASE, home)
    (pending,) = RELEASE.glob("progress.sqlite3.*.json")
    shutil.copy(pending, home)
    ran = run("stats", "--json")
    assert (ran.json["answered"], ran.json["correct"], ran.err) == (33, 11, "")
    assert list(home.glob("*.json")) == [] and Progress().best_scores() == {"first-steps": 0.25}
    exams = dict(Progress().unfinished_exams())
    assert sorted(exams) == ["604ed977e3ce9a1c604ed977", "a2cc8992faf869b7a2cc8992"]
    state = json.loads(exams["a2cc8992faf869b7a2cc8992"])
    assert (state["answers"], state["scratch"]["0"]["text"]) == (["1", *[None] * 9], "1")
    exam = start(Plan(exam=True), Progress())
    assert (exam.resumed, exam.total, exam.answers[0]) == (True, 10, "1")


@pytest.mark.parametrize("name", ["export.csv", "export.json"])
def test_an_export_is_the_same_to_the_byte(home, name):
    restore_database(RELEASE, home)
    command = [HAMTUI, "stats", "--export", home / name]
    subprocess.run(command, env=os.environ | {"TZ": "UTC"}, check=True, capture_output=True)
    assert (home / name).read_bytes() == (RELEASE / name).read_bytes()


@pytest.mark.parametrize("folder", [VERSION_1, RELEASE], ids=["1.0", "1.1"])
def test_sprints_are_added_to_a_released_database_and_nothing_else_changes(run, home, folder):
    restore_database(folder, home)
    before, record = run("stats", "--json").json, SprintRecord(1.5e9, 7, 4, 60, 9, 2, True)
    writer = Progress().writer
    SprintLog(writer).save(record).result()
    writer.close()
    log = SprintLog(Progress().writer)
    log.refresh().result()
    assert log.records == [record]
    after = run("stats", "--json").json
    assert {field: after[field] for field in before} == before
