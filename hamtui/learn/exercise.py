"""A step of the lesson, and its exercise: the student flips or picks cells until it is solved."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from hamtui.codec.bits import invert
from hamtui.learn.boards import ChoiceBoard, LessonBoard
from hamtui.learn.glossary import Term


class MoveFeedback(NamedTuple):
    """The lesson's response to a move."""

    state: Literal["unfinished", "rejected", "done"]  # a rejected move is undone
    text: str = ""


class Goal(NamedTuple):
    check_move: Callable[[frozenset[int], int], MoveFeedback]  # takes all toggled cells, the last
    solution: Sequence[int]
    one_at_a_time: bool = False  # a move undoes the move before it


def require(cells: Sequence[int], rejection: Callable[[int], str], done: str) -> Goal:
    """Return a goal that needs all of these cells, and rejects a move to any other."""

    def check_move(toggled: frozenset[int], last: int) -> MoveFeedback:
        if last not in cells:
            return MoveFeedback("rejected", rejection(last))
        if len(toggled) < len(cells):
            progress = f"You have found {len(toggled)} of the {len(cells)} so far."
            return MoveFeedback("unfinished", progress)
        return MoveFeedback("done", done)

    return Goal(check_move, cells)


def multiple_choice(
    title: str, lines: Sequence[str], replies: Mapping[str, str], answer: str
) -> tuple[ChoiceBoard, Goal]:
    """Return a board and its goal, given the reply to each choice."""
    choices = list(replies)
    goal = require([choices.index(answer)], lambda i: replies[choices[i]], replies[answer])
    return ChoiceBoard(title, lines, choices), goal


@dataclass(frozen=True)
class LessonStep:
    # The stored id, under which the step is recorded as completed. It belongs to the task: if a
    # step is split, the part with the same task keeps the name.
    name: str
    title: str
    explanation: Sequence[str | Term]  # sentences, among them the definitions of new terms
    task: str
    board: LessonBoard
    goal: Goal

    @property
    def text(self) -> str:
        return " ".join(map(str, self.explanation))


class Exercise:
    def __init__(self, step: LessonStep) -> None:
        self.step = step
        self.toggled: frozenset[int] = frozenset()
        self.feedback = MoveFeedback("unfinished")

    @property
    def done(self) -> bool:
        return self.feedback.state == "done"

    @property
    def word(self) -> str:
        board = self.step.board
        if board.picking:
            return board.word
        bits = zip(board.cells, board.word, strict=True)
        return "".join(invert(bit) if cell in self.toggled else bit for cell, bit in bits)

    def toggle(self, cell: int) -> None:
        goal, kept = self.step.goal, self.toggled
        toggled = (kept & {cell} if goal.one_at_a_time else kept) ^ {cell}
        self.feedback = goal.check_move(toggled, cell) if toggled else MoveFeedback("unfinished")
        if self.feedback.state != "rejected":
            self.toggled = toggled

    def solve(self) -> None:
        self.toggled = frozenset()
        for cell in self.step.goal.solution:
            self.toggle(cell)
