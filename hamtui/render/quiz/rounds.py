"""A round as a whole: its score so far, an exam's clock and questions, and its summary."""

import math
from collections import Counter

from hamtui.codec.notation import Notation
from hamtui.codec.wording import counted
from hamtui.explain.diagnosis.mistakes import MISTAKES
from hamtui.quiz.question import figure, marks_text
from hamtui.quiz.rounds.attempt import Attempt, Result
from hamtui.quiz.rounds.exam import Exam
from hamtui.quiz.rounds.practice import Practice
from hamtui.quiz.rounds.session import Session
from hamtui.quiz.types import QUESTION_TYPES
from hamtui.render.quiz.feedback import verdict_lines, working_lines
from hamtui.render.quiz.question import statement
from hamtui.render.targets import Item
from hamtui.render.text import Line, Span, bar, fit, flow, paragraph

RESULT_COLUMNS = ("#", "", "Kind", "Time", "Remark")
_ANSWER_WIDTH = 22
_LAST_MINUTE = 60


def tick(credit: float) -> Span:
    return Span("✗", "bad") if not credit else Span("✓" if credit == 1 else "½", "good")


def score_choices(session: Practice) -> list[Line]:
    """The fullest first."""
    if not session.results:
        return [[Span(session.title, "faint")]]
    score, streak = Span(f"Score {session.score_so_far}"), Span(f"  Streak {session.streak}")
    ticks = [tick(result.credit) for result in session.results[-10:]]
    title = Span(f"{session.title}  ", "faint")
    return [
        [title, *ticks, Span("  "), score, streak],
        [*ticks, Span("  "), score, streak],
        [score],
    ]


def round_lines(session: Practice, width: int, height: int) -> list[Line]:
    """The latest results, and the question in hand."""
    rows = []
    for index in range(max(session.index + 1 - height, 0), session.index + 1):
        result = session.results[index] if index < len(session.results) else None
        kind = QUESTION_TYPES[(result or session.attempt).spec.kind]
        mark = tick(result.credit) if result else Span("►", "accent")
        rows.append([Span(f"{index + 1:>2} ", "faint"), mark, Span(f" {kind.title}")])
    to_come = range(session.index + 1, session.total)[: height - len(rows)]
    return rows + [[Span(f"{index + 1:>2} ·", "faint")] for index in to_come]


def clock_choices(exam: Exam) -> list[Line]:
    still_open = Span(f"{exam.blanks} still open", "faint")
    if (left := exam.seconds_left) is None:
        return [[still_open]]
    minutes, seconds = divmod(math.ceil(left), 60)
    clock = Span(f"{minutes}:{seconds:02} left", "bad" if left < _LAST_MINUTE else "bold")
    return [[still_open, Span("  "), clock], [clock]]


def exam_map(exam: Exam, width: int, height: int) -> list[Line]:
    """The questions, as fully as they fit: with kind and answer, with the answer, or a dot."""
    digits = len(str(exam.total))
    a_line_each = height >= exam.total
    spelt = a_line_each or (width + 1) // (_ANSWER_WIDTH + 1) * height >= exam.total
    count = exam.total if spelt else max((width + 1) // (digits + 4), 1) * height
    items = []
    for index in range(exam.total)[exam.index // count * count :][:count]:
        answer, role = exam.answers[index], "chip-accent" if index == exam.index else "bold"
        item = [Span(f" {index + 1:>{digits}}{'•' if answer else ' '}", role)]
        if spelt:
            kind = f"{QUESTION_TYPES[exam.specs[index].kind].title:<20}" if a_line_each else ""
            said = Span(f" {answer or 'open'}", "" if answer else "faint")
            item = [Span(f" Q{index + 1:<{digits}} ", role), Span(f" {kind}" if kind else ""), said]
            item = fit(item, width if a_line_each else _ANSWER_WIDTH)
        items.append([span._replace(target=Item(index)) for span in item])
    return flow(items, width, 1)


def summary_lines(session: Session, advice: str, width: int) -> list[Line]:
    facts = [counted(round(sum(result.seconds for result in session.results)), "second")]
    if isinstance(session, Practice):
        facts.append(f"best streak {session.best_streak}")
        if session.extras:
            facts.append(f"{counted(len(session.extras), 'more question')} outside the score")
    if helped := sum(result.helped and result.correct for result in session.results):
        facts.append(f"half marks for {counted(helped, 'answer')} with help")
    mistakes = Counter(result.mistake for result in session.results if result.mistake)
    for mistake, count in mistakes.most_common(1):
        if count > 1 and not advice:
            title = MISTAKES[mistake].title
            advice = f"Perhaps {title}, {count} times. Progress has a round against it."
    score = [Span(f"{session.summary}  ", "bold"), *bar(session.share, min(width - 26, 40), "good")]
    return [
        score,
        *paragraph(f"{', '.join(facts)}.\n{session.how_to_repeat}", width, "faint"),
        *paragraph(advice, width, "accent"),
    ]


def result_row(index: int, result: Result) -> list[Line]:
    remark = "with help" if result.helped else ""
    if result.answer is None:
        remark = "no answer"
    elif result.mistake:
        remark = f"{MISTAKES[result.mistake].title}?"
    if marks := result.spec.marks:
        earned = f"{figure(result.credit * marks)} of {marks_text(marks)}"
        remark = f"{earned}; {remark}" if remark else earned
    return [
        [Span(f"{index + 1:>2}")],
        [tick(result.credit)],
        [Span(QUESTION_TYPES[result.spec.kind].title)],
        [Span(f"{result.seconds:>3.0f}s")],
        [Span(remark)],
    ]


def glimpse_lines(attempt: Attempt, student: Notation, width: int) -> list[Line]:
    asked = statement(attempt.question, student, width)
    return [*asked, *verdict_lines(attempt, "", width), [], *working_lines(attempt, width)]
