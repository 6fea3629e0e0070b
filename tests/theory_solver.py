"""The solver's answers on a code as a whole, by trying every word or every error."""

import re
from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction
from itertools import combinations, count
from math import comb

from tests import reference


def _span(matrix):
    return [reference.combine(data, matrix) for data in reference.all_words(len(matrix))]


def _orthogonal(matrix):
    words = reference.all_words(len(matrix[0]))
    return [word for word in words if "1" not in reference.times(matrix, word)]


def systematic(text, g, h):
    """Each row is the one word of its space that has the wanted piece of the identity."""
    words = _span(g) if "row operations" in text else _orthogonal(g or h)
    size, left = len(words).bit_length() - 1, re.search(r"Answer with . = \[I", text)
    rows = []
    for unit in ("0" * i + "1" + "0" * (size - 1 - i) for i in range(size)):
        (row,) = [w for w in words if (w.startswith(unit) if left else w.endswith(unit))]
        rows.append(row)
    return ",".join(rows)


def min_distance(text, g, h):
    listed = re.search(r"(?m)^Codewords: (.*)$", text)
    words = listed[1].split() if listed else _span(g) if g else _orthogonal(h)
    return min(sum(map(str.__ne__, *pair)) for pair in combinations(words, 2))


def bound(text):
    t = int(re.search(r"correct (\d+) error", text)[1])

    def spare(n, k):
        return 2**n - 2**k * sum(comb(n, errors) for errors in range(t + 1))

    if size := re.search(r"\((\d+),(\d+)\)", text):
        left = spare(*map(int, size.groups()))
        return "perfect" if left == 0 else "neither" if left > 0 else "impossible"
    number, sort = re.search(r"has (\d+) (data|parity) bit", text).groups()
    if sort == "data":
        return next(r for r in count() if spare(int(number) + r, int(number)) >= 0)
    return next(k for k in count() if spare(k + 1 + int(number), k + 1) < 0)


def probability(text):
    p = Fraction(re.search(r"(?m)^p: (.*)$", text)[1])
    n = int(re.search(r"(?:\(|length )(\d+)", text)[1])
    if "undetected" in text:
        counts = [tuple(map(int, pair)) for pair in re.findall(r"(\d+) of weight (\d+)", text)]
        chance = sum(many * p**w * (1 - p) ** (n - w) for many, w in counts if w)
    else:
        fatal = range(1 if "no code" in text else 2, n + 1)
        failing = sum(comb(n, j) * p**j * (1 - p) ** (n - j) for j in fatal)
        words = re.search(r"all of (\d+)", text)
        chance = (
            failing if "not decoded" in text else (1 - failing) ** int(words[1] if words else 1)
        )
    figures = int(re.search(r"(\d+) significant", text)[1])
    context = Context(prec=figures, rounding=ROUND_HALF_UP)
    value = context.divide(Decimal(chance.numerator), chance.denominator)
    return f"{value:.{figures - 1}e}" if value < Decimal("1e-4") else value
