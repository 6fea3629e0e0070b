"""Tables of the probabilities on a noisy channel, compared with no code and with a simulation."""

from collections.abc import Sequence
from fractions import Fraction

from hamtui.codec.analysis.channel import (
    decoding_probabilities,
    probability_all_correct,
    probability_at_most,
    probability_no_errors,
)
from hamtui.codec.analysis.error_patterns import correction_capability
from hamtui.codec.analysis.simulation import SimulationCounts, wilson_interval
from hamtui.codec.code import Code
from hamtui.codec.wording import counted
from hamtui.explain.theory.channel import probability_text
from hamtui.render.text import Line, Span, paragraph

TOO_LARGE_NOTE = "This code is too large for hamtui to compute every probability."


def probability_cell(probability: float | None, figures: int, rest: float | None = None) -> str:
    """Return a probability as text, or "?" if it is unknown. `rest` is 1 - probability."""
    return "?" if probability is None else probability_text(probability, rest, figures)


def probability_table(code: Code, p: Fraction, words: int = 1, figures: int = 6) -> list[Line]:
    def text(probability: float | None, rest: float | None = None) -> str:
        return probability_cell(probability, figures, rest)

    result = decoding_probabilities(code, p)
    uncoded_correct = text(result.uncoded_correct, result.uncoded_failed)
    uncoded_failed = text(result.uncoded_failed)
    rows = [
        ["probability", "with the code", "without a code"],
        ["decoded correctly", text(result.correct, result.failed), uncoded_correct],
        ["error detected", text(result.detected), "0"],
        ["decoded incorrectly", text(result.wrong), uncoded_failed],
        ["  of which undetected", text(result.undetected), uncoded_failed],
        ["bit error rate", text(result.bit_error), text(float(p))],
    ]
    if words > 1:
        coded, uncoded = (
            probability_all_correct(code, p, words),
            probability_no_errors(code.data_bits * words, p),
        )
        rows.append([f"all {words:,} words correct", text(*coded), text(*uncoded)])
    return _table(rows)


def multi_error_decoder_note(code: Code, p: Fraction) -> str:
    """Return how well a decoder for several errors would do, or "" if the code has none."""
    if (errors := correction_capability(code)) < 2:
        return ""
    probability = probability_text(*probability_at_most(errors, code.length, p))
    return f"A decoder for up to {errors} errors would be correct with probability {probability}."


def simulation_lines(
    code: Code, p: Fraction, tally: SimulationCounts, seed: int, width: int
) -> list[Line]:
    result, words = decoding_probabilities(code, p), tally.words
    rows = [["", "words", "fraction", "95% interval", "theory"]]
    outside = False
    for name, count, theory in (
        ("decoded correctly", tally.correct, result.correct),
        ("error detected", tally.detected, result.detected),
        ("decoded incorrectly", tally.wrong, result.wrong),
    ):
        low, high = wilson_interval(count, words)
        figures = 6 if count > words / 2 else 4
        measured, lower, upper = (
            probability_text(x, figures=figures) for x in (count / words, low, high)
        )
        exact = probability_cell(theory, figures)
        rows.append([name, f"{count:,}", measured, f"{lower} to {upper}", exact])
        outside |= theory is not None and not low <= theory <= high
    bit_error_rate = probability_text(tally.wrong_bits / (words * code.data_bits), figures=4)
    rows.append(["bit error rate", "", bit_error_rate, "", probability_cell(result.bit_error, 4)])
    note = "Each theoretical value lies inside its 95% confidence interval."
    if outside:
        note = (
            "A theoretical value lies outside its 95% confidence interval. "
            "That is expected for about 1 interval in 20."
        )
    elif result.wrong is None:
        note = ""
    if not (tally.wrong or tally.detected) and result.failed:
        note = (
            "Every simulated word was decoded correctly. At this p, the probability that decoding "
            f"fails is {probability_text(result.failed, figures=3)}."
        )
    heading = [
        Span(f"Simulation of {counted(words, 'word')} (repeat it with --seed {seed})", "bold")
    ]
    return [heading, *_table(rows), *paragraph(note, width, "faint")]


def _table(rows: Sequence[Sequence[str]]) -> list[Line]:
    widths = [max(map(len, column)) + 2 for column in zip(*rows, strict=True)]
    widths[-1] -= 2
    return [
        [
            Span(cell.ljust(width), "" if index else "faint")
            for cell, width in zip(row, widths, strict=True)
        ]
        for index, row in enumerate(rows)
    ]
