"""Titled boxes that scroll when their content is too tall."""

from textual.actions import SkipAction
from textual.binding import Binding
from textual.containers import VerticalScroll
from textual.content import Content
from textual.widget import Widget


class Panel(VerticalScroll, can_focus=False, inherit_bindings=False):
    """It takes no keys: the arrows belong to the cells inside it."""

    def __init__(self, *children: Widget, title: str = "", id: str | None = None) -> None:
        super().__init__(*children, id=id)
        self._heading = ""
        self.retitle(title)

    def retitle(self, title: str) -> None:
        if title != self._heading:  # a new title repaints the whole panel
            self._heading, self.border_title = title, Content(title)

    def turn_page(self, step: int) -> bool:
        """Scroll down or up by a page, and return whether there was more that way."""
        more = self.scroll_y < self.max_scroll_y if step > 0 else self.scroll_y > 0
        if more:
            page = max(self.scrollable_content_region.height - 1, 1)
            self.scroll_relative(y=step * page, animate=False, immediate=True)
        return more


class Page(Panel, can_focus=True):
    """A panel to read."""

    BINDINGS = [
        Binding("down,j", "scroll_down", show=False),
        Binding("up,k", "scroll_up", show=False),
        Binding("home", "scroll_home", show=False),
        Binding("end", "scroll_end", show=False),
    ]

    def action_scroll_up(self) -> None:
        if not self.scroll_y:
            raise SkipAction  # on to what is above
        super().action_scroll_up()
