"""The Progress tab: the totals and the table of skills."""

from collections.abc import Sequence

from hamtui.codec.errors import counted
from hamtui.quiz.kinds import KINDS
from hamtui.render.report import marks_of, mastery_bar, totals
from hamtui.render.rounds import tick
from hamtui.render.text import Line, Span, flow, paragraph
from hamtui.storage.report import Report

_COLUMNS = ("Skill", "Mastery", "Score", "Lately", "Time", "Practised")
# From this width up: how many columns, the length of the bar, and how many answers are "lately".
_LAYOUTS = ((156, 6, 48, 40), (116, 6, 28, 24), (80, 6, 10, 8), (60, 4, 10, 8), (0, 2, 6, 0))


def headline(report: Report, width: int) -> list[Line]:
    advice = [Span("Practise next: ", "faint"), Span(KINDS[report.next_kind].title, "accent")]
    *most, last = paragraph(totals(report), width, "bold")
    return most + flow([last, advice], width, 3)


def skill_table(report: Report, width: int, now: float) -> tuple[Sequence[str], list[list[Line]]]:
    """The headings, and a row for each kind."""
    columns, size, lately = next(layout for least, *layout in _LAYOUTS if width >= least)
    rows = []
    for kind, skill in report.skills.items():
        own = [answer for answer in report.latest if answer.kind == kind][-lately:]
        pace = f"{sum(answer.seconds for answer in own) / len(own):>3.0f}s" if own else ""
        row = [
            [Span(KINDS[kind].title)],
            mastery_bar(skill, size),
            [Span(marks_of(report, kind))],
            [tick(answer.credit) for answer in own],
            [Span(pace)],
            [Span(_ago(now - skill.practised) if skill.answered else "")],
        ]
        rows.append(row[:columns])
    return _COLUMNS[:columns], rows


def _ago(seconds: float) -> str:
    hours = int(max(seconds, 0) // 3600)
    if hours >= 24:
        return f"{counted(hours // 24, 'day')} ago"
    return f"{hours} h ago" if hours else "this hour"
