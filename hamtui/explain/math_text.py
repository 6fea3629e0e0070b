"""Lists, sums and numbers, as they are written in the working."""

from collections.abc import Sequence
from math import log10

from hamtui.codec.polynomials import GeneratorPolynomial, format_term, term_exponents
from hamtui.codec.wording import consecutive_runs, counted, format_run, listed

MAX_TERMS = 16  # a longer sum is given as a count of ones
MAX_FIGURE_WIDTH = 64  # a longer word gets no figure
_MAX_RUNS = 8


def positions_text(positions: Sequence[int]) -> str:
    """Return the positions as a list, which is shortened if it is long.

    >>> positions_text([4, 5, 6, 7, 12])
    'positions 4, 5, 6, 7 and 12'
    >>> positions_text([*range(16, 32), *range(48, 64)])
    'positions 16 to 31 and 48 to 63'
    """
    noun, shown = "position" if len(positions) == 1 else "positions", list(map(str, positions))
    if len(shown) > MAX_TERMS:  # a list cut inside a run would seem to have no gaps
        runs = [format_run(run) for run in consecutive_runs(positions)]
        if len(runs) > _MAX_RUNS:
            runs[_MAX_RUNS - 2 : -1] = [["..."]]
            return f"{noun} {', '.join(item for run in runs for item in run)}"
        shown = [item for run in runs for item in run]
    return f"{noun} {listed(shown)}"


def xor_text(bits: str) -> str:
    """Return the XOR of the bits, with its terms or, if there are many, with a count of the 1s.

    >>> xor_text("011")
    '0 ⊕ 1 ⊕ 1 = 0'
    """
    ones = bits.count("1")
    if len(bits) > MAX_TERMS:
        return f"{ones % 2} ({counted(ones, 'one')} in {len(bits):,} bits)"
    return f"{' ⊕ '.join(bits)} = {ones % 2}" if len(bits) > 1 else bits


def binary_sum_text(number: int) -> str:
    """Return a number as a sum of powers of two.

    >>> binary_sum_text(5)
    '4 + 1'
    """
    return " + ".join(str(2**i) for i in reversed(range(number.bit_length())) if number >> i & 1)


def decimal_text(number: int) -> str:
    """Return the conversion of a binary number, such as "4 + 1 = 5 in decimal"."""
    total = f" = {number}" if number.bit_count() > 1 else ""
    return f"{binary_sum_text(number)}{total} in decimal"


def parity_word(odd: bool) -> str:
    return "odd" if odd else "even"


def terms_text(polynomial: int, generator: GeneratorPolynomial) -> str:
    """Return a polynomial in the generator's letter and order of powers, shortened if long."""
    powers = term_exponents(polynomial)[:: 1 if generator.powers == "high" else -1]
    terms = [format_term(power, generator.letter) for power in powers]
    if len(terms) > MAX_TERMS:
        terms[10:-1] = ["..."]
    return " + ".join(terms) or "0"


def large_number_text(number: int, max_digits: int = 19) -> str:
    """Return a number in full, or as a power if it has too many digits.

    >>> large_number_text(2**20), large_number_text(2**247), large_number_text(3**99)
    ('1,048,576', '2^247', '1.72e47')
    """
    if number < 10**max_digits:
        return f"{number:,}"
    if number.bit_count() == 1:
        return f"2^{number.bit_length() - 1}"
    power = int(log10(number))
    figures, _, carried = f"{number / 10**power:.2e}".partition("e")
    return f"{figures}e{power + int(carried)}"
