"""Answers a question from its printed text alone, by the reference method.

So a question that it gets right states all that a student needs.
"""

import re
from itertools import product

from tests import reference


def _fact(text, name):
    found = re.search(rf"(?m)^{name}[^:\n]*: ([01?]+)$", text)
    return found and found[1]


def _matrix(text, name):
    found = re.search(rf"(?m)^{name}:((?:\s+[01]+$)+)", text)
    return found and found[1].split()


def _convention(text):
    order = "rtl" if re.search(r"position \d right", text) else "ltr"
    overall = re.search(r"overall bit (\d+)", text)
    place = "none" if not overall else "zero" if overall[1] == "0" else "end"
    return order, "odd" if "odd parity, position" in text else "even", place


def _locate(text, word):
    convention = order, _, overall = _convention(text)
    if not (h := _matrix(text, "H")):
        return reference.locate(word, *convention)
    for p in [None, *reference.numbering(len(word), order, overall)]:
        if "1" not in reference.times(h, reference.flip(word, [p], *convention)):
            return "none" if p is None else p
    return "double"


def _codeword(text, data):
    g = _matrix(text, "G")
    return reference.combine(data, g) if g else reference.encode(data, *_convention(text))


def _decode(text):
    word, convention = _fact(text, "Received"), _convention(text)
    word = reference.flip(word, [_locate(text, word)], *convention)
    if not (g := _matrix(text, "G")):
        return reference.data_in(word, *convention)
    everything = ("".join(bits) for bits in product("01", repeat=len(g)))
    return next(data for data in everything if reference.combine(data, g) == word)


def _check_bits(text):
    data, (order, _, _) = _fact(text, "Data"), _convention(text)
    word = _codeword(text, data)
    if g := _matrix(text, "G"):
        columns = ["".join(column) for column in zip(*g, strict=True)]
        return "".join(
            bit for bit, column in zip(word, columns, strict=True) if column.count("1") > 1
        )
    numbered = zip(reference.numbering(len(word), order, "none"), word, strict=True)
    bits = "".join(bit for p, bit in numbered if bin(p).count("1") == 1)
    if stored := _fact(text, "Stored"):
        highest_first = bits[::-1] if order == "ltr" else bits
        return "".join(str(int(a != b)) for a, b in zip(highest_first, stored, strict=True))
    return bits


def _fill_in(text):
    word = _fact(text, "Word")
    guesses = product("01", repeat=word.count("?"))
    (only,) = [g for g in guesses if _locate(text, word.replace("?", "{}").format(*g)) == "none"]
    return "".join(only)


def _coverage(text):
    n = int(re.search(r"\((\d+),", text)[1])
    if position := re.search(r"check position (\d+)", text):
        return " ".join(str(2**i) for i in range(12) if int(position[1]) >> i & 1)
    number = int(re.search(r"does \D+(\d+) check", text)[1])
    if h := _matrix(text, "H"):
        numbered = zip(
            reference.numbering(n, _convention(text)[0], "none"), h[number - 1], strict=True
        )
        return " ".join(map(str, sorted(p for p, bit in numbered if bit == "1")))
    return " ".join(str(p) for p in range(1, n + 1) if p // number % 2)


def _distance(text):
    if first := _fact(text, "Word A"):
        return sum(a != b for a, b in zip(first, _fact(text, "Word B"), strict=True))
    d = int(re.search(r"distance (\d+)", text)[1])
    return d - 1 if "detect" in text else max(t for t in range(d) if 2 * t < d)


def _parity_count(text):
    k = int(re.search(r"(\d+)(?: data bit|-bit word)", text)[1])
    return reference.check_bits(k) + ("SECDED" in text)


def _matrix_question(text):
    if word := _fact(text, "Received"):
        return reference.times(_matrix(text, "H"), word)
    return _codeword(text, _fact(text, "Data"))


_SOLVERS = {
    "find-error": lambda text: _locate(text, _fact(text, "Received")),
    "secded": lambda text: _locate(text, _fact(text, "Received")),
    "encode": lambda text: _codeword(text, _fact(text, "Data")),
    "decode": _decode,
    "check-bits": _check_bits,
    "fill-in": _fill_in,
    "coverage": _coverage,
    "distance": _distance,
    "parity-count": _parity_count,
    "matrix": _matrix_question,
}


def solve(kind, text):
    return str(_SOLVERS[kind](text))


def solve_attempt(attempt):
    return solve(attempt.spec.kind, "\n".join(attempt.question.statement))


def miss(attempt):
    """A well-formed answer that is wrong."""
    right, question = solve_attempt(attempt), attempt.question
    if question.form.bits:
        return "10"[int(right[0])] + right[1:]
    return "2" if right == "1" else "1"
