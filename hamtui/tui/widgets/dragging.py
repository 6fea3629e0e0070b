"""A diagram of a message's bits, over which the mouse can drag a burst."""

from dataclasses import dataclass

from textual import events
from textual.message import Message

from hamtui.render.targets import Slot
from hamtui.tui.widgets.diagram import Diagram


class DragDiagram(Diagram):
    """A click is a drag that ends where it began."""

    @dataclass
    class Dragged(Message):
        start: int
        end: int
        final: bool

    _dragging: tuple[int, int] | None = None  # from the slot that was pressed to the last one

    def on_mouse_down(self, event: events.MouseDown) -> None:
        if isinstance(target := self.target_at(event), Slot):
            self._dragging = target.number, target.number
            self.capture_mouse()

    def on_mouse_move(self, event: events.MouseMove) -> None:
        if self._dragging and not event.button:  # it was let go outside the terminal
            self._finish()
        elif self._reach(event) and self._dragging:
            self.post_message(self.Dragged(*self._dragging, final=False))

    def on_mouse_up(self, event: events.MouseUp) -> None:
        self._reach(event)
        self._finish()

    def on_hide(self) -> None:
        self._finish()

    def _reach(self, event: events.MouseEvent) -> bool:
        """Take the drag to the slot under the mouse, and return whether that is another one."""
        target = self.target_at(event)
        if not (self._dragging and isinstance(target, Slot)) or target.number == self._dragging[1]:
            return False
        self._dragging = self._dragging[0], target.number
        return True

    def _finish(self) -> None:
        if self._dragging:
            self.post_message(self.Dragged(*self._dragging, final=True))
            self._dragging = None
            self.release_mouse()
