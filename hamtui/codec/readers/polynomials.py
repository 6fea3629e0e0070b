"""Reading a polynomial: as terms, as a product, as a list of exponents, as bits or in hex."""

import re
from functools import lru_cache, reduce
from typing import NamedTuple
from unicodedata import normalize

from hamtui.codec.errors import InputError
from hamtui.codec.polynomials import bits_to_polynomial, multiply_polynomials
from hamtui.codec.readers.characters import normalise_characters, normalise_exponents
from hamtui.codec.readers.words import MAX_WORD_BITS, is_numeral, read_word
from hamtui.codec.wording import quoted

_MAX_CHARACTERS = 2000
_REMEDY = "Write the polynomial as terms, such as x^3 + x + 1, or as bits, such as 1011."
_NAME = r"^[A-Za-z]\w{0,9} ?(?:\( ?[A-Za-z] ?\))? ?:?="
_LATEX = r"\$|\\[()\[\],;! ]|\\left|\\right"
_TERM = r"(?:([01]) ?\*? ?)?([A-Za-z])(?: ?\^ ?(?:\{ ?(\d+) ?\}|\( ?(\d+) ?\)|(\d+))| ?(\d+))?"


class ParsedPolynomial(NamedTuple):
    value: int
    letter: str = "x"
    ascending: bool = False  # its terms were written from the lowest power up
    in_hex: bool = False


def is_polynomial_text(text: str, letter: str) -> bool:
    """Return whether a word is written as a polynomial in x or `letter`, and not as bits or hex."""
    plain = _normalise(text[:_MAX_CHARACTERS])
    return re.search(rf"(?i)(?<![\w'])[x{letter}](?![a-z])", plain) is not None


def _normalise(text: str) -> str:
    """Normalise the text, including the italic letters that Word and PDFs use."""
    return normalize("NFKC", normalise_exponents(normalise_characters(text)))


@lru_cache(maxsize=16)
def read_polynomial(text: str, powers: str = "high") -> ParsedPolynomial:
    """Read a polynomial. `powers` says whether bits start with the "high" or the "low" power.

    >>> [read_polynomial(text).value for text in ("x³ + x + 1", "g(X) = 1 + X + X^3", "1011")]
    [11, 11, 11]
    """
    if len(text) > _MAX_CHARACTERS:
        raise InputError(f"The polynomial has more than {_MAX_CHARACTERS:,} characters. {_REMEDY}")
    body = " ".join(re.sub(_LATEX, "", _normalise(text)).split()).strip("'\" .,;")
    body = re.sub(_NAME, "", body).strip("'\" ")
    if not body:
        raise InputError(f"The polynomial is empty. {_REMEDY}")
    if re.fullmatch(r"(?i)0x[\da-f_]+", body):
        return ParsedPolynomial(int(read_word(body), 2), in_hex=True)
    if re.search(r"[+^⊕]|oplus|^[A-Za-z]|[A-Za-z] ?-", body):
        return _read_product(body)
    numbers = [int(number[:9]) for number in re.findall(r"\d+", body)]
    descending = numbers == sorted(set(numbers), reverse=True) and numbers[-1:] == [0]
    if descending and numbers[0] > 1 and re.fullmatch(r"[\[(][\d ,]+[\])]", body):
        return ParsedPolynomial(_from_exponents(numbers, body))
    try:
        bits = read_word(body)
    except InputError as error:
        raise InputError(f"{quoted(body)} is not a polynomial. {_REMEDY}") from error
    return ParsedPolynomial(bits_to_polynomial(bits, "high" if is_numeral(body) else powers))


def _read_product(body: str) -> ParsedPolynomial:
    plain = re.sub(r"\^ ?\( ?(\d+) ?\)", r"^\1", re.sub(r"\\oplus|⊕|-", "+", body))
    plain = re.sub(r"\\cdot|\\times|[·×⋅]", "*", plain)
    plain = re.sub(r"(\([^()]+\)) ?\^ ?\{?(\d)\}?(?!\d)", lambda m: m[1] * int(m[2]), plain)
    is_product = re.fullmatch(r"(?:\([^()]+\) ?\*? ?)+", plain)
    factors = re.findall(r"\(([^()]+)\)", plain) if is_product else [plain]
    letters = re.findall("[A-Za-z]", plain)
    terms = [
        [_read_exponent(term.strip(), body) for term in factor.split("+")] for factor in factors
    ]
    if len({letter.lower() for letter in letters}) > 1:
        raise InputError(f"{quoted(body)} uses more than one variable. {_REMEDY}")
    exponents = [[power for power in powers if power is not None] for powers in terms]
    value = reduce(multiply_polynomials, (_from_exponents(powers, body) for powers in exponents))
    ascending = all(powers[1:] and powers == sorted(powers) for powers in exponents)
    return ParsedPolynomial(value, letters[0] if letters else "x", ascending)


def _read_exponent(term: str, body: str) -> int | None:
    """Return the exponent of a term, or None if its coefficient is zero."""
    if term in ("0", "1"):
        return 0 if term == "1" else None
    if not (match := re.fullmatch(_TERM, term)):
        if not term:
            raise InputError(f"{quoted(body)} is missing a term next to a + sign. {_REMEDY}")
        raise InputError(f"{quoted(term)} is not a term of a polynomial modulo 2. {_REMEDY}")
    exponent = next(filter(None, match.groups()[2:]), "1")
    return None if match[1] == "0" else int(exponent[:9])


def _from_exponents(powers: list[int], body: str) -> int:
    if max(powers, default=0) > MAX_WORD_BITS:
        raise InputError(
            f"{quoted(body)} has an exponent above {MAX_WORD_BITS:,}. Check its exponents."
        )
    if len(set(powers)) < len(powers):
        raise InputError(f"{quoted(body)} has the same power twice. Check for a missing exponent.")
    return sum(1 << power for power in powers)
