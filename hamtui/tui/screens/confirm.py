"""A question with a yes or a no, before something that cannot be undone."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

from hamtui.render.text import Span, paragraph
from hamtui.tui.screens.base import Key, Layout, Screen

if TYPE_CHECKING:
    from hamtui.tui.shell import Shell


class Confirm(Screen):
    title = "Are you sure?"

    def __init__(
        self, shell: Shell, text: str, verb: str, action: Callable[[], None], enter: bool = False
    ) -> None:
        """With `enter`, that key says yes too."""
        super().__init__(shell)
        self._text, self._verb, self._action, self._enter = text, verb, action, enter

    def keys(self) -> list[Key]:
        return [
            Key("y enter" if self._enter else "y", self._verb, self._yes, "Yes"),
            Key("n escape", "go back", self.shell.close, "No"),
        ]

    def draw(self, width: int, height: int) -> Layout:
        buttons = [
            Span(f" Yes, {self._verb} (y) ", "chip-accent", ("key", "y")),
            Span("  "),
            Span(" No (n) ", "chip-data", ("key", "n")),
        ]
        return Layout([[], *paragraph(self._text, width, "bold"), [], buttons])

    def _yes(self) -> None:
        self.shell.close()
        self._action()
