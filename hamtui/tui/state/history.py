"""A value, and the way back through what it has been."""

from collections import deque
from dataclasses import replace
from typing import TYPE_CHECKING, Generic, TypeVar

from hamtui.codec.errors import InputError

if TYPE_CHECKING:
    from _typeshed import DataclassInstance

Value = TypeVar("Value", bound="DataclassInstance")
_STEPS = 500


class Undoable(Generic[Value]):
    """A change that raises `InputError` changes nothing."""

    def __init__(self, value: Value) -> None:
        self.settled = value  # as it was before any preview
        self._done: deque[Value] = deque(maxlen=_STEPS)
        self._undone: list[Value] = []

    def preview(self, value: Value | None) -> None:
        """Show a value without making it a step to undo; with None, stop doing so."""
        raise NotImplementedError

    def change(self, value: Value) -> None:
        self.preview(value)
        if value != self.settled:
            self._done.append(replace(self.settled))  # a copy, without all that it has cached
            self._undone.clear()
            self.settled = value

    def undo(self) -> None:
        if not self._done:
            raise InputError("There is nothing to undo.")
        self._undone.append(self.settled)
        self.settled = self._done.pop()
        self.preview(None)

    def redo(self) -> None:
        if not self._undone:
            raise InputError("There is nothing to redo.")
        self._done.append(self.settled)
        self.settled = self._undone.pop()
        self.preview(None)
