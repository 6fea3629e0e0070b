"""What a question is, and what a kind of question must define."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from hamtui.codec.code import Code
from hamtui.codec.errors import InputError
from hamtui.codec.notation import Notation
from hamtui.explain.diagnosis.mistakes import Pitfalls
from hamtui.explain.step import Step
from hamtui.explain.working.methods import method_for
from hamtui.quiz.answers.format import AnswerFormat
from hamtui.quiz.stable_random import StableRandom

Given = Mapping[str, str]
# The keys of what is given that hold a word, and those that hold several.
WORD_KEYS = ("data", "received", "stored", "first", "second", "word", "message", "line")
ROW_KEYS = ("from_g", "from_h", "to_reduce", "codewords")
MAX_QUIZ_BITS = 256
_TALLEST_GRID, _WIDEST_GRID = 8, 32  # a larger answer is typed


class Spec(NamedTuple):
    """All that fixes a question. Packs are made of these, and exams store them."""

    kind: str
    notation: Notation
    given: Given
    wording: str = ""  # a pack's own, which leads up to the task
    marks: float | None = None  # where its pack gives marks

    @property
    def worth(self) -> float:
        return self.marks or 1


class GuidedStep(NamedTuple):
    """One entry in guided mode."""

    text: str
    answer_format: AnswerFormat
    answer: str
    step: Step  # the working for it
    mistake: str  # what a wrong entry shows
    position: int | None = None  # the cell that the entry fills, if it fills one


class Grid(NamedTuple):
    """The cells in which an answer of several rows is entered."""

    name: str
    rows: int
    columns: int
    bar: int = 0  # the columns before the line that parts I from P

    @classmethod
    def if_it_fits(cls, name: str, rows: int, columns: int, bar: int = 0) -> Grid | None:
        fits = rows <= _TALLEST_GRID and columns <= _WIDEST_GRID
        return cls(name, rows, columns, bar) if fits else None


@dataclass(frozen=True)
class Question:
    code: Code
    task: str
    facts: Mapping[str, str]  # shown as "Received: 0110111"; a matrix has a row on each line
    answer_format: AnswerFormat
    answer: str
    steps: Sequence[Step]
    pitfalls: Pitfalls
    hints: Sequence[Step]  # never as far as the answer
    convention: str  # in words; empty where none matters
    guide: Sequence[GuidedStep] = ()
    cells: str = ""  # the word to draw, with ? for each bit to find
    other_answers: tuple[str, ...] | None = (
        None  # where a cell is an answer: the other answers there are
    )
    data: str | None = None
    received: str | None = None
    codeword: str | None = None  # what `cells` comes to, where it has unknown bits
    asks_for_data: bool = False  # the answer is the data in `received`
    grid: Grid | None = None
    places_data: bool = False  # `cells` has the data in its places, which is a step of the working
    lead: str = ""  # a pack's wording, of one line or several

    @property
    def unaided(self) -> Question:
        """As an exam or a printed sheet puts it."""
        return replace(self, cells="", places_data=False) if self.places_data else self

    @property
    def is_about_a_word(self) -> bool:
        """Whether parity and numbering matter in it, as they do not in a count or a bound."""
        return self.convention.startswith(f"({self.code.length},")

    @property
    def matrices(self) -> list[str]:
        """The names of the matrices among the facts."""
        return [name for name in ("G", "H") if name in self.facts]

    @property
    def word(self) -> str:
        """What stands in the app's cells. There a matrix has its word under it, too."""
        if self.cells or not self.matrices:
            return self.cells
        return self.received or "?" * len(self.codeword or "")

    @property
    def places(self) -> Sequence[int]:
        """Of the cells: a word's positions or, in a grid, their numbers in reading order."""
        return range(self.grid.rows * self.grid.columns) if self.grid else self.code.positions

    @property
    def blanks(self) -> list[int]:
        """The places of the cells to fill, from left to right."""
        if self.grid:
            return list(self.places)
        return [p for p, bit in zip(self.code.positions, self.word, strict=False) if bit == "?"]

    def filled(self, answer: str) -> str | None:
        """The word with an answer in its empty cells, if it is one that fits them."""
        bits = self.in_cells(answer)
        if bits is None or self.grid:
            return bits
        return self.code.with_bits(self.word, self.blanks, bits)

    def in_cells(self, answer: str) -> str | None:
        """An answer's bit for each cell to fill, if it is one that fits them."""
        bits = answer.replace(",", "")
        return bits if 0 < len(bits) == len(self.blanks) else None

    @property
    def fact_lines(self) -> list[str]:
        return [line for name in self.facts for line in self.lines_of(name)]

    def lines_of(self, name: str) -> list[str]:
        """One of the facts, as plain text."""
        value = self.facts[name]
        rows = value.splitlines()
        return [f"{name}:", *(f"  {row}" for row in rows)] if rows[1:] else [f"{name}: {value}"]

    @property
    def statement(self) -> list[str]:
        """The whole question as lines of plain text."""
        convention = [f"Convention: {self.convention}."] if self.convention else []
        asked = [*self.lead.splitlines(), self.task, *self.fact_lines]
        return [*convention, *asked, f"Answer with {self.answer_format.hint}."]


