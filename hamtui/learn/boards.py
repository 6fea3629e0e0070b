"""The three types of board on which a task is done. Each has a row of numbered cells."""

from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from hamtui.codec.code import Code
from hamtui.codec.description import code_name, describe


@dataclass(frozen=True)
class CodeBoard:
    """A word of a code, with a row for each parity group. The cells are its positions."""

    code: Code
    word: str  # the word before the first move
    has_error: bool = False  # the word was received with one bit flipped
    flips_are_errors: bool = False  # the student's flips are errors, in a word that was sent
    picking: bool = False  # a move selects a bit, and does not flip it
    hides_labels: bool = False  # the bits have no names or colours until the step is done
    hidden_groups: Collection[int] = ()  # these rows are hidden until the step is done
    hides_checks: bool = False  # no group is ever shown, because a later step explains them
    hides_results: bool = False  # the checks' results are hidden until the step is done
    has_short_title: bool = False  # the title is only the code's name

    @property
    def title(self) -> str:
        if not self.code.syndrome_bits:
            return "One parity bit"
        title = code_name(self.code) if self.has_short_title else describe(self.code)
        return title[0].upper() + title[1:]

    @property
    def cells(self) -> Sequence[int]:
        return self.code.positions

    @property
    def row_name(self) -> str:
        return "received" if self.flips_are_errors or self.has_error else "word"

    def shown_groups(self, done: bool) -> list[int]:
        groups = range(0 if self.hides_checks else len(self.code.groups))
        return [g for g in groups if done or g not in self.hidden_groups]

    def shows_results(self, done: bool) -> bool:
        return not self.picking and (done or not self.hides_results)


class TableRow(NamedTuple):
    label: str
    entries: Sequence[str]  # one for each column


@dataclass(frozen=True)
class TableBoard:
    """Rows of bits, such as a matrix, with a cell under each column."""

    title: str
    heading: str  # what the numbers of the cells are: "position", "power" and so on
    cells: Sequence[int]
    rows: Sequence[TableRow]
    row_name: str = "picked"
    word: str = ""  # the bits of the cells before the first move; empty if columns are picked
    working: Callable[[str], list[TableRow]] = lambda word: []  # the rows under the cells
    flips_are_errors: bool = False

    @property
    def picking(self) -> bool:
        return not self.word

    def column(self, cell: int) -> str:
        return "".join(row.entries[self.cells.index(cell)] for row in self.rows)

    def cells_with_one(self, word: str) -> list[int]:
        return [cell for cell, bit in zip(self.cells, word, strict=True) if bit == "1"]


@dataclass(frozen=True)
class ChoiceBoard:
    """Lines of given facts, and answers to choose from. The cells are the answers' indexes."""

    title: str
    lines: Sequence[str]
    choices: Sequence[str]
    picking = True
    word = ""

    @property
    def cells(self) -> Sequence[int]:
        return range(len(self.choices))


LessonBoard = CodeBoard | TableBoard | ChoiceBoard


def matrix_rows(symbol: str, matrix: Iterable[str]) -> list[TableRow]:
    return [TableRow(f"{symbol} row {number}", row) for number, row in enumerate(matrix, 1)]


def given_lines(heading: str, cells: Iterable[int], rows: Iterable[TableRow]) -> list[str]:
    """Return a table with numbered columns, as the lines of a `ChoiceBoard`."""
    table = [TableRow(heading, [str(cell) for cell in cells]), *rows]
    indent = max(len(row.label) for row in table) + 2
    pitch = max(2, *(len(entry) for row in table for entry in row.entries)) + 1
    return [
        (label.ljust(indent) + "".join(entry.ljust(pitch) for entry in entries)).rstrip()
        for label, entries in table
    ]
