"""What the tutor says on a question: hints, the verdict, and the working."""

import re
from itertools import zip_longest

from hamtui.quiz.question import GuidedStep, Question
from hamtui.quiz.rounds.attempt import Attempt, Entered
from hamtui.quiz.rounds.key_step import key_step
from hamtui.render.prose import abbreviated, coloured, step_lines
from hamtui.render.quiz.question import lines_up_answer
from hamtui.render.text import Line, Span, paragraph, width_of, wrap


def advice_lines(
    question: Question,
    prompt: GuidedStep | None,
    kept: str | None,
    width: int,
    *,
    aim: int | None,
    typing: bool,
    entry: Entered | None,
) -> list[Line]:
    """What is wanted, under the place where it goes; first, how the last guided entry went."""
    lead: Line = []
    if entry and not entry.correct:
        lead = [Span(f" No, it was {entry.prompt.answer} ", "chip-bad"), Span(" ")]
    elif entry:
        lead = [Span("Yes. ", "good")]
    if prompt:
        wanted = Span(f" Type {prompt.answer_format.hint}.", "faint")
        line = [*lead, *coloured(prompt.text, question.code, "bold")]
        crowded = lead and width_of([*line, wanted]) > width  # and it was said the step before
        return wrap(line if crowded else [*line, wanted], width)
    if question.blanks:
        how = Span("in the cells: type 0 or 1, or click, in any order. Then Enter.", "faint")
        return wrap([Span("Answer ", "accent"), how], width)
    if aim is not None and str(aim) != kept:
        instead = f" It was {question.answer_format.say(kept)}." if kept else ""
        return paragraph(f"Enter answers position {aim}.{instead}", width, "faint")
    if kept and typing:
        return paragraph("Go on typing, or press Ctrl+U to start again.", width, "faint")
    if kept:
        given = Span(f"Your answer is {abbreviated(question.answer_format.say(kept))}.")
        return wrap([given, Span(" To change it, give another.", "faint")], width)
    click = ", or click a cell" if question.other_answers is not None else ""
    return wrap([*lead, Span(f"Type {question.answer_format.hint}{click}.", "faint")], width)


def help_lines(attempt: Attempt, guided: bool, width: int) -> list[Line]:
    """Hints and marked guided entries, oldest first."""
    code = attempt.question.code
    lines = step_lines(attempt.hints, code, width)
    for entry in attempt.entries:
        mark = Span("Yes. ", "good") if entry.correct else Span("No.  ", "bad")
        first, *rest = step_lines([entry.prompt.step], code, width - 5)
        lines += [[mark, *first], *([Span("     "), *line] for line in rest)]
    if guided and not lines:
        on = "Guided mode is on, and costs half the mark. Press g to answer without it."
        return paragraph(on, width, "faint")
    guide = " Press g to be guided through each step." if attempt.question.guide else ""
    return lines or paragraph(
        f"Stuck? Press h for a hint.{guide} That halves the mark.", width, "faint"
    )


def verdict_lines(attempt: Attempt, advice: str, width: int) -> list[Line]:
    """The verdict, the likeliest reason for a wrong answer, and any advice to switch."""
    verdict = attempt.verdict
    headline, rest = verdict.headline, verdict.detail()
    if len(headline + rest) + 3 > width:  # the cells or the working show a long answer in bits
        long_answer = re.fullmatch("[01, ]{9,}", abbreviated(verdict.given or ""))
        rest = abbreviated(verdict.detail(with_given=not long_answer))
    role = "chip-good" if verdict.correct else "chip-bad"
    lines = wrap([Span(f" {headline} ", role), Span(f" {rest[0].upper()}{rest[1:]}")], width)
    if guess := attempt.diagnosis.guess:
        lines += wrap(coloured(guess, attempt.question.code), width)
    return lines + paragraph(advice, width, "accent")


def working_lines(attempt: Attempt, width: int) -> list[Line]:
    """The step that matters comes first, then the rest of the diagnosis, then every step."""
    question, code = attempt.question, attempt.question.code
    lines: list[Line] = []
    step = key_step(attempt)
    if step and len(question.steps) > 1:
        first, *rest = step_lines([step], code, width - 2)
        lines += [[Span("► ", "bad"), *first], *([Span("  "), *line] for line in rest)]
    lines += _side_by_side(attempt, width)
    parting = attempt.diagnosis.difference
    quoted_group = attempt.diagnosis.quoted_group
    if parting and not (step and quoted_group is not None and step.group == quoted_group):
        lines += wrap([Span("  "), *coloured(parting, code)], width, 2)
    if lines:
        lines += [[], [Span("From the start", "faint")]]
    return lines + step_lines(question.steps, code, width)


def _side_by_side(attempt: Attempt, width: int) -> list[Line]:
    """For wrong bits that have no cells to stand in."""
    result, right = attempt.result, attempt.question.answer
    if not (result and result.answer and attempt.question.answer_format.bits) or result.correct:
        return []
    if lines_up_answer(attempt):
        return []
    pairs = list(zip_longest(result.answer, right, fillvalue=" "))
    size, lines = max((width - 9) // 2, 1), []
    for start in range(0, len(pairs), size):
        for side, (name, role) in enumerate((("yours", "bad"), ("right", "good"))):
            bits = [
                Span(f"{pair[side]} ", role if pair[0] != pair[1] else "")
                for pair in pairs[start : start + size]
            ]
            lines.append([Span(f"  {name}  ", "faint"), *bits])
    return lines
