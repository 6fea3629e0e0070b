"""The methods for Hamming's own groups, whose syndrome is read as a binary number."""

from hamtui.codec.code import Code
from hamtui.codec.labels import bit_names, check_names, hamming_positions
from hamtui.codec.wording import counted, listed
from hamtui.explain.math_text import MAX_TERMS, binary_sum_text, decimal_text, parity_word, xor_text
from hamtui.explain.step import Fact, Step, StepKind
from hamtui.explain.working.method import Method
from hamtui.explain.working.phrases import (
    bit_names_text,
    checked_by_text,
    covering_checks,
    required_parity_text,
)

HAMMING_NUMBERS = "Hamming numbers"  # the label of a fact, which a paper prints as a table


def _parity_rule(code: Code) -> str:
    return f"Each parity bit gives its group an {required_parity_text(code, ' number of 1s')}."


class PositionalMethod(Method):
    """The method for Hamming's own layout, in which the syndrome is the position of the error."""

    locating_rule = "add up the positions of the parity bits whose checks fail"
    no_such_syndrome = "The word has no such position"

    def encoding_rule(self) -> str:
        return (
            f"{_parity_rule(self.code)} Write each position as a sum of powers of two: "
            "3 = 2 + 1, so the parity bits at positions 2 and 1 check position 3."
        )

    def syndrome_reading(self, position: int) -> str:
        return f" is {decimal_text(position)}"

    def error_location(self, position: int) -> str:
        return f"So the error is at position {position}."

    def bit_coverage_text(self, position: int) -> str:
        names = covering_checks(self.code, position)
        if len(names) == 1:
            only = "only " if self.code.overall_position is None else ""
            return f"Position {position} is a power of two, so {only}{names[0]} checks it."
        total = binary_sum_text(position)
        return f"Position {position} = {total}, so {checked_by_text(names[::-1])}."

    def group_coverage_text(self, group: int) -> str:
        name, run = check_names(self.code)[group], 2**group
        taken = counted(run, "position")
        return f"For {name}, start at position {run}. Take {taken}, skip {run}, and repeat."

    def locating_steps(self, word: str) -> list[Step]:
        """Add the second way that courses teach: recompute the parity bits, and compare them."""
        code, syndrome = self.code, int(self.code.decode(word).syndrome, 2)
        parity = [2**index for index in code.syndrome_order]
        stored = code.bits_at(word, parity)
        recomputed = code.bits_at(code.encode(code.extract_data(word)), parity)
        differing = tuple(p for p, a, b in zip(parity, stored, recomputed, strict=True) if a != b)
        names = listed(bit_names(code)[position] for position in differing)
        total = f"{binary_sum_text(syndrome)} = {syndrome}"
        outcome = f"They differ in {names}. Add the positions of these bits: {total}."
        if len(differing) < 2:
            only = f"They differ only in {names}, so the syndrome is {syndrome} in decimal."
            outcome = only if names else "They are the same, so the syndrome is zero."
        notes = (
            "Recompute the check bits from the received data.",
            *(self._recomputing_note(word, index) for index in code.syndrome_order),
            f"So {bit_names_text(code, parity)} = {recomputed}.",
            f"The received check bits are {stored}. {outcome}",
        )
        another_way = Step("Another way", notes, word, differing, kind=StepKind.ALTERNATIVE)
        return [*super().locating_steps(word), another_way]

    def _recomputing_note(self, word: str, group: int) -> str:
        code, own = self.code, 2**group
        bits = code.bits_at(word, [p for p in code.group_positions[group] if p != own])
        is_odd, name = code.group_is_odd(code.groups[group].mask), bit_names(code)[own]
        bit = (bits.count("1") + is_odd) % 2
        return (
            f"The data bits of {name} give {xor_text(bits)}, "
            f"so {parity_word(is_odd)} parity requires {name} = {bit}."
        )


class GatheredMethod(Method):
    """The method for parity bits at one end. A bit's Hamming number is its usual position."""

    locating_rule = (
        "add up the Hamming numbers of the parity bits whose checks fail, "
        "and find the bit with that Hamming number"
    )
    no_such_syndrome = "No bit has that Hamming number"

    def facts(self, matrices: str) -> list[Fact]:
        numbers = self._numbers()
        cells = (numbers.get(position, "-") for position in self.code.positions)
        return [Fact(HAMMING_NUMBERS, " ".join(cells)), *super().facts(matrices)]

    def encoding_rule(self) -> str:
        return (
            f"{_parity_rule(self.code)} Write each Hamming number as a sum of powers of two: "
            "3 = 2 + 1, so the parity bits with the numbers 2 and 1 check the bit with number 3."
        )

    def layout_text(self) -> str:
        text = (
            f"{super().layout_text()} A bit's Hamming number is the position that it would have "
            "with the parity bits at the powers of two."
        )
        if self.code.length > 2 * MAX_TERMS:
            return text
        numbers = " ".join(self._numbers().values())
        text += f" From left to right, the Hamming numbers are {numbers}."
        if self.code.overall_position is None:
            return text
        return f"{text} The overall parity bit has no Hamming number."

    def syndrome_reading(self, position: int) -> str:
        return f" is {hamming_positions(self.code)[position]}, the Hamming number at that position"

    def error_location(self, position: int) -> str:
        number = hamming_positions(self.code)[position]
        return f"The error is in the bit with Hamming number {number}, at position {position}."

    def bit_coverage_text(self, position: int) -> str:
        number, names = hamming_positions(self.code)[position], covering_checks(self.code, position)
        total = f"{number} = {binary_sum_text(number)}" if names[1:] else number
        checks = f"{listed(names[::-1])} {'check' if names[1:] else 'checks'}"
        return f"Position {position} has Hamming number {total}, so {checks} it."

    def group_coverage_text(self, group: int) -> str:
        name = check_names(self.code)[group]
        return f"{name} checks each bit whose Hamming number has {2**group} in its binary sum."

    def _numbers(self) -> dict[int, str]:
        """Return the Hamming number at each position, except that of the overall parity bit."""
        numbers, overall = hamming_positions(self.code), self.code.overall_position
        return {position: str(numbers[position]) for position in numbers if position != overall}
