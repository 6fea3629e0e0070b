"""Textual's lists and tick boxes, with the same keys and the same look in all of them."""

from collections.abc import Iterable, Mapping

from textual.binding import Binding
from textual.content import Content
from textual.widgets import Checkbox, OptionList
from textual.widgets.option_list import Option

J_AND_K = [Binding("j", "cursor_down", show=False), Binding("k", "cursor_up", show=False)]


class Menu(OptionList):
    BINDINGS = [*J_AND_K]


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
