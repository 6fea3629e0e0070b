"""The app: a mode for each tab, and the keys and dialogs that work on all of them.

A screen or dialog is imported when it is first opened. Together they would add 100 ms to the
launch, mostly for the tables, lists and Markdown that they use.
"""

from __future__ import annotations

import os
from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from typing import TYPE_CHECKING, Any

from textual.binding import Binding
from textual.command import CommandPalette
from textual.screen import Screen

from hamtui.codec.errors import InputError
from hamtui.codec.notation import Notation
from hamtui.explain.lab.experiment import opening
from hamtui.files.text import harmless
from hamtui.render.palette import Palette, colours_of
from hamtui.storage.lesson import save_done
from hamtui.storage.settings import save_settings, save_switch
from hamtui.tui.actions import actions_of, keyless
from hamtui.tui.background import briefly, tell_problem, when_done
from hamtui.tui.base_app import BaseApp
from hamtui.tui.messages import NewsArrived, RoundWanted, SwitchWanted
from hamtui.tui.routes import screen_for_round, screen_for_tab
from hamtui.tui.screens.tab_screen import TABS, Frame
from hamtui.tui.state.app import Study

if TYPE_CHECKING:
    from hamtui.tui.dialogs.notation import NotationChoice

_NOTE_SECONDS = 6
_NOT_OVER_A_DIALOG = ("go", "turn_tab", "notation", "new_round", "help")


class HamtuiApp(BaseApp):
    TITLE = "hamtui"
    CSS_PATH = "app.tcss"
    BINDINGS = [
        Binding("tab", "turn_tab(1)", show=False, tooltip="Go to the next tab"),
        Binding("shift+tab", "turn_tab(-1)", show=False, tooltip="Go to the tab before"),
        *(keyless(f"go('{mode}')", f"Go to the {name} tab") for mode, name in TABS.items()),
        Binding("o,ctrl+o", "notation", show=False, tooltip="Notation: choose your course's"),
        Binding("ctrl+n", "new_round", show=False, tooltip="New round: topics, a pack or an exam"),
        Binding("question_mark", "help", "help", tooltip="Help: the keys and the manual"),
    ]

    def __init__(self, study: Study | None = None) -> None:
        """`textual run` gives no study."""
        study = study or Study(opening(Notation()), Palette(colours_of(os.environ)))
        vars(self)["DEFAULT_MODE"] = "quiz" if study.session else "lab"
        super().__init__(study)
        self._last_tab = "lab"
        for mode in TABS:
            self.add_mode(mode, partial(screen_for_tab, mode, study))

    async def on_mount(self) -> None:  # type: ignore[override]  # Textual calls both
        self.study.on_news = lambda: self.post_message(NewsArrived())
        if self.study.session:
            await self.on_round_changed()
        self.on_news_arrived()
        self._note(self.study.notes)

    def _note(self, notes: Sequence[str]) -> None:
        for note in notes:
            self.notify(harmless(note), timeout=_NOTE_SECONDS, markup=False)

    def on_ready(self) -> None:
        if self.study.first_launch:
            self.study.io_worker.submit(_note_the_launch)

    def on_news_arrived(self) -> None:
        for notice in self.study.take_notices():
            tell_problem(self, notice)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action in _NOT_OVER_A_DIALOG:
            return not self._in_front().is_modal
        return super().check_action(action, parameters)

    async def action_go(self, mode: str) -> None:
        if isinstance(self.screen, Frame) and self.screen.visiting:
            await self.pop_screen()
        if mode == "quiz" and self.study.session is None:
            await briefly(self.study.prepare())
            self.study.start()
            await self.on_round_changed()
            if self.study.progress.unfinished_exams():
                self.notify("You have an unfinished exam. Ctrl+N resumes it.", timeout=10)
        elif mode != self.current_mode:
            self._last_tab = self.current_mode
            await self.switch_mode(mode)

    async def action_go_back(self) -> None:
        await self.action_go(self._last_tab)

    async def action_turn_tab(self, step: int) -> None:
        modes = list(TABS)
        await self.action_go(modes[(modes.index(self.current_mode) + step) % len(modes)])

    async def on_round_changed(self) -> None:
        if self.study.session and self.study.session.finished:  # saved, before its score shows
            await briefly(self.study.progress.writer.caught_up())
        with self.batch_update():
            await self.action_go("quiz")
            while len(self.screen_stack) > 1:
                await self.pop_screen()
            await self.push_screen(screen_for_round(self.study))

    def on_round_wanted(self, wanted: RoundWanted | None) -> None:
        from hamtui.tui.dialogs.confirm import Confirm

        if wanted is None:
            return

        async def start(sure: bool | None) -> None:
            if not sure:
                return
            if wanted.topics:
                when_done(self, self.study.choose_topics(wanted.topics), lambda _: None)
            await briefly(self.study.prepare())
            try:
                self.study.start(wanted.plan, afresh=not wanted.resume)
            except InputError as error:
                tell_problem(self, str(error))
            else:
                await self.on_round_changed()
                self._note(wanted.notes)

        if not self.study.under_way:
            self.call_next(start, True)
            return
        text = "A round is under way on the Quiz tab. Leave it, and start this?"
        if self.study.exam and self.study.progress.writer.trouble:
            text = "An exam is under way, and it is not saved. Leave it, and start this?"
        elif self.study.exam:
            text = "An exam is under way. Set it aside, to resume later, and start this?"
        self.push_screen(Confirm(text, "start"), start)

    async def action_new_round(self) -> None:
        from hamtui.tui.dialogs.new_round import NewRound

        await briefly(self.study.prepare())
        await self.push_screen(NewRound(self.study), self.on_round_wanted)

    async def action_notation(self) -> None:
        from hamtui.tui.dialogs.notation import NotationDialog

        dialog = NotationDialog(self.study.bench.experiment, self.study.palette)
        await self.push_screen(dialog, partial(self._notation_chosen, self.screen))

    async def action_help(self) -> None:
        from hamtui.tui.dialogs.help import Help

        await self.push_screen(Help(actions_of(self.screen, self)))

    def on_switch_wanted(self, wanted: SwitchWanted) -> None:
        self._use_notation(self.screen, wanted.switch.applied_to(self.study.notation))
        when_done(
            self,
            self.study.io_worker.submit(partial(save_switch, wanted.switch)),
            lambda _: self.notify(
                f"Switched to {wanted.switch.words}, and saved. Ctrl+O changes it."
            ),
        )

    def _in_front(self) -> Screen[Any]:
        """The screen that the student is using, under any command palette."""
        return self.screen_stack[-2 if CommandPalette.is_open(self) else -1]  # type: ignore[arg-type]

    def _notation_chosen(self, screen: Screen[Any], choice: NotationChoice | None) -> None:
        if choice is None:
            return
        self._use_notation(screen, choice.notation)
        if choice.save:
            saving = self.study.io_worker.submit(partial(save_settings, choice.notation))
            when_done(self, saving, lambda path: self.notify(f"Saved in {path}", markup=False))

    def _use_notation(self, screen: Screen[Any], notation: Notation) -> None:
        self.study.bench.use_notation(notation)
        if isinstance(screen, Frame):
            screen.notation_chosen()


def _note_the_launch() -> None:
    with suppress(InputError):  # at worst, the welcome shows again
        save_done()
