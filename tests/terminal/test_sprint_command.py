"""`hamtui sprint` on a real pseudo-terminal. A signal moves its clock to the end."""

import signal
import sqlite3
import sys
from contextlib import closing, suppress

import pytest

from tests.pseudo_terminal import HAMTUI, Terminal
from tests.sprinter import flipped_position, other_position, word_on

WITH_MOVABLE_CLOCK = """
import signal, sys, time
real, jumps = time.monotonic, []
time.monotonic = lambda: real() + sum(jumps)
signal.signal(signal.SIGUSR1, lambda *_: jumps.append(3600))
from hamtui.cli.main import main
sys.exit(main())
"""
SPRINT = [sys.executable, "-c", WITH_MOVABLE_CLOCK, "sprint", "--seconds", "3600", "--seed", "1"]


def answer(terminal, solve, score):
    """Answer, and wait for the score, the next word and the verdict, which may come apart."""
    word = word_on(terminal.text)
    terminal.expect(str(solve(word)), f"Score {score} ")
    terminal.wait_for(f"position {flipped_position(word)} was flipped")
    terminal.wait_until(lambda: word_on(terminal.text) != word)


def stored_correct_answers(home):
    with suppress(sqlite3.Error), closing(sqlite3.connect(home / "progress.sqlite3")) as database:
        return database.execute("SELECT max(correct) FROM sprints").fetchone()[0]
    return None


def test_a_sprint_its_result_and_the_next_launch():
    with Terminal(SPRINT) as terminal:
        terminal.wait_for("q quit")
        assert "Best" not in terminal.text
        for solve, score in (flipped_position, 1), (flipped_position, 2), (other_position, 1):
            answer(terminal, solve, score)
        terminal.click(*terminal.cell(flipped_position(word_on(terminal.text)) - 1))
        terminal.wait_for("Score 2")
        terminal.process.send_signal(signal.SIGUSR1)
        terminal.wait_for("Accuracy 75%")
        terminal.expect("5\r r", "Question 1 of 1")  # the late keys have left the result open
        terminal.expect("\r", "Time is up")
        terminal.wait_for("Score 2")
        terminal.write("q")
        assert terminal.finish() == 0
    with Terminal(SPRINT) as terminal:
        terminal.wait_for("Received: ")
        assert "Best 2" in terminal.text


@pytest.mark.parametrize("ending", ["hang-up", "hang-up without a signal", "kill"])
def test_a_best_score_survives_a_dropped_link(home, ending):
    with Terminal(SPRINT, controlling=ending == "hang-up") as terminal:
        terminal.wait_for("q quit")
        for score in 1, 2, 3:
            answer(terminal, flipped_position, score)
        if ending == "kill":
            terminal.wait_until(lambda: stored_correct_answers(home) == 3)
        else:
            terminal.hang_up()
            terminal.process.wait(60)
    with Terminal(SPRINT) as terminal:
        terminal.wait_for("Received: ")
        assert "Best 3" in terminal.text


def test_a_dumb_terminal_is_told_about_line_mode():
    with Terminal([HAMTUI, "sprint"], env={"TERM": "dumb"}) as terminal:
        assert terminal.finish() == 2
        assert "--plain" in terminal.text


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("--seconds 0", "from 1 to 3,600"),
        ("--seconds 3601", "from 1 to 3,600"),
        ("--seconds 1.5", "whole number"),
        ("--data-bits 0", "data bit"),
        ("--generator 1001,0101,0011", "locate an error"),
        ("", "needs a terminal"),
    ],
)
def test_a_sprint_that_cannot_start_says_why(run, words, message):
    result = run("sprint", *words.split())
    assert result.status == 2
    assert message in " ".join(result.err.split())


def test_the_commands_name_can_still_be_text(run):
    expected = "".join(f"{byte:08b}" for byte in b"sprint")
    assert run("--as", "text", "sprint", "encode", "--json").json["data"] == expected
