"""A step of the lesson, and its exercise: the student flips or picks bits until it is solved."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from hamtui.codec.code import Code
from hamtui.codec.definitions.cyclic import generator_polynomial_of
from hamtui.codec.labels import check_names
from hamtui.codec.wording import counted
from hamtui.explain.math_text import positions_text
from hamtui.explain.working.division import division_of
from hamtui.explain.working.phrases import check_result


class MoveFeedback(NamedTuple):
    """The lesson's response to a move."""

    state: Literal["unfinished", "rejected", "done"]  # a rejected move is undone
    text: str = ""


# Takes all toggled positions, and the last.
MoveCheck = Callable[[frozenset[int], int], MoveFeedback]


def require(positions: Collection[int], rejection: Callable[[int], str], done: str) -> MoveCheck:
    """Return a check that needs all of these positions, and rejects a move to any other."""

    def check_move(toggled: frozenset[int], last: int) -> MoveFeedback:
        if last not in positions:
            return MoveFeedback("rejected", rejection(last))
        if remaining := len(positions) - len(toggled):
            return MoveFeedback("unfinished", f"{len(toggled)} picked, {remaining} to go.")
        return MoveFeedback("done", done)

    return check_move


@dataclass(frozen=True)
class LessonStep:
    name: str  # the stored id, under which the step is recorded as completed
    title: str
    text: str
    task: str
    code: Code
    word: str  # the word before the first move
    check_move: MoveCheck
    solution: Sequence[int]
    has_error: bool = False  # the word was received with one bit flipped
    flips_are_errors: bool = False  # the student's flips are errors, in a word that was sent
    picking: bool = False  # a move selects a bit, and does not flip it
    one_at_a_time: bool = False  # a move undoes the move before it
    hides_labels: bool = False  # the bits have no names or colours until the step is done
    hidden_groups: Collection[int] = ()  # these rows are hidden until the step is done
    hides_results: bool = False  # the checks' results are hidden until the step is done
    figure: Literal["", "G", "H", "division"] = ""  # shown in place of the groups' rows
    data: str | None = None  # the data whose ones select rows of G

    @property
    def row_name(self) -> str:
        return "received" if self.flips_are_errors or self.has_error else "word"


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
        step = self.step
        return step.word if step.picking else step.code.flip(step.word, *self.toggled)

    @property
    def groups(self) -> list[int]:
        """The indexes of the groups whose rows are shown."""
        if self.step.figure:
            return []
        hidden = () if self.done else self.step.hidden_groups
        return [group for group in range(len(self.step.code.groups)) if group not in hidden]

    @property
    def shows_results(self) -> bool:
        return not self.step.picking and (self.done or not self.step.hides_results)

    def toggle(self, position: int) -> None:
        kept = self.toggled & {position} if self.step.one_at_a_time else self.toggled
        toggled = kept ^ {position}
        self.feedback = (
            self.step.check_move(toggled, position) if toggled else MoveFeedback("unfinished")
        )
        if self.feedback.state != "rejected":
            self.toggled = toggled

    def solve(self) -> None:
        self.toggled = frozenset()
        for position in self.step.solution:
            self.toggle(position)

    def board_lines(self) -> list[str]:
        """Return the board as sentences, for line mode and the manual."""
        code, word = self.step.code, self.word
        ends = f"position {code.positions[0]} on the left, {code.positions[-1]} on the right"
        lines = [f"{self.step.row_name.capitalize()}: {word} ({ends})"]
        if self.step.figure == "division":
            lines += [
                f"Over g({generator_polynomial_of(code).letter}):",
                *division_of(code, word).layout,
            ]
        elif symbol := self.step.figure:
            rows = code.generator_matrix if symbol == "G" else code.check_matrix
            lines += [f"{symbol}:", *(f"  {row}" for row in rows)]
        for group in self.groups:
            check = code.checks(word)[group]
            where = "all the bits" if check.overall else positions_text(check.positions)
            result = f": {counted(check.ones, 'one')}, {check_result(check.holds)}"
            lines.append(
                f"{check_names(code)[group]} checks {where}{result if self.shows_results else ''}"
            )
        if self.step.picking and self.toggled:
            lines.append(f"Picked: {positions_text(sorted(self.toggled))}")
        return lines
