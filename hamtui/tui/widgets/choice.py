"""A `Select` for a form: left and right change it, and up and down leave it."""

from collections.abc import Mapping

from textual.binding import Binding
from textual.content import Content
from textual.widgets import Select

from hamtui.tui.compat.select import SelectWithEarlyValue


class Choice(SelectWithEarlyValue, inherit_bindings=False):
    BINDINGS = [
        Binding("right", "step(1)", "change", key_display="←→"),
        Binding("left", "step(-1)", show=False),
        Binding("space", "show_overlay", "list"),
        Binding("escape", "close", "close the list", priority=True),
    ]

    def __init__(
        self, titles: Mapping[str, str], value: str | None, id: str, blank_title: str = ""
    ) -> None:
        """Make the widget. If `blank_title` is given, it may have no value, and then shows that."""
        options = [(Content(title), value) for value, title in titles.items()]
        super().__init__(
            options,
            value=Select.NULL if value is None else value,
            prompt=blank_title,
            allow_blank=bool(blank_title),
            type_to_search=False,
            id=id,
        )
        self._values = list(titles)

    def set_quietly(self, value: str | None) -> None:
        """Set the value without posting `Changed`."""
        with self.prevent(Select.Changed):
            self.value = Select.NULL if value is None else value

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return self.expanded == (action == "close")

    def action_close(self) -> None:
        self.expanded = False
        self.focus()

    def action_step(self, step: int) -> None:
        index = 0 if self.selection is None else self._values.index(self.selection) + step
        self.value = self._values[index % len(self._values)]
