"""Writing in a question's cells: the cursor, and the bits that go in at it."""

from hamtui.codec.errors import InputError
from hamtui.codec.wording import counted
from hamtui.quiz.rounds.attempt import Attempt


class CellEditor:
    """All that lasts is kept in the attempt's `Scratch`."""

    def __init__(self, attempt: Attempt) -> None:
        self._question, self._scratch = attempt.question, attempt.scratch
        self._positions, self._blanks = attempt.question.places, attempt.question.blanks
        # Whether the student has pointed at a cell, so that one Enter too many answers nothing.
        self.aimed = False
        # Bits typed without a break from the first empty cell on; None after any other move.
        self._run: str | None = None if self._scratch.bits else ""
        if self._scratch.cursor not in self._positions:
            self._scratch.cursor = next(iter(self._blanks or self._positions), None)

    @property
    def cursor(self) -> int:
        """The place of the cell at the cursor, or 0 if the question has no cells."""
        return self._scratch.cursor or 0

    def point(self, position: int) -> None:
        self._scratch.cursor, self.aimed = position, True
        self._run = "" if self._blanks[:1] == [position] else None

    def move(self, step: int) -> None:
        if not self._positions:
            return
        index = self._positions.index(self.cursor) + step
        self.point(self._positions[min(max(index, 0), len(self._positions) - 1)])

    def write(self, bit: str) -> None:
        """Fill the cell at the cursor or, if that one is given, the next to fill; and move on.

        From the last cell the cursor goes round to the first that is still empty.
        """
        ahead = self._blanks_from(self.cursor) or self._blanks[-1:]
        self._scratch.bits[ahead[0]] = bit
        self._scratch.cursor = (ahead[1:] or self._empty or ahead)[0]
        if self._run is not None:
            self._run += bit
            if self._run_is_the_whole_word():
                self.lay(self._question.word_code.bits_at(self._run, self._blanks))

    def toggle(self, position: int) -> None:
        self._scratch.bits[position] = "1" if self._scratch.bits.get(position) == "0" else "0"
        self._scratch.cursor, self._run = position, None

    def lay(self, bits: str) -> None:
        """Fill every cell at once."""
        self._scratch.bits = dict(zip(self._blanks, bits, strict=True))
        self._scratch.cursor, self._run = self._blanks[-1], None

    def erase(self) -> None:
        self._scratch.bits.pop(self.cursor, None)
        self._run = None

    def backspace(self) -> None:
        """As in a crossword: empty this cell or, if it is empty, the one before."""
        behind = self._blanks[: len(self._blanks) - len(self._blanks_from(self.cursor))]
        if behind and self.cursor not in self._scratch.bits:
            self._scratch.cursor = behind[-1]
        self.erase()
        if self.cursor == self._blanks[0]:
            self._run = ""

    def clear(self) -> None:
        self._scratch.bits.clear()
        self.point(self._blanks[0])

    def take_back(self) -> str:
        """Lift the bits just typed out of the cells: they were the start of text, such as 0x33."""
        run = self._run or ""
        for position in self._blanks[: len(run)]:
            self._scratch.bits.pop(position, None)
        if run:
            self.point(self._blanks[0])
        return run

    @property
    def typed(self) -> str:
        return self._run or ""

    def answer(self) -> str:
        """The bits in the cells, or `InputError` if they are not an answer yet."""
        if empty := self._empty:
            if self.cursor not in empty:
                self.point(empty[0])
            raise InputError(f"Fill in the {counted(len(empty), 'cell')} still marked ?.")
        if (count := len(self.typed)) > len(self._blanks):  # the rest overwrote the last cell
            self._run = None
            raise InputError(
                f"You typed {count} bits into {counted(len(self._blanks), 'cell')}. "
                "Check the cells, then press Enter again."
            )
        return "".join(self._scratch.bits[position] for position in self._blanks)

    @property
    def _empty(self) -> list[int]:
        return [position for position in self._blanks if position not in self._scratch.bits]

    def _blanks_from(self, position: int) -> list[int]:
        index = int if self._question.grid else self._question.word_code.index
        return [blank for blank in self._blanks if index(blank) >= index(position)]

    def _run_is_the_whole_word(self) -> bool:
        """Where some cells are given, people still write the word out in full."""
        given, run = self._question.word, self.typed
        return len(self._blanks) < len(given) == len(run) and all(
            cell in ("?", bit) for cell, bit in zip(given, run, strict=True)
        )
