"""A finished round's questions, one at a time, with their working."""

from textual.binding import Binding

from hamtui.quiz.rounds.session import Session
from hamtui.render.text import Span
from hamtui.tui.screens.paper import PaperScreen
from hamtui.tui.state.app import Study


class ReviewScreen(PaperScreen):
    BINDINGS = [
        Binding("enter,right", "turn(1)", "next", tooltip="See the next question"),
        Binding("left", "turn(-1)", "back", tooltip="See the question before"),
        Binding("escape", "leave", "summary", tooltip="Go back to the summary"),
    ]

    def __init__(self, study: Study, session: Session, index: int) -> None:
        super().__init__(study, session)
        self.index = index
        self.attempt = session.review(index)

    def on_mount(self) -> None:
        self.show_corner([Span(f"Review: {self.session.title}")], [Span("Review")])
        self.action_turn(0)

    def action_turn(self, step: int) -> None:
        count = len(self.session.results)
        if not 0 <= self.index + step < count:
            self.action_leave()
            return
        self.index += step
        self.attempt = self.session.review(self.index)
        self.paper.retitle(f"Question {self.index + 1} of {count}")
        self.show_marked()

    def action_leave(self) -> None:
        self.dismiss()
