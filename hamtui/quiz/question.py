"""A question: the data that defines it, and everything that is shown and marked."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto
from typing import NamedTuple

from hamtui.codec.code import Code
from hamtui.codec.definitions.cyclic import generator_polynomial_of
from hamtui.codec.description import code_name, describe, summarise
from hamtui.codec.notation import Notation
from hamtui.explain.diagnosis.mistakes import Pitfalls
from hamtui.explain.step import Fact, Step
from hamtui.explain.working.hamming import HAMMING_NUMBERS
from hamtui.quiz.answers.format import AnswerFormat
from hamtui.quiz.code_statement import (
    CodeUse,
    hamming_number_lines,
    positions_sentences,
    powers_sentences,
)

Given = Mapping[str, str]  # the values that a question is made from, by their keys in a pack
_DEFAULT_DATA_BITS = 4
_MAX_GRID_ROWS, _MAX_GRID_COLUMNS = 8, 32  # a larger answer is typed as text


class QuestionSpec(NamedTuple):
    """The data from which a question is built. Packs are made of these, and exams store them."""

    kind: str
    notation: Notation
    given: Given
    prompt: str = ""  # a pack's own text, which introduces the task
    marks: float | None = None  # None if its pack gives no marks
    task: str = ""  # a pack's own instruction, which replaces the question's

    @property
    def max_marks(self) -> float:
        return self.marks or 1


class GuidedStep(NamedTuple):
    """One step of the working that guided mode asks the student to enter."""

    text: str
    answer_format: AnswerFormat
    answer: str
    step: Step  # the working that gives the answer
    mistake: str  # the key in `MISTAKES` that an incorrect entry indicates
    position: int | None = None  # the cell that the entry fills, if it fills one


class Grid(NamedTuple):
    """The cells in which an answer of several rows is entered."""

    name: str
    rows: int
    columns: int
    divider: int = 0  # the columns before the line that separates I from P

    @classmethod
    def if_it_fits(cls, name: str, rows: int, columns: int, divider: int = 0) -> Grid | None:
        fits = rows <= _MAX_GRID_ROWS and columns <= _MAX_GRID_COLUMNS
        return cls(name, rows, columns, divider) if fits else None


class ConventionScope(Enum):
    """How much of its code's convention a question depends on, and therefore states."""

    NONE = auto()
    OVERALL_BIT = auto()  # only whether there is an overall parity bit
    POWERS = auto()  # the size, and the order in which a polynomial's powers are written
    FULL = auto()  # the size, the parity and the numbering of the positions


