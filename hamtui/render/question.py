"""A question as it stands: before its answer, with any help so far, and after."""

from dataclasses import replace

from hamtui.codec.notation import Notation
from hamtui.quiz.attempt import Attempt
from hamtui.quiz.question import Prompt, Question
from hamtui.render.board import board
from hamtui.render.prose import coloured, step_lines
from hamtui.render.scene import Scene
from hamtui.render.text import Line, Span, block_width, paragraph, spread, wrap


def statement(question: Question, width: int, student: Notation) -> list[Line]:
    """The convention stands out when it is not the one that the student is used to."""
    used = question.code.convention
    foreign = bool(question.cells) and (used.order, used.parity) != (student.order, student.parity)
    role = "chip-warn" if foreign else "faint"
    task, convention = [Span(question.task, "bold")], [Span(question.convention, role)]
    if block_width([task + convention]) + 3 <= width:
        lines = [spread(task, convention, width)]
    else:
        lines = wrap(task, width) + paragraph(question.convention, width, role)
    # Beside a matrix, the word is set so that its bits stand under the columns.
    indent = max(map(len, question.facts), default=0) + 2
    for name, value in question.facts.items():
        for number, row in enumerate(value.splitlines()):
            label = f"{name}:".ljust(indent) if number == 0 else " " * indent
            lines += wrap([Span(label, "faint"), Span(row, "bold")], width)
    return lines


def open_scene(attempt: Attempt, prompt: Prompt | None, typed: str) -> Scene:
    """The cells before the answer. Only help that was asked for shows more than the question."""
    question, code = attempt.question, attempt.question.code
    steps = [*attempt.hints, *(entry.prompt.step for entry in attempt.entries)]
    lit = frozenset(prompt.step.lit if prompt else ())
    if "?" not in question.cells:
        rows = sorted(
            {step.group for step in steps if step.group is not None} if not question.data else ()
        )
        return Scene(code, question.cells, lit=lit, rows=rows)
    word = question.cells
    if question.data:  # the bits that hints and guided entries have placed so far
        placed = code.with_bits(word, code.data_positions, question.data) if prompt else word
        word = min([placed, *(s.word for s in steps if s.word)], key=lambda w: w.count("?"))
    if not prompt and set(typed) <= set("01? "):
        word = code.with_bits(word, question.blanks, typed.replace(" ", ""))
    return Scene(code, word, "codeword", lit=lit)


def help_lines(attempt: Attempt, width: int) -> list[Line]:
    code = attempt.question.code
    lines = step_lines(attempt.hints, code, width)
    for entry in attempt.entries:
        mark = Span("Yes. ", "good") if entry.correct else Span("No.  ", "bad")
        step = step_lines([entry.prompt.step], code, width - 5)
        lines += [[mark, *step[0]], *([Span("     "), *line] for line in step[1:])]
    return lines


def marked_lines(attempt: Attempt, width: int, height: int) -> list[Line]:
    """The cells with the truth shown, the diagnosis, and the working."""
    question, code = attempt.question, attempt.question.code
    lines: list[Line] = []
    if question.cells:
        scene = Scene(code, question.codeword or "", "codeword")
        answer = attempt.result.answer if attempt.result else None
        blanks = question.blanks
        if answer and len(answer) == len(blanks):
            wrong = code.differences(code.with_bits(scene.word, blanks, answer), scene.word)
            scene = replace(scene, marks=dict.fromkeys(wrong, "✗"))
        if question.received:
            position = code.decode(question.received).position
            flipped = () if position is None else (position,)
            scene = replace(
                scene, word=question.received, name="received", flipped=flipped, anchor=position
            )
        lines += board(scene, width, height // 3 if height > 28 else 5 + bool(scene.marks))
    for note in attempt.notes:
        lines += wrap([Span("► ", "bad"), *coloured(note, code)], width, 2)
    return [
        *lines,
        *[[]] * bool(attempt.notes or not lines),
        *step_lines(question.steps, code, width),
    ]


def verdict_line(attempt: Attempt, width: int) -> list[Line]:
    headline, rest = attempt.verdict
    role = "chip-good" if headline == "Correct" else "chip-bad"
    return wrap([Span(f" {headline} ", role), Span(f" {rest[0].upper()}{rest[1:]}")], width)[:3]
