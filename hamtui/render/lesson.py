"""The Learn tab: a step's text, its board, what the tutor says of a move, and the list of steps."""

from collections.abc import Collection, Sequence

from hamtui.codec.code import Code
from hamtui.explain.step import Step
from hamtui.learn.exercise import Exercise, LessonStep
from hamtui.render.prose import coloured, step_lines
from hamtui.render.targets import Item
from hamtui.render.text import Line, Span, fit, paragraph, wrap
from hamtui.render.word.board import board
from hamtui.render.word.division import long_division
from hamtui.render.word.scene import Scene

SHEET_TITLE = "Formula sheet"


def text_lines(exercise: Exercise, width: int) -> list[Line]:
    step = exercise.step
    task = [Span("► ", "accent"), *coloured(step.task, step.code, "bold")]
    return wrap(coloured(step.text, step.code), width) + wrap(task, width, 2)


def exercise_lines(exercise: Exercise, cursor: int, width: int, height: int) -> list[Line]:
    scene = _scene(exercise, cursor)
    if exercise.step.drawing == "division":
        return long_division(scene, None, width, height)
    return board(scene, width, height)


def _scene(exercise: Exercise, cursor: int) -> Scene:
    step = exercise.step
    return Scene(
        step.code,
        exercise.word,
        step.row_name,
        sent=step.word if step.noise else None,
        cursor=cursor,
        flipped=exercise.touched if step.noise else (),
        marks=dict.fromkeys(exercise.touched, "✓") if step.picking else {},
        rows=exercise.groups,
        results=exercise.shows_results,
        stripes=exercise.done or not step.picking,
        bare=(step.bare and not exercise.done) or step.drawing in ("G", "H"),
        matrices=[step.drawing] if step.drawing in ("G", "H") else [],
        matrix_row=-1,
        data=step.data,
    )


def remark_lines(exercise: Exercise, width: int) -> list[Line]:
    state, text = exercise.remark
    words = coloured(text, exercise.step.code)
    if state == "done":
        return wrap([Span(" Done ", "chip-good"), Span(" "), *words], width)
    if state == "refused":
        return wrap([Span(" Not that ", "chip-warn"), Span(" "), *words], width)
    how = "Click a cell, or move to it with ← and → and press Space."
    return wrap(words, width) if text else paragraph(how, width, "faint")


def sheet_lines(sheet: Sequence[Step], code: Code, width: int, height: int) -> list[Line]:
    """With a gap between its parts, where there is room."""
    parts = [step_lines([part], code, width) for part in sheet]
    gap: list[Line] = [[]] if sum(len(part) + 1 for part in parts) <= height + 1 else []
    return [line for part in parts for line in gap + part][len(gap) :]


def step_list(
    steps: Sequence[LessonStep],
    index: int,
    done: Collection[str],
    other_part: str,
    width: int,
    height: int,
) -> list[Line]:
    titles = [*(step.title for step in steps), SHEET_TITLE]
    lines = []
    for number, title in enumerate(titles):
        role = "chip-accent" if number == index else ""
        line = [_sign(steps, number, done), Span(" "), *fit([Span(f" {title}")], width - 2)]
        spans = [*line[:2], *(span._replace(role=role) for span in line[2:])]
        lines.append([span._replace(target=Item(number)) for span in spans])
    return [*lines, [], [Span(f"   {other_part} ▸", "accent", Item(len(titles)))]]


def step_strip(steps: Sequence[LessonStep], index: int, done: Collection[str]) -> list[Line]:
    """The same on one line, for beside the tabs; the fullest first."""
    signs = [
        Span("►", "accent") if number == index else _sign(steps, number, done)
        for number in range(len(steps))
    ]
    strip = [sign._replace(text=f"{sign.text} ", target=Item(n)) for n, sign in enumerate(signs)]
    sheet = Span(" formulas ", "chip-accent" if index == len(steps) else "faint", Item(len(steps)))
    return [[*strip, sheet], [sheet]]


def _sign(steps: Sequence[LessonStep], number: int, done: Collection[str]) -> Span:
    if number == len(steps):
        return Span(" ")
    return Span("✓", "good") if steps[number].name in done else Span("·", "faint")
