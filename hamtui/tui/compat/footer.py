"""A footer that does not leak memory."""

from collections.abc import Mapping
from typing import Any

from textual.app import ComposeResult
from textual.binding import Binding
from textual.compose import compose
from textual.screen import Screen
from textual.widget import Widget
from textual.widgets import Footer


class ReusingFooter(Footer):
    """A footer that hides the keys that it does not need, and shows them again later.

    Textual's own makes all its keys anew whenever the focus moves, and never frees the old ones.
    """

    def __init__(self) -> None:
        super().__init__(compact=True)
        self._shown: Mapping[str, Binding] = {}
        self._widgets: dict[Binding | None, Widget] = {}  # None stands for the palette's key

    def bindings_to_show(self) -> Mapping[str, Binding]:
        """Return the keys to show, in order, each with its binding."""
        raise NotImplementedError

    def compose(self) -> ComposeResult:
        return ()

    async def recompose(self) -> None:
        if not self.is_attached or self.app.return_code is not None:
            return
        self._shown = self.bindings_to_show()
        wanted = {**self._shown, self.app.COMMAND_PALETTE_BINDING: None}
        new = []
        for widget in compose(self, super().compose()):
            key = getattr(widget, "key", "")
            if key in wanted and wanted[key] not in self._widgets:
                # The footer would add this class later, and so style the key twice.
                self._widgets[wanted[key]] = widget.add_class("-compact", update=False)
                new.append(widget)
        ranks = {self._widgets.get(binding): rank for rank, binding in enumerate(wanted.values())}
        with self.app.batch_update():
            await self.mount_all(new)
            for widget in self.children:
                widget.display = widget in ranks
            self.sort_children(key=lambda widget: ranks.get(widget, 0))

    def bindings_changed(self, screen: Screen[Any]) -> None:
        if self.bindings_to_show() != self._shown:
            super().bindings_changed(screen)
