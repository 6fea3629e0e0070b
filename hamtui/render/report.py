"""Progress: mastery, accuracy and speed by day, and the commonest mistakes."""

from hamtui.codec.errors import counted
from hamtui.explain.diagnosis import MISTAKES
from hamtui.quiz.kinds import KINDS
from hamtui.quiz.mastery import MASTERED, Skill
from hamtui.render.text import Line, Span, bar, beside_or_below, paragraph, wrap
from hamtui.storage.progress import Report


def totals(report: Report) -> str:
    if not report.answered:
        return "No answers yet. Take a quiz, and this fills up."
    share = report.correct / report.answered
    return f"{counted(report.answered, 'answer')}, {report.correct:,} right ({share:.0%})."


def mastery_bar(skill: Skill, size: int) -> Line:
    if not skill.answered:
        return [Span("not tried", "faint")]
    role = "good" if skill.mastery >= MASTERED else "bar"
    return [*bar(skill.mastery, size, role), Span(f"{skill.mastery:>5.0%}")]


def mistake_lines(report: Report, width: int, most: int) -> list[Line]:
    lines = []
    for mistake, count in report.mistakes[:most]:
        title = MISTAKES[mistake].title if mistake in MISTAKES else "another mistake"
        lines += wrap([Span(f"{count} ", "bold"), Span(title)], width, 2)
    return lines


def report_lines(report: Report, width: int, days: int) -> list[Line]:
    advice = [
        Span("Practise next: ", "faint"),
        Span(KINDS[report.next_kind].title, "accent"),
        Span(f"  (hamtui quiz --kind {report.next_kind})", "faint"),
    ]
    skills = _skills(report, 16 if width >= 96 else 10 if width >= 44 else 4)
    body = beside_or_below(skills, _history(report, days), width) if report.answered else skills
    return [*paragraph(totals(report), width, "bold"), *wrap(advice, width), [], *body]


def _skills(report: Report, size: int) -> list[Line]:
    lines = [[Span(f"{'  Skill':<20}{'Mastery':<{size + 5}}{'Right':>8}", "faint")]]
    for kind, skill in report.skills.items():
        right = f"{skill.correct}/{skill.answered}" if skill.answered else ""
        lines.append(
            [Span(f"  {KINDS[kind].title:<18}"), *mastery_bar(skill, size), Span(f"{right:>8}")]
        )
    return lines


def _history(report: Report, days: int) -> list[Line]:
    lines = [[Span(f"{'Day':<7}{'Accuracy':<13}{'Time':>6}{'Done':>6}", "faint")]]
    for day in report.days[-days:]:
        share = day.correct / day.answered
        figures = f"{share:>5.0%}{day.seconds / day.answered:>5.0f}s{day.answered:>6}"
        lines.append([Span(f"{day.day[5:]:<7}"), *bar(share, 8, "bar"), Span(figures)])
    if report.mistakes:
        lines += [[], [Span("Likely mistakes, commonest first", "faint")]]
    return lines + mistake_lines(report, 32, 3)
