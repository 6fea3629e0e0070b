"""What the app does on every screen: themes, notices, the palette, copying, suspending."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from functools import partial
from typing import Any

from textual import events
from textual.actions import ActionParseResult
from textual.app import SystemCommand
from textual.binding import Binding
from textual.command import CommandPalette
from textual.dom import DOMNode
from textual.filter import LineFilter
from textual.notifications import Notify
from textual.reactive import Reactive
from textual.screen import Screen
from textual.widgets import Input

from hamtui.codec.errors import InputError
from hamtui.storage.theme import load_theme, save_theme
from hamtui.tui import routes
from hamtui.tui.actions import actions_of, palette_only
from hamtui.tui.background import show_problem, when_done
from hamtui.tui.compat.app import CompatApp
from hamtui.tui.compat.filters import line_filters
from hamtui.tui.compat.terminal import suspend
from hamtui.tui.messages import InputRejected, showing_errors
from hamtui.tui.notices import NoticePresenter
from hamtui.tui.state.app import AppState
from hamtui.tui.themes import TERMINAL_THEME, VARIABLE_DEFAULTS, terminal_theme
from hamtui.tui.widgets.returning import ReturningLine

_KEY_NAMES = {"enter": "enter", "backspace": "backspace"}  # their symbols are too small to read


class BaseApp(CompatApp):
    # Each screen has one of these CSS classes for its width, and one for its height.
    HORIZONTAL_BREAKPOINTS = [(0, "-narrow"), (72, "-column"), (116, "-wide"), (156, "-huge")]
    VERTICAL_BREAKPOINTS = [(0, "-short"), (20, "-page"), (34, "-tall")]
    NOTIFICATION_TIMEOUT = 4
    BINDINGS = [
        Binding("q", "quit", "quit", tooltip="Quit"),
        Binding(
            "ctrl+c",
            "copy_or_quit",
            show=False,
            priority=True,
            tooltip="Copy the selected text, or quit if no text is selected",
        ),
        Binding(
            "ctrl+z",
            "suspend",
            show=False,
            priority=True,
            tooltip="Suspend hamtui and return to the shell",
        ),
        Binding("ctrl+p", "command_palette", "more", show=False, priority=True),
        Binding("ctrl+l", "notices", show=False, priority=True, tooltip="Read the latest notices"),
        palette_only("change_theme", "Theme: choose the colours"),
    ]

    theme: Reactive[str] = Reactive(TERMINAL_THEME, init=False)

    def __init__(self, state: AppState, first_mode: str) -> None:
        self.state = state
        super().__init__(state.palette, first_mode, terminal_theme(state.palette))
        self.notices = NoticePresenter(self, state.palette)
        self.animation_level = "none"
        self._last_footer_click = float("-inf")
        self.theme = self._saved_theme()

    def get_theme_variable_defaults(self) -> dict[str, str]:
        return VARIABLE_DEFAULTS

    def watch_theme(self) -> None:
        dark = self.current_theme.dark and not self.native_ansi_color
        self.state.palette.use_background(dark=dark)

    def get_line_filters(self) -> Sequence[LineFilter]:
        to_256 = self.styled_theme != TERMINAL_THEME and self.console.color_system == "256"
        return [*super().get_line_filters(), *line_filters(self.state.palette, to_256)]

    def get_key_display(self, binding: Binding) -> str:
        """Return a key's name. Textual's ^p is written as ctrl+p, to agree with the messages."""
        name = _KEY_NAMES.get(binding.key) or super().get_key_display(binding)
        return name.replace("^", "ctrl+")

    def on_mount(self) -> None:
        self.watch(self, "theme", self._save_theme, init=False)
        self.screen_change_signal.subscribe(self, lambda _: self.notices.update_bar())

    def on_unmount(self) -> None:
        self.state.save()

    def ignores_input(self, event: events.Event) -> bool:
        """Ignore a second click on the footer's Enter key, which would skip the verdict."""
        if super().ignores_input(event):
            return True
        if isinstance(event, events.Key | events.MouseDown | events.Paste):
            self.notices.queue.note_input()
        if not (isinstance(event, events.MouseDown) and event.y == self.size.height - 1):
            return False
        before, self._last_footer_click = self._last_footer_click, event.time
        under = self.screen.get_widgets_at(*event.offset)
        on_enter = any(getattr(widget, "key", "") == "enter" for widget, _ in under)
        return on_enter and event.time - before < self.CLICK_CHAIN_TIME_THRESHOLD

    async def run_action(
        self,
        action: str | ActionParseResult,
        default_namespace: DOMNode | None = None,
        namespaces: Mapping[str, DOMNode] | None = None,
    ) -> bool:
        """Run an action, and show the message of any `InputError` that it raises."""
        with showing_errors(self):
            return await super().run_action(action, default_namespace, namespaces)
        return True

    def on_input_rejected(self, rejected: InputRejected) -> None:
        self.notify(rejected.text, severity="error")

    def on_notify(self, event: Notify) -> None:
        event.prevent_default()  # which would show a toast
        self.notices.add(event.notification)

    def on_notice_bar_dismissed(self) -> None:
        self.notices.dismiss()

    def clear_notifications(self) -> None:
        """Remove the notice that is shown. Those that the student has not seen yet follow it."""
        self.notices.dismiss()

    async def action_notices(self) -> None:
        if isinstance(self.screen, CommandPalette):  # Textual cannot open a second one later
            await self.pop_screen()
        self.notices.dismiss_all()
        await self.push_screen(routes.notices_dialog(self.state, [*self.notices.queue.history]))

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action == "notices":
            is_open = any(screen.has_class("-notices") for screen in self.screen_stack)
            return bool(self.notices.queue.history) and not is_open
        if action == "practise_next":
            return any(line.suggestion for line in self._returning_lines())
        # The other themes need more than 16 colours.
        return action != "change_theme" or self.state.palette.colours == "256"

    def get_system_commands(self, screen: Screen[Any]) -> Iterable[SystemCommand]:
        for title, keys, action, node in actions_of(screen):
            if action == "copy_or_quit":  # opening the palette ends a selection, so it would quit
                continue
            hint = " or ".join(map(self.get_key_display, keys))
            yield SystemCommand(
                f"{title}  ({hint})" if hint else title, "", partial(self.run_action, action, node)
            )

    def action_copy_or_quit(self) -> None:
        field = self.focused if isinstance(self.focused, Input) else None
        # Both Input and TextArea have this property, and to import TextArea would slow the launch.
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
        self.notify("Copied the selected text. Press Ctrl+C again to quit.")

    def on_text_selected(self) -> None:
        """Copy selected text at once, as a terminal does, so that the mouse alone can copy."""
        if text := self.screen.get_selected_text():
            self.copy_to_clipboard(text)
            self.notify("Copied the selected text.")

    def action_practise_next(self) -> None:
        for line in self._returning_lines():
            line.start_round()

    def _returning_lines(self) -> list[ReturningLine]:
        """Return the line for a returning student, if there is one. The palette may be over it."""
        children = (child for screen in self.screen_stack for child in screen.children)
        return [child for child in children if isinstance(child, ReturningLine) and child.display]

    def action_suspend(self) -> None:
        self.state.save()
        suspend(self)

    def _saved_theme(self) -> str:
        try:
            name = load_theme(self.available_themes)
        except InputError as error:
            self.call_next(show_problem, self, str(error))
            return TERMINAL_THEME
        return name if name and self.state.palette.colours == "256" else TERMINAL_THEME

    def _save_theme(self, name: str) -> None:
        when_done(
            self, self.state.io_worker.submit(partial(save_theme, name, self.available_themes))
        )
