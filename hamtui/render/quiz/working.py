"""The working of a marked question: each step once, in the order in which it is done."""

from itertools import zip_longest
from typing import NamedTuple

from hamtui.explain.step import Step, StepKind
from hamtui.quiz.rounds.attempt import Attempt
from hamtui.quiz.rounds.key_step import key_step, leading_checks
from hamtui.render.prose import step_lines
from hamtui.render.quiz.check_table import KEY_MARKER, NO_MARKER, check_table
from hamtui.render.quiz.question import board_compares_answer
from hamtui.render.text import Line, Span

_MIN_TITLE_WIDTH = 12


class Working(NamedTuple):
    lines: list[Line]
    start: int  # the first line of the table of checks, or else of the key step
    check_count: int  # the number of lines in that table
    key_start: int  # the first line of the key step, or `start` if no step is marked

    def first_line(self, height: int) -> int:
        """Return the line to scroll to. A key step above the table is shown too, if both fit."""
        both_fit = self.start + self.check_count - self.key_start <= height
        return min(self.start, self.key_start) if both_fit else self.start


def working(attempt: Attempt, width: int) -> Working:
    """Draw the steps, with a table in place of the checks and a marker on the key step.

    A table or a key step that is about the student's own bits stands before the steps. An
    alternative method comes last, so that it does not interrupt them.
    """
    question, key = attempt.question, key_step(attempt)
    steps = sorted(question.steps, key=lambda step: step.kind is StepKind.ALTERNATIVE)
    checks = leading_checks(attempt)
    title_width = max([_MIN_TITLE_WIDTH, *(len(step.title) + 2 for step in steps)])
    table = []
    if checks:
        students_bits = bool(question.blanks) and question.data is None
        code = question.required_code
        table = check_table(checks, code, key, width, title_width, students_bits=students_bits)
    if table and key and key.group is not None:  # the table marks it
        key = None
    if key and key not in steps:
        steps.insert(0, key)

    def draw(step: Step) -> list[Line]:
        if not (table or key):
            return step_lines([step], question.code, width, title_width + len(NO_MARKER.text))
        first, *rest = step_lines([step], question.code, width - len(NO_MARKER.text), title_width)
        marker = KEY_MARKER if step == key and len(steps) > 1 else NO_MARKER
        return [[marker, *first], *([NO_MARKER, *line] for line in rest)]

    first, blocks = 0, [draw(step) for step in steps if not (table and step in checks)]
    if table:
        first = steps.index(checks[0]) if checks[0] in steps else 0
        blocks.insert(first, table)
    elif key:
        first = steps.index(key)
    blocks.insert(first + bool(table or key), _bit_comparison(attempt, width))
    lines = [line for block in blocks for line in block]
    start = sum(map(len, blocks[:first]))
    key_start = next((y for y, line in enumerate(lines) if key and KEY_MARKER in line), start)
    return Working(lines, start, len(table), key_start)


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
