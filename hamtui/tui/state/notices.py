"""The order in which notices are shown: one at a time, and never the same one twice."""

from collections import deque
from dataclasses import dataclass, field

_CHARACTERS_A_SECOND = 12  # a slow reader's speed
_MAX_READING_SECONDS = 30
_HISTORY_LENGTH = 50


@dataclass(frozen=True)
class Notice:
    """A message for the student. Notices with the same text are equal."""

    text: str
    is_warning: bool = field(default=False, compare=False)
    min_seconds: float = field(default=0, compare=False)
    is_lasting: bool = field(default=False, compare=False)  # it still matters after the next key

    @property
    def seconds(self) -> float:
        """Return how long to show the notice, which is at least long enough to read it."""
        reading = min(len(self.text) / _CHARACTERS_A_SECOND, _MAX_READING_SECONDS)
        return max(self.min_seconds, reading)


class NoticeQueue:
    """The notice that is shown, those that wait for it to go, and a history of the latest.

    Notices that come together are shown in order. One that follows a key or a click goes first,
    as it is probably the reply. It replaces the shown notice, which returns only if it is lasting.
    """

    def __init__(self) -> None:
        self.pending: list[Notice] = []  # the first is shown
        self.history: deque[Notice] = deque(maxlen=_HISTORY_LENGTH)  # latest first
        self._since_input: set[Notice] = set()

    @property
    def shown(self) -> Notice | None:
        return self.pending[0] if self.pending else None

    def note_input(self) -> None:
        self._since_input.clear()

    def add(self, notice: Notice) -> None:
        if notice in self.history:
            self.history.remove(notice)
        self.history.appendleft(notice)
        if notice in self._since_input and notice in self.pending:
            return
        shown = self.shown
        if shown and shown not in self._since_input and not shown.is_lasting:
            self.dismiss()
        others = [other for other in self.pending if other != notice]
        others.insert(sum(other in self._since_input for other in others), notice)
        self.pending = others
        self._since_input.add(notice)

    def dismiss(self) -> None:
        """Remove the shown notice, so that the next one is shown."""
        del self.pending[:1]
