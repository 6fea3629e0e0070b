"""A solver that answers a question from its printed text alone, by the reference method.

If it answers correctly, the question states all that a student needs. Every question type has an
entry in `SOLVERS`.
"""

import re
from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction
from itertools import combinations, count, product
from math import comb

from tests import reference


def fact(text, name):
    found = re.search(rf"(?m)^{name}[^:\n]*: ([01?]+)$", text)
    return found and found[1]


def matrix(text, name):
    found = re.search(rf"(?m)^{name}:((?:\s+[01]+$)+)", text)
    return found and found[1].split()


def _convention(text):
    order = "rtl" if re.search(r"position \d right", text) else "ltr"
    overall = re.search(r"overall bit (\d+)", text)
    place = "none" if not overall else "zero" if overall[1] == "0" else "end"
    return order, "odd" if "odd parity," in text else "even", place


def _numbering(text, n):
    first, side = re.search(r"position (\d) (left|right)", text).groups()
    return list(range(int(first), int(first) + n))[:: 1 if side == "left" else -1]


def _checks(text):
    """Return each stated check as a row of bits and its sum, or None for Hamming's own layout."""
    odd = "odd parity" in text
    if _polynomial(text):
        return _remainder_checks(text)
    if h := matrix(text, "H"):
        return [(row, odd) for row in h]
    if found := re.search(r"(?m)^Bit order: (.*)$", text):
        names = found[1].split()
        sums = [line.split(": ")[-1].split() for line in text.splitlines() if "⊕" in line]
        checks = [("".join("01"[name in s] for name in names), "1" in s) for s in sums]
    elif found := re.search(r"(?m)^Hamming numbers: (.*)$", text):
        numbers = [int(number) for number in found[1].split()]
        last = len(numbers) - ("overall bit" in text)
        rows = (["01"[n <= last and n >> i & 1] for n in numbers] for i in range(last.bit_length()))
        checks = [("".join(row), odd) for row in rows]
    else:
        return None
    return checks + [("1" * len(checks[0][0]), odd)] * ("overall bit" in text)


def _polynomial(text):
    """Return the bits of the stated g(x), highest power first, or None if there is none."""
    found = re.search(r"(?m)^g\(\w\): (.*)$", text)
    return found and reference.bits_of_terms(found[1])


def _direction(text):
    return -1 if "lowest power left" in text else 1


def _remainder(text, word):
    return reference.remainder(word[:: _direction(text)], _polynomial(text))[:: _direction(text)]


def _with_overall_bit(text, inner, bit):
    """Return `inner` with the overall bit, if there is one, at the end that has its position."""
    if not (found := re.search(r"overall bit (\d+)", text)):
        return inner
    return bit + inner if _numbering(text, len(inner) + 1)[0] == int(found[1]) else inner + bit


def _remainder_checks(text):
    n = int(re.search(r"\((\d+),", text)[1]) - ("overall bit" in text)
    columns = [_remainder(text, "0" * i + "1" + "0" * (n - 1 - i)) for i in range(n)]
    rows = [_with_overall_bit(text, "".join(row), "0") for row in zip(*columns, strict=True)]
    rows += ["1" * (n + 1)] * ("overall bit" in text)
    added = fact(text, "Odd parity adds") or "0" * len(rows[0])
    return [(row, reference.times([row], added) == "1") for row in rows]


def _cyclic_codeword(text, data):
    g, direction = _polynomial(text), _direction(text)
    word = reference.cyclic_codeword(data[::direction], g, "data times" not in text)[::direction]
    return _with_overall_bit(text, word, str(word.count("1") % 2))


def _xor(one, other):
    return "".join("01"[a != b] for a, b in zip(one, other or "0" * len(one), strict=True))


def _is_codeword(text, word):
    plain = _xor(word, fact(text, "Inverted by"))
    return all(reference.times([row], plain) == "01"[odd] for row, odd in _checks(text))


def _flip(text, word, position):
    return _xor(word, "".join("01"[p == position] for p in _numbering(text, len(word))))


def _parity_places(text, n):
    """Return the indexes of the parity bits from the left, found by their names or numbers."""
    if found := re.search(r"(?m)^Hamming numbers: (.*)$", text):
        last = n - ("overall bit" in text)
        numbers = map(int, found[1].split())
        return [i for i, number in enumerate(numbers) if number > last or not number & number - 1]
    names = re.search(r"(?m)^Bit order: (.*)$", text)[1].split()
    parity = re.search(r"(?m)^Parity bits: (.*)$", text)[1].split()
    return [i for i, name in enumerate(names) if name in parity]


def _locate(text, word):
    if not _checks(text):
        return reference.locate(_xor(word, fact(text, "Inverted by")), *_convention(text))
    for p in [None, *_numbering(text, len(word))]:
        if _is_codeword(text, _flip(text, word, p)):
            return "none" if p is None else p
    return "double"


