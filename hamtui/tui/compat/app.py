"""Workarounds that have to override methods of Textual's `App`."""

from __future__ import annotations

import asyncio
from collections.abc import Iterable, Mapping

from textual import events
from textual.actions import ActionParseResult
from textual.app import App
from textual.command import CommandList
from textual.dom import DOMNode
from textual.theme import Theme
from textual.widgets import Input, OptionList

from hamtui.render.palette import Palette
from hamtui.tui.compat.input_queue import InputQueue
from hamtui.tui.compat.keyboard import Keyboard
from hamtui.tui.compat.terminal import prepare_terminal
from hamtui.tui.messages import showing_errors


class CompatApp(App[None]):
    def __init__(self, palette: Palette, first_mode: str, first_theme: Theme) -> None:
        # `DEFAULT_MODE` is a class variable. To switch modes later would build two screens.
        vars(self)["DEFAULT_MODE"] = first_mode
        self._first_theme, self.styled_theme = first_theme, first_theme.name
        super().__init__(prepare_terminal(palette))
        self.register_theme(first_theme)
        self.input_queue = InputQueue(self, self._deliver_input)
        self._keyboard = Keyboard(self)

    def get_theme(self, theme_name: str) -> Theme | None:
        """Find the first theme before it is registered. Otherwise Textual starts with its own."""
        is_first = theme_name == self._first_theme.name
        return self._first_theme if is_first else super().get_theme(theme_name)

    def refresh_css(self, animate: bool = True) -> None:
        """Restyle only for a new theme. Textual parses every stylesheet on each change of mode."""
        if self.theme != self.styled_theme:
            self.styled_theme = self.theme
            super().refresh_css(animate)

    def update_styles(self, node: DOMNode, animate: bool = True) -> None:
        """Leave a new widget until it is mounted. Textual styles it for each class that it gets."""
        if node is self or node.parent is not None:
            super().update_styles(node, animate)

    def on_load(self) -> None:
        """Turn off the eager tasks that `App.run` uses from Python 3.12. Pilot never uses them.

        With them, a mode's screen is mounted before it is on the stack, and an `Input` crashes.
        """
        asyncio.get_running_loop().set_task_factory(None)

    def on_unmount(self) -> None:
        self.input_queue.close()

    def on_command_palette_opened(self) -> None:
        """Stop the palette's cursor from blinking, which sends output all the time."""
        for field in self.screen.query(Input):
            field.cursor_blink = False

    async def on_event(self, event: events.Event) -> None:
        if isinstance(event, events.InputEvent | events.Paste) and not event.is_forwarded:
            await self.input_queue.put(event)
        else:
            await super().on_event(event)

    async def on_key(self, event: events.Key) -> None:
        """Try the small letter for a capital that no widget took, or hint at another layout."""
        with showing_errors(self):
            if substitute := self._keyboard.substitute(event):
                await super().on_event(substitute)

    def on_input_changed(self, changed: Input.Changed) -> None:
        with showing_errors(self):
            self._keyboard.check_first_letter(changed)

    def ignores_input(self, event: events.Event) -> bool:
        """Ignore the mouse over a removed widget, where Textual crashes on selecting text.

        Such a widget stays in the layout for a moment. All input is ignored once the app quits.
        """
        if self.return_code is not None:
            return True
        if not isinstance(event, events.MouseDown | events.MouseMove):
            return False
        under = self.screen.get_widgets_at(*event.offset)
        return any(not widget.is_attached for widget, _ in under)

    async def _deliver_input(self, event: events.Event) -> None:
        if isinstance(event, events.Paste):
            # While the window is inactive no widget has the focus. Textual restores it for a key
            # or a click, but would send a paste past the widget to the screen.
            self.app_focus = True
        elif isinstance(event, events.Key) and self.return_code is None:
            self.app_focus = True  # so that a text field is found
            event = self._keyboard.prepare(event)
        if not self.ignores_input(event):
            await super().on_event(event)

    async def run_action(
        self,
        action: str | ActionParseResult,
        default_namespace: DOMNode | None = None,
        namespaces: Mapping[str, DOMNode] | None = None,
    ) -> bool:
        """Drop PgUp and PgDn while a list has no room on the screen. Textual crashes on them."""
        lists: Iterable[OptionList] = ()
        if isinstance(action, str) and action.startswith("command_list('page"):
            lists = self.screen.query(CommandList)
        elif action in ("page_up", "page_down") and isinstance(default_namespace, OptionList):
            lists = [default_namespace]
        if not all(each.scrollable_content_region for each in lists):
            return True
        return await super().run_action(action, default_namespace, namespaces)
