"""The Learn tab: a step's text, its board, the feedback on a move, and the list of steps."""

from collections.abc import Collection, Sequence

from hamtui.codec.code import Code
from hamtui.explain.step import Step
from hamtui.learn.exercise import Exercise, LessonStep
from hamtui.render.prose import highlight_checks, step_lines
from hamtui.render.targets import IndexTarget
from hamtui.render.text import Line, Span, fit, paragraph, wrap
from hamtui.render.word.board import board
from hamtui.render.word.division import long_division
from hamtui.render.word.scene import Scene

FORMULA_SHEET_TITLE = "Formula sheet"


def lesson_text_lines(exercise: Exercise, width: int) -> list[Line]:
    step = exercise.step
    task = [Span("► ", "accent"), *highlight_checks(step.task, step.code, "bold")]
    return wrap(highlight_checks(step.text, step.code), width) + wrap(task, width, 2)


def exercise_lines(exercise: Exercise, cursor: int, width: int, height: int) -> list[Line]:
    step = exercise.step
    matrices = [step.figure] if step.figure in ("G", "H") else []
    scene = Scene(
        step.code,
        exercise.word,
        step.row_name,
        sent=step.word if step.flips_are_errors else None,
        cursor=cursor,
        flipped=exercise.toggled if step.flips_are_errors else (),
        tags=dict.fromkeys(exercise.toggled, "✓") if step.picking else {},
        shown_groups=exercise.groups,
        show_results=exercise.shows_results,
        show_stripes=exercise.done or not step.picking,
        hide_groups=(step.hides_labels and not exercise.done) or bool(matrices),
        matrices=matrices,
        matrix_row=-1,
        data=step.data,
    )
    if step.figure == "division":
        return long_division(scene, None, width, height)
    return board(scene, width, height)


def move_feedback_lines(exercise: Exercise, width: int) -> list[Line]:
    state, text = exercise.feedback
    spans = highlight_checks(text, exercise.step.code)
    if state == "done":
        return wrap([Span(" Done ", "chip-good"), Span(" "), *spans], width)
    if state == "rejected":
        return wrap([Span(" Not that ", "chip-warn"), Span(" "), *spans], width)
    instructions = "Click a cell, or move to it with ← and → and press Space."
    return wrap(spans, width) if text else paragraph(instructions, width, "faint")


def formula_sheet_lines(sheet: Sequence[Step], code: Code, width: int, height: int) -> list[Line]:
    """Draw the formula sheet, with a blank line between its parts if there is room."""
    parts = [step_lines([part], code, width) for part in sheet]
    gap: list[Line] = [[]] if sum(len(part) + 1 for part in parts) <= height + 1 else []
    return [line for part in parts for line in gap + part][len(gap) :]


def step_list(
    steps: Sequence[LessonStep],
    current: int,
    done: Collection[str],
    other_part: str,
    width: int,
    height: int,
) -> list[Line]:
    """Draw a line for each step, one for the formula sheet, and a link to the other part."""
    entries = [
        *((_status(step, done), step.title) for step in steps),
        (Span(" "), FORMULA_SHEET_TITLE),
    ]
    lines = []
    for index, (status, title) in enumerate(entries):
        role = "chip-accent" if index == current else ""
        label = [span._replace(role=role) for span in fit([Span(f" {title}")], width - 2)]
        lines.append(
            [span._replace(target=IndexTarget(index)) for span in (status, Span(" "), *label)]
        )
    return [*lines, [], [Span(f"   {other_part} ▸", "accent", IndexTarget(len(entries)))]]


def step_bar_variants(
    steps: Sequence[LessonStep], current: int, done: Collection[str]
) -> list[Line]:
    """Return one-line versions of the list of steps, to go beside the tabs, longest first."""
    strip = []
    for index, step in enumerate(steps):
        status = Span("►", "accent") if index == current else _status(step, done)
        strip.append(Span(f"{status.text} ", status.role, IndexTarget(index)))
    role = "chip-accent" if current == len(steps) else "faint"
    sheet = Span(" formulas ", role, IndexTarget(len(steps)))
    return [[*strip, sheet], [sheet]]


def _status(step: LessonStep, done: Collection[str]) -> Span:
    return Span("✓", "good") if step.name in done else Span("·", "faint")
