"""A whole round: its score so far, an exam's timer and list of questions, and its summary."""

import math
import shlex
from collections import Counter

from hamtui.codec.notation import Notation
from hamtui.codec.wording import counted, numbered
from hamtui.explain.diagnosis.mistakes import MISTAKES
from hamtui.quiz.question import marks_number, marks_text
from hamtui.quiz.rounds.attempt import Attempt, AttemptResult, as_typed
from hamtui.quiz.rounds.exam import Exam
from hamtui.quiz.rounds.practice import Practice
from hamtui.quiz.rounds.session import Session
from hamtui.quiz.types import QUESTION_TYPES
from hamtui.render.quiz.feedback import answer_verdict_lines
from hamtui.render.quiz.question import statement_lines
from hamtui.render.quiz.working import working
from hamtui.render.targets import IndexTarget
from hamtui.render.text import Line, Span, bar, fit, flow, paragraph, plain_text

RESULT_COLUMNS = ("#", "", "Question type", "Time", "Comment")
_ANSWER_WIDTH = 22
_TYPE_AND_ANSWER_WIDTH = 56
_LAST_MINUTE = 60


def credit_symbol(credit: float) -> Span:
    return Span("✗", "bad") if not credit else Span("✓" if credit == 1 else "½", "good")


def score_variants(session: Practice) -> list[Line]:
    """Return versions of the score line, longest first."""
    if not session.results:
        mistake = session.plan.mistake
        titles = session.title, f"Mistake: {MISTAKES[mistake].title}" if mistake else "", "Practice"
        return [[Span(title, "faint")] for title in titles if title]
    score, streak = Span(f"Score {session.score_so_far}"), Span(f"  Streak {session.streak}")
    symbols = [credit_symbol(result.credit) for result in session.results[-10:]]
    title = Span(f"{session.title}  ", "faint")
    results = [*symbols, Span("  "), score, streak]
    return [[title, *results], results, [score]]


def round_lines(session: Practice, width: int, height: int) -> list[Line]:
    """List the latest results, the current question, and the numbers of those that follow."""
    rows = []
    for index in range(max(session.index + 1 - height, 0), session.index + 1):
        result = session.results[index] if index < len(session.results) else None
        question_type = QUESTION_TYPES[(result or session.attempt).spec.kind]
        symbol = credit_symbol(result.credit) if result else Span("►", "accent")
        rows.append([Span(f"{index + 1:>2} ", "faint"), symbol, Span(f" {question_type.title}")])
    upcoming = range(session.index + 1, session.total)[: height - len(rows)]
    return rows + [[Span(f"{index + 1:>2} ·", "faint")] for index in upcoming]


def timer_variants(exam: Exam) -> list[Line]:
    """Return versions of the line with the exam's unanswered questions and timer, longest first."""
    unanswered = Span(f"{exam.unanswered_count} unanswered", "faint")
    if (remaining := exam.seconds_left) is None:
        return [[unanswered]]
    minutes, seconds = divmod(math.ceil(remaining), 60)
    timer = Span(f"{minutes}:{seconds:02} left", "bad" if remaining < _LAST_MINUTE else "bold")
    return [[unanswered, Span("  "), timer], [timer]]


def exam_question_list(exam: Exam, width: int, height: int) -> list[Line]:
    """List every question in as much detail as fits: type and answer, the answer, or a dot.

    A list of dots may need more lines than `height`.
    """
    digits, columns = len(str(exam.total)), math.ceil(exam.total / height)
    column_width = (width + 1) // columns - 1
    items = []
    for index, answer in enumerate(exam.answers):
        role = "chip-accent" if index == exam.index else "bold"
        draft = "" if answer else _draft_in_list(exam, index)
        symbol = "•" if answer else "?" if draft else " "
        item = [Span(f" {index + 1:>{digits}}{symbol}", role)]
        if column_width >= _ANSWER_WIDTH:
            item = [Span(f" Q{index + 1:<{digits}} ", role)]
            if column_width >= _TYPE_AND_ANSWER_WIDTH:
                item.append(Span(f" {QUESTION_TYPES[exam.specs[index].kind].title:<20}"))
            text = answer or draft
            item.append(Span(f" {text or 'unanswered'}", "" if text else "faint"))
            item = fit(item, column_width)
        items.append([span._replace(target=IndexTarget(index)) for span in item])
    return flow(items, width, 1)


def _draft_in_list(exam: Exam, index: int) -> str:
    """Describe what is written on a question that has no answer. The open one is not judged."""
    is_open = index == exam.index
    if not (draft := exam.attempt.draft if is_open else exam.unreadable_text(index)):
        return ""
    if is_open and not exam.attempt.is_unfinished:
        return f"typing: {as_typed(draft, _ANSWER_WIDTH)}"
    return _draft_remark(draft, is_open or exam.is_unfinished(index))


