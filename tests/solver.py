"""A solver that answers a question from its printed text alone, by the reference method.

If it answers correctly, the question states all that a student needs. Every question type has an
entry in `SOLVERS`.
"""

import re
from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction
from functools import lru_cache
from itertools import combinations, count, product
from math import comb

from tests import reference


def fact(text, name):
    found = re.search(rf"(?m)^{name}[^:\n]*: ([01?]+)$", text)
    return found and found[1]


def matrix(text, name):
    found = re.search(rf"(?m)^{name}:((?:\s+[01]+$)+)", text)
    return found and found[1].split()


def _size(text):
    return tuple(map(int, re.search(r"\((\d+),(\d+)\)", text).groups()))


def _numbering(text):
    """Return the position of each bit, from left to right. It is negative if none is stated."""
    if "numbered from" not in text:
        return list(range(-_size(text)[0], 0))
    side, first = re.search(r"numbered from the (left|right), starting at (\d)", text).groups()
    return list(range(int(first), int(first) + _size(text)[0]))[:: 1 if side == "left" else -1]


def _overall(text):
    """Return the overall parity bit's index from the left, and whether the whole word is odd."""
    found = re.search(
        r"overall parity bit(?:, \S+,)? at position (\d+) makes .*? whole word (\w+)", text
    )
    return found and (_numbering(text).index(int(found[1])), found[2] == "odd")


def _parity_positions(text):
    """Return the stated positions of the parity bits, without the overall parity bit."""
    stated = re.search(r"The (?:other )?parity bits? (?:is|are) ([^.]*)", text)[1]
    runs = re.findall(r"(?<![\w\[])(\d+)(?: to (\d+))?", stated)
    return [p for first, last in runs for p in range(int(first), int(last or first) + 1)]


def _parity_places(text):
    """Return the indexes from the left of all the parity bits."""
    places = [_numbering(text).index(position) for position in _parity_positions(text)]
    return sorted(places + [*(_overall(text) or ())][:1])


def _named_places(text):
    """Return the index from the left of the parity bit that each stated name belongs to."""
    numbers = _numbering(text)
    if found := re.search(r"\. ([^.]*) are the checks of the parity bits at ([^.]*)", text):
        positions = map(int, re.findall(r"\d+", found[2]))
    elif "Each bit is named after its position" in text:
        return {f"bit {position}": index for index, position in enumerate(numbers)}
    else:
        named = re.findall(r"(\S+) at position (\d+)", text)
        return {name: numbers.index(int(position)) for name, position in named}
    return dict(zip(re.split(", | and ", found[1]), map(numbers.index, positions), strict=True))


def _hamming_numbers(text):
    positions, numbers = (
        " ".join(re.findall(rf"(?m)^{label}: (.*)$", text)).replace("-", "0").split()
        for label in ("Position", "Hamming number")
    )
    table = dict(zip(positions, numbers, strict=True)) if numbers else {}
    return [int(table.get(str(position), position)) for position in _numbering(text)]


@lru_cache(maxsize=8)
def _checks(text):
    """Return each check as a row of bits, and whether its sum is odd."""
    if _polynomial(text):
        return _remainder_checks(text)
    if h := matrix(text, "H"):
        odd = re.search(r"that row checks, with (\w+) parity", text)[1] == "odd"
        return [(row, odd) for row in h]
    overall = _overall(text)
    if found := re.search(r"(?m)^Bit order: (.*)$", text):
        sums = [line.split(": ")[-1].split() for line in _equations(text)]
        checks = [("".join("01"[name in s] for name in found[1].split()), "1" in s) for s in sums]
    else:
        odd = re.search(r"number of 1s in its group (\w+)", text)[1] == "odd"
        numbers, positions = _hamming_numbers(text), _numbering(text)
        powers = sorted(numbers[positions.index(p)] for p in _parity_positions(text))
        if overall:
            numbers[overall[0]] = 0
        checks = [("".join("01"[n & power > 0] for n in numbers), odd) for power in powers]
    return checks + ([("1" * _size(text)[0], overall[1])] if overall else [])


def _equations(text):
    return [line for line in text.splitlines() if " = " in line and "⊕" in line]


def _offset(text):
    return fact(text, "Odd-parity offset")


def _mask(text):
    return fact(text, "Inversion mask")


def _polynomial(text):
    """Return the bits of the stated g(x), highest power first, or None if there is none."""
    found = re.search(r"(?m)^g\(\w\): (.*)$", text)
    return found and reference.bits_of_terms(found[1])


def _direction(text):
    return {"highest": 1, "lowest": -1}[re.search(r"polynomial, (\w+) power first", text)[1]]


def _remainder(text, word):
    return reference.remainder(word[:: _direction(text)], _polynomial(text))[:: _direction(text)]


def _with_overall_bit(text, inner, bit):
    """Return `inner` with the overall parity bit, if there is one, at its stated position."""
    if not (overall := _overall(text)):
        return inner
    return inner[: overall[0]] + bit + inner[overall[0] :]


def _remainder_checks(text):
    n = _size(text)[0] - bool(_overall(text))
    columns = [_remainder(text, "0" * i + "1" + "0" * (n - 1 - i)) for i in range(n)]
    rows = [_with_overall_bit(text, "".join(row), "0") for row in zip(*columns, strict=True)]
    rows += ["1" * (n + 1)] * bool(_overall(text))
    added = _offset(text) or "0" * len(rows[0])
    return [(row, reference.times([row], added) == "1") for row in rows]


