"""Textual's lists and tables, with the same keys in all of them."""

from collections.abc import Iterable, Mapping, Sequence

from rich.text import Text
from textual.actions import SkipAction
from textual.binding import Binding
from textual.content import Content
from textual.widgets import Checkbox, DataTable, OptionList
from textual.widgets.option_list import Option

from hamtui.render.palette import Palette
from hamtui.render.text import Line, width_of

_J_AND_K = [Binding("j", "cursor_down", show=False), Binding("k", "cursor_up", show=False)]


class Table(DataTable[Text]):
    BINDINGS = [
        *_J_AND_K,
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


class Menu(OptionList):
    BINDINGS = [*_J_AND_K]


class TickList(Menu):
    """A list of tick boxes. Unlike those of `SelectionList`, they can be read without colour."""

    BINDINGS = [Binding("space", "select", "tick")]

    def __init__(self, titles: Mapping[str, str], ticked: Iterable[str], id: str) -> None:
        self._titles, self.ticked = titles, set(ticked)
        options = (Option(self._prompt(name), name) for name in titles)
        super().__init__(*options, id=id, compact=True)
        self.highlighted = next((i for i, name in enumerate(titles) if name in self.ticked), 0)

    def untick_all(self) -> None:
        self.ticked = set()
        self.set_titles(self._titles)

    def set_titles(self, titles: Mapping[str, str]) -> None:
        self._titles, self.ticked = titles, self.ticked & titles.keys()
        self.set_options(Option(self._prompt(name), name) for name in titles)
        self.highlighted = 0 if titles else None

    def on_option_list_option_selected(self, event: OptionList.OptionSelected) -> None:
        name = event.option_id or ""
        self.ticked ^= {name}
        self.replace_option_prompt(name, self._prompt(name))

    def _prompt(self, name: str) -> Content:
        return _ticked(name in self.ticked, self._titles[name])


class Tick(Checkbox, inherit_css=False):
    """A single tick box that looks like those of `TickList`, and so needs no stock styles."""

    COMPONENT_CLASSES = Checkbox.COMPONENT_CLASSES

    def render(self) -> Content:
        return _ticked(self.value, self.label.plain)


def _ticked(on: bool, title: str) -> Content:
    return Content(f"[{'x' if on else ' '}] {title}")