@dataclass(frozen=True)
class QuestionType:
    """A kind of question, which is also the skill that it tests."""

    name: str
    title: str
    frequency: int  # how often it is seen in exams, which steers practice a little
    sizes: Sequence[Sequence[int]]  # the numbers of data bits at each level
    keys: tuple[tuple[str, ...], ...]  # each set of keys that can be given
    draw: Callable[[Notation, int, StableRandom], Given]
    ask: Callable[[Notation, Given], Question]
    tasks: tuple[str, ...] = ()  # if it has several, the first of these keys that is given tells
    mistakes: tuple[str, ...] = ()  # those that it is good practice against
    takes: Callable[[Notation], bool] = lambda notation: True
    correcting: bool = False  # it needs a code that corrects an error
    bound_to_code: bool = True  # a given code fixes its size

    def task_in(self, given: Given) -> str:
        return next((key for key in self.tasks if key in given), "")

    def suits(self, notation: Notation, data_bits: int | None = None) -> bool:
        return self.takes(notation) and (not self.correcting or corrects(notation, data_bits))

    def require_suited(self, notation: Notation, data_bits: int | None = None) -> None:
        if self.suits(notation, data_bits):
            return
        if self.suits(notation):
            raise InputError(
                f"With {data_bits} data bits this polynomial cannot correct an error, as "
                f"{self.name} questions need. Give at most {notation.most_corrected}."
            )
        why = "" if corrects(notation) else "It cannot correct an error. "
        raise InputError(f"This code has no {self.name} questions. {why}Choose another kind.")


def marks_text(marks: float) -> str:
    """
    >>> marks_text(1), marks_text(2.5)
    ('1 mark', '2.5 marks')
    """
    return f"{figure(marks)} mark{'' if marks == 1 else 's'}"


def figure(marks: float) -> str:
    return f"{marks:,.3f}".rstrip("0").removesuffix(".")


def hint_step(text: str) -> Step:
    return Step("Hint", (text,))


def code_facts(code: Code, matrices: str) -> dict[str, str]:
    """What defines a code that its convention alone does not: G or H, equations, or a mask."""
    return method_for(code).facts(code, matrices)


def corrects(notation: Notation, data_bits: int | None = None) -> bool:
    """Without a size: whether it does at some size."""
    if code := notation.given_code:
        return code.corrects
    most = notation.most_corrected
    return most is None or (data_bits or 1) <= most


def has_groups(notation: Notation) -> bool:
    """A polynomial's checks are no groups that its student would know."""
    return not notation.polynomial
