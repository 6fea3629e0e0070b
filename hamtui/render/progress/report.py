"""The student's progress, as `hamtui stats` prints it and as the Progress tab shows it."""

from collections.abc import Sequence

from hamtui.codec.wording import counted, listed
from hamtui.explain.diagnosis.mistakes import MISTAKES
from hamtui.files.text import escape_controls
from hamtui.quiz.question import marks_number
from hamtui.quiz.rounds.session import score_text
from hamtui.quiz.selection.mastery import MASTERY_THRESHOLD, MIN_ANSWERS
from hamtui.quiz.types import QUESTION_TYPES
from hamtui.render.quiz.rounds import credit_symbol
from hamtui.render.text import Line, Span, bar, beside_or_below, fit, flow, paragraph, wrap
from hamtui.storage.report import ProgressReport

GUESS_NOTE = "Some answers may be guesses."
_SPRINT_NOTE = "Sprint answers do not change your mastery."
_UNREADABLE = "Your progress cannot be read."
_COLUMNS = ("Question type", "Mastery", "Score", "Recent", "Time", "Practised")
# Each is a minimum width, a number of columns, a bar width and a number of recent answers.
_LAYOUTS = (
    (156, 6, 48, 40),
    (116, 6, 28, 24),
    (84, 6, 12, 8),
    (80, 6, 12, 6),
    (60, 4, 12, 6),
    (0, 2, 12, 0),
)
_BRIEF_BELOW = 44  # a narrower table has no room for the whole of "too early: 4 answers"


def report_lines(report: ProgressReport, width: int, days: int) -> list[Line]:
    """Draw the whole report for the command line, with the history of the last `days` days."""
    if report.read_error:  # the command prints the cause as a warning
        return paragraph(_UNREADABLE, width, "bold")
    advice = [*advice_line(report), Span(f"  (hamtui quiz --kind {report.next_kind})", "faint")]
    lines = [*paragraph(_totals_text(report), width, "bold"), *wrap(advice, width), []]
    skills = _skill_lines(report, 16 if width >= 96 else 15)
    if not report.total_given:
        return lines + skills
    body = beside_or_below(skills, _history_lines(report, days), width)
    return [*lines, *body, [], *mastery_note(report, width)]


def progress_heading(report: ProgressReport, width: int) -> list[Line]:
    """Draw the totals and the question type to practise next, for the top of the tab."""
    if report.read_error:
        return paragraph(f"{_UNREADABLE} {escape_controls(report.read_error)}", width, "bad")
    *lines, last = paragraph(_totals_text(report), width, "bold")
    return lines + flow([last, advice_line(report)], width, 3)


def mastery_note(report: ProgressReport, width: int, rows: int | None = None) -> list[Line]:
    """Say what the table is based on. If `rows` is given, say only what its figures need most."""
    too_early = [kind for kind in report.skills if not report.knows_mastery(kind)]
    has_uncounted = any(report.given[kind] > report.unaided[kind] for kind in too_early)
    notes = [  # the most important first, each with whether to show it
        (f"Mastery appears after {MIN_ANSWERS} answers.", True),
        ("It uses only first tries without help.", has_uncounted or rows is None),
        ("Only the total counts unanswered questions.", report.answered > report.total_given),
        ("Your latest answers affect mastery most.", len(too_early) < len(report.skills)),
        ("Score counts all your answers.", rows is None),
        (_SPRINT_NOTE, rows is None and bool(report.sprints and report.total_given)),
    ]
    shown = [note for note, applies in notes if applies]
    while rows and len(shown) > 1 and len(paragraph(" ".join(shown), width)) > rows:
        shown.pop()
    return paragraph(" ".join(shown), width, "faint")


def erase_question(report: ProgressReport) -> str:
    if report.read_error:
        return "Do you want to erase all your progress?"
    counts = (report.answered, "answer"), (report.finished_sprints, "sprint")
    things = [counted(count, noun) for count, noun in counts if count]
    bests = "all your best scores" + (", in packs and in sprints" if report.sprints else "")
    return f"Do you want to erase {listed([*things, bests])}?"


