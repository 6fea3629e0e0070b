"""The table of what hamtui's decoder does with every pattern of one, two and three errors."""

from hamtui.codec.analysis.error_patterns import count_error_outcomes
from hamtui.codec.code import Code
from hamtui.codec.description import why_it_cannot_correct
from hamtui.codec.wording import counted
from hamtui.render.targets import ErrorWeightTarget
from hamtui.render.text import Line, Span, bar, paragraph
from hamtui.render.theory.summary import rate_text

# The label and the role of the row for each field of `OutcomeCounts`.
_ROWS = ("corrected", "good"), ("detected", "bold"), ("miscorrected", "bad"), ("undetected", "bad")
_NAME_WIDTH, _MAX_TEXT_WIDTH = 13, 120
_MIN_BAR_WIDTH, _MAX_BAR_WIDTH = 8, 30  # a bar shows a count as a part of its column
_TITLE = "What hamtui's decoder does with each error pattern"
_LEGEND = (
    "Miscorrected: changed into a wrong codeword. Undetected: every check passes. "
    "Click a column, or press 2 or 3, to try it. Press r to add an error."
)


def error_table(code: Code, width: int) -> list[Line]:
    outcomes, distance = count_error_outcomes(code)
    size = 10 if width < 56 or code.length < 100 else 12
    size = max(min(size, (width - _NAME_WIDTH) // 3), 1)
    room = min((width - _NAME_WIDTH) // 3 - size - 1, _MAX_BAR_WIDTH)
    bar_width = room if room >= _MIN_BAR_WIDTH else 0
    no_bar = " " * (bar_width + 1) if bar_width else ""
    headings = [
        Span(f"{counted(n, 'error'):>{size}}{no_bar}", "bold", ErrorWeightTarget(n))
        for n in (1, 2, 3)
    ]
    totals = [
        Span(_count_text(sum(o), size) + no_bar, "faint", ErrorWeightTarget(n))
        for n, o in enumerate(outcomes, 1)
    ]
    lines = [[Span(" " * _NAME_WIDTH), *headings], [Span("all patterns ", "faint"), *totals]]
    for index, (name, role) in enumerate(_ROWS):
        line = [Span(name.ljust(_NAME_WIDTH))]
        for weight, column in enumerate(outcomes, 1):
            count = column[index]
            cell = [Span(_count_text(count, size), role if count else "faint")]
            if bar_width:
                cell += [Span(" "), *bar(count / max(sum(column), 1), bar_width, role)]
            line += [span._replace(target=ErrorWeightTarget(weight)) for span in cell]
        lines.append(line)
    text = (
        f"The rate is {rate_text(code.data_bits / code.length)} and the minimum distance is "
        f"{distance or 'at least 5'}. {_choice_text(code, distance)}"
    )
    text_width = min(width, _MAX_TEXT_WIDTH)
    return [
        *paragraph(_TITLE, text_width, "bold"),
        *lines,
        [],
        *paragraph(text, text_width),
        *paragraph(_LEGEND, text_width, "faint"),
    ]


def _choice_text(code: Code, distance: int | None) -> str:
    """Return what this decoder does, and what a receiver that chooses differently could do."""
    if not code.can_correct:
        return why_it_cannot_correct(code)
    if distance == 3:
        is_perfect = code.length + 1 == 2 ** len(code.groups)
        return (
            "A receiver can correct 1 error or detect 2, but not both. "
            f"This decoder corrects, so 2 errors {'' if is_perfect else 'may '}give wrong data."
        )
    if distance == 4:
        return (
            "This decoder corrects 1 error and detects 2, but 3 errors may give wrong data. "
            "A receiver that chooses only to detect would detect up to 3 errors."
        )
    return (
        "This decoder corrects 1 error, and detects 2 or 3. "
        "A different decoder could also correct 2 errors."
    )


def _count_text(count: int, size: int) -> str:
    return f"{count:>{size},}" if size > 9 else f"{count:>{size}}"
