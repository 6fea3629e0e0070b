"""Widgets that show the lines that `render/` draws. They repaint only what has changed."""

from collections.abc import Callable
from dataclasses import dataclass

from rich.cells import cell_len
from textual import events
from textual.geometry import Region, Size
from textual.message import Message
from textual.reactive import var
from textual.selection import Selection
from textual.strip import Strip
from textual.widget import Widget

from hamtui.render.palette import Palette
from hamtui.render.targets import Target
from hamtui.render.text import Line, width_of
from hamtui.tui.compat.widgets import changed_regions, selected_text

Draw = Callable[[int, int], list[Line]]  # takes the width, and the height as a guide


class Diagram(Widget):
    """A drawing that tells which of its targets the mouse clicks or hovers over."""

    ALLOW_SELECT = False  # a double click flips twice, and selects nothing
    # The layout sets this. By default, that would cause another layout and another paint.
    virtual_size = var(Size(0, 0))

    @dataclass
    class Clicked(Message):
        diagram: "Diagram"
        target: Target
        right_button: bool

    @dataclass
    class Hovered(Message):
        target: Target | None

    def __init__(self, palette: Palette, id: str | None = None) -> None:
        super().__init__(id=id)
        self.set_reactive(Widget.auto_links, False)
        self._palette = palette
        self._draw: Draw = lambda width, height: []
        # The width and height that `_lines` were drawn for.
        self._drawn_size: tuple[int, int] | None = None
        self._lines: list[Line] = []
        self._hovered: Target | None = None
        self._pressed: Target | None = None

    def show(self, draw: Draw) -> None:
        """Show a new drawing. This causes a layout only if the number of lines changes."""
        self._draw = draw
        if not all(node.display for node in self.ancestors_with_self):
            if self._drawn_size:  # it is drawn again when it is next laid out
                self._drawn_size = None
                self.refresh(layout=True)
            return
        old = self._lines
        if self._drawn_size:
            self._lines = draw(*self._drawn_size)
        if not self._drawn_size or len(old) != len(self._lines):
            self.refresh(layout=True)
        elif regions := changed_regions(old, self._lines):
            self.refresh(*regions)

    def region_of(self, target: Target) -> Region | None:
        """Return the smallest region that holds everything drawn for the target."""
        regions = [
            Region(width_of(line[:index]), y, cell_len(span.text), 1)
            for y, line in enumerate(self._lines)
            for index, span in enumerate(line)
            if span.target == target
        ]
        return Region.from_union(regions) if regions else None

    def scroll_to_target(self, target: Target) -> None:
        """Scroll the nearest container that can scroll, until the target is visible."""
        for container in self.ancestors:
            if isinstance(container, Widget) and container.max_scroll_y:
                if region := self.region_of(target):
                    origin = (
                        self.region.offset
                        - container.content_region.offset
                        + container.scroll_offset
                    )
                    container.scroll_to_region(
                        region.translate(origin).grow((1, 0, 1, 0)), animate=False
                    )
                return

    def available_height(self, container: Size, viewport: Size) -> int:
        """Return the parent's height or, if that depends on its content, its CSS limit."""
        assert isinstance(self.parent, Widget)
        styles = self.parent.styles
        limit = styles.max_height or styles.min_height
        if styles.is_auto_height and limit:
            return int(limit.resolve(container, viewport)) - styles.gutter.height
        return container.height

    def get_content_height(self, container: Size, viewport: Size, width: int) -> int:
        size = max(width, 1), max(self.available_height(container, viewport), 1)
        self._fit(size)
        return len(self._lines)

    def on_resize(self) -> None:
        if self._drawn_size and self.size.width:  # layout may have tried another width last
            self._fit((self.size.width, self._drawn_size[1]))

    def _fit(self, size: tuple[int, int]) -> None:
        if size != self._drawn_size:
            if self._drawn_size:
                self.call_next(self.refresh)  # to refresh now would start another layout
            self._drawn_size, self._lines = size, self._draw(*size)

    def render_line(self, y: int) -> Strip:
        strip = Strip(self._palette.segments(self._lines[y] if y < len(self._lines) else []))
        if self.app.native_ansi_color:  # naming the terminal's own colours would only cost bytes
            return strip
        return strip.apply_style(self.rich_style)

    def on_mouse_down(self, event: events.MouseDown) -> None:
        self._pressed = self.target_at(event)

    def on_click(self, event: events.Click) -> None:
        """Post `Clicked` if the button was pressed and released on the same target."""
        if (target := self.target_at(event)) and target == self._pressed:
            self.post_message(self.Clicked(self, target, right_button=event.button == 3))

    def on_mouse_move(self, event: events.MouseMove) -> None:
        self._hover(self.target_at(event))

    def on_leave(self) -> None:
        self._hover(None)

    def _hover(self, target: Target | None) -> None:
        if target != self._hovered:
            self._hovered = target
            self.post_message(self.Hovered(target))

    def target_at(self, event: events.MouseEvent) -> Target | None:
        x, y = event.get_content_offset_capture(self)
        for span in self._lines[y] if x >= 0 and 0 <= y < len(self._lines) else ():
            x -= cell_len(span.text)
            if x < 0:
                return span.target
        return None


def refit_diagrams(parent: Widget) -> None:
    """Fit each drawing to its room again, after a change that may have resized that room.

    Textual would reuse its layout for a size that it has had before, and so would keep the
    drawing for the last size.
    """
    for diagram in parent.query(Diagram):
        diagram.refresh(layout=True)


class Prose(Diagram):
    """A diagram of text, which can be selected and copied."""

    ALLOW_SELECT = True
    _ignores_height = False

    def show_text(self, draw: Callable[[int], list[Line]]) -> None:
        """Show text that takes the lines that it needs, so a new height need not draw it again."""
        self._ignores_height = True
        self.show(lambda width, height: draw(width))

    def available_height(self, container: Size, viewport: Size) -> int:
        return 1 if self._ignores_height else super().available_height(container, viewport)

    def get_selection(self, selection: Selection) -> tuple[str, str]:
        return selected_text(self._lines, selection), "\n"

    def render_line(self, y: int) -> Strip:
        strip = super().render_line(y)
        selection = self.text_selection
        if span := selection.get_span(y) if selection else None:
            text = strip.text
            start, end = sorted(cell_len(text if edge < 0 else text[:edge]) for edge in span)
            before, chosen, after = strip.crop(0, start), strip.crop(start, end), strip.crop(end)
            style = self._palette.style("chip-accent")
            strip = Strip([*before, *(part._replace(style=style) for part in chosen), *after])
        return strip.apply_offsets(0, y)
