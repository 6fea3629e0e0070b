"""The methods for Hamming's own groups, whose syndrome is read as a binary number."""

from hamtui.codec.convention import numbering_side
from hamtui.codec.labels import bit_names, check_names, hamming_positions
from hamtui.codec.wording import listed
from hamtui.explain.math_text import MAX_TERMS, binary_sum_text
from hamtui.explain.step import Fact, Step
from hamtui.explain.working.method import Method
from hamtui.explain.working.phrases import (
    bit_names_text,
    checked_by_text,
    covering_checks,
    required_parity_text,
)


class PositionalMethod(Method):
    """The method for Hamming's own layout, in which the syndrome is the position of the error."""

    locating_rule = "add up the positions of the parity bits whose groups fail"
    syndrome_meaning = "it is the position, in binary"
    no_such_syndrome = "There is no such position"

    def encoding_rule(self) -> str:
        return (
            f"Each parity bit makes its group {required_parity_text(self.code)}. "
            "Its group is the positions that have its power of two in their sum."
        )

    def layout_summary(self) -> str:
        return (
            f"From the {numbering_side(self.code.convention)}, parity bits take the powers of two."
        )

    def syndrome_reading(self, position: int) -> str:
        return f" = {binary_sum_text(position)}"

    def error_location(self, position: int) -> str:
        if self.code.secded:
            return f"The overall check fails too, so there is one bad bit, at position {position}."
        return f"The bad bit is at position {position}."

    def bit_coverage_text(self, position: int) -> str:
        names = covering_checks(self.code, position)
        if len(names) == 1:
            return (
                f"Position {position} is a power of two: a parity bit, in the group of {names[0]}."
            )
        total = binary_sum_text(position)
        return f"Position {position} = {total}, so {listed(names[::-1])} check it."

    def group_coverage_text(self, group: int) -> str:
        name, run = check_names(self.code)[group], 2**group
        return f"{name} checks every position with a {run} in its sum: take {run}, skip {run}."

    def locating_steps(self, word: str) -> list[Step]:
        """Add the second way that courses teach: recompute the parity bits, and compare them."""
        code, syndrome = self.code, int(self.code.decode(word).syndrome, 2)
        parity = [2**index for index in code.syndrome_order]
        stored = code.bits_at(word, parity)
        recomputed = code.bits_at(code.encode(code.extract_data(word)), parity)
        differing = tuple(p for p, a, b in zip(parity, stored, recomputed, strict=True) if a != b)
        names = listed(bit_names(code)[position] for position in differing)
        total = f"{binary_sum_text(syndrome)} = {syndrome}"
        outcome = f"{names} differ; their positions add up to {total}."
        if len(differing) < 2:
            outcome = f"Only {names} differs, which gives {syndrome}." if names else "None differs."
        order = bit_names_text(code, parity)
        notes = f"Recomputed from the data, {order} = {recomputed}; the word has {stored}.", outcome
        return [*super().locating_steps(word), Step("Or compare", notes, word, differing)]


class GatheredMethod(Method):
    """The method for parity bits at one end. A bit's Hamming number is its usual position."""

    locating_rule = (
        "add up the numbers of those that fail, and find the bit with that Hamming number"
    )
    syndrome_meaning = "it is the bit's Hamming number, in binary"
    no_such_syndrome = "No bit has that Hamming number"

    def facts(self, matrices: str) -> list[Fact]:
        return [Fact("Hamming numbers", self._numbers()), *super().facts(matrices)]

    def encoding_rule(self) -> str:
        return (
            f"Each parity bit makes its group {required_parity_text(self.code)}. "
            "Its group is the bits that have its power of two in their Hamming number."
        )

    def layout_text(self) -> str:
        if self.code.length > 2 * MAX_TERMS:
            return super().layout_text()
        return (
            f"In Hamming's layout the bits would be {self._numbers()}: their Hamming numbers. "
            f"{super().layout_text()}"
        )

    def overall_bit_place(self, first: bool) -> str:
        return f"the {'start' if first else 'end'} of the parity bits"

    def syndrome_reading(self, position: int) -> str:
        return f" = {hamming_positions(self.code)[position]}, its Hamming number"

    def error_location(self, position: int) -> str:
        number = hamming_positions(self.code)[position]
        return f"The bit with Hamming number {number} stands at position {position}."

    def bit_coverage_text(self, position: int) -> str:
        number, names = hamming_positions(self.code)[position], covering_checks(self.code, position)
        total = f"{number} = {binary_sum_text(number)}" if names[1:] else number
        return f"Position {position} has Hamming number {total}, so {checked_by_text(names[::-1])}."

    def group_coverage_text(self, group: int) -> str:
        name = check_names(self.code)[group]
        return f"{name} checks every bit with a {2**group} in the sum of its Hamming number."

    def _numbers(self) -> str:
        return " ".join(map(str, hamming_positions(self.code).values()))
