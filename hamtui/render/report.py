"""Progress: mastery, accuracy and speed by day, and the commonest mistakes."""

from hamtui.codec.errors import counted
from hamtui.explain.diagnosis import MISTAKES
from hamtui.quiz.kinds import KINDS
from hamtui.quiz.mastery import MASTERED
from hamtui.render.text import Line, Span, bar, beside_or_below, paragraph, wrap
from hamtui.storage.progress import Report


def report_lines(report: Report, width: int, days: int, selected: str | None = None) -> list[Line]:
    totals = "No answers yet. Take a quiz, and this fills up."
    if report.answered:
        share = report.correct / report.answered
        totals = f"{counted(report.answered, 'answer')}, {report.correct:,} right ({share:.0%})."
    advice = [
        Span("Practise next: ", "faint"),
        Span(KINDS[report.next_kind].title, "accent", ("skill", report.next_kind)),
        Span(f"  (hamtui quiz --kind {report.next_kind})" if selected is None else "", "faint"),
    ]
    skills = _skills(report, 16 if width >= 96 else 10 if width >= 44 else 4, selected)
    body = beside_or_below(skills, _history(report, days), width) if report.answered else skills
    return [*paragraph(totals, width, "bold"), *wrap(advice, width), [], *body]


def _skills(report: Report, size: int, selected: str | None) -> list[Line]:
    lines = [[Span(f"{'  Skill':<20}{'Mastery':<{size + 5}}{'Right':>8}", "faint")]]
    for kind, skill in report.skills.items():
        target = "skill", kind
        title = f"{'►' if kind == selected else ' '} {KINDS[kind].title:<18}"
        line = [Span(title, "accent" if kind == selected else "", target)]
        if skill.answered:
            line += bar(skill.mastery, size, "good" if skill.mastery >= MASTERED else "bar")
            line.append(Span(f"{skill.mastery:>5.0%}{f'{skill.correct}/{skill.answered}':>8}"))
        else:
            line.append(Span("not tried", "faint"))
        lines.append(line)
    return lines


def _history(report: Report, days: int) -> list[Line]:
    lines = [[Span(f"{'Day':<7}{'Accuracy':<13}{'Time':>6}{'Done':>6}", "faint")]]
    for day in report.days[-days:]:
        share = day.correct / day.answered
        figures = f"{share:>5.0%}{day.seconds / day.answered:>5.0f}s{day.answered:>6}"
        lines.append([Span(f"{day.day[5:]:<7}"), *bar(share, 8, "bar"), Span(figures)])
    if report.mistakes:
        lines += [[], [Span("Likely mistakes, commonest first", "faint")]]
    for mistake, count in report.mistakes[:3]:
        title = MISTAKES[mistake].title if mistake in MISTAKES else "another mistake"
        lines += wrap([Span(f"{count} ", "bold"), Span(title)], 32, 2)
    return lines
