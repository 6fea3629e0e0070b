"""A value with undo and redo."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Generic, TypeVar

from hamtui.codec.errors import InputError

if TYPE_CHECKING:
    from _typeshed import DataclassInstance

Value = TypeVar("Value", bound="DataclassInstance")
_MAX_UNDO_STEPS = 500


@dataclass(frozen=True, eq=False)
class UndoHistory(Generic[Value]):
    value: Value
    preview: Value | None = None  # is shown while the user types or drags, and is no undo step
    past: tuple[Value, ...] = ()
    future: tuple[Value, ...] = ()

    @property
    def shown(self) -> Value:
        return self.preview or self.value

    def change(self, value: Value | None, final: bool = True) -> UndoHistory[Value]:
        """Return the history with a new value, which is only a preview unless it is `final`.

        A value of None ends the preview.
        """
        if value is None or not final:
            return replace(self, preview=value)
        if value == self.value:
            return replace(self, preview=None)
        copy = replace(self.value)  # a copy has no cached properties, which would fill the memory
        return UndoHistory(value, past=(*self.past, copy)[-_MAX_UNDO_STEPS:])

    def undo(self) -> UndoHistory[Value]:
        if not self.past:
            raise InputError("There is nothing to undo.")
        return UndoHistory(self.past[-1], None, self.past[:-1], (self.value, *self.future))

    def redo(self) -> UndoHistory[Value]:
        if not self.future:
            raise InputError("There is nothing to redo.")
        return UndoHistory(self.future[0], None, (*self.past, self.value), self.future[1:])
