"""Cyclic codes: the codewords are the multiples of a generator polynomial g(x) of degree r.

A systematic encoder multiplies the data by x^r and adds the remainder modulo g(x). A non-systematic
encoder multiplies the data by g(x). In both cases the syndrome is the remainder of the word.
"""

from dataclasses import replace
from functools import lru_cache

from hamtui.codec.bits import transposed
from hamtui.codec.code import Code
from hamtui.codec.convention import Convention
from hamtui.codec.definitions.from_checks import MAX_CHECKS, code_from_checks
from hamtui.codec.definitions.positional import parity_bits_for, require_data_bits
from hamtui.codec.errors import InputError
from hamtui.codec.origin import Origin, OriginKind
from hamtui.codec.polynomials import (
    PRIMITIVE_POLYNOMIALS,
    GeneratorPolynomial,
    bits_to_polynomial,
    degree,
    divide,
    format_polynomial,
    is_primitive,
    period,
    polynomial_to_bits,
    remainders_of_powers,
)
from hamtui.codec.wording import counted


def require_valid_generator(g: int, letter: str) -> None:
    if not 1 <= degree(g) <= MAX_CHECKS:
        cause = f"has degree {degree(g):,}" if g else "is zero"
        raise InputError(
            f"The generator polynomial {cause}. Give a polynomial of degree 1 to {MAX_CHECKS}."
        )
    if not g & 1:
        remedy = "Check its terms. If you gave it as bits, check which end has the highest power."
        if g.bit_count() == 1:
            remedy = "If you typed more terms after a space, put the whole polynomial in quotes."
        raise InputError(
            f"{format_polynomial(g, letter)} cannot be a generator polynomial, because it does "
            f"not have the constant term 1. {remedy}"
        )


def parity_bit_count(g: int, secded: bool) -> int:
    """Return the number of parity bits. SECDED adds none if g has an even number of terms."""
    return degree(g) + (secded and g.bit_count() % 2 == 1)


def max_correcting_data_bits(g: int) -> int | None:
    """Return the most data bits for which g corrects an error, or None without a limit."""
    g_period = period(g)
    return None if g_period is None else g_period - degree(g)


@lru_cache(maxsize=64)
def cyclic_code(
    data_bits: int,
    generator: GeneratorPolynomial,
    systematic: bool,
    convention: Convention,
    labels: str,
    first_index: int,
) -> Code:
    require_data_bits(data_bits)
    origin = Origin(OriginKind.POLYNOMIAL, labels, first_index, polynomial=generator)
    g, _, powers = generator
    k, r, n = data_bits, degree(g), data_bits + degree(g)
    leftmost_first = slice(None, None, -1 if powers == "high" else 1)
    remainders = remainders_of_powers(g, n)[leftmost_first]
    rows = [
        int(row, 2) for row in transposed([polynomial_to_bits(p, r, powers) for p in remainders])
    ]
    bits = range(n)[::-1]
    data, parity = (bits[:k], bits[k:]) if powers == "high" else (bits[r:], bits[:r])
    row_parity_bits = dict(enumerate(parity)) if systematic else {}
    rules = dict(zip(parity, rows, strict=True))
    code = code_from_checks(rows, row_parity_bits, rules, data, convention, origin)
    if systematic:
        return code

    def as_rows(polynomials: list[int]) -> tuple[int, ...]:
        return tuple(int(polynomial_to_bits(p, k, powers), 2) for p in polynomials[leftmost_first])

    # The highest k terms of a word determine its quotient, whatever the remainder is.
    quotient = divide(1 << n - 1, g)[0]
    transform = as_rows([g << power >> r for power in range(k)])
    inverse = as_rows([quotient >> k - 1 - power for power in range(k)])
    return replace(code, message_transform=transform, inverse_transform=inverse)


def generator_polynomial_of(code: Code) -> GeneratorPolynomial:
    """Return the g(x) of a code that is known to have one."""
    assert code.generator_polynomial
    return code.generator_polynomial


def word_to_polynomial(code: Code, word: str) -> int:
    """Return the polynomial to divide by g(x): the word without odd parity or inversion."""
    linear = f"{int(word, 2) ^ code.offset:0{code.length}b}"
    return bits_to_polynomial(code.bits_at(linear, code.power_positions), "low")


def polynomial_warnings(code: Code) -> list[str]:
    """Return warnings if g(x) is not primitive, or if the word is too long for it."""
    if not code.generator_polynomial:
        return []
    g, letter, powers = code.generator_polynomial
    r, n, g_period = degree(g), len(code.power_positions), period(g)
    warnings = []
    if not is_primitive(g):
        effect = "That does not prevent it from correcting one error in a word of this length."
        if g_period is not None:
            multiple = format_polynomial(1 << g_period | 1, letter, powers)
            effect = f"It divides {multiple}, so it cannot correct an error."
            if limit := g_period - r:
                effect = (
                    f"It divides {multiple}, so it can correct an error only in a code with at "
                    f"most {counted(limit, 'data bit')}. A primitive polynomial of degree {r} "
                    f"allows {counted(2**r - 1 - r, 'data bit')}."
                )
        warnings.append(f"g({letter}) is not primitive. {effect}")
    if g_period is not None and n > g_period:
        better = format_polynomial(
            PRIMITIVE_POLYNOMIALS[parity_bits_for(code.data_bits)], letter, powers
        )
        warnings.append(
            f"A codeword of {code.length:,} bits is too long for g({letter}): two errors that are "
            f"{counted(g_period, 'position')} apart give the same remainder, so together they are "
            "not detected. The minimum distance is 2, and the code can only detect errors. "
            f"To correct one error, use {better}."
        )
    return warnings
