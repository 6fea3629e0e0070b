"""A mock exam: skip and return, a clock, and no feedback."""

from __future__ import annotations

import math
from functools import partial
from typing import TYPE_CHECKING

from hamtui.codec.errors import InputError, counted
from hamtui.quiz.exam import Exam
from hamtui.render.text import Line, Span, Target, spread
from hamtui.tui.field import Field
from hamtui.tui.screens.base import Key
from hamtui.tui.screens.confirm import Confirm
from hamtui.tui.screens.question import QuestionScreen

if TYPE_CHECKING:
    from hamtui.tui.shell import Shell


class ExamScreen(QuestionScreen):
    session: Exam
    tabbed = False

    def __init__(self, shell: Shell, session: Exam) -> None:
        self._drafts: dict[int, str] = {}  # text that was left before it was an answer
        super().__init__(shell, session)
        if session.resumed:
            shell.tell("Resumed where you left off. To start afresh, hand this one in (x).")

    def reset(self) -> None:
        super().reset()
        index = self.session.index
        self.field = Field(self._drafts.pop(index, self.session.answers[index] or ""))

    def pick(self, answer: str) -> None:
        """Stay on the question, or a double click would answer the next one too."""
        self.session.keep(answer)
        self.field = Field(answer)

    def keep_typed(self) -> None:
        """Whatever takes the student away from a question, what they typed is not lost."""
        if self.field.text and not self.field.selected:
            try:
                self.session.keep(self.field.text)
            except InputError:
                self._drafts[self.session.index] = self.field.text

    def keys(self) -> list[Key]:
        keys = [
            *super().keys(),
            Key("tab", "skip", partial(self._turn, 1), "Go to the next question"),
            Key("shift+tab", "back", partial(self._turn, -1), "Go to the question before"),
        ]
        return (
            keys
            if self.typing
            else [*keys, Key("x", "hand in", self._ask_to_finish, "End the exam")]
        )

    def tick(self) -> None:
        if self.session.seconds_left == 0:
            self.keep_typed()
        if self.session.tick():
            self.shell.run(self.session)
            self.shell.tell("Time is up.")

    def click(self, target: Target, secondary: bool) -> None:
        if target[0] == "question":
            self._turn(int(target[1]) - self.session.index)
        else:
            super().click(target, secondary)

    def status(self, width: int) -> list[Line]:
        exam, left = self.session, self.session.seconds_left
        clock = "" if left is None else "  {}:{:02} left".format(*divmod(math.ceil(left), 60))
        right = [
            Span(f"{exam.blanks} open", "faint"),
            Span(clock, "bad" if (left or 0) < 60 else "bold"),
        ]
        line = [Span(f"Question {exam.index + 1} of {exam.total}  ")]
        size = len(str(exam.total)) + 1
        count = max((width - 40) // size, 1)
        for index in range(exam.total)[exam.index // count * count :][:count] if width > 60 else ():
            role = "bold underline" if exam.answers[index] else "faint"
            role = "chip-accent" if index == exam.index else role
            line += [Span(" "), Span(f"{index + 1}", role, ("question", index))]
        return [spread(line, right, width)]

    def corner(self) -> list[str]:
        return [self.session.title]

    def submit(self, text: str) -> None:
        had_blanks = self.session.blanks
        self.session.submit(text)
        self.reset()
        if self.session.finished:
            self.shell.run(self.session)
        elif had_blanks and not self.session.blanks:
            self._ask_to_finish()

    def _turn(self, step: int) -> None:
        self.keep_typed()
        self.session.go_to(self.session.index + step)
        self.reset()

    def _ask_to_finish(self) -> None:
        self.keep_typed()
        blanks = self.session.blanks
        state = (
            f"{counted(blanks, 'question')} still open."
            if blanks
            else "Every question is answered."
        )
        self.shell.open(
            Confirm(
                self.shell, f"{state} Hand in the exam?", "hand in", self._finish, enter=not blanks
            )
        )

    def _finish(self) -> None:
        self.session.hand_in()
        self.shell.run(self.session)
