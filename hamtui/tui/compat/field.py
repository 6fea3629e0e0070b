"""Textual's `Input`, made safe for whatever is pasted into it."""

from textual import events
from textual.widgets import Input

from hamtui.codec.readers.words import MAX_TYPED
from hamtui.files.text import harmless

_LINE_END = "↵"


class Field(Input):
    def __init__(self, placeholder: str = "", id: str | None = None, value: str = "") -> None:
        super().__init__(value, placeholder, compact=True, select_on_focus=False, id=id)
        self.set_reactive(Input.cursor_blink, False)  # it would keep an idle link busy

    @property
    def text(self) -> str:
        """The value, with the line ends that were pasted."""
        return self.value.replace(_LINE_END, "\n")

    def fill(self, text: str) -> None:
        """Set the text, with the caret at its end. This is no change by the user."""
        with self.prevent(Input.Changed):
            self.value = text.replace("\n", _LINE_END)
        self.cursor_position = len(self.value)

    def type_in(self, text: str) -> None:
        lines = harmless("\n".join(text.splitlines())).strip("\n")
        room = max(MAX_TYPED + 1 - len(self.value), 0)  # one over, for the reader to refuse
        self.replace(lines.replace("\n", _LINE_END)[:room], *self.selection)

    def on_paste(self, event: events.Paste) -> None:
        """Textual would keep the first line alone, and so change a matrix without a word."""
        event.prevent_default().stop()
        self.type_in(event.text)
