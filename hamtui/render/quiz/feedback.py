"""The feedback on a question: instructions, hints, the verdict and the working."""

from itertools import zip_longest

from hamtui.quiz.question import GuidedStep, Question
from hamtui.quiz.rounds.attempt import Attempt, Entered
from hamtui.quiz.rounds.key_step import key_step
from hamtui.render.prose import abbreviated, coloured, headline_lines, step_lines
from hamtui.render.quiz.question import board_compares_answer
from hamtui.render.text import Line, Span, paragraph, width_of, wrap


def advice_lines(
    question: Question,
    guided_step: GuidedStep | None,
    saved_answer: str | None,
    width: int,
    *,
    aim: int | None,
    typing: bool,
    entry: Entered | None,
) -> list[Line]:
    """Say what to type next, after saying whether the last guided `entry` was correct.

    `aim` is the position that Enter would submit, and `saved_answer` is an earlier exam answer.
    """
    feedback: Line = []
    if entry and not entry.correct:
        feedback = [Span(f" No, it was {entry.prompt.answer} ", "chip-bad"), Span(" ")]
    elif entry:
        feedback = [Span("Yes. ", "good")]
    if guided_step:
        format_hint = Span(f" Type {guided_step.answer_format.hint}.", "faint")
        line = [*feedback, *coloured(guided_step.text, question.code, "bold")]
        # After an entry the format hint can be left out, because the last step showed it.
        crowded = feedback and width_of([*line, format_hint]) > width
        return wrap(line if crowded else [*line, format_hint], width)
    if question.blanks:
        instructions = "in the cells: type 0 or 1, or click, in any order. Then Enter."
        return wrap([Span("Answer ", "accent"), Span(instructions, "faint")], width)
    if aim is not None and str(aim) != saved_answer:
        previous = f" It was {question.answer_format.say(saved_answer)}." if saved_answer else ""
        return paragraph(f"Enter answers position {aim}.{previous}", width, "faint")
    if saved_answer and typing:
        return paragraph("Go on typing, or press Ctrl+U to start again.", width, "faint")
    if saved_answer:
        given = Span(f"Your answer is {abbreviated(question.answer_format.say(saved_answer))}.")
        return wrap([given, Span(" To change it, give another.", "faint")], width)
    click = ", or click a cell" if question.other_answers is not None else ""
    return wrap([*feedback, Span(f"Type {question.answer_format.hint}{click}.", "faint")], width)


def help_lines(attempt: Attempt, guided: bool, width: int) -> list[Line]:
    """Draw the hints and the marked guided entries, oldest first, or say how to get help."""
    code = attempt.question.code
    lines = step_lines(attempt.hints, code, width)
    for entry in attempt.entries:
        result = Span("Yes. ", "good") if entry.correct else Span("No.  ", "bad")
        first, *rest = step_lines([entry.prompt.step], code, width - 5)
        lines += [[result, *first], *([Span("     "), *line] for line in rest)]
    if guided and not lines:
        notice = "Guided mode is on, and costs half the mark. Press g to answer without it."
        return paragraph(notice, width, "faint")
    guide = " Press g to be guided through each step." if attempt.question.guide else ""
    offer = f"Stuck? Press h for a hint.{guide} That halves the mark."
    return lines or paragraph(offer, width, "faint")


def verdict_lines(attempt: Attempt, advice: str, width: int) -> list[Line]:
    """Draw the verdict, the likeliest cause of a wrong answer, and any advice on the convention."""
    verdict = attempt.verdict
    detail = verdict.detail()
    if len(verdict.headline + detail) + 3 > width:
        detail = abbreviated(verdict.detail(with_given=not _gave_many_bits(attempt)))
    tone = "good" if verdict.correct else "bad"
    lines = headline_lines(verdict.headline, tone, detail[0].upper() + detail[1:], width)
    if guess := attempt.diagnosis.guess:
        lines += wrap(coloured(guess, attempt.question.code), width)
    return lines + paragraph(advice, width, "accent")


def _gave_many_bits(attempt: Attempt) -> bool:
    """Return whether the student's answer is many bits, but too few to be abbreviated.

    The verdict need not repeat such an answer, because the cells or the working show it.
    """
    answer = (attempt.result and attempt.result.answer) or ""
    is_bits = attempt.question.other_answers is None and set(answer) <= set("01, ")
    return is_bits and len(attempt.verdict.given or "") > 8 and abbreviated(answer) == answer


def working_lines(attempt: Attempt, width: int) -> list[Line]:
    """Draw the key step first, then the rest of the diagnosis, and then every step."""
    question, code = attempt.question, attempt.question.code
    lines: list[Line] = []
    step = key_step(attempt)
    if step and len(question.steps) > 1:
        first, *rest = step_lines([step], code, width - 2)
        lines += [[Span("► ", "bad"), *first], *([Span("  "), *line] for line in rest)]
    lines += _bit_comparison(attempt, width)
    difference, quoted_group = attempt.diagnosis.difference, attempt.diagnosis.quoted_group
    if difference and not (step and quoted_group is not None and step.group == quoted_group):
        lines += wrap([Span("  "), *coloured(difference, code)], width, 2)
    if lines:
        lines += [[], [Span("From the start", "faint")]]
    return lines + step_lines(question.steps, code, width)


def _bit_comparison(attempt: Attempt, width: int) -> list[Line]:
    """Draw the bits of a wrong answer above the correct bits, unless the board compares them."""
    result, expected = attempt.result, attempt.question.answer
    if not (result and result.answer and attempt.question.answer_format.bits):
        return []
    if result.correct or board_compares_answer(attempt):
        return []
    pairs = list(zip_longest(result.answer, expected, fillvalue=" "))
    per_line, lines = max((width - 9) // 2, 1), []
    for start in range(0, len(pairs), per_line):
        for side, (name, role) in enumerate((("yours", "bad"), ("right", "good"))):
            bits = [
                Span(f"{pair[side]} ", role if pair[0] != pair[1] else "")
                for pair in pairs[start : start + per_line]
            ]
            lines.append([Span(f"  {name}  ", "faint"), *bits])
    return lines
