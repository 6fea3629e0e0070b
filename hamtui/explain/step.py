"""One step of the working."""

from typing import NamedTuple


class Step(NamedTuple):
    title: str
    notes: tuple[str, ...]
    word: str = ""  # the word at this step, with ? for a bit that is not known yet
    lit: tuple[int, ...] = ()  # the positions that the step is about
    group: int | None = None  # the parity group that it is about
    figure: tuple[str, ...] = ()  # lines under the notes, whose columns must stay in line

    @property
    def sentence(self) -> str:
        return f"{self.title}: {' '.join(self.notes)}"

    @property
    def text(self) -> str:
        return "\n    ".join([self.sentence, *self.figure])
