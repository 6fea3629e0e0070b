"""What the app does whichever screen is showing: its colours, its input, copying and suspending."""

from __future__ import annotations

import asyncio
import gc
from collections.abc import Iterable, Mapping, Sequence
from functools import partial
from typing import Any

from textual import events
from textual.actions import ActionParseResult
from textual.app import App, SystemCommand
from textual.binding import Binding
from textual.command import CommandList
from textual.dom import DOMNode
from textual.filter import LineFilter
from textual.reactive import Reactive
from textual.screen import Screen
from textual.theme import Theme
from textual.widgets import Input

from hamtui.codec.errors import InputError
from hamtui.storage.theme import load_theme, save_theme
from hamtui.tui.actions import actions_of, keyless
from hamtui.tui.background import tell_problem, when_done
from hamtui.tui.compat import terminal
from hamtui.tui.compat.input_queue import InputQueue
from hamtui.tui.screens.tab_screen import Frame
from hamtui.tui.state.app import Study
from hamtui.tui.themes import TERMINAL, VARIABLE_DEFAULTS, line_filters, terminal_theme

_KEY_NAMES = {"enter": "enter", "backspace": "backspace"}  # their symbols are too small to read


class BaseApp(App[None]):
    NOTIFICATION_TIMEOUT = 4
    BINDINGS = [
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

    def __init__(self, study: Study) -> None:
        self.study = study
        self._terminal_theme, self._styled_in = terminal_theme(study.palette), TERMINAL
        super().__init__(terminal.prepare(study.palette))
        self.animation_level = "none"
        self.input = InputQueue(self, self._deliver)
        self._footer_clicked = float("-inf")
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

    def on_mount(self) -> None:
        self.watch(self, "theme", self._remember_theme, init=False)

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
        quitting = self.return_code is not None
        if not (quitting or self._repeats_enter(event) or self._hits_a_removed_widget(event)):
            await super().on_event(event)

    def _hits_a_removed_widget(self, event: events.Event) -> bool:
        """It stays in the layout for a moment, and Textual would crash on selecting its text."""
        if not isinstance(event, events.MouseDown | events.MouseMove):
            return False
        under = self.screen.get_widgets_at(*event.offset)
        return any(not widget.is_attached for widget, _ in under)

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
        if self._pages_an_unseen_list(action):
            return True
        try:
            return await super().run_action(action, default_namespace, namespaces)
        except InputError as error:
            if isinstance(self.screen, Frame):
                self.screen.refuse(str(error))
            else:
                self.notify(str(error), severity="error", markup=False)
            return True

    def _pages_an_unseen_list(self, action: object) -> bool:
        """Textual raises if PgUp or PgDn reaches the palette's list before that is laid out."""
        if not (isinstance(action, str) and action.startswith("command_list('page")):
            return False
        return not all(found.scrollable_content_region for found in self.screen.query(CommandList))

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        # The other themes need more than 16 colours.
        return action != "change_theme" or self.study.palette.colours == "256"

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

    def action_copy_or_quit(self) -> None:
        field = self.focused if isinstance(self.focused, Input) else None
        # A text area has the same property, and its import would slow the launch.
        text = getattr(self.focused, "selected_text", "") or self.screen.get_selected_text()
        if not text:
            self.exit()
            return
        self.copy_to_clipboard(text)
        self.screen.clear_selection()
        if field:
            field.cursor_position = field.cursor_position
        elif self.focused:
            self.focused.call_later(self.focused.run_action, "deselect")
        self.notify("Copied. Ctrl+C again quits.")

    def on_text_selected(self) -> None:
        """As a terminal does, so that the mouse alone can copy."""
        if text := self.screen.get_selected_text():
            self.copy_to_clipboard(text)
            self.notify("Copied.")

    def action_suspend(self) -> None:
        self.study.save()
        terminal.suspend(self)

    def _remembered_theme(self) -> str:
        try:
            name = load_theme(self.available_themes)
        except InputError as error:
            self.call_next(tell_problem, self, str(error))
            return TERMINAL
        return name if name and self.study.palette.colours == "256" else TERMINAL

    def _remember_theme(self, name: str) -> None:
        when_done(
            self, self.study.io_worker.submit(partial(save_theme, name, self.available_themes))
        )
