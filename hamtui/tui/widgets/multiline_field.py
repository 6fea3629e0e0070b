"""Textual's `TextArea`, as a field of a form: for a matrix or equations, typed or pasted."""

from dataclasses import dataclass

from textual import events
from textual.actions import SkipAction
from textual.binding import Binding
from textual.message import Message
from textual.widgets import TextArea

from hamtui.codec.readers.markup import MAX_PASTE
from hamtui.tui.compat.widgets import clean_paste


class MultilineField(TextArea):
    """A text area that Enter on an empty line submits, and that Up and Down leave at its ends."""

    BINDINGS = [
        Binding("enter", "enter", "new line (on an empty line: done)", priority=True),
        Binding("escape", "leave", "leave the field"),
    ]

    @dataclass
    class Submitted(Message):
        leaving: bool  # the focus moves on even if the text is rejected

    def __init__(self, placeholder: str, id: str) -> None:
        super().__init__(
            placeholder=placeholder,
            compact=True,
            soft_wrap=False,
            highlight_cursor_line=False,
            id=id,
        )
        self.set_reactive(TextArea.cursor_blink, False)  # blinking sends output all the time

    def fill(self, text: str) -> None:
        """Set the text without posting `Changed`."""
        with self.prevent(TextArea.Changed):
            self.text = text

    def action_enter(self) -> None:
        if self.cursor_at_last_line and not self.document.lines[-1].strip():
            self.post_message(self.Submitted(leaving=False))
        else:
            # All the text is selected when the field gets the focus, and Enter must not erase it.
            end = max(self.selection)
            self.replace("\n", end, end, maintain_selection_offset=False)

    def action_leave(self) -> None:
        """Leave the field, so that Esc does not close the dialog and lose what was typed."""
        if not self.text:
            raise SkipAction
        self.post_message(self.Submitted(leaving=True))

    def action_cursor_up(self, select: bool = False) -> None:
        if self.cursor_at_first_line and not select:
            raise SkipAction
        super().action_cursor_up(select)

    def action_cursor_down(self, select: bool = False) -> None:
        if self.cursor_at_last_line and not select:
            raise SkipAction
        super().action_cursor_down(select)

    def action_deselect(self) -> None:
        self.move_cursor(self.cursor_location)

    def on_focus(self) -> None:
        """Select all the text, so that a paste replaces it. A click then places the cursor."""
        self.select_all()

    def on_resize(self) -> None:
        if self.has_focus:
            self.scroll_visible(animate=False)

    def on_blur(self) -> None:
        self.move_cursor((0, 0))

    def on_paste(self, event: events.Paste) -> None:
        event.prevent_default().stop()
        self.insert_text(event.text)

    def insert_text(self, text: str) -> None:
        lines = clean_paste(text[: MAX_PASTE + 1])  # one more, to be rejected
        lines += "\n" if text.endswith(("\r", "\n")) else ""
        self.replace(lines, *self.selection, maintain_selection_offset=False)
