"""A diagram of a message's bits, over which the mouse can drag a burst."""

from dataclasses import dataclass

from textual import events
from textual.message import Message

from hamtui.render.targets import ChannelBitTarget
from hamtui.tui.widgets.diagram import Diagram


class DragDiagram(Diagram):
    """A diagram that posts `Dragged`. A click is a drag that ends where it began."""

    @dataclass
    class Dragged(Message):
        start: int
        end: int
        final: bool

    _dragging: tuple[int, int] | None = None  # the first slot and the latest

    def on_mouse_down(self, event: events.MouseDown) -> None:
        if isinstance(target := self.target_at(event), ChannelBitTarget):
            self._dragging = target.number, target.number
            self.capture_mouse()

    def on_mouse_move(self, event: events.MouseMove) -> None:
        if self._dragging and not event.button:  # the button was released outside the terminal
            self._finish()
        elif self._extend(event) and self._dragging:
            self.post_message(self.Dragged(*self._dragging, final=False))

    def on_mouse_up(self, event: events.MouseUp) -> None:
        self._extend(event)
        self._finish()

    def on_hide(self) -> None:
        self._finish()

    def _extend(self, event: events.MouseEvent) -> bool:
        """Extend the drag to the slot under the mouse, and return whether its end has moved."""
        target = self.target_at(event)
        if (
            not (self._dragging and isinstance(target, ChannelBitTarget))
            or target.number == self._dragging[1]
        ):
            return False
        self._dragging = self._dragging[0], target.number
        return True

    def _finish(self) -> None:
        if self._dragging:
            self.post_message(self.Dragged(*self._dragging, final=True))
            self._dragging = None
            self.release_mouse()
