"""Sentences, verdicts and steps of the working, with each group's name in its colour."""

import re
from collections.abc import Sequence

from hamtui.codec.code import Code
from hamtui.codec.labels import bit_names, check_names
from hamtui.explain.lab.experiment import LabVerdict
from hamtui.explain.step import Step
from hamtui.explain.working.phrases import check_clause, check_result
from hamtui.render.palette import group_role
from hamtui.render.text import Line, Span, fit, paragraph, wrap

_TITLE_WIDTH = 14


def highlight_checks(text: str, code: Code | None, role: str = "") -> Line:
    """Return the text with the code's check names, parity bits and check results in colour."""
    if code is None:
        return [Span(text, role)]
    roles = {}
    if check_clause(True) in text or check_clause(False) in text:
        roles = {check_result(True): "good", check_result(False): "bad"}
    for index, group in enumerate(code.groups):
        roles[check_names(code)[index]] = group_role(code, index)
        if group.parity_position is not None:
            roles[bit_names(code)[group.parity_position]] = group_role(code, index)
    pieces = re.split(rf"\b({'|'.join(roles)})\b", text)
    return [Span(piece, roles.get(piece, role)) for piece in pieces if piece]


def step_lines(
    steps: Sequence[Step], code: Code | None, width: int, title_width: int | None = _TITLE_WIDTH
) -> list[Line]:
    """Draw steps of the working, with the titles in a column of their own if there is room.

    That column is at least `title_width` wide. With None, each title has a line of its own.
    """
    indent = 2
    if title_width and width >= 60:
        indent = max([title_width, *(len(step.title) + 2 for step in steps)])
    lines: list[Line] = []
    for step in steps:
        title = highlight_checks(step.title.ljust(indent), code, "bold")
        notes = [
            line
            for note in step.notes
            for line in wrap(highlight_checks(note, code), width - indent)
        ]
        lines += [title] if indent == 2 else [title + notes.pop(0)]
        lines += [[Span(" " * indent), *note] for note in notes]
        lines += _figure_lines(step.figure, indent, width)
    return lines


def _figure_lines(figure: Sequence[str], indent: int, width: int) -> list[Line]:
    """Draw a figure. If it is too wide, reduce its indent first, and only then cut its rows."""
    margin = " " * max(min(indent + 2, width - max(map(len, figure), default=0)), 0)
    lines = [[Span(margin + row)] for row in figure]
    return [line if len(line[0].text) <= width else fit(line, width) for line in lines]


def abbreviate_bits(text: str) -> str:
    """Return the text with the middle of each very long bit string replaced by an ellipsis."""
    return re.sub("([01]{8})[01]{9,}([01]{8})", r"\1…\2", text)


def headline_lines(headline: str, tone: str, detail: str, width: int) -> list[Line]:
    """Draw a headline on a chip in the colour of `tone`, followed by the detail."""
    return wrap([Span(f" {headline} ", f"chip-{tone}"), Span(f" {detail}")], width)


def lab_verdict_lines(verdict: LabVerdict, width: int) -> list[Line]:
    """Draw the Lab's verdict. Long words are abbreviated, so that all of it stays visible."""
    outcome = abbreviate_bits(verdict.outcome) if len(verdict.outcome) > width else verdict.outcome
    fits = len(verdict.headline + verdict.reason) + 3 <= width
    reason = verdict.reason if fits else verdict.short_reason
    lines = headline_lines(verdict.headline, verdict.tone, reason, width)
    lines += wrap([Span(outcome)], width)
    return lines + paragraph(verdict.caveat, width, "bad" if verdict.tone == "bad" else "")