def _draft_remark(draft: str, is_unfinished: bool) -> str:
    return f"{'unfinished' if is_unfinished else 'unreadable'}: {as_typed(draft, _ANSWER_WIDTH)}"


def draft_warning(exam: Exam, index: int) -> str:
    """Return a warning if something is written on this question, but it is not an answer."""
    if not exam.unreadable_text(index):
        return ""
    if exam.is_unfinished(index):
        return f"Question {index + 1} is unfinished: some of its cells are still empty."
    return f"What you wrote for question {index + 1} cannot be read as an answer."


def hand_in_question(exam: Exam) -> str:
    """Return the text that says what is still unanswered, and asks whether to hand in."""
    count = exam.unanswered_count
    drafts = [index for index in range(exam.total) if exam.unreadable_text(index)]
    unfinished = [index + 1 for index in drafts if exam.is_unfinished(index)]
    unreadable = [index + 1 for index in drafts if not exam.is_unfinished(index)]
    included = [
        f"{numbered('question', numbers)}, where {reason}"
        for numbers, reason in (
            (unfinished, "some cells are still empty"),
            (unreadable, "your text cannot be read as an answer"),
        )
        if numbers
    ]
    progress = "You have answered every question."
    if count:
        progress = f"You have {counted(count, 'unanswered question')}."
    if included:
        start = "It is" if count == 1 else "They are" if count == len(drafts) else "They include"
        progress += f" {start} {', and '.join(included)}."
    return f"{progress} Do you want to hand in the exam?"


def summary_lines(session: Session, advice: str, width: int) -> list[Line]:
    seconds = round(sum(result.seconds for result in session.results))
    facts = [f"You took {counted(seconds, 'second')}."]
    if isinstance(session, Practice):
        if session.best_streak > 1:
            facts.append(f"Your best streak was {session.best_streak} correct answers in a row.")
        if extra := len(session.extra_results):
            facts.append(f"The score does not include {counted(extra, 'extra question')}.")
    if helped := sum(result.helped and result.correct for result in session.results):
        facts.append(f"You got half marks for {counted(helped, 'answer')} with help.")
    mistakes = Counter(filter(None, (r.diagnosis.named_mistake for r in session.results)))
    for mistake, count in mistakes.most_common(1):
        if count > 1 and not advice:
            advice = (
                f"More than once, you may have {MISTAKES[mistake].clause}. "
                "The Progress tab has a practice round for this mistake."
            )
    score = [
        Span(f"{session.score_line}  ", "bold"),
        *bar(session.score_fraction, min(width - 26, 40), "good"),
    ]
    details = paragraph(f"{' '.join(facts)}\n{_repeat_text(session, width)}", width, "faint")
    return [score, *details, *paragraph(advice, width, "accent")]


def _repeat_text(session: Session, width: int) -> str:
    """Say how to repeat a session. A long command is broken so that a shell still accepts it."""
    if not session.command or len(session.how_to_repeat) <= width:
        return session.how_to_repeat
    options: list[Line] = []
    for word in shlex.split(session.command):
        if options and not word.startswith("--"):
            options[-1].append(Span(f" {shlex.quote(word)}"))
        else:
            options.append([Span(shlex.quote(word))])
    command = " \\\n".join(map(plain_text, flow(options, width - 2, 1)))
    return f"To repeat this {session.noun}:\n{command}"


def result_row(index: int, result: AttemptResult) -> list[Line]:
    remark = "with help" if result.helped else ""
    if result.unreadable:
        remark = _draft_remark(result.unreadable, result.unfinished)
    elif result.answer is None:
        remark = "no answer"
    elif mistake := result.diagnosis.named_mistake:
        remark = f"maybe {MISTAKES[mistake].title}"
    if marks := result.spec.marks:
        earned = f"{marks_number(result.credit * marks)} of {marks_text(marks)}"
        remark = f"{earned}; {remark}" if remark else earned
    return [
        [Span(f"{index + 1:>2}")],
        [credit_symbol(result.credit)],
        [Span(QUESTION_TYPES[result.spec.kind].title)],
        [Span(f"{result.seconds:>3.0f}s")],
        [Span(remark)],
    ]


def review_preview_lines(attempt: Attempt, student_notation: Notation, width: int) -> list[Line]:
    """Draw a marked question without its board. The verdict is first, as few lines may fit."""
    lines = statement_lines(attempt.question, student_notation, width)
    return [*answer_verdict_lines(attempt, "", width), *lines, [], *working(attempt, width).lines]
