"""How the student is doing, and what to practise next."""

from __future__ import annotations

import os
import time
from functools import partial
from typing import TYPE_CHECKING

from hamtui.codec.errors import counted
from hamtui.quiz.kinds import KINDS
from hamtui.quiz.plan import Plan
from hamtui.render.report import report_lines
from hamtui.render.text import Target
from hamtui.tui.screens.base import Key, Layout, Screen
from hamtui.tui.screens.confirm import Confirm

if TYPE_CHECKING:
    from hamtui.tui.shell import Shell


class ProgressScreen(Screen):
    tab = "Progress"

    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self._report = shell.progress.report()
        self._selected = self._report.next_kind

    def keys(self) -> list[Key]:
        keys = [
            Key("enter", "practise", self._practise, "Practise the selected skill"),
            Key("up", "", partial(self._select, -1), "Select the skill before"),
            Key("down", "", partial(self._select, 1), "Select the next skill"),
        ]
        if self._report.answered:
            keys.append(Key("e", "export", self._export, "Write every answer to a JSON file"))
            keys.append(Key("x", "reset", self._ask_to_reset, "Erase all progress, after asking"))
        return keys

    def click(self, target: Target, secondary: bool) -> None:
        if target[0] == "skill":
            self._selected = str(target[1])
            self._practise()

    def draw(self, width: int, height: int) -> Layout:
        body = report_lines(self._report, width, max(height - 11, 3), self._selected)
        rows = [row for row, line in enumerate(body) if line and line[0].text.startswith("►")]
        return Layout(body, keep=rows[0])

    def _select(self, step: int) -> None:
        kinds = list(KINDS)
        self._selected = kinds[(kinds.index(self._selected) + step) % len(kinds)]

    def _practise(self) -> None:
        self.shell.start_instead(Plan(self.shell.notation, kinds=(self._selected,)))

    def _export(self) -> None:
        path = os.path.abspath(time.strftime("hamtui-progress-%Y%m%d-%H%M%S.json"))
        self.shell.tell(f"Wrote {counted(self.shell.progress.export(path), 'answer')} to {path}")

    def _ask_to_reset(self) -> None:
        text = f"Erase {counted(self._report.answered, 'answer')} and all best scores, for good?"
        self.shell.open(Confirm(self.shell, text, "erase", self._reset))

    def _reset(self) -> None:
        self.shell.progress.reset()
        self.shell.quiz = self.shell.session = None
        self.shell.go("Progress")
