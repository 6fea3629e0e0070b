"""The app: a mode for each tab, the keys that work everywhere, and the command palette.

A screen or dialog is imported when it is first opened. Together they would add 100 ms to the
launch, mostly for the tables, lists and Markdown that they use.
"""

from __future__ import annotations

import asyncio
import gc
import os
from collections.abc import Iterable, Mapping, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any

from textual import events
from textual.actions import ActionParseResult
from textual.app import App, SystemCommand
from textual.binding import Binding
from textual.command import CommandPalette
from textual.dom import DOMNode
from textual.filter import LineFilter
from textual.reactive import Reactive
from textual.screen import Screen
from textual.theme import Theme
from textual.widgets import Input

from hamtui.codec.errors import InputError
from hamtui.codec.notation import Notation
from hamtui.explain.experiment import opening
from hamtui.render.palette import Palette, colours_of
from hamtui.storage.settings import save_settings
from hamtui.storage.theme import load_theme, save_theme
from hamtui.tui import terminal
from hamtui.tui.actions import actions_of, keyless
from hamtui.tui.messages import RoundWanted
from hamtui.tui.ordering import InputQueue
from hamtui.tui.routes import screen_for_round, screen_for_tab
from hamtui.tui.screens.frame import TABS, Frame, tell_problem
from hamtui.tui.study import Study
from hamtui.tui.themes import TERMINAL, VARIABLE_DEFAULTS, line_filters, terminal_theme

if TYPE_CHECKING:
    from hamtui.tui.dialogs.notation import NotationChoice

_KEY_NAMES = {"enter": "enter", "backspace": "backspace"}  # their symbols are too small to read
_NOT_OVER_A_DIALOG = ("go", "turn_tab", "notation", "new_round", "help")


