"""The reader of polynomials: as terms, as a product, as a list of powers, as bits or in hex."""

import re
from functools import lru_cache, reduce
from typing import NamedTuple
from unicodedata import normalize

from hamtui.codec.errors import InputError
from hamtui.codec.polynomials import from_bits, times
from hamtui.codec.readers.characters import fold, with_carets
from hamtui.codec.readers.words import MAX_LENGTH, is_numeral, read_word
from hamtui.codec.wording import quoted

_LONGEST = 2000  # characters
_REMEDY = "Write it as x^3 + x + 1, or as bits, such as 1011."
_NAME = r"^[A-Za-z]\w{0,9} ?(?:\( ?[A-Za-z] ?\))? ?:?="
_LATEX = r"\$|\\[()\[\],;! ]|\\left|\\right"
_TERM = r"(?:([01]) ?\*? ?)?([A-Za-z])(?: ?\^ ?(?:\{ ?(\d+) ?\}|\( ?(\d+) ?\)|(\d+))| ?(\d+))?"


class Polynomial(NamedTuple):
    value: int
    letter: str = "x"
    ascending: bool = False  # its terms were written from the lowest power up
    in_hex: bool = False


def is_in_terms(text: str, letter: str) -> bool:
    """Whether a word is written as a polynomial, in x or this letter, and not as bits or hex."""
    return re.search(rf"(?i)(?<![\w'])[x{letter}](?![a-z])", _plain(text[:_LONGEST])) is not None


def _plain(text: str) -> str:
    """Word and PDFs have italic letters of their own."""
    return normalize("NFKC", with_carets(fold(text)))


@lru_cache(maxsize=16)
def read_polynomial(text: str, powers: str = "high") -> Polynomial:
    """`powers` says which end of a string of bits is which.

    >>> [read_polynomial(text).value for text in ("x³ + x + 1", "g(X) = 1 + X + X^3", "1011")]
    [11, 11, 11]
    """
    if len(text) > _LONGEST:
        raise InputError(f"The polynomial is too long. {_REMEDY}")
    body = " ".join(re.sub(_LATEX, "", _plain(text)).split()).strip("'\" .,;")
    body = re.sub(_NAME, "", body).strip("'\" ")
    if not body:
        raise InputError(f"The polynomial is empty. {_REMEDY}")
    if re.fullmatch(r"(?i)0x[\da-f_]+", body):
        return Polynomial(int(read_word(body), 2), in_hex=True)
    if re.search(r"[+^⊕]|oplus|^[A-Za-z]|[A-Za-z] ?-", body):
        return _read_product(body)
    numbers = [int(number[:9]) for number in re.findall(r"\d+", body)]
    falling = numbers == sorted(set(numbers), reverse=True) and numbers[-1:] == [0]
    if falling and numbers[0] > 1 and re.fullmatch(r"[\[(][\d ,]+[\])]", body):
        return Polynomial(_sum(numbers, body))
    try:
        bits = read_word(body)
    except InputError as error:
        raise InputError(f"{quoted(body)} is no polynomial. {_REMEDY}") from error
    return Polynomial(from_bits(bits, "high" if is_numeral(body) else powers))


def _read_product(body: str) -> Polynomial:
    plain = re.sub(r"\^ ?\( ?(\d+) ?\)", r"^\1", re.sub(r"\\oplus|⊕|-", "+", body))
    plain = re.sub(r"\\cdot|\\times|[·×⋅]", "*", plain)
    plain = re.sub(r"(\([^()]+\)) ?\^ ?\{?(\d)\}?(?!\d)", lambda m: m[1] * int(m[2]), plain)
    is_product = re.fullmatch(r"(?:\([^()]+\) ?\*? ?)+", plain)
    factors = re.findall(r"\(([^()]+)\)", plain) if is_product else [plain]
    letters = re.findall("[A-Za-z]", plain)
    lists = [[_power(term.strip(), body) for term in factor.split("+")] for factor in factors]
    if len({letter.lower() for letter in letters}) > 1:
        raise InputError(f"{quoted(body)} has more than one letter. {_REMEDY}")
    sums = [[power for power in powers if power is not None] for powers in lists]
    value = reduce(times, (_sum(powers, body) for powers in sums))
    ascending = all(powers[1:] and powers == sorted(powers) for powers in sums)
    return Polynomial(value, letters[0] if letters else "x", ascending)


def _power(term: str, body: str) -> int | None:
    """None for a term that is zero."""
    if term in ("0", "1"):
        return 0 if term == "1" else None
    if not (found := re.fullmatch(_TERM, term)):
        cause = f"{quoted(term)} is no term" if term else f"{quoted(body)} lacks a term"
        raise InputError(f"{cause} of a polynomial modulo 2. {_REMEDY}")
    exponent = next(filter(None, found.groups()[2:]), "1")
    return None if found[1] == "0" else int(exponent[:9])


def _sum(powers: list[int], body: str) -> int:
    if max(powers, default=0) > MAX_LENGTH:
        raise InputError(f"{quoted(body)} has too high a power. Check its exponents.")
    if len(set(powers)) < len(powers):
        raise InputError(f"{quoted(body)} has one power twice. Check for a lost exponent.")
    return sum(1 << power for power in powers)
