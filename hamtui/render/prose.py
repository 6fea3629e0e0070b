"""Sentences, verdicts and steps of working, with each group's name in its colour."""

import re
from collections.abc import Sequence

from hamtui.codec.code import Code
from hamtui.codec.labels import bit_names, check_names
from hamtui.explain.lab.experiment import Verdict
from hamtui.explain.step import Step
from hamtui.explain.working.phrases import check_clause, check_result
from hamtui.render.palette import hue
from hamtui.render.text import Line, Span, fit, wrap

TITLE_WIDTH = 14


def coloured(text: str, code: Code | None, role: str = "") -> Line:
    if code is None:
        return [Span(text, role)]
    roles = {}
    if check_clause(True) in text or check_clause(False) in text:
        roles = {check_result(True): "good", check_result(False): "bad"}
    for index, group in enumerate(code.groups):
        roles[check_names(code)[index]] = f"ink-{hue(code, index)}"
        if group.parity_position is not None:
            roles[bit_names(code)[group.parity_position]] = f"ink-{hue(code, index)}"
    pieces = re.split(rf"\b({'|'.join(roles)})\b", text)
    return [Span(piece, roles.get(piece, role)) for piece in pieces if piece]


def step_lines(steps: Sequence[Step], code: Code | None, width: int) -> list[Line]:
    """Titles in a column of their own, where there is room for one."""
    indent = max([TITLE_WIDTH, *(len(step.title) + 2 for step in steps)]) if width >= 60 else 2
    lines: list[Line] = []
    for step in steps:
        title = coloured(step.title.ljust(indent), code, "bold")
        notes = [line for note in step.notes for line in wrap(coloured(note, code), width - indent)]
        lines += [title] if indent == 2 else [title + notes.pop(0)]
        lines += [[Span(" " * indent), *note] for note in notes]
        lines += _figure(step.figure, indent, width)
    return lines


def _figure(figure: Sequence[str], indent: int, width: int) -> list[Line]:
    """It gives up its indent before any of itself."""
    margin = " " * max(min(indent + 2, width - max(map(len, figure), default=0)), 0)
    lines = [[Span(margin + row)] for row in figure]
    return [line if len(line[0].text) <= width else fit(line, width) for line in lines]


def abbreviated(text: str) -> str:
    return re.sub("([01]{8})[01]{9,}([01]{8})", r"\1…\2", text)


def verdict_lines(verdict: Verdict, width: int) -> list[Line]:
    """Long words are abbreviated, so that the verdict stays in sight."""
    outcome = verdict.outcome
    if len(outcome) > width:
        outcome = abbreviated(outcome)
    reason = verdict.reason
    if len(verdict.headline + reason) + 3 > width:
        reason = verdict.short_reason
    head = [Span(f" {verdict.headline} ", f"chip-{verdict.tone}"), Span(f" {reason}")]
    truth = [Span(verdict.truth, "bad" if verdict.tone == "bad" else "")]
    lines = wrap(head, width) + wrap([Span(outcome)], width)
    return lines + wrap(truth, width) if verdict.truth else lines