def _codeword(text, data):
    mask = fact(text, "Inverted by")
    if (g := matrix(text, "G")) or _polynomial(text):
        plain = reference.combine(data, g) if g else _cyclic_codeword(text, data)
        return _xor(_xor(plain, fact(text, "Odd parity adds")), mask)
    if not (checks := _checks(text)):
        return _xor(reference.encode(data, *_convention(text)), mask)
    places = _parity_places(text, n := len(checks[0][0]))
    pattern = "".join("?" if i in places else "{}" for i in range(n)).format(*data)
    words = (pattern.replace("?", "{}").format(*g) for g in product("01", repeat=len(places)))
    (only,) = [word for word in words if _is_codeword(text, _xor(word, mask))]
    return _xor(only, mask)


def _decode(text, word=None):
    word = word or fact(text, "Received")
    word = _flip(text, word, _locate(text, word))
    plain = _xor(word, fact(text, "Inverted by"))
    if matrix(text, "G") or _polynomial(text):
        everything = reference.all_words(int(re.search(r"\(\d+,(\d+)\)", text)[1]))
        return next(data for data in everything if _codeword(text, data) == word)
    if not _checks(text):
        return reference.data_in(plain, *_convention(text))
    return "".join(bit for i, bit in enumerate(plain) if i not in _parity_places(text, len(word)))


def _check_bits(text):
    data, (order, _, _) = fact(text, "Data"), _convention(text)
    word = _codeword(text, data)
    if _polynomial(text):
        return word[len(data) :] if _direction(text) == 1 else word[: -len(data)]
    if g := matrix(text, "G"):
        columns = ["".join(column) for column in zip(*g, strict=True)]
        return "".join(
            bit for bit, column in zip(word, columns, strict=True) if column.count("1") > 1
        )
    if _checks(text):
        return "".join(word[i] for i in _parity_places(text, len(word)))
    numbered = zip(reference.numbering(len(word), order, "none"), word, strict=True)
    bits = "".join(bit for p, bit in numbered if bin(p).count("1") == 1)
    if stored := fact(text, "Stored"):
        highest_first = bits[::-1] if order == "ltr" else bits
        return "".join(str(int(a != b)) for a, b in zip(highest_first, stored, strict=True))
    return bits


def _fill_in(text):
    word = fact(text, "Word")
    guesses = product("01", repeat=word.count("?"))
    (only,) = [g for g in guesses if _locate(text, word.replace("?", "{}").format(*g)) == "none"]
    return "".join(only)


