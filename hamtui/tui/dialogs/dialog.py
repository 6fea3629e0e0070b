"""What every dialog has: a titled box, a footer of its own, and Esc to cancel."""

from typing import TypeVar

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Vertical
from textual.screen import ModalScreen
from textual.widgets import Button, Static

from hamtui.files.text import harmless
from hamtui.tui.compat.screens import StyledScreen
from hamtui.tui.widgets.bars import KeyBar

Result = TypeVar("Result")


def button(label: str, action: str) -> Button:
    made = Button(label, action=f"screen.{action}", compact=True, id=action)
    made.active_effect_duration = 0
    return made


class Report(Static):
    """A line or two in a dialog, which takes no room while it has nothing to say."""

    def __init__(self) -> None:
        super().__init__(markup=False)
        self.display = False

    def tell(self, text: str, refusal: bool = False) -> None:
        self.display = bool(text)
        self.set_class(refusal, "-refusal")
        self.update(harmless(text))


class Dialog(ModalScreen[Result | None], StyledScreen[Result | None]):
    CSS_PATH = "dialogs.tcss"
    BINDINGS = [
        Binding("escape", "cancel", "cancel"),
        Binding("q", "app.quit", show=False),
    ]

    def compose(self) -> ComposeResult:
        with Vertical(id="dialog") as box:
            box.border_title = self.TITLE
            yield from self.compose_body()
        yield KeyBar()

    def compose_body(self) -> ComposeResult:
        raise NotImplementedError

    def close(self, result: Result | None) -> None:
        if self.is_active:  # a double click presses a button twice
            self.dismiss(result)

    def action_cancel(self) -> None:
        self.close(None)
