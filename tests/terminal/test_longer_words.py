"""A student whom an earlier release took to the longest words, and who returns in line mode."""

import re
import sqlite3
from contextlib import closing

import pytest

from tests.pseudo_terminal import HAMTUI, Terminal
from tests.storage.test_released_files import RELEASE, VERSION_1, restore_database

ROUND = ["quiz", "--plain", "--kind", "find-error", "--count", "3"]
OFFER = "You can try longer words"


def restore_top_level(folder, home):
    restore_database(folder, home)
    with closing(sqlite3.connect(home / "progress.sqlite3")) as connection, connection:
        connection.execute("UPDATE skills SET level = 4, run = 0")


def words_in(text):
    return re.findall(r"Received: ([01]+)\s", text)


def answer_three_correctly():
    """Return all that the round printed. A position is the XOR of the positions of the ones."""
    with Terminal([HAMTUI, *ROUND], size=(200, 24)) as terminal:
        for count in 1, 2, 3:
            terminal.wait_until(lambda n=count: len(words_in(terminal.raw.decode())) == n)
            syndrome = 0
            for position, bit in enumerate(words_in(terminal.raw.decode())[-1], 1):
                syndrome ^= position * int(bit)
            terminal.write(f"{syndrome}\r")
        assert terminal.finish() == 0
        return terminal.raw.decode()


@pytest.mark.parametrize("folder", [VERSION_1, RELEASE], ids=lambda folder: folder.name)
def test_a_level_that_a_release_saved_gives_words_of_15_bits(run, home, folder):
    restore_top_level(folder, home)
    assert [len(word) for word in words_in(run(*ROUND).out)] == [15]


def test_line_mode_offers_longer_words_once(home):
    restore_top_level(RELEASE, home)
    first, second = answer_three_correctly(), answer_three_correctly()
    assert OFFER in first and "--data-bits 16" in first
    assert "Score: 3 of 3" in second and OFFER not in second
