"""The summary of a finished round: its score, and each question with part of its working."""

from dataclasses import replace
from functools import partial

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Vertical
from textual.widgets import DataTable

from hamtui.explain.diagnosis.mistakes import ConventionSwitch
from hamtui.quiz.rounds.practice import second_try
from hamtui.quiz.rounds.session import Session
from hamtui.quiz.selection.longer_words import offer_text
from hamtui.quiz.selection.plan import Plan
from hamtui.render.quiz.rounds import (
    RESULT_COLUMNS,
    result_row,
    review_preview_lines,
    summary_lines,
)
from hamtui.tui.actions import HOW_TO_SWITCH, NEW_ROUND, SPRINT, SWITCH
from hamtui.tui.background import when_done
from hamtui.tui.messages import RoundChanged, RoundRequested, SwitchRequested
from hamtui.tui.screens.review import ReviewScreen
from hamtui.tui.screens.tab_screen import TabScreen
from hamtui.tui.state.app import AppState
from hamtui.tui.widgets.diagram import Prose
from hamtui.tui.widgets.panel import Panel
from hamtui.tui.widgets.table import Table


class SummaryScreen(TabScreen):
    CSS_PATH = "tables.tcss"
    AUTO_FOCUS = "Table"
    BINDINGS = [
        Binding("enter", "review", "review", priority=True, tooltip="Review this question"),
        SWITCH,
        Binding("w", "longer_words", "longer words", tooltip="Start a round with longer words"),
        Binding(
            "r",
            "retry",
            "second try",
            tooltip="Second try: repeat the questions that you did not answer correctly",
        ),
        NEW_ROUND,
        SPRINT,
        Binding("a", "again", "start again", tooltip="Start again, with new questions like these"),
        Binding(
            "b,escape",
            "first_results",
            "first results",
            tooltip="Go back to the results of the first try",
        ),
        Binding(
            "escape", "app.go_back", show=False, tooltip="Go back to the tab that you came from"
        ),
    ]

    def __init__(self, state: AppState, session: Session) -> None:
        super().__init__(state)
        self._session = session
        self._may_offer_longer_words = False
        self._score, self._preview = Prose(state.palette), Prose(state.palette)
        self._table = Table(state.palette)
        self._preview_panel = Panel(self._preview, id="working")

    def compose_body(self) -> ComposeResult:
        yield Panel(self._score, title=self._session.title, id="score")
        with Vertical(id="results"):
            yield Panel(self._table, title="Questions", id="table")
            yield self._preview_panel

    def on_mount(self) -> None:
        results = self._session.results
        self.apply_notation()
        self._table.fill(RESULT_COLUMNS, [result_row(*item) for item in enumerate(results)])
        self._table.move_cursor(row=next((i for i, r in enumerate(results) if not r.correct), 0))
        self._preview_panel.display = bool(results)
        if self._session.longer_round(self.state.notation):
            when_done(self, self.state.quiz.claim_offer(self._session), self._show_offer)

    def on_screen_resume(self) -> None:
        self.apply_notation()

    def apply_notation(self) -> None:
        switch = self._offered_switch
        advice = ""
        if switch:
            advice = f"You seem to use a convention with {switch.description}. {HOW_TO_SWITCH}"
        if longer := self._offered_round:
            advice = f"{advice}\n{offer_text(longer)} Press w to start such a round.".strip()
        self._score.show_text(partial(summary_lines, self._session, advice))
        self.refresh_bindings()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        session = self._session
        needs = {
            "review": session.results,
            "retry": session.missed,
            "first_results": session.first_round,
            "switch": self._offered_switch,
            "longer_words": self._offered_round,
        }
        return bool(needs.get(action, True))

    def on_data_table_row_highlighted(self, row: DataTable.RowHighlighted) -> None:
        if self._session.results:
            self._preview_panel.set_title(f"Question {row.cursor_row + 1} (Enter shows all of it)")
            attempt = self._session.review(row.cursor_row)
            self._preview.show_text(partial(review_preview_lines, attempt, self.state.notation))

    def on_data_table_row_selected(self) -> None:
        self.action_review()

    def action_review(self) -> None:
        review = ReviewScreen(self.state, self._session, self._table.cursor_row)
        self.app.push_screen(review, lambda _: self._table.move_cursor(row=review.index))

    def action_switch(self) -> None:
        if switch := self._offered_switch:
            self.post_message(SwitchRequested(switch))

    def action_longer_words(self) -> None:
        if plan := self._offered_round:
            self.post_message(RoundRequested(plan))

    def action_retry(self) -> None:
        self._change_round(second_try(self._session))

    def action_first_results(self) -> None:
        self._change_round(self._session.first_round)

    def action_again(self) -> None:
        plan = self._session.plan.in_notation(self.state.notation)
        self.post_message(RoundRequested(replace(plan, seed=None)))

    @property
    def _offered_switch(self) -> ConventionSwitch | None:
        """Return the switch of convention that was advised last, if it still applies."""
        session = self._session
        advised = [result for result in session.results if result.diagnosis.switch]
        return session.switch_for(advised[-1], self.state.notation) if advised else None

    @property
    def _offered_round(self) -> Plan | None:
        if not self._may_offer_longer_words:
            return None
        return self._session.longer_round(self.state.notation)

    def _show_offer(self, allowed: bool) -> None:
        self._may_offer_longer_words = allowed
        self.apply_notation()

    def _change_round(self, session: Session | None) -> None:
        self.state.quiz.session = session
        self.post_message(RoundChanged())
