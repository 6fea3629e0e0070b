"""The dialog that shows the latest notices in full."""

from collections.abc import Sequence

from textual.app import ComposeResult
from textual.binding import Binding

from hamtui.render.palette import Palette
from hamtui.render.text import Line, paragraph
from hamtui.tui.dialogs.dialog import Dialog
from hamtui.tui.state.notices import Notice
from hamtui.tui.widgets.diagram import Prose
from hamtui.tui.widgets.panel import Page


class NoticesDialog(Dialog[None]):
    TITLE = "Notices, latest first"
    DEFAULT_CLASSES = "-notices"
    AUTO_FOCUS = "Page"
    BINDINGS = [
        Binding("escape,enter", "cancel", "close"),
        Binding("ctrl+l", "cancel", show=False, priority=True),
        Binding("pagedown,space", "scroll_page(1)", show=False),
        Binding("pageup", "scroll_page(-1)", show=False),
    ]

    def __init__(self, notices: Sequence[Notice], palette: Palette) -> None:
        super().__init__()
        self._notices, self._prose = notices, Prose(palette)
        self._prose.show_text(self._notice_lines)

    def compose_body(self) -> ComposeResult:
        yield Page(self._prose)

    def action_scroll_page(self, step: int) -> None:
        self.query_one(Page).scroll_page(step)

    def _notice_lines(self, width: int) -> list[Line]:
        blocks = (paragraph(notice.text, width) for notice in self._notices)
        return [line for block in blocks for line in ([], *block)][1:]
