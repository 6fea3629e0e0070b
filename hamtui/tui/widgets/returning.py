"""The line for a returning student, which starts the suggested round."""

from __future__ import annotations

from collections.abc import Callable
from concurrent.futures import Future
from typing import TYPE_CHECKING

from textual import events

from hamtui.tui.background import when_done
from hamtui.tui.messages import RoundRequested
from hamtui.tui.state.app import AppState
from hamtui.tui.widgets.diagram import Diagram

if TYPE_CHECKING:
    from hamtui.tui.state.quiz import QuizState
    from hamtui.tui.state.returning import Suggestion

_DELAY_SECONDS = 0.1  # lets the tabs and the footer, which come after the first paint, go first


class ReturningLine(Diagram):
    """A line that is empty until the progress has been read.

    It has its row from the first paint, and keeps it even if there is nothing to suggest, so
    that the board does not move. It goes when the student leaves the screen.
    """

    def __init__(self, state: AppState, key: str) -> None:
        super().__init__(state.palette)
        self.suggestion: Suggestion | None = None
        self._state, self._key = state, key
        self.show(lambda width, height: [[]])

    def on_mount(self) -> None:
        self.call_after_refresh(self.set_timer, _DELAY_SECONDS, self._read_progress)
        self.app.screen_change_signal.subscribe(self, lambda _: self._remove_if_left())

    def on_click(self, event: events.Click) -> None:
        event.stop()
        self.start_round()

    def start_round(self) -> None:
        if self.suggestion:
            self.post_message(RoundRequested(self.suggestion.plan(self._state.notation)))

    def _read_progress(self) -> None:
        importing = self._state.io_worker.submit(_import_reader)
        when_done(
            self, importing, lambda read: when_done(self, read(self._state.quiz), self._suggest)
        )

    def _suggest(self, suggestion: Suggestion | None) -> None:
        self.suggestion = suggestion
        if suggestion:
            self.show(lambda width, height: [suggestion.line(self._key, width)])
            self.refresh_bindings()

    def _remove_if_left(self) -> None:
        front = self.app.screen
        if self.is_attached and front is not self.screen and not front.is_modal:
            self.remove()


def _import_reader() -> Callable[[QuizState], Future[Suggestion | None]]:
    """Import the reader, and all the question types with it. On a thread, no key waits for this."""
    from hamtui.tui.state.returning import read_suggestion

    return read_suggestion
