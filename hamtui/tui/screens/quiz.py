"""Practice: each answer marked at once, with hints and guided mode."""

from __future__ import annotations

from typing import TYPE_CHECKING

from hamtui.quiz.exam import Exam
from hamtui.quiz.question import Prompt
from hamtui.quiz.session import Practice, Session
from hamtui.render.text import Line, Span, spread
from hamtui.tui.field import Field
from hamtui.tui.screens.base import Key, Screen
from hamtui.tui.screens.exam import ExamScreen
from hamtui.tui.screens.question import QuestionScreen
from hamtui.tui.screens.summary import SummaryScreen, lab_key

if TYPE_CHECKING:
    from hamtui.tui.shell import Shell


def screen_for(shell: Shell, session: Session) -> Screen:
    shell.exam = None
    if isinstance(session, Exam) and not session.finished:
        shell.exam = ExamScreen(shell, session)
        return shell.exam
    if isinstance(session, Practice) and not session.finished:
        return PracticeScreen(shell, session)
    return SummaryScreen(shell, session)


class PracticeScreen(QuestionScreen):
    session: Practice

    @property
    def prompt(self) -> Prompt | None:
        return self.session.prompt

    def shown(self) -> None:
        self.session.use_notation(self.shell.notation)
        if self.session.attempt is not self.attempt:
            self.reset()

    def keys(self) -> list[Key]:
        options = Key("o", "options", self.shell.open_options, "Choose your course's notation")
        finish = Key("x", "end round", self._finish, "Stop here and see the summary")
        if self.attempt.result:
            onward = Key("enter", "next", self._advance, "Go on")
            return [onward, *lab_key(self.shell, self.attempt), options, finish]
        keys = super().keys()
        if self.typing:
            return keys
        if not self.prompt:  # or typing "holds" would ask for one
            keys.append(Key("h", "hint", self.attempt.hint, "Show one more step, for half a mark"))
        if self.attempt.question.guide:
            label = "unguided" if self.session.guided else "guided"
            keys.append(Key("g", label, self._toggle_guided, "Enter each check yourself, in turn"))
        return [*keys, finish]

    def status(self, width: int) -> list[Line]:
        session = self.session
        left = [Span(f"Question {session.index + 1} of {session.total}  ")]
        for result in session.results[-10:] if width > 60 else ():
            left.append(Span("✓", "good") if result.correct else Span("✗", "bad"))
        left.append(Span(f"  {session.title}" * (width > 60), "faint"))
        return [spread(left, [Span(f"Score {session.score:g}  Streak {session.streak}")], width)]

    def submit(self, text: str) -> None:
        if self.prompt:
            self.session.enter(text)
        else:
            self.session.submit(text)
            self.scroll = 0
        self.field = Field()

    def _toggle_guided(self) -> None:
        self.session.guided = not self.session.guided

    def _advance(self) -> None:
        self.session.advance()
        self.shell.run(self.session)

    def _finish(self) -> None:
        self.session.finished = True
        self.shell.run(self.session)
