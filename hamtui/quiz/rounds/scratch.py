"""What a student has written on a question, short of answering it. None of it is marked."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

_NEXT_MARK = {None: "•", "•": "✓", "✓": "✗"}
_NEXT_NOTE = {None: "0", "0": "1"}


@dataclass
class Scratch:
    text: str = ""  # typed, and not yet given as the answer
    bits: dict[int, str] = field(default_factory=dict)  # by position, in the cells to fill
    marks: dict[int, str] = field(default_factory=dict)  # by position
    notes: dict[int, str] = field(default_factory=dict)  # by group: the result of its check
    cursor: int | None = None

    @property
    def written_on(self) -> bool:
        return bool(self.text or self.bits or self.marks or self.notes)

    def next_mark(self, position: int) -> None:
        _cycle(self.marks, position, _NEXT_MARK)

    def next_note(self, group: int) -> None:
        _cycle(self.notes, group, _NEXT_NOTE)

    @classmethod
    def from_json(cls, saved: dict[str, Any]) -> Scratch:
        """The reverse of `vars`, after JSON has turned the keys into strings."""
        bits, marks, notes = (
            {int(key): str(value) for key, value in dict(saved[name]).items()}
            for name in ("bits", "marks", "notes")
        )
        return cls(str(saved["text"]), bits, marks, notes, saved["cursor"])


def _cycle(values: dict[int, str], key: int, following: dict[str | None, str]) -> None:
    if value := following.get(values.pop(key, None)):
        values[key] = value
