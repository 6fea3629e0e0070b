"""The base of every screen and dialog: its breakpoints, and styling it no more than once."""

from typing import TypeVar

from textual import events, on
from textual.screen import Screen

Result = TypeVar("Result")

_WIDTHS = [(0, "-narrow"), (72, "-column"), (116, "-wide"), (156, "-huge")]
_HEIGHTS = [(0, "-short"), (20, "-page"), (34, "-tall")]


class StyledScreen(Screen[Result]):
    HORIZONTAL_BREAKPOINTS, VERTICAL_BREAKPOINTS = _WIDTHS, _HEIGHTS

    def __init__(
        self, name: str | None = None, id: str | None = None, classes: str | None = None
    ) -> None:
        super().__init__(name, id, classes)
        self._styled_in = self.app.theme
        # Textual sets these after the first layout, which would then be made and painted twice.
        for points, size in zip((_WIDTHS, _HEIGHTS), self.app.size, strict=True):
            self.add_class(max(point for point in points if point[0] <= size)[1], update=False)
        # And if it had to read this stylesheet itself, it would parse all the others again.
        for path in self.css_path:
            if not self.app.stylesheet.has_source(str(path)):
                self.app.stylesheet.read(path)
                self.app.stylesheet.parse()

    @on(events.ScreenResume)
    def _restyle_only_for_a_new_theme(self, event: events.ScreenResume) -> None:
        event.refresh_styles = self._styled_in != self.app.theme
        self._styled_in = self.app.theme
