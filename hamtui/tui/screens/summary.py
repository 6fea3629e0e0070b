"""After the answers: one marked question, and the summary of a whole run."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from hamtui.codec.errors import counted
from hamtui.codec.notation import notation_of
from hamtui.explain.diagnosis import MISTAKES
from hamtui.explain.experiment import Experiment
from hamtui.quiz.attempt import Attempt
from hamtui.quiz.kinds import KINDS
from hamtui.quiz.session import Practice, Session
from hamtui.render.question import marked_lines, statement, verdict_line
from hamtui.render.text import Line, Span, Target, bar, fit, paragraph
from hamtui.tui.screens.base import Key, Layout, Screen
from hamtui.tui.screens.lab import LabScreen

if TYPE_CHECKING:
    from hamtui.tui.shell import Shell


def marked_layout(
    shell: Shell, attempt: Attempt, head: list[Line], width: int, height: int
) -> Layout:
    body = statement(attempt.question, width, shell.notation) + [[]] * (height > 22)
    return Layout(body + marked_lines(attempt, width, height), head, verdict_line(attempt, width))


def lab_key(shell: Shell, attempt: Attempt) -> list[Key]:
    """The key that opens a marked question's word in a Lab of its own, if it has a word."""
    question, code = attempt.question, attempt.question.code
    if not (question.received or question.codeword):
        return []

    def open_lab() -> None:
        if question.received:
            experiment = Experiment.receiving(notation_of(code), question.received)
        else:
            experiment = Experiment.sending(
                notation_of(code), code.data_of(question.codeword or "")
            )
        shell.open(LabScreen(shell, experiment, over_quiz=True))

    return [Key("l", "open in the Lab", open_lab, "Try this word in the Lab, and come back")]


class SummaryScreen(Screen):
    tab = "Quiz"

    def __init__(self, shell: Shell, session: Session) -> None:
        super().__init__(shell)
        self.session = session
        wrong = (index for index, result in enumerate(session.results) if not result.correct)
        self.selected = next(wrong, 0)

    def keys(self) -> list[Key]:
        keys = []
        if self.session.results:
            keys += [
                Key("enter", "review", self._review, "See this question with its working"),
                Key("up", "", partial(self._select, -1), "Select the question before"),
                Key("down", "", partial(self._select, 1), "Select the next question"),
            ]
        if missed := len(self.session.missed):
            keys.append(
                Key("r", f"retry {missed} missed", self._retry, "Try the missed ones again")
            )
        if origin := self.session.origin:
            back = partial(self.shell.run, origin)
            keys.append(Key("b", "first results", back, "Go back to the first try's results"))
        return [*keys, Key("n", "new round", self._again, "Start again, with new questions")]

    def click(self, target: Target, secondary: bool) -> None:
        if target[0] == "result":
            self.selected = int(target[1])
            self._review()

    def draw(self, width: int, height: int) -> Layout:
        session = self.session
        share = session.score / max(len(session.results), 1)
        facts = [session.title, counted(round(sum(r.seconds for r in session.results)), "second")]
        if isinstance(session, Practice):
            facts.append(f"best streak {session.best_streak}")
        if helped := sum(result.helped and result.correct for result in session.results):
            facts.append(f"{counted(helped, 'half mark')} for answers with help")
        score = [Span(f"{session.summary}  ", "bold"), *bar(share, min(width - 28, 20), "good")]
        head = [score, *paragraph(", ".join(facts), width, "faint")[:2], []]
        return Layout(
            [self._row(i, width) for i in range(len(session.results))], head, keep=self.selected
        )

    def _row(self, index: int, width: int) -> Line:
        result, target, here = (
            self.session.results[index],
            ("result", index),
            index == self.selected,
        )
        note = (
            MISTAKES[result.mistake].title + "?" if result.mistake else "with help" * result.helped
        )
        line = [
            Span(f"{'►' if here else ' '}{index + 1:>3} ", "accent" if here else "faint", target),
            Span("✓ ", "good", target) if result.correct else Span("✗ ", "bad", target),
            Span(f"{KINDS[result.spec.kind].title:<19}", "accent" if here else "", target),
            Span(
                f"{result.seconds:>4.0f}s  {note if result.answer else 'no answer'}",
                "faint",
                target,
            ),
        ]
        return fit(line, width)

    def _select(self, step: int) -> None:
        self.selected = (self.selected + step) % len(self.session.results)

    def _review(self) -> None:
        self.shell.open(ReviewScreen(self.shell, self))

    def _retry(self) -> None:
        self.shell.run(self.session.retry())

    def _again(self) -> None:
        self.shell.start(replace(self.session.plan.in_notation(self.shell.notation), seed=None))


class ReviewScreen(Screen):
    title = "Review"

    def __init__(self, shell: Shell, summary: SummaryScreen) -> None:
        super().__init__(shell)
        self._summary = summary
        self._turn(0)

    def keys(self) -> list[Key]:
        return [
            Key("enter right", "next", partial(self._turn, 1), "See the next question"),
            Key("left", "back", partial(self._turn, -1), "See the question before"),
            *lab_key(self.shell, self._attempt),
            Key("escape", "summary", self.shell.close, "Go back to the summary"),
        ]

    def corner(self) -> list[str]:
        return [f"Question {self._summary.selected + 1} of {len(self._summary.session.results)}"]

    def draw(self, width: int, height: int) -> Layout:
        return marked_layout(self.shell, self._attempt, [], width, height)

    def _turn(self, step: int) -> None:
        summary = self._summary
        if not 0 <= summary.selected + step < len(summary.session.results):
            self.shell.close()
            return
        summary.selected += step
        self._attempt, self.scroll = summary.session.review(summary.selected), 0
