"""How the student is doing, and what to practise next."""

import os
import time
from functools import partial

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Horizontal

from hamtui.codec.errors import counted
from hamtui.files.text import harmless
from hamtui.quiz.kinds import KINDS
from hamtui.quiz.plan import Plan
from hamtui.render.progress import headline, mistakes, skill_table
from hamtui.render.trends import trend, trend_lines
from hamtui.tui.dialogs.confirm import Confirm
from hamtui.tui.messages import RoundWanted
from hamtui.tui.screens.frame import Frame
from hamtui.tui.study import Study
from hamtui.tui.widgets.diagram import Diagram, Prose
from hamtui.tui.widgets.lists import Table
from hamtui.tui.widgets.panel import Panel

_LATEST = 300  # answers: enough for each skill's last few, and quick whatever the history


class ProgressScreen(Frame):
    CSS_PATH = "tables.tcss"
    TAB = "progress"
    AUTO_FOCUS = "Table"
    BINDINGS = [
        Binding("enter", "practise", "practise", priority=True, tooltip="Practise this skill"),
        Binding("n", "app.new_round", "new round", tooltip="New round: a pack, kinds or an exam"),
        Binding("e", "export", "export", tooltip="Export every answer to a JSON file"),
        Binding("x", "erase", "reset", tooltip="Reset: erase all progress, after asking"),
        Binding("escape", "app.go_back", show=False, tooltip="Go back"),
    ]

    def __init__(self, study: Study) -> None:
        super().__init__(study)
        self._report, self._latest = study.progress.report(), study.progress.latest(_LATEST)
        self._headline, self._table = Prose(study.palette, id="headline"), Table(study.palette)
        self._trend, self._mistakes = Diagram(study.palette), Prose(study.palette)
        self._trend_panel = Panel(self._trend, id="trend")

    def compose_body(self) -> ComposeResult:
        with Panel(id="desk"):
            yield self._headline
            yield Panel(self._table, title="Skills", id="table")
            with Horizontal(id="lower"):
                yield self._trend_panel
                yield Panel(self._mistakes, title="Likely mistakes", id="mistakes")

    def on_mount(self) -> None:
        self._show()

    def on_screen_resume(self) -> None:
        report = self.study.progress.report()
        if report != self._report:
            self._report, self._latest = report, self.study.progress.latest(_LATEST)
            self._show()
            self.refresh_bindings()

    def on_resize(self) -> None:
        self._fill_table(self._table.cursor_row)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return bool(self._report.answered) or action not in ("export", "erase")

    def on_data_table_row_selected(self) -> None:
        with self.refusing():
            self.action_practise()

    def action_practise(self) -> None:
        kind = list(KINDS)[self._table.cursor_row]
        self.post_message(RoundWanted(Plan(self.study.notation, kinds=(kind,))))

    def action_export(self) -> None:
        path = os.path.abspath(time.strftime("hamtui-progress-%Y%m%d-%H%M%S.json"))
        count = counted(self.study.progress.export(path), "answer")
        self.notify(harmless(f"Wrote {count} to {path}"), timeout=15, markup=False)

    def action_erase(self) -> None:
        text = f"Erase {counted(self._report.answered, 'answer')} and all best scores, for good?"
        if self.study.progress.unfinished_exams():
            text += " Your unfinished exam goes too."
        self.app.push_screen(Confirm(text, "erase"), self._erase)

    def _erase(self, sure: bool | None) -> None:
        if sure:
            with self.refusing():
                self.study.progress.reset()
                self.study.session = None
                self.on_screen_resume()

    def _show(self) -> None:
        report = self._report
        self._headline.say(partial(headline, report))
        self._fill_table(list(KINDS).index(report.next_kind))
        unit, points = trend(report.days, self._latest)
        self._trend_panel.retitle(f"Trend, {unit}" if points else "Trend")
        self._trend.show(partial(trend_lines, points))
        self._mistakes.say(partial(mistakes, report))
        self.tell_problems()

    def _fill_table(self, row: int) -> None:
        self._table.fill(*skill_table(self._report, self._latest, self.app.size.width, time.time()))
        self._table.move_cursor(row=row)
