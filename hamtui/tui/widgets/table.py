"""A table of rows. It is apart from the lists, as Textual's `DataTable` is slow to import."""

from collections.abc import Sequence

from rich.text import Text
from textual.actions import SkipAction
from textual.binding import Binding
from textual.widgets import DataTable

from hamtui.render.palette import Palette
from hamtui.render.text import Line, width_of
from hamtui.tui.widgets.lists import J_AND_K


class Table(DataTable[Text]):
    BINDINGS = [
        *J_AND_K,
        Binding("home", "scroll_top", show=False),
        Binding("end", "scroll_bottom", show=False),
    ]

    def __init__(self, palette: Palette) -> None:
        super().__init__(cursor_type="row")
        self._palette = palette

    def fill(self, headings: Sequence[str], rows: Sequence[Sequence[Line]]) -> None:
        self.clear(columns=True)
        for index, heading in enumerate(headings):
            width = max([len(heading), *(width_of(row[index]) for row in rows)])
            self.add_column(heading, width=width)
        self.add_rows([self._text(cell) for cell in row] for row in rows)

    def action_page_down(self) -> None:
        if self.cursor_row >= self.row_count - 1:
            raise SkipAction  # so that the key scrolls what is below the table
        super().action_page_down()

    def action_page_up(self) -> None:
        if self.cursor_row == 0:
            raise SkipAction
        super().action_page_up()

    def _text(self, line: Line) -> Text:
        return Text.assemble(*((span.text, self._palette.style(span.role)) for span in line))
