"""Choosing a pack."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from hamtui.codec.errors import counted
from hamtui.files.text import harmless
from hamtui.quiz.plan import Plan
from hamtui.render.text import Line, Span, Target, paragraph, spread
from hamtui.storage.home import packs_folder
from hamtui.storage.shelf import list_packs
from hamtui.tui.screens.base import Key, Layout, Screen

if TYPE_CHECKING:
    from hamtui.tui.shell import Shell

_RESUME = "It goes on from where you left it."
_PRACTICE = "Every kind of question, with more of those that you find hard."


class PacksScreen(Screen):
    tab = "Packs"

    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        packs, self._faults = list_packs()
        self._plans = [Plan(shell.notation)] + [
            Plan(shell.notation, pack, exam=pack.exam, minutes=pack.minutes) for pack in packs
        ]
        if shell.progress.unfinished_exams():
            self._plans.insert(0, Plan(shell.notation, exam=True))
        self._best = shell.progress.best_scores()
        self._selected = 0

    def keys(self) -> list[Key]:
        return [
            Key("enter", "start", self._start, "Start the selected pack"),
            Key(
                "e",
                "as an exam",
                partial(self._start, True),
                "Start it with no feedback until the end",
            ),
            Key("up", "", partial(self._select, -1), "Select the pack before"),
            Key("down", "", partial(self._select, 1), "Select the next pack"),
        ]

    def click(self, target: Target, secondary: bool) -> None:
        self.hover(target)
        if target[0] == "pack":
            self._start()

    def hover(self, target: Target | None) -> None:
        if target and target[0] == "pack":
            self._selected = int(target[1])

    def draw(self, width: int, height: int) -> Layout:
        body = [self._row(index, width) for index in range(len(self._plans))]
        plan = self._plans[self._selected]
        about = paragraph(
            plan.pack.description if plan.pack else _RESUME if plan.exam else _PRACTICE, width
        )[:3]
        notes = paragraph(harmless(f"Your own packs go in {packs_folder()}"), width, "faint")
        notes += [line for fault in self._faults[:20] for line in paragraph(fault, width, "bad")]
        if len(body) + len(notes) + 5 > height:  # the list scrolls, so pin the description
            return Layout([*body, [], *notes], foot=about, keep=self._selected)
        return Layout([*body, [], *about, *[[]] * (4 - len(about)), *notes])

    def _row(self, index: int, width: int) -> Line:
        plan, here, target = self._plans[index], index == self._selected, ("pack", index)
        best = self._best.get(plan.whole_pack or "")
        size = counted(plan.total, "question") + (f", {plan.minutes} min" if plan.minutes else "")
        name = plan.title
        if plan.exam and not plan.pack:
            name, size = "Resume your unfinished exam", ""
        right = [
            Span(size * (width > 60), "faint", target),
            Span(
                f"{'' if best is None else f'best {best:.0%}':>11}",
                "good" if best == 1 else "",
                target,
            ),
        ]
        title = Span(f"{'►' if here else ' '} {name}", "accent" if here else "", target)
        return spread([title], right, min(width, 78))

    def _select(self, step: int) -> None:
        self._selected = (self._selected + step) % len(self._plans)

    def _start(self, exam: bool = False) -> None:
        plan = self._plans[self._selected]
        self.shell.start_instead(replace(plan, exam=exam or plan.exam))
