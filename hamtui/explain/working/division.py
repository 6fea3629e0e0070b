"""Long division modulo 2, as it is laid out on paper and as a shift register does it.

Both take the highest power first, whichever way a course writes its words.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from hamtui.codec.code import Code
from hamtui.codec.definitions.cyclic import generator_polynomial_of, word_to_polynomial
from hamtui.codec.polynomials import degree, divide, polynomial_to_bits


class RegisterState(NamedTuple):
    """The state of the shift register after one clock cycle."""

    input_bit: int  # the bit that was shifted in
    feedback: int  # the bit that was shifted out: a digit of the quotient
    contents: int  # the remainder of the bits so far


class Subtraction(NamedTuple):
    column: int  # where the leading 1 is, counted from the left of the dividend
    minuend: str  # the bits from which the divisor is subtracted


@dataclass(frozen=True)
class Division:
    """The long division of a word by a polynomial.

    >>> print(*Division("10100", 0b1101).layout, sep="\\n")
              11
    1101 ) 10100
           1101
           ----
            1110
            1101
            ----
             011
    """

    dividend: str
    divisor: int

    @property
    def degree(self) -> int:
        return degree(self.divisor)

    @cached_property
    def remainder(self) -> int:
        return divide(int(self.dividend, 2), self.divisor)[1]

    @cached_property
    def register_states(self) -> list[RegisterState]:
        """The register after each clock cycle, starting with the empty register."""
        clocks = [RegisterState(0, 0, 0)]
        for bit in map(int, self.dividend):
            shifted = clocks[-1].contents << 1 | bit
            feedback = shifted >> self.degree
            clocks.append(RegisterState(bit, feedback, shifted ^ self.divisor * feedback))
        return clocks

    @property
    def quotient(self) -> str:
        return "".join(str(clock.feedback) for clock in self.register_states[self.degree + 1 :])

    @cached_property
    def subtractions(self) -> list[Subtraction]:
        return [
            Subtraction(number - 1 - self.degree, f"{clock.contents ^ self.divisor:b}")
            for number, clock in enumerate(self.register_states)
            if clock.feedback
        ]

    @property
    def layout(self) -> tuple[str, ...]:
        r, divisor = self.degree, f"{self.divisor:b}"
        head = f"{divisor} ) {self.dividend}"
        lines = [self.quotient.rjust(len(head)), head]
        for index, (column, minuend) in enumerate(self.subtractions):
            margin = " " * (len(divisor) + 3 + column)
            lines += [margin + minuend] if index else []
            lines += [margin + divisor, margin + "-" * (r + 1)]
        return (*lines, f"{self.remainder:0{r}b}".rjust(len(head)))


def division_of(code: Code, word: str) -> Division:
    dividend = polynomial_to_bits(word_to_polynomial(code, word), len(code.power_positions), "high")
    return Division(dividend, generator_polynomial_of(code).value)
