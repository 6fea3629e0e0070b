"""The feedback on a question: instructions, hints, the verdict and the working."""

from hamtui.codec.code import Code
from hamtui.quiz.question import GuidedStep, Question
from hamtui.quiz.rounds.attempt import Attempt, GuidedEntry
from hamtui.render.prose import abbreviate_bits, headline_lines, highlight_checks, step_lines
from hamtui.render.targets import KeyTarget
from hamtui.render.text import Line, Span, paragraph, wrap


def instruction_lines(
    question: Question,
    guided_step: GuidedStep | None,
    saved_answer: str | None,
    width: int,
    *,
    selected_position: int | None,
    typing: bool,
) -> list[Line]:
    """Say what to type next.

    Enter would submit `selected_position`. `saved_answer` is an earlier answer in an exam.
    """
    if guided_step:
        enter = "" if question.blanks else " Then press Enter."  # a cell takes its bit at once
        format_hint = Span(f" Type {guided_step.answer_format.description}.{enter}", "faint")
        return wrap(
            [*highlight_checks(guided_step.text, question.code, "bold"), format_hint], width
        )
    if question.blanks:
        instructions = "by typing 0 or 1 in each cell, or by clicking. Then press Enter."
        return wrap([Span("Answer ", "accent"), Span(instructions, "faint")], width)
    if selected_position is not None and str(selected_position) != saved_answer:
        text = f"Press Enter to answer with position {selected_position}."
        if saved_answer:
            text += f" Your answer was {question.answer_format.display(saved_answer)}."
        return paragraph(text, width, "faint")
    if saved_answer and typing:
        return paragraph("Continue typing, or press Ctrl+U to start again.", width, "faint")
    if saved_answer:
        given = Span(
            f"Your answer is {abbreviate_bits(question.answer_format.display(saved_answer))}."
        )
        return wrap([given, Span(" To change it, answer again.", "faint")], width)
    click = ", or click a cell" if question.other_answers is not None else ""
    return paragraph(f"Type {question.answer_format.description}{click}.", width, "faint")


def rejection_lines(
    message: str, guided_step: GuidedStep | None, code: Code | None, width: int
) -> list[Line]:
    """Say why an input was rejected. A guided step stays above that, as no panel shows it."""
    step = wrap(highlight_checks(guided_step.text, code, "bold"), width) if guided_step else []
    return step + paragraph(message, width, "bad")


def hint_lines(attempt: Attempt, guided: bool, width: int) -> list[Line]:
    """Draw the hints and the marked guided entries, oldest first, or say how to get help."""
    code = attempt.question.code
    lines = step_lines(attempt.hints, code, width)
    for entry in attempt.guided_entries:
        lines += _entry_lines(entry, code, width)
    if guided and not lines:
        notice = "Guided mode is on, so you can get only half marks. Press g to turn it off."
        return paragraph(notice, width, "faint")
    offer, keys = [Span("Press h for a hint. ", "faint")], "h"
    if attempt.question.guided_steps:
        button = Span(" Guided mode (g) ", "chip-data", KeyTarget("g"))
        purpose = Span(" to answer step by step. ", "faint")
        offer, keys = [Span("Press h for a hint, or use ", "faint"), button, purpose], "h or g"
    rules = f"With help, you get half marks. While typing an answer, press Esc before {keys}."
    return lines or wrap([*offer, Span(rules, "faint")], width)


def _entry_lines(entry: GuidedEntry, code: Code | None, width: int) -> list[Line]:
    """Draw the verdict on a guided step, which names that step, and then its working."""
    step, expected = entry.guided_step.step, entry.guided_step.answer
    result = Span("Correct", "good") if entry.correct else Span("Incorrect", "chip-bad")
    correction = "" if entry.correct else f", not {entry.answer}"
    title = highlight_checks(step.title, code, "bold")
    heading = [result, Span('  The answer to the step "'), *title]
    first, *rest = wrap([*heading, Span(f'" is {expected}{correction}.')], width - 2)
    _, *notes = step_lines([step], code, width, title_width=None)
    return [first, *([Span("  "), *line] for line in rest), *notes]


def answer_verdict_lines(attempt: Attempt, advice: str, width: int) -> list[Line]:
    """Draw the verdict, then the fact, then any likely mistake and advice on the convention."""
    verdict = attempt.verdict
    detail = verdict.detail()
    if len(verdict.headline + detail) + 3 > width and not verdict.unreadable:
        detail = abbreviate_bits(verdict.detail(with_given=not _gave_many_bits(attempt)))
    tone = "good" if verdict.correct else "bad"
    lines = headline_lines(verdict.headline, tone, detail[0].upper() + detail[1:], width)
    diagnosis = attempt.diagnosis
    # The advice names the convention, so the likely mistake would only repeat it.
    feedback = f"{diagnosis.difference} {'' if advice else diagnosis.likely_cause}".strip()
    if feedback:
        lines += wrap(highlight_checks(abbreviate_bits(feedback), attempt.question.code), width)
    return lines + paragraph(advice, width, "accent")


def _gave_many_bits(attempt: Attempt) -> bool:
    """Return whether the student's answer is many bits, but too few to be abbreviated.

    The verdict need not repeat such an answer, because the cells or the working show it.
    """
    answer = (attempt.result and attempt.result.answer) or ""
    is_bits = attempt.question.other_answers is None and set(answer) <= set("01, ")
    return is_bits and len(attempt.verdict.given or "") > 8 and abbreviate_bits(answer) == answer
