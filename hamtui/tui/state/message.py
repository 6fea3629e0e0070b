"""The state of the Lab's Message view: the transmission, the cursor, and a burst being drawn."""

import random
from dataclasses import replace

from hamtui.codec.errors import InputError
from hamtui.explain.lab.transmission import Transmission
from hamtui.tui.state.history import Undoable

_USUAL_BURST = 3, 6  # bits: enough to beat one word, and few enough to count
_TRIES = 8


class Wire(Undoable[Transmission]):
    def __init__(self, transmission: Transmission) -> None:
        super().__init__(transmission)
        self.transmission = transmission
        self.cursor = 0  # a moment on the line

    def preview(self, transmission: Transmission | None) -> None:
        self.transmission = transmission or self.settled
        self.cursor = min(self.cursor, len(self.transmission.line) - 1)

    @property
    def block(self) -> int:
        return self.transmission.block_and_place(self.cursor)[0]

    def move(self, step: int) -> None:
        """Along the line."""
        self.cursor = min(max(self.cursor + step, 0), len(self.transmission.line) - 1)

    def climb(self, step: int) -> None:
        """To the same bit of another codeword."""
        now = self.transmission
        block, place = now.block_and_place(self.cursor)
        self.cursor = now.slot(min(max(block + step, 0), len(now.experiments) - 1), place)

    def drag(self, start: int, end: int, final: bool = True) -> None:
        """Flip one bit, or put a burst on all from one to another."""
        noise, run = self.settled.noise, range(min(start, end), max(start, end) + 1)
        self.cursor = end
        noisy = self.settled.with_noise(noise ^ {end} if start == end else noise.union(run))
        (self.change if final else self.preview)(noisy)

    def add_error(self) -> None:
        sound = sorted(set(range(len(self.settled.line))) - self.settled.noise)
        if not sound:
            raise InputError("Every bit is flipped already. Press c to clear them.")
        slot = random.choice(sound)
        self.drag(slot, slot)

    def burst(self) -> None:
        """In place of the noise so far, and no longer than interleaving can take."""
        now, (least, most) = self.settled, _USUAL_BURST
        longest = max(min(len(now.experiments), most), 2)
        length = random.randint(min(max(least, longest - 1), longest), longest)
        # Within one codeword if it can be, as one across two might leave each a single flip.
        spare = max(now.code.length - length, 0)
        for _ in range(_TRIES):  # one that hits only parity bits would show nothing
            start = random.randrange(0, len(now.line), now.code.length) + random.randint(0, spare)
            start = max(min(start, len(now.line) - length), 0)
            noisy = now.with_noise(range(start, start + length))
            if replace(noisy, interleaved=True).uncorrected != now.data:
                break
        self.cursor = start
        self.change(noisy)

    def toggle_interleaving(self) -> None:
        """The noise stays where it is on the line, and so falls on other bits."""
        self.change(replace(self.settled, interleaved=not self.settled.interleaved))
