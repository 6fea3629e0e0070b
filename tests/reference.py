"""The textbook method, independent of hamtui: a syndrome is the XOR of the ones' positions."""

import json
from functools import reduce
from itertools import product
from operator import xor
from pathlib import Path

ROOT = Path(__file__).parent.parent
CONVENTIONS = list(product(("ltr", "rtl"), ("even", "odd"), ("none", "end", "zero")))


def cases(name):
    lines = (ROOT / "tests" / "cases" / f"{name}.jsonl").read_text(encoding="utf-8").splitlines()
    return [json.loads(line) for line in lines]


def flags(order, parity, overall):
    secded = ["--no-secded"] if overall == "none" else ["--overall", overall]
    return ["--order", order, "--parity", parity, *secded]


def check_bits(k):
    return next(r for r in range(20) if k <= 2**r - r - 1)


def numbering(n, order, overall):
    numbers = list(range(n)) if overall == "zero" else list(range(1, n + 1))
    return numbers if order == "ltr" else numbers[::-1]


def data_positions(n, order, overall):
    last = n - (overall != "none")
    return [p for p in numbering(n, order, overall) if p <= last and bin(p).count("1") > 1]


def syndrome(word, order, parity, overall):
    last = len(word) - (overall != "none")
    bits = zip(numbering(len(word), order, overall), word, strict=True)
    value = reduce(xor, (p for p, bit in bits if bit == "1" and p <= last), 0)
    return value ^ (2 ** last.bit_length() - 1) if parity == "odd" else value


def encode(data, order="ltr", parity="even", overall="none"):
    r = check_bits(len(data))
    n = len(data) + r + (overall != "none")
    numbers = numbering(n, order, overall)
    bits = dict.fromkeys(numbers, "0") | dict(
        zip(data_positions(n, order, overall), data, strict=True)
    )
    failing = syndrome("".join(bits.values()), order, parity, overall)
    bits |= {2**i: str(failing >> i & 1) for i in range(r)}
    if overall != "none":
        ones = list(bits.values()).count("1")
        bits[0 if overall == "zero" else n] = str((ones + (parity == "odd")) % 2)
    return "".join(bits.values())


def locate(word, order="ltr", parity="even", overall="none"):
    """Return the position of the error, or "none", "double" or "uncorrectable"."""
    value, n = syndrome(word, order, parity, overall), len(word)
    if overall != "none":
        if word.count("1") % 2 == (parity == "odd"):
            return "double" if value else "none"
        if not value:
            return 0 if overall == "zero" else n
    return "uncorrectable" if value > n - (overall != "none") else value or "none"


def flip(word, positions, order="ltr", parity="even", overall="none"):
    bits = zip(numbering(len(word), order, overall), word, strict=True)
    return "".join("10"[int(bit)] if p in positions else bit for p, bit in bits)


def data_in(word, order="ltr", parity="even", overall="none"):
    bits = dict(zip(numbering(len(word), order, overall), word, strict=True))
    return "".join(bits[p] for p in data_positions(len(word), order, overall))


def times(matrix, word):
    """Return the matrix times a column vector."""
    return "".join(
        str(sum(a == b == "1" for a, b in zip(r, word, strict=True)) % 2) for r in matrix
    )


def combine(data, matrix):
    """Return a row vector times the matrix."""
    return times(["".join(column) for column in zip(*matrix, strict=True)], data)


def random_bits(random, count):
    return "".join(random.choices("01", k=count))


def all_words(length):
    return ["".join(bits) for bits in product("01", repeat=length)]


def bits_of_terms(terms):
    """Return a polynomial's coefficients, highest power first."""
    powers = [0 if t == "1" else int(t.partition("^")[2] or 1) for t in terms.split(" + ")]
    return "".join("01"[power in powers] for power in range(max(powers), -1, -1))


def remainder(word, g):
    """Return the remainder of a long division of bit strings, highest power first."""
    bits = [int(bit) for bit in word]
    for start in range(len(word) - len(g) + 1):
        if bits[start]:
            for place, bit in enumerate(g, start):
                bits[place] ^= int(bit)
    return "".join(map(str, bits[1 - len(g) :]))


def cyclic_codeword(data, g, systematic=True):
    if systematic:
        return data + remainder(data + "0" * (len(g) - 1), g)
    return combine(data, ["0" * i + g + "0" * (len(data) - 1 - i) for i in range(len(data))])
