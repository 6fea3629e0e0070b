"""The Hamming bound, worked for the parity bits, for the data bits, or for a given code."""

from hamtui.codec.analysis.bounds import (
    error_pattern_counts,
    max_data_bits,
    min_parity_bits,
    spare_syndromes,
)
from hamtui.explain.math_text import large_number_text
from hamtui.explain.step import Step

_MAX_SUM_TERMS = 5


def _bound_step(corrects: int) -> Step:
    terms = ["1", "n", *(f"C(n,{count})" for count in range(2, corrects + 1))]
    errors = f"pattern of up to {corrects} errors" if corrects > 1 else "single error"
    notes = (
        f"Each {errors} needs a syndrome of its own, and so does no error.",
        f"With n = k + r, that is 2^r >= {_sum_text(terms)}.",
    )
    return Step("The bound", notes)


def bound_comparison_text(length: int, data_bits: int, corrects: int) -> str:
    """Return the sentence that compares the number of syndromes with that of error patterns.

    >>> bound_comparison_text(7, 4, 1)
    '2^3 = 8, and 1 + 7 = 8 patterns: just enough.'
    """
    r, counts = length - data_bits, error_pattern_counts(length, corrects)
    spare = spare_syndromes(length, data_bits, corrects)
    outcome = "too few" if spare < 0 else "enough" if spare else "just enough"
    total = large_number_text(sum(counts))
    if counts[1:] and sum(counts) < 10**12:
        total = f"{_sum_text([f'{count:,}' for count in counts])} = {total}"
    noun = "patterns" if counts[1:] else "pattern"
    syndromes = f"2^{r} = {2**r:,}" if r < 64 else f"2^{r} syndromes"
    return f"{syndromes}, and {total} {noun}: {outcome}."


def parity_bits_steps(data_bits: int, corrects: int) -> list[Step]:
    k, r = data_bits, min_parity_bits(data_bits, corrects)
    steps = [_bound_step(corrects)]
    for n in k + r - 1, k + r:
        comparison = bound_comparison_text(n, k, corrects)
        steps.append(Step(f"Try r = {n - k}", (f"n = {n:,}.", comparison)))
    return [*steps, Step("So", (f"r is at least {r}.",))]


def data_bits_steps(parity_bits: int, corrects: int) -> list[Step]:
    r, k = parity_bits, max_data_bits(parity_bits, corrects)
    trials = [
        Step(
            "Try",
            (
                f"n = {large_number_text(tried + r)}.",
                bound_comparison_text(tried + r, tried, corrects),
            ),
        )
        for tried in (k, k + 1)
    ]
    result = (
        f"n is at most {large_number_text(k + r)}, and k = n - r at most {large_number_text(k)}."
    )
    return [_bound_step(corrects), *trials, Step("So", (result,))]


def existence_steps(length: int, data_bits: int, corrects: int) -> list[Step]:
    """Return the steps that decide from the bound whether such a code can exist, or be perfect."""
    spare = spare_syndromes(length, data_bits, corrects)
    result = "The bound is met exactly: such a code would be perfect, if one exists."
    if spare < 0:
        result = "There are too few syndromes, so no such code exists."
    elif spare:
        result = "Some syndromes are spare: such a code is not perfect, and may or may not exist."
    comparison = bound_comparison_text(length, data_bits, corrects)
    notes = f"n = {length:,}, and r = {length - data_bits}.", comparison
    return [_bound_step(corrects), Step("Count", notes), Step("So", (result,))]


def _sum_text(terms: list[str]) -> str:
    return " + ".join(terms if len(terms) <= _MAX_SUM_TERMS else [*terms[:3], "...", terms[-1]])