@dataclass(frozen=True)
class Question:
    """A question with its answer, its working and the mistakes that it can reveal."""

    task: str
    answer: str  # in the canonical spelling that `answer_format.read` returns
    answer_format: AnswerFormat
    steps: Sequence[Step]  # the working
    hints: Sequence[Step]  # none of them reveals the answer
    pitfalls: Pitfalls
    facts: Sequence[Fact] = ()
    setting: str = ""  # the sentences that introduce the facts, which a paper prints before them
    # The given values that `setting` and `task` state. They become facts if a pack has a task.
    task_facts: Sequence[Fact] = ()
    # Other ways to write the answer, for Moodle. Only those that `answer_format` accepts are used.
    spellings: Callable[[Question], Iterable[str]] = lambda question: ()
    prompt: str = ""  # a pack's own prompt, which is shown before the task
    task_is_from_pack: bool = False  # a pack has replaced the task, perhaps in another language
    grid: Grid | None = None

    # The remaining fields are for a question about a code.
    code: Code | None = None
    scope: ConventionScope = ConventionScope.NONE
    labels: tuple[str, ...] = ()  # the names of bits or checks that its text uses
    guided_steps: Sequence[GuidedStep] = ()
    cells: str = ""  # the word to draw, with ? for each bit to find
    # The answers besides a position, such as "double". It is None if no position is asked for.
    other_answers: tuple[str, ...] | None = None
    data: str | None = None
    received: str | None = None
    codeword: str | None = None  # `cells` with its unknown bits filled in
    asks_for_positions: bool = False  # the answer is a position, or a list of positions
    asks_for_data: bool = False  # the answer is the data in `received`
    places_data: bool = False  # `cells` shows the data in place, which is a step of the working

    @property
    def required_code(self) -> Code:
        """The code of a question that must have one, because it has a word or a convention."""
        assert self.code is not None
        return self.code

    @property
    def data_bits(self) -> int:
        """The size at which a similar question is generated."""
        return self.code.data_bits if self.code else _DEFAULT_DATA_BITS

    @property
    def without_placed_data(self) -> Question:
        """The question as an exam or a printed sheet asks it, without the data put in place."""
        return replace(self, cells="", places_data=False) if self.places_data else self

    @property
    def has_convention(self) -> bool:
        return self.scope is not ConventionScope.NONE

    @property
    def is_about_a_word(self) -> bool:
        """Whether the question depends on how a word is written. A count of bits does not."""
        return self.scope in (ConventionScope.POWERS, ConventionScope.FULL)

    @property
    def convention(self) -> object:
        """What the question says about its convention, as a value that can be compared."""
        match self.scope:
            case ConventionScope.FULL:
                return summarise(self.required_code)
            case ConventionScope.POWERS:
                return (
                    self.required_code.length,
                    self.data_bits,
                    self.required_code.lowest_power_first,
                )
            case ConventionScope.OVERALL_BIT:
                return self.required_code.secded
        return None

    @property
    def convention_text(self) -> str:
        """The code and its convention in one line, which the app shows beside the board."""
        if not self.is_about_a_word:  # the task says all that is needed
            return ""
        code = self.required_code
        if self.scope is ConventionScope.POWERS:
            return f"{code_name(code)}, {generator_polynomial_of(code).powers}est power first"
        return describe(code)

    @property
    def code_sentences(self) -> tuple[str, ...]:
        """The sentences that describe the code to a reader who cannot see the board.

        The first one names the code. Each of the others makes sense alone, so that a paper can
        state it once for several questions. A question that needs no layout names its own code.
        """
        match self.scope:
            case ConventionScope.FULL:
                use = CodeUse(
                    self.matrix_symbols,
                    self.labels,
                    asks_for_error=self.other_answers is not None,
                    asks_for_positions=self.asks_for_positions,
                    names_highest_first=bool(self.data and self.received),
                )
                return positions_sentences(self.required_code, use)
            case ConventionScope.POWERS:
                return powers_sentences(self.required_code)
        return ()

    @property
    def code_statement(self) -> str:
        return " ".join(self.code_sentences)

    @property
    def matrix_symbols(self) -> list[str]:
        """The symbols, G and H, of the matrices among the facts."""
        return [fact.matrix for fact in self.facts if fact.matrix]

    @property
    def word(self) -> str:
        """The bits that the app's cells show. A question with a matrix has cells too."""
        if self.cells or not self.matrix_symbols:
            return self.cells
        return self.received or "?" * len(self.codeword or "")

    @property
    def cell_numbers(self) -> Sequence[int]:
        """The cells' numbers: a word's positions or, in a grid, their indexes in reading order."""
        if self.grid:
            return range(self.grid.rows * self.grid.columns)
        return self.code.positions if self.code else ()

    @property
    def blanks(self) -> list[int]:
        """The `cell_numbers` of the cells to fill, from left to right."""
        if self.grid:
            return list(self.cell_numbers)
        return [
            place for place, bit in zip(self.cell_numbers, self.word, strict=False) if bit == "?"
        ]

    def word_with_answer(self, answer: str) -> str | None:
        """Return the word with an answer in its empty cells, or None if it does not fit them."""
        bits = self.answer_bits(answer)
        if bits is None or self.grid:
            return bits
        return self.required_code.with_bits(self.word, self.blanks, bits)

    def answer_bits(self, answer: str) -> str | None:
        """Return an answer's bit for each empty cell, or None if it does not fit them."""
        bits = answer.replace(",", "")
        return bits if 0 < len(bits) == len(self.blanks) else None

    @property
    def task_with_setting(self) -> str:
        """The task as it is shown where the facts do not come between its sentences."""
        return f"{self.setting} {self.task}".strip()

    @property
    def introduction_lines(self) -> list[str]:
        """The lines that come before the facts: the code, a pack's prompt, and the setting."""
        texts = self.code_statement, self.prompt, self.setting
        return [line for text in texts for line in text.splitlines()]

    @property
    def fact_lines(self) -> list[str]:
        return [line for fact in self.facts for line in self.table_lines(fact) or fact.lines]

    def table_lines(self, fact: Fact) -> list[str]:
        """Return the table that is printed in place of a fact, or no lines if it has none."""
        if fact.label != HAMMING_NUMBERS:
            return []
        return hamming_number_lines(self.required_code, fact.value.split())

    @property
    def statement(self) -> list[str]:
        """The whole question, as lines of plain text. What is given comes before the task."""
        return [
            *self.introduction_lines,
            *self.fact_lines,
            *self.task.splitlines(),
            answer_instruction(self.answer_format.description),
        ]


def answer_step(sentence: str) -> Step:
    """Return the last step of a working, which gives the answer in the form that was asked for."""
    return Step("Answer", (sentence,))


def answer_instruction(description: str) -> str:
    return f"Answer with {description}."


def marks_text(marks: float) -> str:
    """
    >>> marks_text(1), marks_text(2.5)
    ('1 mark', '2.5 marks')
    """
    return f"{marks_number(marks)} mark{'' if marks == 1 else 's'}"


def marks_number(marks: float) -> str:
    """Return a number of marks with at most three decimal places, and no trailing zeros."""
    return f"{marks:,.3f}".rstrip("0").removesuffix(".")