def _cyclic_codeword(text, data):
    g, direction, systematic = _polynomial(text), _direction(text), "non-systematic" not in text
    word = reference.cyclic_codeword(data[::direction], g, systematic)[::direction]
    return _with_overall_bit(text, word, str(word.count("1") % 2))


def _xor(one, other):
    return "".join("01"[a != b] for a, b in zip(one, other or "0" * len(one), strict=True))


def _failing(text, word):
    """Return whether each check fails."""
    plain = int(_xor(word, _mask(text)), 2)
    return [(int(row, 2) & plain).bit_count() % 2 != odd for row, odd in _checks(text)]


def _flip(text, word, position):
    return _xor(word, "".join("01"[p == position] for p in _numbering(text)))


def _locate(text, word):
    if not any(failing := _failing(text, word)):
        return "none"
    for index, position in enumerate(_numbering(text)):
        if failing == [row[index] == "1" for row, _ in _checks(text)]:
            return position
    return "double"


def _codeword(text, data):
    mask = _mask(text)
    if (g := matrix(text, "G")) or _polynomial(text):
        plain = reference.combine(data, g) if g else _cyclic_codeword(text, data)
        return _xor(_xor(plain, _offset(text)), mask)
    places = _parity_places(text)
    pattern = "".join("?" if i in places else "{}" for i in range(_size(text)[0])).format(*data)
    words = (pattern.replace("?", "{}").format(*g) for g in product("01", repeat=len(places)))
    checks = [(int(row, 2), odd) for row, odd in _checks(text)]
    (only,) = [w for w in words if all((int(w, 2) & c).bit_count() % 2 == o for c, o in checks)]
    return _xor(only, mask)


def _decode(text, word=None):
    word = word or fact(text, "Received")
    word = _flip(text, word, _locate(text, word))
    if matrix(text, "G") or _polynomial(text):
        everything = reference.all_words(_size(text)[1])
        return next(data for data in everything if _codeword(text, data) == word)
    places = _parity_places(text)
    return "".join(bit for i, bit in enumerate(_xor(word, _mask(text))) if i not in places)


def _check_bits(text):
    """Return the check bits in the order of their stated names, or their XOR with stored ones."""
    word = _codeword(text, fact(text, "Data"))
    if text.endswith("Answer with 1 bit."):
        return word[_parity_places(text)[0]]
    names = re.findall(r"bit \d+|[^\s,]+", re.search(r"in the order (.*)\.$", text)[1])
    bits = "".join(word[_named_places(text)[name]] for name in names)
    return _xor(bits, fact(text, "Stored"))


def _fill_in(text):
    word = fact(text, "Codeword")
    guesses = product("01", repeat=word.count("?"))
    (only,) = [g for g in guesses if _locate(text, word.replace("?", "{}").format(*g)) == "none"]
    return "".join(only)


def _check_row(text, name):
    """Return the row of the check that has this name."""
    checks = [row for row, _ in _checks(text)]
    if equations := _equations(text):
        return checks[[line.split()[0].rstrip(":") for line in equations].index(name)]
    if top := re.search(r"The check in the top row of H is \D+(\d+)", text):
        return checks[int(re.search(r"\d+", name)[0]) - int(top[1])]
    return next(row for row in checks if row[_named_places(text)[name]] == "1")


def _coverage(text):
    positions = _numbering(text)
    if asked := re.search(r"check position (\d+)", text):
        rows = [row for row, _ in _checks(text) if row[positions.index(int(asked[1]))] == "1"]
        found = [
            p for p in _parity_positions(text) if any(r[positions.index(p)] == "1" for r in rows)
        ]
    else:
        name = re.search(r"Which positions does (?:the check )?(.+?) (?:check|cover)", text)[1]
        found = [p for p, bit in zip(positions, _check_row(text, name), strict=True) if bit == "1"]
    return " ".join(map(str, sorted(found)))


def _distance(text):
    if first := fact(text, "Word A"):
        return sum(a != b for a, b in zip(first, fact(text, "Word B"), strict=True))
    d = int(re.search(r"minimum distance (\d+)", text)[1])
    return d - 1 if "detect" in text else max(t for t in range(d) if 2 * t < d)


def _parity_count(text):
    k = int(re.search(r"(\d+)(?: data bit|-bit word)", text)[1])
    return reference.check_bits(k) + ("extended" in text)


def _matrix_question(text):
    if word := fact(text, "Received"):
        return reference.times(matrix(text, "H"), word)
    return _codeword(text, fact(text, "Data"))


def _polynomial_question(text):
    if word := fact(text, "Received"):
        return _remainder(text, word)
    return _codeword(text, fact(text, "Data"))


def _message(text):
    n, k = _size(text)
    if data := fact(text, "Message"):
        words = [_codeword(text, data[i : i + k]) for i in range(0, len(data), k)]
        mixed = "".join(map("".join, zip(*words, strict=True)))
        return mixed if "interleaved" in text else ",".join(words)
    line = fact(text, "Received")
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
    size, left = len(words).bit_length() - 1, re.search(r"form \[I", text)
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
    p = Fraction(re.search(r"(?m)^Bit error probability p: (.*)$", text)[1])
    n = int(re.search(r"(?:\(|word of )(\d+)", text)[1])
    if "undetected" in text:
        counts = [tuple(map(int, pair)) for pair in re.findall(r"(\d+) of weight (\d+)", text)]
        exact = sum(number * p**w * (1 - p) ** (n - w) for number, w in counts if w)
    else:
        too_many = range(1 if "without any code" in text else 2, n + 1)
        failing = sum(comb(n, j) * p**j * (1 - p) ** (n - j) for j in too_many)
        words = re.search(r"all (\d+) words", text)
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
