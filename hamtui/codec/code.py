"""A code, defined by its parity groups, and the encoder and decoder that every code shares.

A word is a string of 0s and 1s in written order. Inside this module it is also an integer, with
the leftmost bit highest, so that a parity check is one AND and one count of ones.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal, NamedTuple

from hamtui.codec.bits import first_dependent, invert, multiply, reduce_rows, xor
from hamtui.codec.convention import Convention
from hamtui.codec.origin import Equation, Origin, OriginKind
from hamtui.codec.polynomials import GeneratorPolynomial

Status = Literal["clean", "corrected", "double", "uncorrectable"]


class ParityGroup(NamedTuple):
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
    """Each file in `definitions/` builds one in its own way."""

    convention: Convention
    origin: Origin
    positions: tuple[int, ...]  # of each bit, from left to right
    groups: tuple[ParityGroup, ...]  # an overall group comes last
    data_positions: tuple[int, ...]  # where the data bits go, in their written order
    rules: tuple[tuple[int, int], ...]  # in turn: a parity position, and the bits that decide it
    # Where G does not carry the data unchanged: from the data to `data_positions`, and back.
    message_transform: tuple[int, ...] = ()
    inverse_transform: tuple[int, ...] = ()
    odd_groups: int = 0  # made odd by their definition; odd parity makes them all so
    inverted: int = 0  # XORed onto every codeword, last of all

    def encode(self, data: str) -> str:
        value = int(data, 2)
        if self.message_transform:
            value = multiply(value, self.message_transform)
        word = 0
        for data_shift, mask, word_shift in self._runs:
            word |= (value >> data_shift & mask) << word_shift
        bit = self._bit
        for position, covered in self.rules:
            if (word & covered).bit_count() & 1:
                word |= 1 << bit[position]
        return bin(word ^ self.offset)[2:].zfill(self.length)

    def decode(self, received: str) -> Decoded:
        word = int(received, 2)
        failing = self._failing(word)
        syndrome = self.spell_syndrome(failing)
        if not failing:
            return Decoded(received, "clean", syndrome, None, received, self._data(word), self)
        position = self._syndrome_table.get(failing)
        if position is None:
            double = self.secded and not (word ^ self.offset).bit_count() & 1
            status: Status = "double" if double else "uncorrectable"
            return Decoded(received, status, syndrome, None, None, None, self)
        word ^= 1 << self._bit[position]
        corrected = bin(word)[2:].zfill(self.length)
        return Decoded(received, "corrected", syndrome, position, corrected, self._data(word), self)

    def checks(self, word: str) -> tuple[Check, ...]:
        value, checks = int(word, 2), []
        for (mask, parity_position, overall), members in zip(
            self.groups, self.members, strict=True
        ):
            ones = (value & mask).bit_count()
            holds = ones % 2 == self.is_odd(mask)
            checks.append(Check(parity_position, members, ones, holds, overall))
        return tuple(checks)

    def is_odd(self, mask: int) -> bool:
        """Whether every codeword has an odd number of ones in this group, or sum of groups."""
        return (self.offset & mask).bit_count() % 2 == 1

    def failing(self, word: str) -> int:
        """The groups that fail, as a number in which bit i stands for group i."""
        return self._failing(int(word, 2))

    def spell_syndrome(self, failing: int) -> str:
        """Hamming's checks go highest first, to read as a position; others, top row first."""
        digits = bin(failing)[2:].zfill(self.syndrome_bits)[-self.syndrome_bits :]
        return digits if self.has_hamming_groups else digits[::-1]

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
    def offset(self) -> int:
        """The codeword of data that is all zeros."""
        odd = -1 if self.odd else self.odd_groups
        # Solve for the parity bits, with the parity that each group wants beside its row.
        beside = [group.mask << 1 | odd >> index & 1 for index, group in enumerate(self.groups)]
        solved = reduce_rows(beside, (self._bit[position] + 1 for position, _ in self.rules))
        return self.inverted ^ sum((row & 1) << bit - 1 for bit, row in solved.items())

    @cached_property
    def syndrome_is_position(self) -> bool:
        """Whether the syndrome, read in binary, is the position."""
        return self.origin.kind is OriginKind.POSITIONS

    @cached_property
    def has_hamming_groups(self) -> bool:
        """Whether the groups are Hamming's own, wherever their bits stand."""
        return self.origin.kind in (OriginKind.POSITIONS, OriginKind.GATHERED)

    @property
    def first_index(self) -> int:
        """The number, 0 or 1, from which the course counts bits and checks."""
        return self.origin.first_index

    @property
    def given_names(self) -> tuple[str, ...]:
        """The names that the user gave to the bits, from left to right, or an empty tuple."""
        return self.origin.names

    @property
    def equations(self) -> tuple[Equation, ...]:
        """The parity equations that the user gave, or an empty tuple."""
        return self.origin.equations

    @property
    def generator_polynomial(self) -> GeneratorPolynomial | None:
        return self.origin.polynomial

    @cached_property
    def power_positions(self) -> tuple[int, ...]:
        """The position of each power from x^0 up, or an empty tuple if words are no polynomials."""
        if not (generator := self.generator_polynomial):
            return ()
        written = tuple(p for p in self.positions if p != self.overall_position)
        return written[::-1] if generator.powers == "high" else written

    @property
    def lowest_power_first(self) -> bool:
        return self.generator_polynomial is not None and self.generator_polynomial.powers == "low"

    @cached_property
    def systematic(self) -> bool:
        """Whether the data stands in its codeword unchanged."""
        return not self.message_transform and not any(
            self.inverted >> at & run for _, run, at in self._runs
        )

    @cached_property
    def corrects(self) -> bool:
        """Whether each single error has a syndrome of its own. If not, the code only detects."""
        return self.has_hamming_groups or len(set(self.column.values()) - {0}) == self.length

    @cached_property
    def secded(self) -> bool:
        """Whether it corrects one error and, as all codewords have one parity, shows two."""
        rows = [*self._masks_from_last, 2**self.length - 1]
        return self.corrects and first_dependent(rows) is not None

    @cached_property
    def overall_position(self) -> int | None:
        return self.groups[-1].parity_position if self.groups[-1].overall else None

    @cached_property
    def syndrome_bits(self) -> int:
        return len(self.groups) - self.groups[-1].overall

    @cached_property
    def syndrome_order(self) -> range:
        """The index of the group behind each digit of the syndrome."""
        return range(self.syndrome_bits)[:: -1 if self.has_hamming_groups else 1]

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

    @property
    def shown_checks(self) -> tuple[str, ...]:
        """H with its rows in the order of the syndrome, and any overall check last."""
        rows = self.check_matrix
        return (*(rows[group] for group in self.syndrome_order), *rows[self.syndrome_bits :])

    @cached_property
    def generator(self) -> tuple[str, ...]:
        """Row i is the change in the codeword when data bit i is set."""
        k = self.data_bits
        zero = self.encode("0" * k)
        return tuple(xor(self.encode(f"{1 << (k - 1 - i):0{k}b}"), zero) for i in range(k))

    def _failing(self, word: int) -> int:
        word, failing = word ^ self.offset, 0
        for mask in self._masks_from_last:
            failing = failing << 1 | (word & mask).bit_count() & 1
        return failing

    def _data(self, word: int) -> str:
        word, value = word ^ self.offset, 0
        for data_shift, mask, word_shift in self._runs:
            value |= (word >> word_shift & mask) << data_shift
        return bin(multiply(value, self.inverse_transform) if self.inverse_transform else value)[
            2:
        ].zfill(self.data_bits)

    @cached_property
    def _masks_from_last(self) -> tuple[int, ...]:
        return tuple(group.mask for group in reversed(self.groups))

    @cached_property
    def _bit(self) -> dict[int, int]:
        """Which bit of the integer each position is."""
        return {position: bit for bit, position in enumerate(reversed(self.positions))}

    @cached_property
    def _syndrome_table(self) -> dict[int, int]:
        return {column: p for p, column in self.column.items()} if self.corrects else {}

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
