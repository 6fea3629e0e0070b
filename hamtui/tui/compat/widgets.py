"""Workarounds for Textual's widgets, and for those that draw with its Line API."""

from collections.abc import Mapping
from typing import Any

from rich.cells import cell_len
from textual import events
from textual.app import ComposeResult
from textual.binding import Binding
from textual.compose import compose
from textual.content import Content
from textual.geometry import Region
from textual.screen import Screen
from textual.selection import Selection
from textual.widget import Widget
from textual.widgets import Footer, Input

from hamtui.codec.readers.words import MAX_WORD_CHARACTERS
from hamtui.files.text import escape_controls
from hamtui.render.text import Line, plain_text, width_of

_LINE_END = "↵"


def clean_paste(text: str) -> str:
    """Return the text without control characters, which Textual would send to the terminal."""
    return escape_controls("\n".join(text.splitlines()))


class Field(Input):
    """An `Input` that takes every line of a paste. Textual's own keeps only the first."""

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
        lines = clean_paste(text).strip("\n")
        # One more, so that the reader rejects it.
        room = max(MAX_WORD_CHARACTERS + 1 - len(self.value), 0)
        self.replace(lines.replace("\n", _LINE_END)[:room], *self.selection)

    def on_paste(self, event: events.Paste) -> None:
        event.prevent_default().stop()
        self.insert_text(event.text)


class ReusingFooter(Footer):
    """A footer that hides the keys that it does not need, and shows them again later.

    Textual's own makes all its keys anew whenever the focus moves, and never frees the old ones.
    It also waits for the next paint, so each change would cost another layout and another paint.
    """

    def __init__(self) -> None:
        super().__init__(compact=True)
        self._shown: list[Binding] = []
        self._widgets: dict[Binding | None, Widget] = {}  # None stands for the palette's key

    def bindings_to_show(self) -> Mapping[str, Binding]:
        """Return the keys to show, in order, each with its binding."""
        raise NotImplementedError

    def compose(self) -> ComposeResult:
        return ()

    async def recompose(self) -> None:
        self._update_keys()

    def bindings_changed(self, screen: Screen[Any]) -> None:
        if not self._widgets:  # the first keys wait until the rest of the screen is painted
            super().bindings_changed(screen)
        elif self.app.app_focus and screen.is_active:
            # In an inactive window no widget has the focus, and a dialog has its own footer.
            self._update_keys()

    def _update_keys(self) -> None:
        if not self.is_attached or self.app.return_code is not None:
            return
        bindings = self.bindings_to_show()
        if [*bindings.values()] == self._shown:
            return
        self._shown = [*bindings.values()]
        wanted = {**bindings, self.app.COMMAND_PALETTE_BINDING: None}
        if any(binding not in self._widgets for binding in self._shown):
            self._mount_new_keys(wanted)
        ranks = {self._widgets.get(binding): rank for rank, binding in enumerate(wanted.values())}
        for widget in self.children:
            widget.display = widget in ranks
        self.sort_children(key=lambda widget: ranks.get(widget, 0))

    def _mount_new_keys(self, wanted: Mapping[str, Binding | None]) -> None:
        new = []
        for widget in compose(self, super().compose()):
            key = getattr(widget, "key", "")
            if key in wanted and wanted[key] not in self._widgets:
                # The footer would add this class later, and so style the key twice.
                self._widgets[wanted[key]] = widget.add_class("-compact", update=False)
                new.append(widget)
        self.mount_all(new)


class SafeLazy(Widget):
    """A placeholder that mounts a widget after the first paint.

    Textual's `Lazy` raises an exception if the app quits before the widget is mounted.
    """

    def __init__(self, widget: Widget) -> None:
        super().__init__()
        self._widget, self.display = widget, False

    def on_mount(self) -> None:
        self.call_after_refresh(self._mount_widget)

    def _mount_widget(self) -> None:
        if self.app.return_code is None and isinstance(self.parent, Widget):
            self.parent.mount(self._widget, after=self)


def set_border_title(widget: Widget, title: str) -> None:
    """Set a title only if it is new. Textual repaints the whole widget even for the same title."""
    if title != (widget._border_title or ""):
        widget.border_title = Content(title)


def changed_regions(old: list[Line], new: list[Line]) -> list[Region]:
    """Return one region for each changed line, from its start to its last change.

    Textual sends each region from the widget's left edge, so several in a line cost more bytes.
    """
    regions = []
    for y, (before, after) in enumerate(zip(old, new, strict=True)):
        if before == after:
            continue
        widths = width_of(before), width_of(after)
        end = max(widths)
        if widths[0] == widths[1]:
            for one, other in zip(reversed(before), reversed(after), strict=False):
                if one != other:
                    break
                end -= cell_len(one.text)
        regions.append(Region(0, y, end, 1))
    return regions


def refit_children(container: Widget) -> None:
    """Ask the children for their height again. Textual caches it for as long as the width stays."""
    for child in container.children:
        child.refresh(layout=True)


def selected_text(lines: list[Line], selection: Selection) -> str:
    """Return the selected text.

    `Selection.extract` drops an empty last line, and crashes if the selection starts below it.
    """
    if selection.start and selection.start.y >= len(lines):
        return ""
    text = selection.extract("\n".join(plain_text(line).rstrip() + " " for line in lines))
    return "\n".join(line.rstrip() for line in text.splitlines())
