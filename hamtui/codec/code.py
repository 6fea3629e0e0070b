"""A code, defined by its parity groups, and the encoder and decoder that every code shares.

A word is a string of 0s and 1s in written order. Inside this module it is also an integer, with
the leftmost bit highest, so that a parity check is one AND and one count of ones.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, NamedTuple

from hamtui.codec.bits import invert, multiply, xor
from hamtui.codec.convention import Convention, first_side
from hamtui.codec.labels import LABELS

Status = Literal["clean", "corrected", "double", "uncorrectable"]


class Group(NamedTuple):
    """The bits that one parity check covers: a row of H."""

    mask: int
    parity_position: int | None  # None for a row of a matrix that has no bit of its own
    overall: bool = False


@dataclass(frozen=True)
class Check:
    """One parity group of a received word."""

    parity_position: int | None
    positions: tuple[int, ...]
    ones: int
    holds: bool
    overall: bool


@dataclass(frozen=True)
class Encoded:
    """A codeword and what it was made from."""

    data: str
    codeword: str
    convention: Convention


@dataclass(frozen=True)
class Decoded:
    """What the decoder concludes. It cannot know what was sent."""

    received: str
    status: Status
    syndrome: str
    position: int | None
    corrected: str | None
    data: str | None
    _code: Code = field(repr=False, compare=False)

    @property
    def convention(self) -> Convention:
        return self._code.convention

    @property
    def checks(self) -> tuple[Check, ...]:
        """Every check, from the lowest parity position up, with the overall check last."""
        return self._code.checks(self.received)


@dataclass(frozen=True, eq=False)
class Code:
    """A code that corrects one error. `positional.py` and `matrix.py` build them."""

    convention: Convention
    labels: str
    positions: tuple[int, ...]  # of each bit, from left to right
    groups: tuple[Group, ...]  # an overall group comes last
    data_positions: tuple[int, ...]  # where the data bits go, in their written order
    rules: tuple[tuple[int, int], ...]  # in turn: a parity position, and the bits that decide it
    positional: bool = True  # the syndrome, read in binary, is the position
    secded: bool = False  # all codewords have the same parity, so two errors show
    # Where G does not carry the data unchanged: from the data to `data_positions`, and back.
    mix: tuple[int, ...] = ()
    unmix: tuple[int, ...] = ()

    def encode(self, data: str) -> str:
        value = int(data, 2)
        if self.mix:
            value = multiply(value, self.mix)
        word = 0
        for data_shift, mask, word_shift in self._runs:
            word |= (value >> data_shift & mask) << word_shift
        odd, bit = self.odd, self._bit
        for position, covered in self.rules:
            if (word & covered).bit_count() & 1 != odd:
                word |= 1 << bit[position]
        return bin(word)[2:].zfill(self.length)

    def decode(self, received: str) -> Decoded:
        word = int(received, 2)
        failing = self._failing(word)
        syndrome = self.spell_syndrome(failing)
        if not failing:
            return Decoded(received, "clean", syndrome, None, received, self._data(word), self)
        position = self._blamed.get(failing)
        if position is None:
            double = self.secded and word.bit_count() & 1 == self.odd
            status: Status = "double" if double else "uncorrectable"
            return Decoded(received, status, syndrome, None, None, None, self)
        word ^= 1 << self._bit[position]
        corrected = bin(word)[2:].zfill(self.length)
        return Decoded(received, "corrected", syndrome, position, corrected, self._data(word), self)

    def checks(self, word: str) -> tuple[Check, ...]:
        value = int(word, 2)
        counts = [(value & group.mask).bit_count() for group in self.groups]
        return tuple(
            Check(group.parity_position, members, ones, ones % 2 == self.odd, group.overall)
            for group, members, ones in zip(self.groups, self.members, counts, strict=True)
        )

    def failing(self, word: str) -> int:
        """The groups that fail, as a number in which bit i stands for group i."""
        return self._failing(int(word, 2))

    def spell_syndrome(self, failing: int) -> str:
        """Highest check first, so that it reads as a position; for a matrix, top row first."""
        digits = bin(failing)[2:].zfill(self.syndrome_bits)[-self.syndrome_bits :]
        return digits if self.positional else digits[::-1]

    def data_of(self, word: str) -> str:
        """The data in a word as it stands, without correcting it."""
        return self._data(int(word, 2))

    def index(self, position: int) -> int:
        """How far from the left a position is written, counted from 0."""
        return self.length - 1 - self._bit[position]

    def beside(self, position: int, step: int) -> int:
        """The position written so many places to the right, stopping at the ends."""
        return self.positions[min(max(self.index(position) + step, 0), self.length - 1)]

    def bits_at(self, word: str, positions: Iterable[int]) -> str:
        return "".join(word[self.index(position)] for position in positions)

    def with_bits(self, word: str, positions: Iterable[int], bits: Iterable[str]) -> str:
        cells = list(word)
        for position, bit in zip(positions, bits, strict=False):
            cells[self.index(position)] = bit
        return "".join(cells)

    def flip(self, word: str, *positions: int) -> str:
        return self.with_bits(word, positions, invert(self.bits_at(word, positions)))

    def differences(self, one: str, other: str) -> list[int]:
        """The positions at which two words differ, ascending."""
        return sorted(p for p, a, b in zip(self.positions, one, other, strict=True) if a != b)

    def groups_in(self, groups: int) -> list[int]:
        """The indexes of the groups whose bits are set in a number, without the overall one."""
        return [index for index in range(self.syndrome_bits) if groups >> index & 1]

    def describe(self, short: bool = False) -> str:
        """The convention in words, such as '(7,4), even parity, position 1 left'."""
        parity = f"{self.convention.parity} parity" if self.positional else "matrix code"
        first = f"position {min(self.positions)} {first_side(self.convention)}"
        size, secded = f"({self.length},{self.data_bits})", " SECDED" * self.secded
        if short:
            return f"{size}{secded}, {parity.split()[0]}, {first}"
        overall = f", overall bit {self.overall_position}" * (self.overall_position is not None)
        return f"{size}{secded}, {parity}, {first}{overall}"

    @cached_property
    def length(self) -> int:
        return len(self.positions)

    @cached_property
    def data_bits(self) -> int:
        return len(self.data_positions)

    @cached_property
    def odd(self) -> bool:
        return self.convention.parity == "odd"

    @cached_property
    def overall_position(self) -> int | None:
        return self.groups[-1].parity_position if self.groups[-1].overall else None

    @cached_property
    def syndrome_bits(self) -> int:
        return len(self.groups) - self.groups[-1].overall

    @cached_property
    def syndrome_order(self) -> range:
        """The index of the group behind each digit of the syndrome."""
        return range(self.syndrome_bits)[:: -1 if self.positional else 1]

    @cached_property
    def parity_positions(self) -> tuple[int, ...]:
        """In written order."""
        parity = {position for position, _ in self.rules}
        return tuple(position for position in self.positions if position in parity)

    def positions_in(self, mask: int) -> tuple[int, ...]:
        row = f"{mask:0{self.length}b}"
        return tuple(sorted(p for p, bit in zip(self.positions, row, strict=True) if bit == "1"))

    @cached_property
    def members(self) -> tuple[tuple[int, ...], ...]:
        """The positions in each group, ascending."""
        return tuple(self.positions_in(group.mask) for group in self.groups)

    @cached_property
    def column(self) -> dict[int, int]:
        """For each position, the groups that fail when it alone flips: its column of H."""
        columns = dict.fromkeys(self.positions, 0)
        for index, members in enumerate(self.members):
            for position in members:
                columns[position] |= 1 << index
        return columns

    @cached_property
    def check_matrix(self) -> tuple[str, ...]:
        return tuple(f"{group.mask:0{self.length}b}" for group in self.groups)

    @cached_property
    def generator(self) -> tuple[str, ...]:
        """Row i is the change in the codeword when data bit i is set."""
        k = self.data_bits
        zero = self.encode("0" * k)
        return tuple(xor(self.encode(f"{1 << (k - 1 - i):0{k}b}"), zero) for i in range(k))

    @cached_property
    def label(self) -> dict[int, str]:
        """The name of each position in the chosen style."""
        style = LABELS[self.labels]
        if self.mix:
            return {position: f"c{position}" for position in self.positions}
        data = self.data_positions[:: 1 if self.convention.order == "ltr" else -1]
        names = {p: style.data.format(position=p, index=i) for i, p in enumerate(data, 1)}
        for index, (position, _) in enumerate(self.rules, 1):
            # P4 means "checks the positions with a 4 in them" only in a positional code.
            number = position if self.positional or "{position}" in style.data else index
            names[position] = style.parity.format(position=number, index=position and index)
        return names

    @cached_property
    def group_names(self) -> tuple[str, ...]:
        template = LABELS[self.labels].check

        def name(index: int, group: Group) -> str:
            if group.parity_position is None or not (self.positional or group.overall):
                return f"S{index + 1}"
            if template and not group.overall:
                return template.format(position=group.parity_position)
            return self.label[group.parity_position]

        return tuple(name(index, group) for index, group in enumerate(self.groups))

    def _failing(self, word: int) -> int:
        failing = 0
        for mask in self._masks_from_last:
            failing = failing << 1 | (word & mask).bit_count() & 1
        return failing ^ ((1 << len(self.groups)) - 1) if self.odd else failing

    def _data(self, word: int) -> str:
        value = 0
        for data_shift, mask, word_shift in self._runs:
            value |= (word >> word_shift & mask) << data_shift
        return bin(multiply(value, self.unmix) if self.unmix else value)[2:].zfill(self.data_bits)

    @cached_property
    def _masks_from_last(self) -> tuple[int, ...]:
        return tuple(group.mask for group in reversed(self.groups))

    @cached_property
    def _bit(self) -> dict[int, int]:
        """Which bit of the integer each position is."""
        return {position: bit for bit, position in enumerate(reversed(self.positions))}

    @cached_property
    def _blamed(self) -> dict[int, int]:
        return {column: position for position, column in self.column.items()}

    @cached_property
    def _runs(self) -> tuple[tuple[int, int, int], ...]:
        """Stretches of neighbouring data bits, so that each moves with one shift."""
        runs: list[tuple[int, int, int]] = []
        for data_shift, position in enumerate(reversed(self.data_positions)):
            shift = self._bit[position]
            if runs and shift - runs[-1][2] == data_shift - runs[-1][0]:
                start, mask, word_shift = runs[-1]
                runs[-1] = start, mask << 1 | 1, word_shift
            else:
                runs.append((data_shift, 1, shift))
        return tuple(runs)
