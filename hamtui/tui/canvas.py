"""The one widget. It shows lines, repaints only the cells that changed, and reports the mouse."""

import re
from collections.abc import Callable
from dataclasses import dataclass

from rich.cells import cell_len
from rich.style import Style
from textual import events
from textual.geometry import Region
from textual.message import Message
from textual.strip import Strip
from textual.widget import Widget

from hamtui.render.palette import Palette, as_ansi
from hamtui.render.text import Line, Target, plain, width_of


class Canvas(Widget):
    @dataclass
    class Clicked(Message):
        target: Target
        secondary: bool

    @dataclass
    class Hovered(Message):
        target: Target | None

    @dataclass
    class Scrolled(Message):
        lines: int

    def __init__(self, palette: Palette, write: Callable[[str], None]) -> None:
        super().__init__()
        self._write = write
        self.lines: list[Line] = []
        self._palette = palette
        self._hovered: Target | None = None

    def show(self, lines: list[Line]) -> None:
        """Send the changed cells straight to the terminal.

        Textual would repaint each changed line from the widget's left edge, at about three times
        the bytes. It still paints the first screen, and again after a resize.
        """
        old, self.lines = self.lines, lines
        if len(old) != len(lines) or (lines and width_of(old[0]) != width_of(lines[0])):
            self.refresh()
            return
        patches = []
        for y, (before, after) in enumerate(zip(old, lines, strict=True)):
            if before != after:
                strip = self.render_line(y)
                for start, end in _changed(before, after):
                    patches += [f"\x1b[{y + 1};{start + 1}H", as_ansi(strip.crop(start, end))]
        if patches:
            self._write("".join(patches))

    def render_lines(self, crop: Region) -> list[Strip]:
        """Without Textual's cache, which would not know what `show` has sent."""
        return [self.render_line(y).crop(crop.x, crop.right) for y in crop.line_range]

    def render_line(self, y: int) -> Strip:
        line = self.lines[y] if y < len(self.lines) else []
        return Strip(self._palette.segments(line)).adjust_cell_length(self.app.size.width, Style())

    def target_at(self, x: int, y: int) -> Target | None:
        for span in self.lines[y] if 0 <= y < len(self.lines) else ():
            x -= cell_len(span.text)
            if x < 0:
                return span.target
        return None

    def on_click(self, event: events.Click) -> None:
        if target := self.target_at(event.x, event.y):
            self.post_message(self.Clicked(target, event.button == 3))

    def on_mouse_move(self, event: events.MouseMove) -> None:
        target = self.target_at(event.x, event.y)
        if target != self._hovered:
            self._hovered = target
            self.post_message(self.Hovered(target))

    def on_mouse_scroll_down(self) -> None:
        self.post_message(self.Scrolled(2))

    def on_mouse_scroll_up(self) -> None:
        self.post_message(self.Scrolled(-2))


def _changed(before: Line, after: Line) -> list[tuple[int, int]]:
    """The stretches of a line that differ."""
    text = plain(after)
    if not len(plain(before)) == len(text) == cell_len(text) == cell_len(plain(before)):
        return [(0, cell_len(text))]  # wide letters
    old, new = ([(c, span.role) for span in line for c in span.text] for line in (before, after))
    differing = "".join(["x" if a != b else " " for a, b in zip(old, new, strict=True)])
    # Moving the terminal's cursor costs about as much as sending a few cells again.
    return [found.span() for found in re.finditer("x+(?: {1,3}x+)*", differing)]
