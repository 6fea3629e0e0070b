"""The table of what a code does with every error of one, two and three bits."""

from hamtui.codec.analysis.error_patterns import Outcomes, strength
from hamtui.codec.code import Code
from hamtui.codec.description import why_it_cannot_correct
from hamtui.codec.wording import counted
from hamtui.render.targets import Flips
from hamtui.render.text import Line, Span, paragraph

_ROLES = Outcomes._fields, ("good", "bold", "bad", "bad")


def error_table(code: Code, width: int) -> list[Line]:
    outcomes, distance = strength(code)
    size = 10 if width < 56 or code.length < 100 else 12
    size = max(min(size, (width - 13) // 3), 1)
    headings = [Span(f"{counted(n, 'flip'):>{size}}", "bold", Flips(n)) for n in (1, 2, 3)]
    lines = [[Span(" " * 13), *headings]]
    lines.append(
        [
            Span("patterns     ", "faint"),
            *(Span(_number(sum(o), size), "faint", Flips(n)) for n, o in enumerate(outcomes, 1)),
        ]
    )
    for index, (name, role) in enumerate(zip(*_ROLES, strict=True)):
        counts = [
            Span(_number(column[index], size), role if column[index] else "faint", Flips(flips))
            for flips, column in enumerate(outcomes, 1)
        ]
        lines.append([Span(f"{name:<13}"), *counts])
    power = "It corrects one error or detects two, never both at once."
    if not code.corrects:
        power = why_it_cannot_correct(code)
    elif distance != 3:
        power = "It corrects one error and detects two."
    rate = f"Rate {code.data_bits}/{code.length} = {code.data_bits / code.length:.0%}"
    text = f"{rate}, distance {distance or '5 or more'}. {power}"
    key = "Miscorrected: changed into the wrong codeword. Undetected: taken for clean."
    key += " To try one, click its column, or press r, 2 or 3."
    measure = min(width, 76)
    return [*lines, [], *paragraph(text, measure), *paragraph(key, measure, "faint")]


def _number(count: int, size: int) -> str:
    return f"{count:>{size},}" if size > 9 else f"{count:>{size}}"
