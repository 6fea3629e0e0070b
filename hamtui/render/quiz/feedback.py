"""The feedback on a question: instructions, hints, the verdict and the working."""

from itertools import zip_longest

from hamtui.codec.code import Code
from hamtui.explain.step import Step
from hamtui.quiz.question import GuidedStep, Question
from hamtui.quiz.rounds.attempt import Attempt, GuidedEntry
from hamtui.quiz.rounds.key_step import key_step, leading_checks
from hamtui.render.prose import abbreviate_bits, headline_lines, highlight_checks, step_lines
from hamtui.render.quiz.check_table import KEY_MARKER, check_table
from hamtui.render.quiz.question import board_compares_answer
from hamtui.render.targets import KeyTarget
from hamtui.render.text import Line, Span, paragraph, width_of, wrap


def instruction_lines(
    question: Question,
    guided_step: GuidedStep | None,
    saved_answer: str | None,
    width: int,
    *,
    selected_position: int | None,
    typing: bool,
    entry: GuidedEntry | None,
) -> list[Line]:
    """Say what to type next, after correcting the last guided `entry` if it was incorrect.

    Enter would submit `selected_position`. `saved_answer` is an earlier answer in an exam.
    """
    feedback: Line = []
    if entry and not entry.correct:
        expected = entry.guided_step.answer
        feedback = [Span(f" Incorrect: {expected}, not {entry.answer} ", "chip-bad"), Span(" ")]
    if guided_step:
        line = [*feedback, *highlight_checks(guided_step.text, question.code, "bold")]
        format_hint = Span(f" Type {guided_step.answer_format.description}.", "faint")
        # After an incorrect entry, a second line is better spent on the working of that step.
        crowded = feedback and width_of([*line, format_hint]) > width
        return wrap(line if crowded else [*line, format_hint], width)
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
    return wrap(
        [*feedback, Span(f"Type {question.answer_format.description}{click}.", "faint")], width
    )


def hint_lines(attempt: Attempt, guided: bool, width: int) -> list[Line]:
    """Draw the hints and the marked guided entries, oldest first, or say how to get help."""
    code = attempt.question.code
    lines = step_lines(attempt.hints, code, width)
    for entry in attempt.guided_entries:
        result = Span("Correct    ", "good") if entry.correct else Span("Incorrect  ", "bad")
        indent = len(result.text)
        first, *rest = step_lines([entry.guided_step.step], code, width - indent)
        lines += [[result, *first], *([Span(" " * indent), *line] for line in rest)]
    if guided and not lines:
        notice = "Guided mode is on, so you can get only half marks. Press g to turn it off."
        return paragraph(notice, width, "faint")
    offer = [Span("Press h for a hint", "faint")]
    if attempt.question.guided_steps:
        link = Span("g to be guided", "underline faint", KeyTarget("g"))
        offer += [Span(", or ", "faint"), link, Span(" through each step", "faint")]
    rules = ". If you are typing, press Esc first. An answer with help gets half marks."
    return lines or wrap([*offer, Span(rules, "faint")], width)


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


def working_lines(attempt: Attempt, width: int) -> list[Line]:
    """Draw every check on one line each, the key step and the two answers, and then the rest."""
    question, code = attempt.question, attempt.question.code
    steps, key = list(question.steps), key_step(attempt)
    checks = leading_checks(attempt)
    lines = check_table_lines(attempt, width)
    if lines and steps[: len(checks)] == checks:  # the table takes the place of these steps
        del steps[: len(checks)]
    is_in_table = bool(lines and key and key.group is not None)
    if key and not is_in_table and len(question.steps) > 1:
        lines += _key_step_lines(key, code, width)
        if steps[:1] == [key]:
            del steps[0]
    return lines + _bit_comparison(attempt, width) + step_lines(steps, code, width)


def check_table_lines(attempt: Attempt, width: int) -> list[Line]:
    """Draw the checks that the working starts with, or no lines if they do not fit a table."""
    if not (checks := leading_checks(attempt)):
        return []
    question = attempt.question
    students_bits = bool(question.blanks) and question.data is None
    return check_table(
        checks, question.required_code, key_step(attempt), width, students_bits=students_bits
    )


def _key_step_lines(key: Step, code: Code | None, width: int) -> list[Line]:
    """Draw a step with a marker in its title's column, so that it lines up with the others."""
    room = len(KEY_MARKER.text)
    (start, *first), *rest = step_lines([key._replace(title=" " * room + key.title)], code, width)
    return [[KEY_MARKER, start._replace(text=start.text[room:]), *first], *rest]


def _bit_comparison(attempt: Attempt, width: int) -> list[Line]:
    """Draw the student's bits above the correct bits, unless the board compares them."""
    result, expected = attempt.result, attempt.question.answer
    if not (result and result.answer and attempt.question.answer_format.bit_count):
        return []
    if result.correct or board_compares_answer(attempt):
        return []
    pairs = list(zip_longest(result.answer, expected, fillvalue=" "))
    per_line, lines = max((width - 11) // 2, 1), []
    for start in range(0, len(pairs), per_line):
        for side, (name, role) in enumerate((("yours", "bad"), ("correct", "good"))):
            bits = [
                Span(f"{pair[side]} ", role if pair[0] != pair[1] else "")
                for pair in pairs[start : start + per_line]
            ]
            lines.append([Span(f"  {name:<7}  ", "faint"), *bits])
    return lines
