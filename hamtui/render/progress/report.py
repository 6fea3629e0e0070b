"""Progress: mastery, accuracy and speed by day, and the commonest mistakes."""

from collections.abc import Sequence

from hamtui.codec.wording import counted
from hamtui.explain.diagnosis.mistakes import MISTAKES
from hamtui.quiz.rounds.session import score_text
from hamtui.quiz.selection.mastery import MASTERED, Skill
from hamtui.quiz.types import QUESTION_TYPES
from hamtui.render.quiz.rounds import tick
from hamtui.render.text import Line, Span, bar, beside_or_below, flow, paragraph, wrap
from hamtui.storage.report import Report


def totals(report: Report) -> str:
    if not report.answered:
        return "No answers yet. Take a quiz, and this fills up."
    score, share = score_text(report.score, report.answered), report.score / report.answered
    return f"{counted(report.answered, 'answer')}, score {score} ({share:.0%})."


def marks_of(report: Report, kind: str) -> str:
    answered = report.skills[kind].answered
    return score_text(report.marks[kind], answered).replace(" of ", "/") if answered else ""


def mistake_title(mistake: str) -> str:
    return MISTAKES[mistake].title if mistake in MISTAKES else "another mistake"


def mastery_bar(skill: Skill, size: int) -> Line:
    if not skill.answered:
        return [Span("not tried", "faint")]
    if not skill.is_measured:
        return [Span("not known", "faint")]
    role = "good" if skill.mastery >= MASTERED else "bar"
    return [*bar(skill.mastery, size, role), Span(f"{skill.mastery:>5.0%}")]


def report_lines(report: Report, width: int, days: int) -> list[Line]:
    advice = [
        Span("Practise next: ", "faint"),
        Span(QUESTION_TYPES[report.next_kind].title, "accent"),
        Span(f"  (hamtui quiz --kind {report.next_kind})", "faint"),
    ]
    skills = _skills(report, 16 if width >= 96 else 10 if width >= 44 else 4)
    body = beside_or_below(skills, _history(report, days), width) if report.answered else skills
    return [*paragraph(totals(report), width, "bold"), *wrap(advice, width), [], *body]


def _skills(report: Report, size: int) -> list[Line]:
    lines = [[Span(f"{'  Skill':<20}{'Mastery':<{size + 5}}{'Score':>9}", "faint")]]
    for kind, skill in report.skills.items():
        marks = marks_of(report, kind)
        lines.append(
            [
                Span(f"  {QUESTION_TYPES[kind].title:<18}"),
                *mastery_bar(skill, size),
                Span(f"{marks:>9}"),
            ]
        )
    return lines


def _history(report: Report, days: int) -> list[Line]:
    lines = [[Span(f"{'Day':<7}{'Score':<13}{'Time':>6}{'Done':>6}", "faint")]]
    for day in report.days[-days:]:
        share = day.marks / day.answered
        figures = f"{share:>5.0%}{day.seconds / day.answered:>5.0f}s{day.answered:>6}"
        lines.append([Span(f"{day.day[5:]:<7}"), *bar(share, 8, "bar"), Span(figures)])
    if report.mistakes:
        lines += [[], [Span("Likely mistakes, commonest first", "faint")]]
    for mistake, count in report.mistakes[:3]:
        lines += wrap([Span(f"{count} ", "bold"), Span(mistake_title(mistake))], 34, 2)
    return lines


_COLUMNS = ("Skill", "Mastery", "Score", "Lately", "Time", "Practised")
# From this width up: how many columns, the length of the bar, and how many answers are "lately".
_LAYOUTS = ((156, 6, 48, 40), (116, 6, 28, 24), (80, 6, 10, 8), (60, 4, 10, 8), (0, 2, 6, 0))


def headline(report: Report, width: int) -> list[Line]:
    advice = [
        Span("Practise next: ", "faint"),
        Span(QUESTION_TYPES[report.next_kind].title, "accent"),
    ]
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
            [Span(QUESTION_TYPES[kind].title)],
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
