"""A finished round: its score, and each question with a glimpse of its working."""

from dataclasses import replace
from functools import partial

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Vertical
from textual.widgets import DataTable

from hamtui.explain.diagnosis.mistakes import Switch
from hamtui.quiz.rounds.practice import second_try
from hamtui.quiz.rounds.session import Session
from hamtui.render.quiz.rounds import RESULT_COLUMNS, glimpse_lines, result_row, summary_lines
from hamtui.tui.messages import RoundChanged, RoundWanted, SwitchWanted
from hamtui.tui.screens.paper import HOW_TO_SWITCH, SWITCH
from hamtui.tui.screens.review import ReviewScreen
from hamtui.tui.screens.tab_screen import Frame
from hamtui.tui.state.app import Study
from hamtui.tui.widgets.diagram import Prose
from hamtui.tui.widgets.lists import Table
from hamtui.tui.widgets.panel import Panel


class SummaryScreen(Frame):
    CSS_PATH = "tables.tcss"
    AUTO_FOCUS = "Table"
    BINDINGS = [
        Binding("enter", "review", "review", priority=True, tooltip="Review this question"),
        SWITCH,
        Binding("r", "retry", "retry missed", tooltip="Retry the missed questions"),
        Binding("n", "app.new_round", "new round", tooltip="New round: topics, a pack or an exam"),
        Binding("a", "again", "same again", tooltip="The same round again, with new questions"),
        Binding("b,escape", "first_results", "first results", tooltip="Back to the first results"),
        Binding("escape", "app.go_back", show=False, tooltip="Go back"),
    ]

    def __init__(self, study: Study, session: Session) -> None:
        super().__init__(study)
        self._session = session
        self._score, self._glimpse = Prose(study.palette), Prose(study.palette)
        self._table = Table(study.palette)
        self._glimpse_panel = Panel(self._glimpse, id="glimpse")

    def compose_body(self) -> ComposeResult:
        yield Panel(self._score, title=self._session.title, id="score")
        with Vertical(id="results"):
            yield Panel(self._table, title="Questions", id="table")
            yield self._glimpse_panel

    def on_mount(self) -> None:
        results = self._session.results
        self.notation_chosen()
        self._table.fill(RESULT_COLUMNS, [result_row(*item) for item in enumerate(results)])
        self._table.move_cursor(row=next((i for i, r in enumerate(results) if not r.correct), 0))
        self._glimpse_panel.display = bool(results)

    def on_screen_resume(self) -> None:
        self.notation_chosen()

    def notation_chosen(self) -> None:
        switch = self._offered_switch
        advice = f"Your answers fit {switch.words}. {HOW_TO_SWITCH}" if switch else ""
        self._score.say(partial(summary_lines, self._session, advice))
        self.refresh_bindings()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        session = self._session
        needs = {
            "review": session.results,
            "retry": session.missed,
            "first_results": session.origin,
            "switch": self._offered_switch,
        }
        return bool(needs.get(action, True))

    def on_data_table_row_highlighted(self, row: DataTable.RowHighlighted) -> None:
        if self._session.results:
            self._glimpse_panel.retitle(f"Question {row.cursor_row + 1}")
            attempt = self._session.review(row.cursor_row)
            self._glimpse.say(partial(glimpse_lines, attempt, self.study.notation))

    def on_data_table_row_selected(self) -> None:
        self.action_review()

    def action_review(self) -> None:
        review = ReviewScreen(self.study, self._session, self._table.cursor_row)
        self.app.push_screen(review, lambda _: self._table.move_cursor(row=review.index))

    def action_switch(self) -> None:
        if switch := self._offered_switch:
            self.post_message(SwitchWanted(switch))

    def action_retry(self) -> None:
        self._turn_to(second_try(self._session))

    def action_first_results(self) -> None:
        self._turn_to(self._session.origin)

    def action_again(self) -> None:
        plan = self._session.plan.in_notation(self.study.notation)
        self.post_message(RoundWanted(replace(plan, seed=None)))

    @property
    def _offered_switch(self) -> Switch | None:
        """The one that was last advised."""
        session = self._session
        advised = [result for result in session.results if result.diagnosis.switch]
        return session.switch_for(advised[-1], self.study.notation) if advised else None

    def _turn_to(self, session: Session | None) -> None:
        self.study.session = session
        self.post_message(RoundChanged())
