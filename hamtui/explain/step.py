"""The parts that the working and a question are made of: steps and given facts."""

from collections.abc import Iterable
from enum import Enum, auto
from typing import NamedTuple


class StepKind(Enum):
    """What a step does, for the few steps that other code needs to find."""

    PARITY_BIT = auto()  # computes the parity bit of its `group`
    CHECK = auto()  # checks its `group`
    SYNDROME = auto()
    CORRECTION = auto()
    ALTERNATIVE = auto()  # another way to the same result, which no later step needs


class Step(NamedTuple):
    title: str
    notes: tuple[str, ...]
    word: str = ""  # the word at this step, with ? for a bit that is not known yet
    highlighted: tuple[int, ...] = ()  # the positions that the step is about
    group: int | None = None  # the index of the parity group that the step is about
    figure: tuple[str, ...] = ()  # lines under the notes, whose columns must stay aligned
    kind: StepKind | None = None

    @property
    def sentence(self) -> str:
        return f"{self.title}: {' '.join(self.notes)}"

    @property
    def text(self) -> str:
        return "\n    ".join([self.sentence, *self.figure])


class Fact(NamedTuple):
    """Something that a question gives, shown as in "Received: 0110111"."""

    label: str
    value: str  # a matrix or a list of equations has one row on each line
    matrix: str = ""  # "G" or "H" if the value is that matrix

    @classmethod
    def of_matrix(cls, symbol: str, rows: Iterable[str]) -> "Fact":
        return cls(symbol, "\n".join(rows), symbol)

    @property
    def rows(self) -> tuple[str, ...]:
        return tuple(self.value.splitlines())

    @property
    def lines(self) -> list[str]:
        if len(self.rows) > 1:
            return [f"{self.label}:", *(f"  {row}" for row in self.rows)]
        return [f"{self.label}: {self.value}"]


def hint_step(text: str) -> Step:
    return Step("Hint", (text,))
