"""Polynomials with coefficients modulo 2. One is held as an integer, with x^i as bit i."""

from functools import lru_cache
from math import isqrt
from typing import NamedTuple

# A primitive one of each degree: those that MATLAB takes by default.
PRIMITIVE = dict(enumerate([7, 11, 19, 37, 67, 137, 285, 529, 1033, 2053, 4179, 8219, 17475], 2))
_LONGEST_SEARCH = 2**16  # for a period; no word is as long


class GeneratorPolynomial(NamedTuple):
    """The g(x) of a cyclic code, and how the course writes polynomials."""

    value: int
    letter: str = "x"
    powers: str = "high"  # whether the "high" or the "low" powers are written first

    @property
    def degree(self) -> int:
        return degree(self.value)


def degree(polynomial: int) -> int:
    return polynomial.bit_length() - 1


def powers_in(polynomial: int) -> list[int]:
    """Highest first."""
    return [power for power in reversed(range(polynomial.bit_length())) if polynomial >> power & 1]


def times(one: int, other: int) -> int:
    product = 0
    for power in powers_in(other):
        product ^= one << power
    return product


def divide(dividend: int, divisor: int) -> tuple[int, int]:
    """The quotient and the remainder.

    >>> divide(0b1010000, 0b1101)
    (13, 1)
    """
    quotient = 0
    while (shift := degree(dividend) - degree(divisor)) >= 0:
        quotient, dividend = quotient | 1 << shift, dividend ^ divisor << shift
    return quotient, dividend


def remainders_of_powers(divisor: int, count: int) -> list[int]:
    """Of 1, x, x^2 and so on."""
    remainders, top = [1], degree(divisor)
    while len(remainders) < count:
        power = remainders[-1] << 1
        remainders.append(power ^ divisor if power >> top else power)
    return remainders


@lru_cache(maxsize=16)
def period(polynomial: int) -> int | None:
    """The least n for which it divides x^n + 1; None if that is longer than any word."""
    remainders = remainders_of_powers(polynomial, min(2 ** degree(polynomial), _LONGEST_SEARCH))
    return remainders.index(1, 1) if 1 in remainders[1:] else None


@lru_cache(maxsize=16)
def is_primitive(polynomial: int) -> bool:
    """Whether its period is the longest that its degree allows, 2^r - 1."""
    full = 2 ** degree(polynomial) - 1
    small = [factor for factor in range(1, isqrt(full) + 1) if full % factor == 0]
    shorter = {*small, *(full // factor for factor in small)} - {full}
    return _power(full, polynomial) == 1 and all(_power(n, polynomial) != 1 for n in shorter)


def _power(exponent: int, divisor: int) -> int:
    """The remainder of x to this power."""
    result = 1
    for bit in f"{exponent:b}":
        result = divide(times(result, result) << int(bit), divisor)[1]
    return result


def term_text(power: int, letter: str = "x") -> str:
    return f"{letter}^{power}" if power > 1 else letter if power else "1"


def polynomial_text(polynomial: int, letter: str = "x", powers: str = "high") -> str:
    """
    >>> polynomial_text(11), polynomial_text(11, "X", "low")
    ('x^3 + x + 1', '1 + X + X^3')
    """
    terms = [term_text(power, letter) for power in powers_in(polynomial)]
    return " + ".join(terms if powers == "high" else reversed(terms)) or "0"


def as_bits(polynomial: int, width: int, powers: str) -> str:
    bits = f"{polynomial:0{width}b}"
    return bits if powers == "high" else bits[::-1]


def from_bits(bits: str, powers: str) -> int:
    return int(bits if powers == "high" else bits[::-1], 2)
