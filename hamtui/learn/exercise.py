"""A step of the lesson, and playing it: the student touches bits until its check is met."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from hamtui.codec.code import Code
from hamtui.codec.definitions.cyclic import generator_of
from hamtui.codec.labels import check_names
from hamtui.codec.wording import counted
from hamtui.explain.math_text import positions_text
from hamtui.explain.working.division import division_of


class Remark(NamedTuple):
    state: Literal["going", "refused", "done"]  # a refused touch is taken back
    text: str = ""


@dataclass(frozen=True)
class LessonStep:
    name: str  # under which it is remembered as done
    title: str
    text: str
    task: str
    code: Code
    word: str  # as it starts
    judge: Callable[[frozenset[int], int], Remark]  # all that is touched, and the last touch
    solution: Sequence[int]
    row_name: str = "word"
    noise: bool = False  # the student's flips are errors, in a word that was sent
    picking: bool = False  # a touch marks a bit, and does not flip it
    one_at_a_time: bool = False
    bare: bool = False  # no names or colours, until it is done
    hidden_groups: Collection[int] = ()  # until it is done
    hides_results: bool = False  # until it is done
    drawing: Literal["", "G", "H", "division"] = ""  # with the word, in place of its groups
    data: str | None = None  # that picks rows of G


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
        """Those whose rows are shown."""
        if self.step.drawing:
            return []
        hidden = () if self.done else self.step.hidden_groups
        return [group for group in range(len(self.step.code.groups)) if group not in hidden]

    @property
    def shows_results(self) -> bool:
        return not self.step.picking and (self.done or not self.step.hides_results)

    def touch(self, position: int) -> None:
        kept = self.touched & {position} if self.step.one_at_a_time else self.touched
        touched = kept ^ {position}
        self.remark = self.step.judge(touched, position) if touched else Remark("going")
        if self.remark.state != "refused":
            self.touched = touched

    def solve(self) -> None:
        self.touched = frozenset()
        for position in self.step.solution:
            self.touch(position)

    def board_lines(self) -> list[str]:
        """The board in sentences, for line mode and the manual."""
        code, word = self.step.code, self.word
        ends = f"position {code.positions[0]} on the left, {code.positions[-1]} on the right"
        lines = [f"{self.step.row_name.capitalize()}: {word} ({ends})"]
        if self.step.drawing == "division":
            lines += [f"Over g({generator_of(code).letter}):", *division_of(code, word).layout]
        elif name := self.step.drawing:
            rows = code.generator if name == "G" else code.check_matrix
            lines += [f"{name}:", *(f"  {row}" for row in rows)]
        for group in self.groups:
            check = code.checks(word)[group]
            where = "all the bits" if check.overall else positions_text(check.positions)
            result = f": {counted(check.ones, 'one')}, {'holds' if check.holds else 'fails'}"
            lines.append(
                f"{check_names(code)[group]} checks {where}{result if self.shows_results else ''}"
            )
        if self.step.picking and self.touched:
            lines.append(f"Picked: {positions_text(sorted(self.touched))}")
        return lines
