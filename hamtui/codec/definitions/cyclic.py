"""The cyclic form: the codewords are the multiples of a polynomial, g, of degree r.

Systematic, the data is shifted up r places and its remainder put under it. Otherwise the codeword
is the data times g. Either way the syndrome is the word's remainder.
"""

from dataclasses import replace
from functools import lru_cache

from hamtui.codec.bits import transposed
from hamtui.codec.code import Code
from hamtui.codec.convention import Convention
from hamtui.codec.definitions.checks import MAX_CHECKS, assemble
from hamtui.codec.definitions.positional import parity_bits_for, require_size
from hamtui.codec.errors import InputError
from hamtui.codec.origin import Origin, OriginKind
from hamtui.codec.polynomials import (
    PRIMITIVE,
    GeneratorPolynomial,
    as_bits,
    degree,
    divide,
    from_bits,
    is_primitive,
    period,
    polynomial_text,
    remainders_of_powers,
)
from hamtui.codec.wording import counted


def require_generator(g: int, letter: str) -> None:
    if not 1 <= degree(g) <= MAX_CHECKS:
        cause = f"has degree {degree(g):,}" if g else "is zero"
        raise InputError(f"The polynomial {cause}. Give one of degree 1 to {MAX_CHECKS}.")
    if not g & 1:
        remedy = "Check it for a slip and, if it is in bits, which end has the highest power."
        if g.bit_count() == 1:
            remedy = "If the rest came after a space, put the whole in quotes."
        raise InputError(
            f"{polynomial_text(g, letter)} lacks the term 1, which every generator has. {remedy}"
        )


def check_bits(g: int, secded: bool) -> int:
    """With an even number of terms in g, every codeword is even without an overall bit."""
    return degree(g) + (secded and g.bit_count() % 2 == 1)


def most_corrected(g: int) -> int | None:
    """The most data bits with which it corrects an error; None where no word has too many."""
    repeats = period(g)
    return None if repeats is None else repeats - degree(g)


@lru_cache(maxsize=64)
def cyclic_code(
    data_bits: int,
    generator: GeneratorPolynomial,
    systematic: bool,
    convention: Convention,
    labels: str,
    first_index: int,
) -> Code:
    require_size(data_bits)
    origin = Origin(OriginKind.POLYNOMIAL, labels, first_index, polynomial=generator)
    g, _, powers = generator
    k, r, n = data_bits, degree(g), data_bits + degree(g)
    leftmost_first = slice(None, None, -1 if powers == "high" else 1)
    remainders = remainders_of_powers(g, n)[leftmost_first]
    rows = [int(row, 2) for row in transposed([as_bits(one, r, powers) for one in remainders])]
    bits = range(n)[::-1]
    data, parity = (bits[:k], bits[k:]) if powers == "high" else (bits[r:], bits[:r])
    own = dict(enumerate(parity)) if systematic else {}
    code = assemble(rows, own, dict(zip(parity, rows, strict=True)), data, convention, origin)
    if systematic:
        return code

    def as_rows(polynomials: list[int]) -> tuple[int, ...]:
        return tuple(int(as_bits(one, k, powers), 2) for one in polynomials[leftmost_first])

    # The top k terms of the product fix the quotient, whatever the remainder.
    quotient = divide(1 << n - 1, g)[0]
    mix = as_rows([g << power >> r for power in range(k)])
    unmix = as_rows([quotient >> k - 1 - power for power in range(k)])
    return replace(code, message_transform=mix, inverse_transform=unmix)


def generator_of(code: Code) -> GeneratorPolynomial:
    """Return the g(x) of a code that is known to have one."""
    assert code.generator_polynomial
    return code.generator_polynomial


def polynomial_in(code: Code, word: str) -> int:
    """A word as the polynomial that is divided: without what odd parity or a mask has added."""
    plain = f"{int(word, 2) ^ code.offset:0{code.length}b}"
    return from_bits(code.bits_at(plain, code.power_positions), "low")


def polynomial_warnings(code: Code) -> list[str]:
    """Where g is not primitive or the word is too long for it: that, and what it costs."""
    if not code.generator_polynomial:
        return []
    g, letter, powers = code.generator_polynomial
    r, n, repeats = degree(g), len(code.power_positions), period(g)
    notes = []
    if not is_primitive(g):
        cost = "That costs nothing in a word as short as this."
        if repeats is not None:
            most = repeats - r
            cost = (
                f"Its remainders repeat after {counted(repeats, 'power')}, not {2**r - 1:,}, so it "
                + (
                    f"corrects an error with at most {counted(most, 'data bit')}, "
                    f"not {2**r - 1 - r:,}."
                    if most
                    else "cannot correct an error."
                )
            )
        notes.append(f"g({letter}) is not primitive. {cost}")
    if repeats is not None and n > repeats:
        better = polynomial_text(PRIMITIVE[parity_bits_for(code.data_bits)], letter, powers)
        notes.append(
            f"A word of {n:,} bits is too long for g({letter}): errors "
            f"{counted(repeats, 'place')} apart leave the same remainder, and together go unseen. "
            f"So the distance is 2, and the code only detects. {better} would correct."
        )
    return notes