def skill_table(
    report: ProgressReport, width: int, now: float
) -> tuple[Sequence[str], list[list[Line]]]:
    """Return the headings of the tab's table, and a row for each question type."""
    _, columns, bar_width, recent_count = next(layout for layout in _LAYOUTS if width >= layout[0])
    rows = []
    for kind in report.skills:
        recent = [answer for answer in report.latest if answer.kind == kind][-recent_count:]
        mean_time = f"{sum(a.seconds for a in recent) / len(recent):>3.0f}s" if recent else ""
        row = [
            [Span(QUESTION_TYPES[kind].title)],
            _mastery_cell(report, kind, bar_width, brief=width < _BRIEF_BELOW),
            [Span(_short_score(report, kind))],
            [credit_symbol(answer.credit) for answer in recent],
            [Span(mean_time)],
            [Span(_age_text(now - report.practised[kind]) if report.given[kind] else "")],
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
    given, total = report.total_given, report.answered
    if total:
        percentage = f" ({report.score / total:.0%})" if given >= MIN_ANSWERS else ""
        skipped = f", with {total - given} unanswered" if total > given else ""
        return f"Your total score is {score_text(report.score, total)}{percentage}{skipped}."
    if report.finished_sprints:
        return f"You have finished {counted(report.finished_sprints, 'sprint')}. {_SPRINT_NOTE}"
    if report.sprints:
        return f"You have not finished a sprint. {_SPRINT_NOTE}"
    return "You have not answered any questions yet."


def advice_line(report: ProgressReport) -> Line:
    """Name the next question type. Only one that is known to be weak is said to need practice."""
    kind = report.next_kind
    if not report.given[kind]:
        verb = "Try next" if report.total_given else "Start with"
    elif not report.knows_mastery(kind):
        verb = "Continue with"
    else:
        verb = "Practise next" if report.skills[kind].mastery < MASTERY_THRESHOLD else "Revise next"
    return [Span(f"{verb}: ", "faint"), Span(QUESTION_TYPES[kind].title, "accent")]


def _skill_lines(report: ProgressReport, bar_width: int) -> list[Line]:
    rows = [("Question type", [Span("Mastery", "faint")], "Score", "faint")]
    for kind in report.skills:
        mastery = _mastery_cell(report, kind, bar_width)
        rows.append((QUESTION_TYPES[kind].title, mastery, _short_score(report, kind), ""))
    return [
        [Span(f"{title:<18}", role), *fit(mastery, bar_width + 5), Span(f" {score:>6}", role)]
        for title, mastery, score, role in rows
    ]


def _history_lines(report: ProgressReport, days: int) -> list[Line]:
    lines = [[Span(f"{'Day':<7}{'Score':<13}{'Time':>6}{'Count':>6}", "faint")]]
    for day in report.days[-days:]:
        fraction = day.marks / day.answered
        score = [*bar(fraction, 8, "bar"), Span(f"{fraction:>5.0%}")]
        if day.answered < MIN_ANSWERS:
            score = [Span(f"{score_text(day.marks, day.answered):<13}")]
        figures = f"{day.seconds / day.answered:>5.0f}s{day.answered:>6}"
        lines.append([Span(f"{day.day[5:]:<7}"), *score, Span(figures)])
    if report.mistakes:
        lines += [[], [Span("Possible mistakes", "faint")]]
    for mistake, count in report.mistakes[:3]:
        lines += wrap([Span(mistake_text(mistake, count))], 34, 2)
    if report.mistakes:
        lines.append([Span(GUESS_NOTE, "faint")])
    return lines


def _mastery_cell(report: ProgressReport, kind: str, bar_width: int, brief: bool = False) -> Line:
    skill = report.skills[kind]
    if not skill.answered:
        return [Span("unknown" if report.read_error else "not tried", "faint")]
    if not report.given[kind]:
        return [Span("unanswered", "faint")]
    if not report.unaided[kind]:
        return [Span("too early to say")]
    if not report.knows_mastery(kind):
        answers = counted(report.unaided[kind], "answer")
        return [Span(f"only {answers}" if brief else f"too early: {answers}")]
    role = "good" if skill.mastery >= MASTERY_THRESHOLD else "bar"
    return [*bar(skill.mastery, bar_width, role), Span(f"{skill.mastery:>5.0%}")]


def _short_score(report: ProgressReport, kind: str) -> str:
    answered = report.given[kind]
    return f"{marks_number(report.marks[kind])}/{marks_number(answered)}" if answered else ""


def _age_text(seconds: float) -> str:
    hours = int(max(seconds, 0) // 3600)
    if hours >= 24:
        return f"{counted(hours // 24, 'day')} ago"
    return f"{counted(hours, 'hour')} ago" if hours else "< 1 hour ago"
