"""How the student is doing, and what to practise next."""

import os
import time
from functools import partial

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Horizontal
from textual.content import Content
from textual.widgets import Static

from hamtui.codec.errors import InputError
from hamtui.codec.wording import counted
from hamtui.explain.diagnosis.mistakes import MISTAKES
from hamtui.files.text import harmless
from hamtui.quiz.selection.plan import Plan
from hamtui.render.progress.report import headline, mistake_title, skill_table
from hamtui.render.progress.trends import trend, trend_lines
from hamtui.storage.report import Report, empty_report
from hamtui.tui.background import briefly, when_done
from hamtui.tui.dialogs.confirm import Confirm
from hamtui.tui.messages import RoundWanted
from hamtui.tui.screens.tab_screen import Frame
from hamtui.tui.state.app import Study
from hamtui.tui.widgets.diagram import Diagram, Prose
from hamtui.tui.widgets.lists import Menu, Table
from hamtui.tui.widgets.panel import Panel


class ProgressScreen(Frame):
    CSS_PATH = "tables.tcss"
    TAB = "progress"
    AUTO_FOCUS = "Table"
    BINDINGS = [
        Binding("enter", "practise", "practise", priority=True, tooltip="Start a round on this"),
        Binding("m,right", "choose(True)", "mistakes", priority=True, tooltip="Go to the mistakes"),
        Binding("m,left", "choose(False)", "skills", priority=True, tooltip="Go to the skills"),
        Binding("n", "app.new_round", "new round", tooltip="New round: topics, a pack or an exam"),
        Binding("e", "export", "export", tooltip="Export every answer to a JSON file"),
        Binding("x", "erase", "reset", tooltip="Reset: erase all progress, after asking"),
        Binding("escape", "app.go_back", show=False, tooltip="Go back"),
    ]

    def __init__(self, study: Study) -> None:
        super().__init__(study)
        self._report: Report | None = None  # until it has been read
        self._headline, self._table = Prose(study.palette, id="headline"), Table(study.palette)
        self._trend, self._mistakes = Diagram(study.palette), Menu(compact=True)
        self._no_mistakes = Static("None so far.", id="none")
        self._trend_panel = Panel(self._trend, id="trend")

    def compose_body(self) -> ComposeResult:
        with Panel(id="desk"):
            yield self._headline
            yield Panel(self._table, title="Skills", id="table")
            with Horizontal(id="lower"):
                yield self._trend_panel
                yield Panel(
                    self._mistakes, self._no_mistakes, title="Likely mistakes", id="mistakes"
                )

    async def on_screen_resume(self) -> None:
        reading = self.study.io_worker.submit(self.study.progress.report)
        if await briefly(reading):
            self._show(reading.result())
        else:
            when_done(self, reading, self._show)

    def on_resize(self) -> None:
        self._fill_table(self._table.cursor_row)

    def on_descendant_focus(self) -> None:
        self._table.show_cursor = self.focused is not self._mistakes

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        report = self._report or empty_report()
        if action == "choose":
            return bool(report.mistakes) and parameters[0] != (self.focused is self._mistakes)
        return bool(report.answered) or action not in ("export", "erase")

    def on_data_table_row_selected(self) -> None:
        with self.refusing():
            self.action_practise()

    def on_option_list_option_selected(self) -> None:
        with self.refusing():
            self.action_practise()

    def action_choose(self, mistakes: bool) -> None:
        self.set_focus(self._mistakes if mistakes else self._table)

    def action_practise(self) -> None:
        if self._report and self.focused is self._mistakes:
            mistake, _ = self._report.mistakes[self._mistakes.highlighted or 0]
            if mistake not in MISTAKES:
                raise InputError("That mistake is from a newer hamtui. Upgrade to practise it.")
            plan = Plan(self.study.notation, mistake=mistake)
        else:
            kinds = list((self._report or empty_report()).skills)
            plan = Plan(self.study.notation, kinds=(kinds[self._table.cursor_row],))
        self.post_message(RoundWanted(plan))

    def action_export(self) -> None:
        path = os.path.abspath(time.strftime("hamtui-progress-%Y%m%d-%H%M%S.json"))

        def tell(count: int) -> None:
            text = harmless(f"Wrote {counted(count, 'answer')} to {path}")
            self.notify(text, timeout=15, markup=False)

        when_done(
            self, self.study.io_worker.submit(partial(self.study.progress.export, path)), tell
        )

    async def action_erase(self) -> None:
        await briefly(self.study.prepare())
        answers = counted((self._report or empty_report()).answered, "answer")
        text = f"Erase {answers} and all best scores, for good?"
        if self.study.progress.unfinished_exams():
            text += " Your unfinished exam goes too."
        self.app.push_screen(Confirm(text, "erase"), self._erase)

    def _erase(self, sure: bool | None) -> None:
        def erased(_: None) -> None:
            self.study.session = None
            self._show(empty_report(self.study.progress.topics))

        if sure:
            when_done(self, self.study.io_worker.submit(self.study.progress.reset), erased)

    def _show(self, report: Report) -> None:
        if report == self._report:
            return
        self._report = report
        self._headline.say(partial(headline, report))
        self._fill_table(list(report.skills).index(report.next_kind))
        unit, points = trend(report.days, report.latest)
        self._trend_panel.retitle(f"Trend, {unit}" if points else "Trend")
        self._trend.show(partial(trend_lines, points))
        self._mistakes.set_options(
            Content.assemble((f"{count} ", "bold"), mistake_title(mistake))
            for mistake, count in report.mistakes
        )
        self._mistakes.highlighted = 0 if report.mistakes else None
        self._mistakes.display = bool(report.mistakes)
        self._no_mistakes.display = not report.mistakes
        self.set_focus(self._table)
        self.refresh_bindings()

    def _fill_table(self, row: int) -> None:
        if self._report:
            self._table.fill(*skill_table(self._report, self.app.size.width, time.time()))
            self._table.move_cursor(row=row)
