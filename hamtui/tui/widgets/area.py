"""Textual's `TextArea`, as a field of a form: for a matrix or equations, typed or pasted."""

from dataclasses import dataclass

from textual import events
from textual.actions import SkipAction
from textual.binding import Binding
from textual.message import Message
from textual.widgets import TextArea

from hamtui.codec.readers.markup import MAX_PASTE
from hamtui.files.text import harmless


class Area(TextArea):
    """Enter starts a new line or, on an empty one, ends the text. Up and down leave at its ends."""

    BINDINGS = [
        Binding("enter", "enter", "new line; twice: done", priority=True),
        Binding("escape", "leave", "leave the field"),
    ]

    @dataclass
    class Submitted(Message):
        leaving: bool  # whether or not the text will do

    def __init__(self, placeholder: str, id: str) -> None:
        super().__init__(
            placeholder=placeholder,
            compact=True,
            soft_wrap=False,
            highlight_cursor_line=False,
            id=id,
        )
        self.set_reactive(TextArea.cursor_blink, False)  # it would keep an idle link busy

    def fill(self, text: str) -> None:
        """This is no change by the user."""
        with self.prevent(TextArea.Changed):
            self.text = text

    def action_enter(self) -> None:
        if self.cursor_at_last_line and not self.document.lines[-1].strip():
            self.post_message(self.Submitted(leaving=False))
        else:
            self.replace("\n", *self.selection, maintain_selection_offset=False)

    def action_leave(self) -> None:
        """Esc would close the dialog, and so throw away several lines of typing."""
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
        """A paste then replaces what is there."""
        if not self.is_mouse_over:
            self.select_all()

    def on_resize(self) -> None:
        if self.has_focus:
            self.scroll_visible(animate=False)

    def on_blur(self) -> None:
        self.move_cursor((0, 0))

    def on_paste(self, event: events.Paste) -> None:
        event.prevent_default().stop()
        self.type_in(event.text)

    def type_in(self, text: str) -> None:
        lines = harmless("\n".join(text[: MAX_PASTE + 1].splitlines()))  # one over, to be refused
        self.replace(lines, *self.selection, maintain_selection_offset=False)
