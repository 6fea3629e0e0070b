"""The state of the Lab's Message view: the transmission with its history, and the cursor."""

from __future__ import annotations

import random
from dataclasses import dataclass, replace

from hamtui.codec.errors import InputError
from hamtui.explain.lab.transmission import Transmission
from hamtui.tui.state.history import UndoHistory

_BURST_LENGTHS = 3, 6  # enough bits to defeat one codeword, and few enough to count
_BURST_TRIES = 8


@dataclass(frozen=True, eq=False)
class MessageState:
    """An immutable state. Each method returns the next state, or raises `InputError`."""

    history: UndoHistory[Transmission]
    cursor: int = 0  # the index of a bit, in the order of sending

    @property
    def block(self) -> int:
        """Return the index of the codeword at the cursor."""
        return self.history.shown.block_and_place(self.cursor)[0]

    def with_history(self, history: UndoHistory[Transmission]) -> MessageState:
        return MessageState(history, self.cursor).move(0)

    def change(self, transmission: Transmission) -> MessageState:
        return self.with_history(self.history.change(transmission))

    def move(self, step: int) -> MessageState:
        last = len(self.history.shown.stream) - 1
        return replace(self, cursor=min(max(self.cursor + step, 0), last))

    def move_block(self, step: int) -> MessageState:
        """Move the cursor to the same bit of another codeword."""
        shown = self.history.shown
        block, place = shown.block_and_place(self.cursor)
        block = min(max(block + step, 0), len(shown.experiments) - 1)
        return replace(self, cursor=shown.slot(block, place))

    def drag(self, start: int, end: int, final: bool = True) -> MessageState:
        """Put a burst on the bits from `start` to `end` or, if those are equal, flip that bit."""
        current, burst = self.history.value, range(min(start, end), max(start, end) + 1)
        noise = current.noise ^ {end} if start == end else current.noise.union(burst)
        return MessageState(self.history.change(current.with_noise(noise), final), end).move(0)

    def add_error(self) -> MessageState:
        current = self.history.value
        unflipped = sorted(set(range(len(current.stream))) - current.noise)
        if not unflipped:
            raise InputError("Every bit is already flipped. Press c to clear the errors.")
        slot = random.choice(unflipped)
        return self.drag(slot, slot)

    def with_random_burst(self) -> MessageState:
        """Replace the noise by a burst that is no longer than interleaving can correct."""
        current, (least, most) = self.history.value, _BURST_LENGTHS
        bits, word_length = len(current.stream), current.code.length
        longest = max(min(len(current.experiments), most), 2)
        length = random.randint(min(max(least, longest - 1), longest), longest)
        # Stay within one codeword if possible: a burst across two might give each a single error.
        spare = max(word_length - length, 0)
        for _ in range(_BURST_TRIES):  # a burst that hits only parity bits would show nothing
            start = random.randrange(0, bits, word_length) + random.randint(0, spare)
            start = max(min(start, bits - length), 0)
            noisy = current.with_noise(range(start, start + length))
            if replace(noisy, interleaved=True).uncorrected != current.data:
                break
        return replace(self, cursor=start).change(noisy)

    def toggle_interleaving(self) -> MessageState:
        """Change the order of sending. The noise keeps its times, and so hits other bits."""
        current = self.history.value
        return self.change(replace(current, interleaved=not current.interleaved))
