"""The dialog that asks for a yes or a no, before something that cannot be undone."""

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import HorizontalGroup
from textual.widgets import Static

from hamtui.tui.dialogs.dialog import Dialog, button


class ConfirmDialog(Dialog[bool]):
    TITLE = "Are you sure?"
    BINDINGS = [
        # The footer says which of the buttons Enter would press.
        Binding("enter", "choose('yes')", "choose Yes", priority=True),
        Binding("enter", "choose('cancel')", "choose No", priority=True),
        Binding("y", "yes", "yes"),
        Binding("n", "cancel", "no"),
        Binding("left,right", "app.focus_next", show=False),
    ]

    def __init__(self, text: str, verb: str, default: bool = False) -> None:
        """Make the dialog. `default` is the answer that Enter gives."""
        super().__init__()
        self._text, self._verb, self._default = text, verb, default

    def compose_body(self) -> ComposeResult:
        yield Static(self._text, markup=False)
        yes, no = button(f"Yes, {self._verb}", "yes"), button("No", "cancel")
        yield HorizontalGroup(yes, no, classes="buttons")

    def on_mount(self) -> None:
        self.set_focus(self.query_one("#yes" if self._default else "#cancel"))

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return action != "choose" or parameters == (self.focused and self.focused.id,)

    async def action_choose(self, button_action: str) -> None:
        await self.run_action(button_action)

    def action_yes(self) -> None:
        self.close(True)
