import json
import resource
import sqlite3
import subprocess
from contextlib import closing
from pathlib import Path

import pytest

from hamtui.codec.notation import Notation
from hamtui.storage.settings import load_settings
from tests.pseudo_terminal import HAMTUI

QUIZ = ["quiz", "--plain", "--kind", "find-error", "--data-bits", "4"]
VERSION_1 = Path(__file__).parent / "version-1"


def sql(home, script):
    with closing(sqlite3.connect(home / "progress.sqlite3")) as connection:
        connection.executescript(script)


def test_eight_quizzes_at_once_lose_nothing(run, home):
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.DEVNULL}
    quizzes = [subprocess.Popen([HAMTUI, *QUIZ, "--count", "25"], **pipes) for _ in range(8)]
    for quiz in quizzes:
        quiz.stdin.write(b"3\n" * 25)
        quiz.stdin.close()
    assert [quiz.wait(60) for quiz in quizzes] == [0] * 8
    assert run("stats", "--json").json["answered"] == 200
    assert "Wrote 200 answers" in run("stats", "--export", home / "out.json").out
    assert (home / "progress.sqlite3").read_bytes()[18:20] == b"\x01\x01"  # not WAL


def test_an_answer_that_was_marked_survives_sigkill(run):
    with subprocess.Popen([HAMTUI, *QUIZ], stdin=subprocess.PIPE, stdout=subprocess.PIPE) as quiz:
        quiz.stdin.write(b"3\n3\n")
        quiz.stdin.flush()
        next(line for line in quiz.stdout if line.startswith(b"Question 3"))
        quiz.kill()
    assert run("stats", "--json").json["answered"] == 2


def overwrite(home, start, data):
    with open(home / "progress.sqlite3", "r+b") as file:
        file.seek(start)
        file.write(data)


@pytest.mark.parametrize(
    ("spoil", "word"),
    [
        (lambda home: overwrite(home, 0, b"not a database"), "damaged"),
        (lambda home: overwrite(home, 4096, b"\xff" * 4096), "damaged"),
        (lambda home: sql(home, "DROP TABLE days"), "damaged"),
        (lambda home: sql(home, "PRAGMA application_id = 7"), "damaged"),
        (lambda home: sql(home, "UPDATE skills SET mastery = 'x'"), "damaged"),
        (lambda home: sql(home, "PRAGMA user_version = 2"), "newer"),
    ],
)
def test_an_unusable_file_is_reported_once_and_left_alone(run, home, spoil, word):
    run(*QUIZ, stdin="3\n")
    spoil(home)
    before = (home / "progress.sqlite3").read_bytes()
    ran = run(*QUIZ, "--count", 3, stdin="3\n3\n3\n")
    assert (ran.status, ran.err.count("\n")) == (0, 1) and word in ran.err and " of 3 (" in ran.out
    assert run("stats").status == 0
    assert (home / "progress.sqlite3").read_bytes() == before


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


def test_files_of_format_version_1_open_whole(run, home):
    sql(home, (VERSION_1 / "progress.sql").read_text())
    (home / "settings.toml").write_bytes((VERSION_1 / "settings.toml").read_bytes())
    assert load_settings() == Notation(order="rtl")
    stats = run("stats", "--json").json
    assert (stats["answered"], stats["correct"]) == (2, 1)
    assert "Resumed, with 2 questions open" in run("quiz", "--exam", "--plain").out
    assert "11 questions" in run("packs", VERSION_1 / "pack.toml").out
