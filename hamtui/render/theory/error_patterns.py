"""The table of what a code does with every error of one, two and three bits."""

from hamtui.codec.analysis.error_patterns import count_error_outcomes
from hamtui.codec.code import Code
from hamtui.codec.description import why_it_cannot_correct
from hamtui.codec.wording import counted
from hamtui.render.targets import ErrorWeightTarget
from hamtui.render.text import Line, Span, paragraph

# The label and the role of the row for each field of `Outcomes`.
_ROWS = ("corrected", "good"), ("detected", "bold"), ("miscorrected", "bad"), ("undetected", "bad")


def error_table(code: Code, width: int) -> list[Line]:
    outcomes, distance = count_error_outcomes(code)
    size = 10 if width < 56 or code.length < 100 else 12
    size = max(min(size, (width - 13) // 3), 1)
    headings = [
        Span(f"{counted(n, 'flip'):>{size}}", "bold", ErrorWeightTarget(n)) for n in (1, 2, 3)
    ]
    totals = [
        Span(_count_text(sum(o), size), "faint", ErrorWeightTarget(n))
        for n, o in enumerate(outcomes, 1)
    ]
    lines = [[Span(" " * 13), *headings], [Span("patterns     ", "faint"), *totals]]
    for index, (name, role) in enumerate(_ROWS):
        counts = [
            Span(
                _count_text(column[index], size),
                role if column[index] else "faint",
                ErrorWeightTarget(weight),
            )
            for weight, column in enumerate(outcomes, 1)
        ]
        lines.append([Span(f"{name:<13}"), *counts])
    capability = "It corrects one error or detects two, never both at once."
    if not code.can_correct:
        capability = why_it_cannot_correct(code)
    elif distance != 3:
        capability = "It corrects one error and detects two."
    rate = f"Rate {code.data_bits}/{code.length} = {code.data_bits / code.length:.0%}"
    text = f"{rate}, distance {distance or '5 or more'}. {capability}"
    legend = "Miscorrected: changed into the wrong codeword. Undetected: taken for clean."
    legend += " To try one, click its column, or press r, 2 or 3."
    text_width = min(width, 76)
    return [*lines, [], *paragraph(text, text_width), *paragraph(legend, text_width, "faint")]


def _count_text(count: int, size: int) -> str:
    return f"{count:>{size},}" if size > 9 else f"{count:>{size}}"