def _coverage(text):
    n = int(re.search(r"\((\d+),", text)[1])
    if position := re.search(r"check position (\d+)", text):
        return " ".join(str(2**i) for i in range(12) if int(position[1]) >> i & 1)
    name, number = re.search(r"does (\D+(\d*)) check", text).groups()
    number = int(number or 0)
    if checks := _checks(text):
        index = number - min(_numbering(text, n))
        if "Hamming numbers" in text:
            index = number.bit_length() - 1
        elif "Bit order" in text:
            index = [
                line.split()[0].rstrip(":") for line in text.splitlines() if "⊕" in line
            ].index(name)
        numbered = zip(_numbering(text, n), checks[index][0], strict=True)
        return " ".join(map(str, sorted(p for p, bit in numbered if bit == "1")))
    return " ".join(str(p) for p in range(1, n + 1) if p // number % 2)


def _distance(text):
    if first := fact(text, "Word A"):
        return sum(a != b for a, b in zip(first, fact(text, "Word B"), strict=True))
    d = int(re.search(r"distance (\d+)", text)[1])
    return d - 1 if "detect" in text else max(t for t in range(d) if 2 * t < d)


def _parity_count(text):
    k = int(re.search(r"(\d+)(?: data bit|-bit word)", text)[1])
    return reference.check_bits(k) + ("SECDED" in text)


def _matrix_question(text):
    if word := fact(text, "Received"):
        return reference.times(matrix(text, "H"), word)
    return _codeword(text, fact(text, "Data"))


def _polynomial_question(text):
    if word := fact(text, "Received"):
        return _remainder(text, word)
    return _codeword(text, fact(text, "Data"))


def _message(text):
    n, k = map(int, re.search(r"\((\d+),(\d+)\)", text).groups())
    if data := fact(text, "Message"):
        words = [_codeword(text, data[i : i + k]) for i in range(0, len(data), k)]
        mixed = "".join(map("".join, zip(*words, strict=True)))
        return mixed if "interleaved" in text else ",".join(words)
    line = fact(text, "Line")
    count = len(line) // n
    words = (line[i::count] if "interleaved" in text else line[i * n :][:n] for i in range(count))
    return ",".join(_decode(text, word) for word in words)


def _span(rows):
    return [reference.combine(data, rows) for data in reference.all_words(len(rows))]


def _orthogonal(rows):
    """Return every word that has an even number of ones in common with each row."""
    length = len(rows[0])
    words = range(2**length)
    for mask in (int(row, 2) for row in rows):
        words = [word for word in words if (word & mask).bit_count() % 2 == 0]
    return [f"{word:0{length}b}" for word in words]


def _systematic(text):
    """Find each row as the only word of its space that has the wanted row of the identity."""
    g, h = matrix(text, "G"), matrix(text, "H")
    words = _span(g) if "row operations" in text else _orthogonal(g or h)
    size, left = len(words).bit_length() - 1, re.search(r"Answer with . = \[I", text)
    rows = []
    for unit in ("0" * i + "1" + "0" * (size - 1 - i) for i in range(size)):
        (row,) = [w for w in words if (w.startswith(unit) if left else w.endswith(unit))]
        rows.append(row)
    return ",".join(rows)


def _min_distance(text):
    g, h = matrix(text, "G"), matrix(text, "H")
    listed = re.search(r"(?m)^Codewords: (.*)$", text)
    words = listed[1].split() if listed else _span(g) if g else _orthogonal(h)
    return min(sum(map(str.__ne__, *pair)) for pair in combinations(words, 2))


def _bound(text):
    t = int(re.search(r"correct (\d+) error", text)[1])

    def spare(n, k):
        return 2**n - 2**k * sum(comb(n, errors) for errors in range(t + 1))

    if size := re.search(r"\((\d+),(\d+)\)", text):
        left = spare(*map(int, size.groups()))
        return "perfect" if left == 0 else "neither" if left > 0 else "impossible"
    number, bit_type = re.search(r"has (\d+) (data|parity) bit", text).groups()
    if bit_type == "data":
        return next(r for r in count() if spare(int(number) + r, int(number)) >= 0)
    return next(k for k in count() if spare(k + 1 + int(number), k + 1) < 0)


def _probability(text):
    p = Fraction(re.search(r"(?m)^p: (.*)$", text)[1])
    n = int(re.search(r"(?:\(|length )(\d+)", text)[1])
    if "undetected" in text:
        counts = [tuple(map(int, pair)) for pair in re.findall(r"(\d+) of weight (\d+)", text)]
        exact = sum(number * p**w * (1 - p) ** (n - w) for number, w in counts if w)
    else:
        too_many = range(1 if "no code" in text else 2, n + 1)
        failing = sum(comb(n, j) * p**j * (1 - p) ** (n - j) for j in too_many)
        words = re.search(r"all of (\d+)", text)
        exact = failing if "not decoded" in text else (1 - failing) ** int(words[1] if words else 1)
    figures = int(re.search(r"(\d+) significant", text)[1])
    context = Context(prec=figures, rounding=ROUND_HALF_UP)
    value = context.divide(Decimal(exact.numerator), exact.denominator)
    return f"{value:.{figures - 1}e}" if value < Decimal("1e-4") else value


SOLVERS = {
    "find-error": lambda text: _locate(text, fact(text, "Received")),
    "secded": lambda text: _locate(text, fact(text, "Received")),
    "encode": lambda text: _codeword(text, fact(text, "Data")),
    "decode": _decode,
    "check-bits": _check_bits,
    "fill-in": _fill_in,
    "coverage": _coverage,
    "distance": _distance,
    "parity-count": _parity_count,
    "matrix": _matrix_question,
    "systematic": _systematic,
    "min-distance": _min_distance,
    "bound": _bound,
    "probability": _probability,
    "polynomial": _polynomial_question,
    "message": _message,
}


def solve(type_name, text):
    assert type_name in SOLVERS, (
        f"The question type {type_name!r} has no solver. In tests/solver.py, write a function that "
        f"returns the answer from the question's printed text, and add it to SOLVERS as "
        f"{type_name!r}."
    )
    return str(SOLVERS[type_name](text))


def solve_attempt(attempt):
    return solve(attempt.spec.kind, "\n".join(attempt.question.statement))


def miss(attempt):
    """Return an answer that has the expected format and is incorrect."""
    correct, answer_format = solve_attempt(attempt), attempt.question.answer_format
    if answer_format.bit_count or "," in correct:
        return "10"[int(correct[0])] + correct[1:]
    if answer_format.intervals:  # a rounded number
        return f"{float(correct) / 2:.12e}"
    if isinstance(answer_format.keypad, tuple):  # one of a few words
        first, *others = answer_format.keypad
        return next(word for word in (*others, first) if word != correct)
    return "2" if correct == "1" else "1"
