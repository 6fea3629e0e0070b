"""The review screen, which shows a finished round's questions one by one, with their working."""

from textual.app import ComposeResult
from textual.binding import Binding

from hamtui.quiz.rounds.session import Session
from hamtui.render.text import Span
from hamtui.tui.screens.tab_screen import TabScreen
from hamtui.tui.state.app import AppState
from hamtui.tui.widgets.question import OPEN_LAB, QuestionView


class ReviewScreen(TabScreen):
    CSS_PATH = "question.tcss"
    BINDINGS = [
        Binding("enter,right", "next_question(1)", "next", tooltip="Show the next question"),
        Binding("left", "next_question(-1)", "back", tooltip="Show the previous question"),
        Binding("escape", "leave", "summary", tooltip="Go back to the summary"),
        OPEN_LAB,
    ]

    def __init__(self, state: AppState, session: Session, index: int) -> None:
        super().__init__(state)
        self._session, self.index = session, index
        self._view = QuestionView(state, session)

    def compose_body(self) -> ComposeResult:
        yield self._view

    def on_mount(self) -> None:
        self.show_status([Span(f"Review: {self._session.title}")], [Span("Review")])
        self.action_next_question(0)

    def apply_notation(self) -> None:
        self._view.show_verdict()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return self._view.check_action(action, parameters)

    def action_open_lab(self) -> None:
        self._view.action_open_lab()

    def action_next_question(self, step: int) -> None:
        count = len(self._session.results)
        if not 0 <= self.index + step < count:
            self.action_leave()
            return
        self.index += step
        heading = f"Question {self.index + 1} of {count}"
        self._view.show_marked(self._session.review(self.index), heading)

    def action_leave(self) -> None:
        self.dismiss()
