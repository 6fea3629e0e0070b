"""The bar that shows one notice, in the rows that are free at the bottom of the screen.

Textual's toasts pile up over whatever is under them, and their time runs while they are hidden.
"""

from collections.abc import Iterator
from typing import Any

from textual import events
from textual.errors import NoWidget
from textual.geometry import Region
from textual.message import Message
from textual.screen import Screen

from hamtui.render.notices import notice_lines
from hamtui.render.palette import Palette
from hamtui.render.text import Line
from hamtui.tui.state.notices import Notice
from hamtui.tui.widgets.diagram import Diagram

_NEVER_COVERED = (
    "QuestionPaper, #verdict, AnswerBar, Input, LabControls, #dialog, #board, #paper, #summary, "
    "LabScreen.-drawing #drawing, LearnScreen #text, #codewords, #channel-bits, "
    "CommandList, SelectOverlay"
)
_MAX_ROWS = 6


class NoticeBar(Diagram):
    """A bar on a layer of its own, so that nothing moves when it comes or goes.

    It stands above the footer. If it needs more rows than are free there, it takes the footer's.
    """

    class Dismissed(Message):
        """The student has clicked a notice that is shown whole."""

    def __init__(self, palette: Palette, notice: Notice, waiting: int) -> None:
        super().__init__(palette)
        self._notice, self._waiting = notice, waiting
        self._rows = 0  # the most that it may take

    def on_mount(self) -> None:
        self.screen.screen_layout_refresh_signal.subscribe(self, lambda _: self._place())
        self._place()

    def on_click(self, event: events.Click) -> None:
        event.stop()
        if self._rows_needed() > self._rows:
            self.app.call_later(self.app.run_action, "notices")
        else:
            self.post_message(self.Dismissed())

    def _place(self) -> None:
        above_footer = min(self._free_rows(), _MAX_ROWS)
        fits = self._rows_needed() <= above_footer
        self.set_class(not fits, "-over-footer")
        rows = above_footer if fits else above_footer + 1
        if rows != self._rows:
            self._rows = rows
            self.show(lambda width, height: self._drawn(width, rows))

    def _drawn(self, width: int, rows: int) -> list[Line]:
        return notice_lines(self._notice.text, self._notice.is_warning, self._waiting, width, rows)

    def _rows_needed(self) -> int:
        return len(self._drawn(self.app.size.width, _MAX_ROWS + 2))

    def _free_rows(self) -> int:
        """Count the rows between the footer and what must stay in sight, even behind a dialog."""
        bottom = 1  # of the tabs
        for screen in reversed(self.app.screen_stack):
            if screen.size != self.app.size:  # it is not laid out yet
                return 0
            bottom = max([bottom, *(region.bottom for region in _kept_in_sight(screen) if region)])
            if not screen.is_modal:
                break
        return max(self.app.size.height - 1 - bottom, 0)


def _kept_in_sight(screen: Screen[Any]) -> Iterator[Region]:
    for widget in screen.query(_NEVER_COVERED):
        try:
            yield screen.find_widget(widget).visible_region
        except NoWidget:  # it is hidden
            continue
