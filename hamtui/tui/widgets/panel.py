"""Titled boxes that scroll when their content is too tall."""

from textual.actions import SkipAction
from textual.binding import Binding
from textual.containers import VerticalScroll
from textual.geometry import Size
from textual.reactive import var
from textual.widget import Widget

from hamtui.tui.compat.widgets import refit_children, set_border_title

# A screen that lists this key enables "more_below" only while `has_more_below` is true.
MORE_BELOW = Binding("pagedown", "more_below", "more below", priority=True)


def has_more_below(widget: Widget) -> bool:
    """Return whether this widget, or a panel inside it, has lines below those that it shows."""
    return any(panel.has_more_below for panel in widget.walk_children(Panel, with_self=True))


class Panel(VerticalScroll, can_focus=False, inherit_bindings=False):
    """A box that takes no keys, because the arrows belong to the cells inside it."""

    virtual_size = var(Size(0, 0))  # as in `Diagram`; a new scrollbar asks for its own layout

    def __init__(self, *children: Widget, title: str = "", id: str | None = None) -> None:
        super().__init__(*children, id=id)
        self.set_title(title)
        self._had_more_below = False

    @property
    def has_more_below(self) -> bool:
        is_shown = all(node.display for node in self.ancestors_with_self)
        return is_shown and self.scroll_y < self.max_scroll_y

    def on_resize(self) -> None:
        self._update_footer()

    def watch_virtual_size(self) -> None:
        self.call_next(self._update_footer)  # the panel's own size is set after this one

    def watch_scroll_y(self, old_value: float, new_value: float) -> None:
        super().watch_scroll_y(old_value, new_value)
        self._update_footer()

    def _update_footer(self) -> None:
        if not self.is_attached:  # a scroll can end after its screen has closed
            return
        if self.has_more_below != self._had_more_below:
            self._had_more_below = not self._had_more_below
            self.refresh_bindings()

    def set_title(self, title: str) -> None:
        set_border_title(self, title)

    def scroll_lines(self, lines: int) -> bool:
        """Scroll down or up, and return whether there was more to show.

        It scrolls at once and not after the next paint, so that a burst of keys stays in order.
        """
        more = self.scroll_y < self.max_scroll_y if lines > 0 else self.scroll_y > 0
        self.scroll_relative(y=lines, animate=False, immediate=True)
        return more

    def scroll_page(self, step: int) -> bool:
        return self.scroll_lines(step * max(self.scrollable_content_region.height - 1, 1))


class FittedPanel(Panel):
    """A panel whose drawings fit themselves to its height, also after that has changed."""

    def on_resize(self) -> None:
        refit_children(self)


class Page(Panel, can_focus=True):
    """A panel of text that takes the focus, so that the arrows scroll it."""

    BINDINGS = [
        Binding("down,j", "lines(1)", show=False),
        Binding("up,k", "lines(-1)", show=False),
        Binding("home", "to_end(-1)", show=False),
        Binding("end", "to_end(1)", show=False),
    ]

    def action_lines(self, lines: int) -> None:
        if not self.scroll_lines(lines) and lines < 0:
            raise SkipAction  # so that the key moves the focus up

    def action_to_end(self, direction: int) -> None:
        self.scroll_lines(direction * self.max_scroll_y)
