"""The Progress tab, which shows how the student is doing and what to practise next."""

import os
import time
from functools import partial

from textual import on
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Horizontal
from textual.content import Content
from textual.widgets import Static

from hamtui.codec.errors import InputError
from hamtui.codec.wording import counted
from hamtui.explain.diagnosis.mistakes import MISTAKES
from hamtui.files.text import escape_controls
from hamtui.quiz.selection.plan import Plan
from hamtui.render.progress.report import (
    GUESS_NOTE,
    erase_question,
    mastery_note,
    mistake_text,
    progress_heading,
    skill_table,
)
from hamtui.render.progress.trends import too_early_lines, trend_lines, trend_points
from hamtui.storage.report import ProgressReport, empty_report
from hamtui.tui.actions import NEW_ROUND
from hamtui.tui.background import wait_briefly, when_done
from hamtui.tui.dialogs.confirm import ConfirmDialog
from hamtui.tui.messages import RoundRequested, showing_errors
from hamtui.tui.screens.tab_screen import TabScreen
from hamtui.tui.state.app import AppState
from hamtui.tui.widgets.bars import AppTab
from hamtui.tui.widgets.diagram import Diagram, Prose
from hamtui.tui.widgets.lists import Menu
from hamtui.tui.widgets.panel import Panel
from hamtui.tui.widgets.table import Table

_ROWS_FOR_FULL_NOTE, _ROWS_FOR_TWO_LINE_NOTE = 30, 24


class ProgressScreen(TabScreen):
    CSS_PATH = "tables.tcss"
    TAB = AppTab.PROGRESS
    AUTO_FOCUS = "Table"
    BINDINGS = [
        Binding(
            "enter",
            "practise",
            "practise",
            priority=True,
            tooltip="Practise the selected question type or mistake",
        ),
        Binding(
            "m,right",
            "focus_mistakes(True)",
            "mistakes",
            priority=True,
            tooltip="Go to the list of possible mistakes",
        ),
        Binding(
            "m,left",
            "focus_mistakes(False)",
            "types",
            priority=True,
            tooltip="Go to the question types",
        ),
        NEW_ROUND,
        Binding("e", "export", "export", tooltip="Export every answer to a JSON file"),
        Binding(
            "x", "erase", "erase", tooltip="Reset: erase all progress (you are asked to confirm)"
        ),
        Binding(
            "escape", "app.go_back", show=False, tooltip="Go back to the tab that you came from"
        ),
    ]

    def __init__(self, state: AppState) -> None:
        super().__init__(state)
        self._report: ProgressReport | None = None  # None until it has been read
        self._headline, self._table = Prose(state.palette, id="headline"), Table(state.palette)
        self._trend, self._mistakes = Diagram(state.palette), Menu(compact=True)
        self._mastery_note, self._note = Prose(state.palette, id="mastery"), Static(id="note")
        self._trend_panel = Panel(self._trend, id="trend")

    def compose_body(self) -> ComposeResult:
        with Panel(id="body"):
            yield self._headline
            yield Panel(self._table, self._mastery_note, title="Results", id="table")
            with Horizontal(id="lower"):
                yield self._trend_panel
                yield Panel(self._mistakes, self._note, title="Possible mistakes", id="mistakes")

    async def on_screen_resume(self) -> None:
        reading = self.state.io_worker.submit(self.state.quiz.progress.report)
        if await wait_briefly(reading):
            self._show(reading.result())
        else:
            when_done(self, reading, self._show)

    def on_resize(self) -> None:
        self._fill_table(self._table.cursor_row)

    def on_descendant_focus(self) -> None:
        self._table.show_cursor = self.focused is not self._mistakes

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        report = self._report or empty_report()
        if action == "focus_mistakes":
            return bool(report.mistakes) and parameters[0] != (self.focused is self._mistakes)
        return bool(report.answered or report.sprints) or action not in ("export", "erase")

    @on(Table.RowSelected)
    @on(Menu.OptionSelected)
    def _practise_selected(self) -> None:
        with showing_errors(self):
            self.action_practise()

    def action_focus_mistakes(self, mistakes: bool) -> None:
        self.set_focus(self._mistakes if mistakes else self._table)

    def action_practise(self) -> None:
        if self._report and self.focused is self._mistakes:
            mistake, _ = self._report.mistakes[self._mistakes.highlighted or 0]
            if mistake not in MISTAKES:
                raise InputError(
                    "A newer version of hamtui recorded this mistake. Upgrade to practise it."
                )
            plan = Plan(self.state.notation, mistake=mistake)
        else:
            kinds = list((self._report or empty_report()).skills)
            plan = Plan(self.state.notation, kinds=(kinds[self._table.cursor_row],))
        self.post_message(RoundRequested(plan))

    def action_export(self) -> None:
        path = os.path.abspath(time.strftime("hamtui-progress-%Y%m%d-%H%M%S.json"))

        def report_export(count: int) -> None:
            text = escape_controls(f"Exported {counted(count, 'answer')} to {path}")
            self.notify(text, timeout=15, markup=False)

        when_done(
            self,
            self.state.io_worker.submit(partial(self.state.quiz.progress.export, path)),
            report_export,
        )

    async def action_erase(self) -> None:
        await wait_briefly(self.state.quiz.refresh())
        text = f"{erase_question(self._report or empty_report())} You cannot undo this."
        if self.state.quiz.progress.unfinished_exams():
            text += " Your unfinished exam will also be erased."
        self.app.push_screen(ConfirmDialog(text, "erase"), self._erase)

    def _erase(self, confirmed: bool | None) -> None:
        def erased(_: None) -> None:
            self.state.quiz.session = None
            self._show(empty_report(self.state.quiz.progress.topics))

        if confirmed:
            when_done(self, self.state.io_worker.submit(self.state.quiz.progress.reset), erased)

    def _show(self, report: ProgressReport) -> None:
        if report == self._report:
            return
        self._report = report
        if report.read_error:  # the heading gives the cause, so a notification would repeat it
            self.app.call_later(self.app.clear_notifications)
        self._headline.show_text(partial(progress_heading, report))
        self._fill_table(list(report.skills).index(report.next_kind))
        unit, points = trend_points(report.days, report.latest)
        self._trend_panel.set_title(f"Trend, {unit}" if points else "Trend")
        if points:
            self._trend.show(partial(trend_lines, points))
        else:
            self._trend.show(lambda width, height: too_early_lines(report.total_given, width))
        self._mistakes.set_options(
            Content(mistake_text(mistake, count)) for mistake, count in report.mistakes
        )
        self._mistakes.highlighted = 0 if report.mistakes else None
        self._mistakes.display = bool(report.mistakes)
        self._note.update(GUESS_NOTE if report.mistakes else "None found yet.")
        self.query_one("#lower").display = not report.read_error
        self.set_focus(self._table)
        self.refresh_bindings()

    def _fill_table(self, row: int) -> None:
        if self._report:
            self._table.fill(*skill_table(self._report, self.app.size.width, time.time()))
            self._table.move_cursor(row=row)
            height = self.app.size.height
            short_rows = 2 if height >= _ROWS_FOR_TWO_LINE_NOTE else 1
            rows = None if height >= _ROWS_FOR_FULL_NOTE else short_rows
            self._mastery_note.show_text(partial(mastery_note, self._report, rows=rows))
