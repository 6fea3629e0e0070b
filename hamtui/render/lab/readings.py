"""The figures of the Lab's Channel view: the error rates at the cursor's p and at other values."""

from fractions import Fraction

from hamtui.codec.analysis.channel import decoding_probabilities
from hamtui.explain.lab.curves import P_VALUES, CurveComparison
from hamtui.explain.theory.channel import probability_text
from hamtui.render.lab.plot import CURVE_ROLES, MARKERS
from hamtui.render.targets import IndexTarget
from hamtui.render.text import Line, Span, left_and_right, paragraph
from hamtui.render.theory.channel import TOO_LARGE_NOTE, multi_error_decoder_note, probability_cell

_TABLE_P_VALUES = tuple(Fraction(1, 10**exponent) for exponent in range(1, 10))
_MIN_TABLE_ROWS, _MIN_TABLE_WIDTH = 3, 32
_MEANINGS = (
    "Correct: the decoder returns the data that was sent.\n"
    "Detected: it reports an error and returns no data.\n"
    "Incorrect: it returns wrong data.\n"
    "Undetected: the data is wrong, but every check passes."
)


def readings_lines(comparison: CurveComparison, width: int, height: int) -> list[Line]:
    """Draw the values at p. If there is room, explain them and add a table of other values."""
    lines = _legend_lines(comparison, width)
    meanings = [[], *paragraph(_MEANINGS, width, "faint")]
    if len(lines) + len(meanings) <= height:
        lines += meanings
    rows = height - len(lines) - 3
    if rows >= _MIN_TABLE_ROWS and width >= _MIN_TABLE_WIDTH:
        lines += [[], *_table_lines(comparison, _TABLE_P_VALUES[:rows], width)]
    return lines


def _table_lines(
    comparison: CurveComparison, values: tuple[Fraction, ...], width: int
) -> list[Line]:
    """Draw the error rate without the code and with it. A click on a row chooses its p."""
    coded, uncoded, *_ = comparison.curves
    size = (width - 8) // 2

    def row(p: str, *rates: str) -> str:
        return p.ljust(width - 2 * size) + "".join(rate.rjust(size) for rate in rates)

    title = f"{'Word' if comparison.by_word else 'Bit'} error rate for other values of p"
    lines = [[Span(title, "bold")], [Span(row("p", uncoded.name, coded.name), "faint")]]
    for p in values:
        rates = (probability_cell(c.error_rate(p, comparison.by_word), 3) for c in (uncoded, coded))
        role = "chip-accent" if p == comparison.p else ""
        text = row(probability_text(float(p)), *rates)
        lines.append([Span(text, role, IndexTarget(P_VALUES.index(p)))])
    return lines


def _legend_lines(comparison: CurveComparison, width: int) -> list[Line]:
    """Draw the legend with each curve's value at p, and the probability of each outcome."""
    p, by_word, code = comparison.p, comparison.by_word, comparison.experiment.code
    rates = [curve.error_rate(p, by_word) for curve in comparison.curves]
    lines = [[Span("Word error rate" if by_word else "Bit error rate", "bold")]]
    for index, (curve, rate) in enumerate(zip(comparison.curves, rates, strict=True)):
        marker = Span(f"─{MARKERS[index]}─ ", f"bold {CURVE_ROLES[index]}")
        name = [marker, Span(curve.name, "" if index else "bold")]
        if width >= 34 and not curve.uncoded:
            code_rate = curve.code.data_bits / curve.code.length
            name.append(Span(f"rate {code_rate:.2f}".rjust(20 - len(curve.name)), "faint"))
        lines.append(left_and_right(name, [Span(probability_cell(rate, 3))], width))
    lines += paragraph(_gain_text(rates[0], rates[1]), width, "faint")
    result = decoding_probabilities(code, p)
    figures = 3 if result.failed < 1e-5 or result.correct < 0.5 else 6
    outcomes = {
        "correct": probability_cell(result.correct, figures, result.failed),
        "detected": probability_cell(result.detected, 3),
        "incorrect": probability_cell(result.wrong, 3),
        "  undetected": probability_cell(result.undetected, 3),
    }
    lines += [[], [Span(f"Decoding with {comparison.curves[0].name}", "bold")]]
    lines += [
        left_and_right([Span(name)], [Span(value)], width) for name, value in outcomes.items()
    ]
    note = multi_error_decoder_note(code, p)
    return [*lines, [], *paragraph(note, width)] if note else lines


def _gain_text(coded: float | None, uncoded: float | None) -> str:
    if not (coded and uncoded):
        return TOO_LARGE_NOTE
    if 0.95 < uncoded / coded < 1.05:
        return "The code makes almost no difference at this p."
    if coded > uncoded:
        return "The code makes the error rate higher at this p."
    times = f"{float(f'{uncoded / coded:.2g}'):,g}".replace("e+0", "e").replace("e+", "e")
    return f"The code makes the error rate {times} times lower."
