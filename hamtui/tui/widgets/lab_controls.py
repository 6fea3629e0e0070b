"""The Lab's one text field. It shows the data, and takes data, a received word or a length."""

from dataclasses import dataclass
from typing import NamedTuple

from textual import events
from textual.binding import Binding
from textual.containers import HorizontalGroup
from textual.message import Message
from textual.widgets import Input, Static

from hamtui.tui.compat.field import Field


class Purpose(NamedTuple):
    name: str
    advice: str
    at_once: bool = False  # a paste needs no Enter


class Entry(HorizontalGroup):
    BINDINGS = [
        Binding("enter", "submit", "done", priority=True),
        Binding("down,up", "submit", show=False),
        Binding("escape", "cancel", "cancel"),
    ]

    @dataclass
    class Typed(Message):
        purpose: Purpose
        text: str
        final: bool

    @dataclass
    class Advised(Message):
        text: str

    class Cancelled(Message):
        pass

    def __init__(self, usual: Purpose, editable: bool = True) -> None:
        """It shows what `usual` changes. Unless that is `editable` as shown, it opens empty."""
        self._label, self._field = Static(usual.name), Field("unknown")
        super().__init__(self._label, self._field)
        self.purpose: Purpose | None = None  # while it is open
        self.usual, self._editable = usual, editable
        self._data = ""
        self._drafts: dict[str, str] = {}  # text that was refused, for when its field opens again

    def show_data(self, data: str | None) -> None:
        self._data = data or ""
        if self.purpose is None and self._field.value != self._data:
            self._field.fill(self._data)
            self._field.cursor_position = 0

    def open(self, purpose: Purpose, current: str = "", typed: str = "") -> None:
        """What is there is selected, so that typing replaces it."""
        current = current if self._editable or purpose is not self.usual else ""
        self._field.fill("" if typed else self._drafts.get(purpose.name, current))
        self._field.select_all()
        self._begin(purpose)
        self.screen.set_focus(self._field)
        if typed:
            with self._field.prevent(Input.Changed):
                self._field.type_in(typed)
            self.post_message(self.Typed(purpose, self._field.text, final=purpose.at_once))

    def keep_draft(self) -> None:
        if self.purpose:
            self._drafts[self.purpose.name] = self._field.text

    def close(self, accepted: bool) -> None:
        if self.purpose and accepted:
            self._drafts.pop(self.purpose.name, None)
        self.purpose, self._field.placeholder = None, "unknown"
        self._label.update(self.usual.name)
        self.screen.set_focus(None)
        self.post_message(self.Advised(""))

    def action_submit(self) -> None:
        if self.purpose and self._field.value:
            self.post_message(self.Typed(self.purpose, self._field.text, final=True))
        else:
            self.action_cancel()

    def action_cancel(self) -> None:
        self.close(accepted=False)
        self.post_message(self.Cancelled())

    def on_descendant_focus(self) -> None:
        if self.purpose is None and self.screen.focused is self._field:  # by a click
            if not self._editable:
                self._field.fill("")
            self._begin(self.usual)

    def on_descendant_blur(self, event: events.DescendantBlur) -> None:
        if self.purpose and self.screen.focused is not self._field and self.app.app_focus:
            self.action_cancel()

    def on_input_changed(self, event: Input.Changed) -> None:
        if self.purpose:
            self.post_message(self.Advised(self.purpose.advice))
            self.post_message(self.Typed(self.purpose, self._field.text, final=False))

    def _begin(self, purpose: Purpose) -> None:
        self.purpose, self._field.placeholder = purpose, ""
        self._label.update(purpose.name)
        self.post_message(self.Advised(purpose.advice))
