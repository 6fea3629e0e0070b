"""Line API widgets for what `render/` draws: they repaint what changed, and report the mouse."""

from collections.abc import Callable
from dataclasses import dataclass

from rich.cells import cell_len
from textual import events
from textual.geometry import Region, Size
from textual.message import Message
from textual.selection import Selection
from textual.strip import Strip
from textual.widget import Widget

from hamtui.render.palette import Palette
from hamtui.render.targets import Target
from hamtui.render.text import Line, plain, width_of

Draw = Callable[[int, int], list[Line]]  # for a width, and as a guide the height that there is


class Diagram(Widget):
    ALLOW_SELECT = False  # a double click is two flips

    @dataclass
    class Picked(Message):
        diagram: "Diagram"
        target: Target
        secondary: bool

    @dataclass
    class Hovered(Message):
        target: Target | None

    def __init__(self, palette: Palette, id: str | None = None) -> None:
        super().__init__(id=id)
        self.set_reactive(Widget.auto_links, False)
        self._palette = palette
        self._draw: Draw = lambda width, height: []
        self._space: tuple[int, int] | None = None  # that the lines were drawn for
        self._lines: list[Line] = []
        self._hovered: Target | None = None
        self._pressed: Target | None = None

    def show(self, draw: Draw) -> None:
        self._draw = draw
        if not all(node.display for node in self.ancestors_with_self):
            if self._space:  # it is drawn again when it is next laid out
                self._space = None
                self.refresh(layout=True)
            return
        old = self._lines
        if self._space:
            self._lines = draw(*self._space)
        if not self._space or len(old) != len(self._lines):
            self.refresh(layout=True)
        elif regions := _changed(old, self._lines):
            self.refresh(*regions)

    def region_of(self, target: Target) -> Region | None:
        """Where something is drawn, with the whole of a cell that takes several lines."""
        regions = [
            Region(width_of(line[:index]), y, cell_len(span.text), 1)
            for y, line in enumerate(self._lines)
            for index, span in enumerate(line)
            if span.target == target
        ]
        return Region.from_union(regions) if regions else None

    def keep_in_sight(self, target: Target) -> None:
        """Scroll what holds this, if that scrolls."""
        for holder in self.ancestors:
            if isinstance(holder, Widget) and holder.max_scroll_y:
                if region := self.region_of(target):
                    origin = (
                        self.region.offset - holder.content_region.offset + holder.scroll_offset
                    )
                    holder.scroll_to_region(
                        region.translate(origin).grow((1, 0, 1, 0)), animate=False
                    )
                return

    def room(self, container: Size, viewport: Size) -> int:
        """The height of the parent or, if that follows its content, the limit in its styles."""
        assert isinstance(self.parent, Widget)
        styles = self.parent.styles
        limit = styles.max_height or styles.min_height
        if styles.is_auto_height and limit:
            return int(limit.resolve(container, viewport)) - styles.gutter.height
        return container.height

    def get_content_height(self, container: Size, viewport: Size, width: int) -> int:
        space = max(width, 1), max(self.room(container, viewport), 1)
        self._fit(space)
        return len(self._lines)

    def on_resize(self) -> None:
        if self._space and self.size.width:  # layout may have tried another width last
            self._fit((self.size.width, self._space[1]))

    def _fit(self, space: tuple[int, int]) -> None:
        if space != self._space:
            if self._space:
                self.call_next(self.refresh)  # at once, it would start another layout
            self._space, self._lines = space, self._draw(*space)

    def render_line(self, y: int) -> Strip:
        strip = Strip(self._palette.segments(self._lines[y] if y < len(self._lines) else []))
        if self.app.native_ansi_color:  # naming the terminal's own colours would only cost bytes
            return strip
        return strip.apply_style(self.rich_style)

    def on_mouse_down(self, event: events.MouseDown) -> None:
        self._pressed = self.target_at(event)

    def on_click(self, event: events.Click) -> None:
        """To Textual, a drag from one cell to another is a click on the second."""
        if (target := self.target_at(event)) and target == self._pressed:
            self.post_message(self.Picked(self, target, secondary=event.button == 3))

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


class Prose(Diagram):
    """Sentences and sums in the groups' colours. They can be selected and copied."""

    ALLOW_SELECT = True

    def say(self, draw: Callable[[int], list[Line]]) -> None:
        self.show(lambda width, height: draw(width))

    def get_selection(self, selection: Selection) -> tuple[str, str]:
        lines = [plain(line).rstrip() + " " for line in self._lines]  # none empty: it drops those
        if selection.start and selection.start.y >= len(lines):
            return "", "\n"
        text = selection.extract("\n".join(lines))
        return "\n".join(line.rstrip() for line in text.splitlines()), "\n"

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


def _changed(old: list[Line], new: list[Line]) -> list[Region]:
    """One region to a line, as Textual sends each from the widget's left edge."""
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