class HamtuiApp(App[None]):
    TITLE = "hamtui"
    CSS_PATH = "app.tcss"
    NOTIFICATION_TIMEOUT = 4
    BINDINGS = [
        Binding("tab", "turn_tab(1)", show=False, tooltip="Go to the next tab"),
        Binding("shift+tab", "turn_tab(-1)", show=False, tooltip="Go to the tab before"),
        *(keyless(f"go('{mode}')", f"Go to the {name} tab") for mode, name in TABS.items()),
        Binding("o,ctrl+o", "notation", show=False, tooltip="Notation: choose your course's"),
        Binding("ctrl+n", "new_round", show=False, tooltip="New round: a pack, kinds or an exam"),
        Binding("question_mark", "help", "help", tooltip="Help: keys, a lesson and the manual"),
        Binding("q", "quit", "quit", tooltip="Quit"),
        Binding(
            "ctrl+c",
            "copy_or_quit",
            show=False,
            priority=True,
            tooltip="Copy the selected text or, if none is, quit",
        ),
        Binding("ctrl+z", "suspend", show=False, priority=True, tooltip="Suspend to the shell"),
        Binding("ctrl+p", "command_palette", "more", show=False, priority=True),
        keyless("change_theme", "Theme: choose the colours"),
    ]

    theme: Reactive[str] = Reactive(TERMINAL, init=False)

    def __init__(self, study: Study | None = None) -> None:
        """`textual run` gives no study."""
        self.study = study or Study(opening(Notation()), Palette(colours_of(os.environ)))
        vars(self)["DEFAULT_MODE"] = "quiz" if self.study.session else "lab"
        self._terminal_theme, self._styled_in = terminal_theme(self.study.palette), TERMINAL
        super().__init__(terminal.prepare(self.study.palette))
        self.animation_level = "none"
        self.input = InputQueue(self, self._deliver)
        self._last_tab, self._footer_clicked = "lab", float("-inf")
        for mode in TABS:
            self.add_mode(mode, partial(screen_for_tab, mode, self.study))
        self.register_theme(self._terminal_theme)
        self.theme = self._remembered_theme()

    def get_theme(self, theme_name: str) -> Theme | None:
        """Textual wants the first theme before one can be registered."""
        return self._terminal_theme if theme_name == TERMINAL else super().get_theme(theme_name)

    def get_theme_variable_defaults(self) -> dict[str, str]:
        return VARIABLE_DEFAULTS

    def refresh_css(self, animate: bool = True) -> None:
        """Textual asks for this on entering a mode too, and would parse every stylesheet again."""
        if self.theme != self._styled_in:
            self._styled_in = self.theme
            self.study.palette.use_background(
                dark=self.current_theme.dark and not self.native_ansi_color
            )
            super().refresh_css(animate)

    def get_line_filters(self) -> Sequence[LineFilter]:
        rounds = self._styled_in != TERMINAL and self.console.color_system == "256"
        return [*super().get_line_filters(), *line_filters(self.study.palette, rounds)]

    def get_key_display(self, binding: Binding) -> str:
        return _KEY_NAMES.get(binding.key) or super().get_key_display(binding)

    def on_load(self) -> None:
        """From Python 3.12 Textual starts tasks eagerly. A mode's screen is then mounted before
        it is on the stack, where an `Input` looks for it; and Pilot's tests would not see that.
        """
        asyncio.get_running_loop().set_task_factory(None)

    async def on_mount(self) -> None:
        self.watch(self, "theme", self._remember_theme, init=False)
        if self.study.session:
            await self.on_round_changed()

    def on_ready(self) -> None:
        if not gc.isenabled():  # see `launch`
            gc.freeze()
            gc.enable()

    def on_unmount(self) -> None:
        self.input.close()
        self.study.save()

    async def on_event(self, event: events.Event) -> None:
        if isinstance(event, events.InputEvent | events.Paste) and not event.is_forwarded:
            await self.input.put(event)
        else:
            await super().on_event(event)

    async def _deliver(self, event: events.Event) -> None:
        if self.return_code is None and not self._repeats_enter(event):  # none after quitting
            await super().on_event(event)

    def _repeats_enter(self, event: events.Event) -> bool:
        """A double click on the footer's `answer` would be one on `next` too."""
        if not (isinstance(event, events.MouseDown) and event.y == self.size.height - 1):
            return False
        before, self._footer_clicked = self._footer_clicked, event.time
        keys = (
            getattr(widget, "key", "") for widget, _ in self.screen.get_widgets_at(*event.offset)
        )
        return event.time - before < self.CLICK_CHAIN_TIME_THRESHOLD and "enter" in keys

    async def run_action(
        self,
        action: str | ActionParseResult,
        default_namespace: DOMNode | None = None,
        namespaces: Mapping[str, DOMNode] | None = None,
    ) -> bool:
        """An action that raises `InputError` has its message shown, and has changed nothing."""
        try:
            return await super().run_action(action, default_namespace, namespaces)
        except InputError as error:
            if isinstance(self.screen, Frame):
                self.screen.refuse(str(error))
            else:
                self.notify(str(error), severity="error", markup=False)
            return True

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action == "change_theme":  # the others need more than 16 colours
            return self.study.palette.colours == "256"
        return not (action in _NOT_OVER_A_DIALOG and self._in_front().is_modal)

    def get_system_commands(self, screen: Screen[Any]) -> Iterable[SystemCommand]:
        for name, keys, action, node in actions_of(screen, self):
            if action == "copy_or_quit":  # opening the palette ends a selection, so it would quit
                continue
            hint = " or ".join(map(self.get_key_display, keys))
            yield SystemCommand(
                f"{name}  ({hint})" if hint else name, "", partial(self.run_action, action, node)
            )

    def on_command_palette_opened(self) -> None:
        for field in self.screen.query(Input):
            field.cursor_blink = False  # it would keep an idle link busy

    async def action_go(self, mode: str) -> None:
        if isinstance(self.screen, Frame) and self.screen.visiting:
            await self.pop_screen()
        if mode == "quiz" and self.study.session is None:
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
            try:
                self.study.start(wanted.plan, afresh=not wanted.resume)
            except InputError as error:
                tell_problem(self, str(error))
            else:
                await self.on_round_changed()

        if not self.study.under_way:
            self.call_next(start, True)
            return
        text = "A round is under way on the Quiz tab. Leave it, and start this?"
        if self.study.exam:
            text = "An exam is under way. Set it aside, to resume later, and start this?"
        self.push_screen(Confirm(text, "start"), start)

    async def action_new_round(self) -> None:
        from hamtui.tui.dialogs.new_round import NewRound

        await self.push_screen(NewRound(self.study), self.on_round_wanted)

    async def action_notation(self) -> None:
        from hamtui.tui.dialogs.notation import NotationDialog

        dialog = NotationDialog(self.study.bench.experiment, self.study.palette)
        await self.push_screen(dialog, partial(self._use_notation, self.screen))

    async def action_help(self) -> None:
        from hamtui.tui.dialogs.help import Help

        await self.push_screen(Help(actions_of(self.screen, self)))

    def action_copy_or_quit(self) -> None:
        field = self.focused if isinstance(self.focused, Input) else None
        text = (field and field.selected_text) or self.screen.get_selected_text()
        if not text:
            self.exit()
            return
        self.copy_to_clipboard(text)
        self.screen.clear_selection()
        if field:
            field.cursor_position = field.cursor_position
        self.notify("Copied. Ctrl+C again quits.")

    def on_text_selected(self) -> None:
        """As a terminal does, so that the mouse alone can copy."""
        if text := self.screen.get_selected_text():
            self.copy_to_clipboard(text)
            self.notify("Copied.")

    def action_suspend(self) -> None:
        self.study.save()
        terminal.suspend(self)

    def _in_front(self) -> Screen[Any]:
        """The screen that the student is using, under any command palette."""
        return self.screen_stack[-2 if CommandPalette.is_open(self) else -1]  # type: ignore[arg-type]

    def _use_notation(self, screen: Screen[Any], choice: NotationChoice | None) -> None:
        if choice is None:
            return
        self.study.bench.use_notation(choice.notation)
        if isinstance(screen, Frame):
            screen.notation_chosen()
        if choice.save:
            try:
                self.notify(f"Saved in {save_settings(choice.notation)}", markup=False)
            except InputError as error:
                tell_problem(self, str(error))

    def _remembered_theme(self) -> str:
        try:
            name = load_theme(self.available_themes)
        except InputError as error:
            self.call_next(tell_problem, self, str(error))
            return TERMINAL
        return name if name and self.study.palette.colours == "256" else TERMINAL

    def _remember_theme(self, name: str) -> None:
        try:
            save_theme(name, self.available_themes)
        except InputError as error:
            tell_problem(self, str(error))
