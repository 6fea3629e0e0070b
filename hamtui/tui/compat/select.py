"""A workaround for Textual's `Select`. Its stylesheet, `select.tcss`, has another."""

from textual.widgets import Select


class SelectWithEarlyValue(Select[str], inherit_bindings=False):
    """A `Select` that shows a value which was set before it was mounted.

    Textual's own stays blank: it sets the value again on mounting, but draws only a new value.
    """

    def on_mount(self) -> None:
        # This runs before Textual's own handler, for which the value is then new.
        self.set_reactive(Select.value, Select.NULL)  # type: ignore[misc]
