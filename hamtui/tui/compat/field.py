"""Textual's `Input`, made safe for whatever is pasted into it.

Textual keeps only the first line of a paste, and passes control characters on to the terminal.
"""

from textual import events
from textual.widgets import Input

from hamtui.codec.readers.words import MAX_TYPED
from hamtui.files.text import harmless

_LINE_END = "↵"


class Field(Input):
    def __init__(self, placeholder: str = "", id: str | None = None, value: str = "") -> None:
        super().__init__(value, placeholder, compact=True, select_on_focus=False, id=id)
        self.set_reactive(Input.cursor_blink, False)  # blinking sends output all the time

    @property
    def text(self) -> str:
        """Return the value, with the line ends that were pasted."""
        return self.value.replace(_LINE_END, "\n")

    def fill(self, text: str) -> None:
        """Set the text and put the cursor at its end, without posting `Changed`."""
        with self.prevent(Input.Changed):
            self.value = text.replace("\n", _LINE_END)
        self.cursor_position = len(self.value)

    def insert_text(self, text: str) -> None:
        lines = harmless("\n".join(text.splitlines())).strip("\n")
        room = max(MAX_TYPED + 1 - len(self.value), 0)  # one more, so that the reader rejects it
        self.replace(lines.replace("\n", _LINE_END)[:room], *self.selection)

    def on_paste(self, event: events.Paste) -> None:
        event.prevent_default().stop()
        self.insert_text(event.text)
