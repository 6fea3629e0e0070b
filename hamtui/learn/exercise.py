"""A step of the lesson, and its exercise: the student flips or picks bits until it is solved."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from hamtui.codec.code import Code
from hamtui.codec.definitions.cyclic import generator_of
from hamtui.codec.labels import check_names
from hamtui.codec.wording import counted
from hamtui.explain.math_text import positions_text
from hamtui.explain.working.division import division_of
from hamtui.explain.working.phrases import check_result


class Remark(NamedTuple):
    """The lesson's response to a move."""

    state: Literal["going", "refused", "done"]  # a rejected move is undone
    text: str = ""


MoveCheck = Callable[[frozenset[int], int], Remark]  # takes all toggled positions, and the last


def require(positions: Collection[int], rejection: Callable[[int], str], done: str) -> MoveCheck:
    """Return a check that needs all of these positions, and rejects a move to any other."""

    def check_move(toggled: frozenset[int], last: int) -> Remark:
        if last not in positions:
            return Remark("refused", rejection(last))
        if remaining := len(positions) - len(toggled):
            return Remark("going", f"{len(toggled)} picked, {remaining} to go.")
        return Remark("done", done)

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
    noise: bool = False  # the student's flips are errors, in a word that was sent
    picking: bool = False  # a move selects a bit, and does not flip it
    one_at_a_time: bool = False  # a move undoes the move before it
    bare: bool = False  # the bits have no names or colours until the step is done
    hidden_groups: Collection[int] = ()  # these rows are hidden until the step is done
    hides_results: bool = False  # the checks' results are hidden until the step is done
    drawing: Literal["", "G", "H", "division"] = ""  # shown in place of the groups' rows
    data: str | None = None  # the data whose ones select rows of G

    @property
    def row_name(self) -> str:
        return "received" if self.noise or self.has_error else "word"


class Exercise:
    def __init__(self, step: LessonStep) -> None:
        self.step = step
        self.touched: frozenset[int] = frozenset()
        self.remark = Remark("going")

    @property
    def done(self) -> bool:
        return self.remark.state == "done"

    @property
    def word(self) -> str:
        step = self.step
        return step.word if step.picking else step.code.flip(step.word, *self.touched)

    @property
    def groups(self) -> list[int]:
        """The indexes of the groups whose rows are shown."""
        if self.step.drawing:
            return []
        hidden = () if self.done else self.step.hidden_groups
        return [group for group in range(len(self.step.code.groups)) if group not in hidden]

    @property
    def shows_results(self) -> bool:
        return not self.step.picking and (self.done or not self.step.hides_results)

    def touch(self, position: int) -> None:
        kept = self.touched & {position} if self.step.one_at_a_time else self.touched
        toggled = kept ^ {position}
        self.remark = self.step.check_move(toggled, position) if toggled else Remark("going")
        if self.remark.state != "refused":
            self.touched = toggled

    def solve(self) -> None:
        self.touched = frozenset()
        for position in self.step.solution:
            self.touch(position)

    def board_lines(self) -> list[str]:
        """Return the board as sentences, for line mode and the manual."""
        code, word = self.step.code, self.word
        ends = f"position {code.positions[0]} on the left, {code.positions[-1]} on the right"
        lines = [f"{self.step.row_name.capitalize()}: {word} ({ends})"]
        if self.step.drawing == "division":
            lines += [f"Over g({generator_of(code).letter}):", *division_of(code, word).layout]
        elif symbol := self.step.drawing:
            rows = code.generator if symbol == "G" else code.check_matrix
            lines += [f"{symbol}:", *(f"  {row}" for row in rows)]
        for group in self.groups:
            check = code.checks(word)[group]
            where = "all the bits" if check.overall else positions_text(check.positions)
            result = f": {counted(check.ones, 'one')}, {check_result(check.holds)}"
            lines.append(
                f"{check_names(code)[group]} checks {where}{result if self.shows_results else ''}"
            )
        if self.step.picking and self.touched:
            lines.append(f"Picked: {positions_text(sorted(self.touched))}")
        return lines
