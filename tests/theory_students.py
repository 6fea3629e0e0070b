"""Simulated students who make a known mistake in the theory topics, from the printed question."""

import re
from collections import Counter
from itertools import count, pairwise
from math import comb

from hamtui import InputError
from hamtui.quiz.rounds.attempt import Attempt
from hamtui.quiz.selection.dealer import Dealer
from hamtui.quiz.selection.plan import Plan
from tests import reference as ref
from tests.solver import fact, matrix, solve


def _systematic(text):
    rows, given = solve("systematic", text).split(","), matrix(text, "G") or matrix(text, "H")
    size = len(rows)
    if "row operations" in text:
        yield (
            "half-reduced",
            ",".join(a[:size] + b[size:] for a, b in zip(rows, given, strict=True)),
        )
        return
    cut = size if re.search(r"form \[I", text) else -size
    yield "identity-misplaced", ",".join(row[cut:] + row[:cut] for row in rows)
    if len(given) == size:
        pairs = zip(rows, given, strict=True)
        copied = (a[:cut] + b[:size] if cut > 0 else b[size:] + a[cut:] for a, b in pairs)
        yield "not-transposed", ",".join(copied)


def _min_distance(text):
    if listed := re.search(r"(?m)^Codewords: (.*)$", text):
        pairs = pairwise(listed[1].split())
        yield "closest-missed", min(sum(map(str.__ne__, *pair)) for pair in pairs)
    elif g := matrix(text, "G"):
        yield "closest-missed", min(row.count("1") for row in g)


def _bound(text):
    t = int(re.search(r"correct (\d+) error", text)[1])
    for mistake, errors in ("no-error-case", range(1, t + 1)), ("worst-case-only", [t]):
        if found := re.search(r"has (\d+) parity", text):
            needed = (sum(comb(n, e) for e in errors) for n in count())
            longest = (
                next(n for n, patterns in enumerate(needed) if patterns > 2 ** int(found[1])) - 1
            )
            if t > 1 or mistake == "no-error-case":
                yield mistake, longest - int(found[1])


def _probability(text):
    p, size = (
        float(re.search(r"(?m)^Bit error probability p: (.*)$", text)[1]),
        re.search(r"\((\d+),(\d+)\)", text),
    )
    yield "opposite-event", f"{1 - float(solve('probability', text)):.9f}"
    if "that a word is decoded correctly" in text:
        n, k, q = int(size[1]), int(size[2]), 1 - p
        yield "no-error-case", f"{n * p * q ** (n - 1):.9f}"
        yield "one-error-case", f"{q**n:.9f}"
        yield "one-place-only", f"{q**n + p * q ** (n - 1):.9f}"
        yield "data-bits-only", f"{q**k + k * p * q ** (k - 1):.9f}"


def _polynomial(text):
    g = ref.bits_of_terms(re.search(r"g\(x\): (.*)", text)[1])
    if word := fact(text, "Received"):
        yield "reversed-powers", ref.remainder(word[::-1], g)[::-1]
        yield "not-shifted", ref.remainder(word + "0" * (len(g) - 1), g)
        return
    data, systematic = fact(text, "Data"), "non-systematic" not in text
    yield "reversed-powers", ref.cyclic_codeword(data[::-1], g, systematic)[::-1]
    yield "other-form", ref.cyclic_codeword(data, g, not systematic)
    if systematic:
        yield "not-shifted", data + ref.remainder(data.zfill(len(g)), g)
        word = ref.cyclic_codeword(data, g)
        all_data = ref.all_words(len(data))
        quotient = next(q for q in all_data if ref.cyclic_codeword(q, g, False) == word)
        yield "quotient-kept", data + quotient[1 - len(g) :]


def _message(text):
    other = text.replace("interleaved", "") if "interleaved" in text else f"{text} interleaved"
    if fact(text, "Message"):
        yield "interleaving", solve("message", other).replace(",", "")


_STUDENTS = {
    "systematic": _systematic,
    "min-distance": _min_distance,
    "bound": _bound,
    "probability": _probability,
    "polynomial": _polynomial,
    "message": _message,
}


def further_trials(rounds):
    """Count how often each mistake is made, and how often it is ranked in the first two."""
    made, named = Counter(), Counter()
    for kind, student in _STUDENTS.items():
        for size in 3, 4, 6:
            for spec in Dealer(
                Plan(kinds=(kind,), data_bits=size, count=rounds, seed=1)
            ).deal_all():
                attempt = Attempt(spec)
                for mistake, answer in student("\n".join(attempt.question.statement)):
                    try:
                        result = attempt.mark(attempt.question.answer_format.read(str(answer)))
                    except InputError:
                        continue
                    made[mistake] += not result.correct
                    named[mistake] += mistake in result.diagnosis.mistakes[:2]
    return made, named
