"""The student's progress, as `hamtui stats` prints it and as the Progress tab shows it."""

from collections.abc import Sequence

from hamtui.codec.wording import counted
from hamtui.explain.diagnosis.mistakes import MISTAKES
from hamtui.quiz.question import marks_number
from hamtui.quiz.rounds.session import score_text
from hamtui.quiz.selection.mastery import MASTERY_THRESHOLD, Skill
from hamtui.quiz.types import QUESTION_TYPES
from hamtui.render.quiz.rounds import credit_symbol
from hamtui.render.text import Line, Span, bar, beside_or_below, flow, paragraph, wrap
from hamtui.storage.report import ProgressReport

GUESS_NOTE = "Guesses are counted too."
_COLUMNS = ("Question type", "Mastery", "Score", "Recent", "Time", "Practised")
# Each is a minimum width, a number of columns, a bar width and a number of recent answers.
_LAYOUTS = ((156, 6, 48, 40), (116, 6, 28, 24), (80, 6, 10, 8), (60, 4, 10, 8), (0, 2, 6, 0))


def report_lines(report: ProgressReport, width: int, days: int) -> list[Line]:
    """Draw the whole report for the command line, with the history of the last `days` days."""
    advice = [*_advice(report), Span(f"  (hamtui quiz --kind {report.next_kind})", "faint")]
    body = _skill_lines(report, 16 if width >= 96 else 10 if width >= 44 else 4)
    if report.answered:
        body = beside_or_below(body, _history_lines(report, days), width)
    return [*paragraph(_totals_text(report), width, "bold"), *wrap(advice, width), [], *body]


def progress_heading(report: ProgressReport, width: int) -> list[Line]:
    """Draw the totals and the question type to practise next, for the top of the tab."""
    *lines, last = paragraph(_totals_text(report), width, "bold")
    return lines + flow([last, _advice(report)], width, 3)


def skill_table(
    report: ProgressReport, width: int, now: float
) -> tuple[Sequence[str], list[list[Line]]]:
    """Return the headings of the tab's table, and a row for each question type."""
    _, columns, bar_width, recent_count = next(layout for layout in _LAYOUTS if width >= layout[0])
    rows = []
    for kind, skill in report.skills.items():
        recent = [answer for answer in report.latest if answer.kind == kind][-recent_count:]
        mean_time = f"{sum(a.seconds for a in recent) / len(recent):>3.0f}s" if recent else ""
        row = [
            [Span(QUESTION_TYPES[kind].title)],
            _mastery_bar(skill, bar_width),
            [Span(_short_score(report, kind))],
            [credit_symbol(answer.credit) for answer in recent],
            [Span(mean_time)],
            [Span(_age_text(now - skill.practised) if skill.answered else "")],
        ]
        rows.append(row[:columns])
    return _COLUMNS[:columns], rows


def mistake_title(mistake: str) -> str:
    return MISTAKES[mistake].title if mistake in MISTAKES else "another mistake"


def mistake_text(mistake: str, count: int) -> str:
    """Say how many stored answers a mistake could explain. It may have caused none of them."""
    title = mistake_title(mistake)
    return f"{title[0].upper()}{title[1:]} could explain {counted(count, 'answer')}."


def _totals_text(report: ProgressReport) -> str:
    if not report.answered:
        return "You have not answered any questions yet."
    score, fraction = score_text(report.score, report.answered), report.score / report.answered
    return f"Your total score is {score} ({fraction:.0%})."


def _advice(report: ProgressReport) -> Line:
    title = QUESTION_TYPES[report.next_kind].title
    return [Span("Practise next: ", "faint"), Span(title, "accent")]


def _skill_lines(report: ProgressReport, bar_width: int) -> list[Line]:
    lines = [[Span(f"{'  Question type':<20}{'Mastery':<{bar_width + 5}}{'Score':>9}", "faint")]]
    for kind, skill in report.skills.items():
        title, score = QUESTION_TYPES[kind].title, _short_score(report, kind)
        lines.append([Span(f"  {title:<18}"), *_mastery_bar(skill, bar_width), Span(f"{score:>9}")])
    return lines


def _history_lines(report: ProgressReport, days: int) -> list[Line]:
    lines = [[Span(f"{'Day':<7}{'Score':<13}{'Time':>6}{'Count':>6}", "faint")]]
    for day in report.days[-days:]:
        fraction = day.marks / day.answered
        figures = f"{fraction:>5.0%}{day.seconds / day.answered:>5.0f}s{day.answered:>6}"
        lines.append([Span(f"{day.day[5:]:<7}"), *bar(fraction, 8, "bar"), Span(figures)])
    if report.mistakes:
        lines += [[], [Span("Possible mistakes", "faint")]]
    for mistake, count in report.mistakes[:3]:
        lines += wrap([Span(mistake_text(mistake, count))], 34, 2)
    if report.mistakes:
        lines.append([Span(GUESS_NOTE, "faint")])
    return lines


def _mastery_bar(skill: Skill, bar_width: int) -> Line:
    if not skill.answered:
        return [Span("not tried", "faint")]
    if not skill.is_measured:
        return [Span("unknown", "faint")]
    role = "good" if skill.mastery >= MASTERY_THRESHOLD else "bar"
    return [*bar(skill.mastery, bar_width, role), Span(f"{skill.mastery:>5.0%}")]


def _short_score(report: ProgressReport, kind: str) -> str:
    answered = report.skills[kind].answered
    return f"{marks_number(report.marks[kind])}/{marks_number(answered)}" if answered else ""


def _age_text(seconds: float) -> str:
    hours = int(max(seconds, 0) // 3600)
    if hours >= 24:
        return f"{counted(hours // 24, 'day')} ago"
    return f"{counted(hours, 'hour')} ago" if hours else "in the last hour"
