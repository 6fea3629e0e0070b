"""The one widget. It shows lines, repaints only the cells that changed, and reports the mouse."""

from dataclasses import dataclass

from rich.cells import cell_len
from rich.style import Style
from textual import events
from textual.geometry import Region
from textual.message import Message
from textual.strip import Strip
from textual.widget import Widget

from hamtui.render.palette import Palette
from hamtui.render.text import Line, Target, plain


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

    def __init__(self, palette: Palette) -> None:
        super().__init__()
        self.lines: list[Line] = []
        self._palette = palette
        self._hovered: Target | None = None

    def show(self, lines: list[Line]) -> None:
        old, self.lines = self.lines, lines
        if len(old) != len(lines):
            self.refresh()
            return
        changes = [
            _changed(y, before, after)
            for y, (before, after) in enumerate(zip(old, lines, strict=True))
            if before != after
        ]
        if regions := [region for region in changes if region]:
            self.refresh(*regions)

    def render_line(self, y: int) -> Strip:
        line = self.lines[y] if y < len(self.lines) else []
        return Strip(self._palette.segments(line)).adjust_cell_length(self.size.width, Style())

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


def _changed(y: int, before: Line, after: Line) -> Region | None:
    """From the first cell of a line that differs to the last."""
    old, new = (
        [(letter, span.role) for span in line for letter in span.text] for line in (before, after)
    )
    width = cell_len(plain(after))
    if not len(old) == len(new) == width == cell_len(plain(before)):  # wide letters, or a resize
        return Region(0, y, width, 1)
    differing = [x for x in range(width) if old[x] != new[x]]
    return Region(differing[0], y, differing[-1] - differing[0] + 1, 1) if differing else None
