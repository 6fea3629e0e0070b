"""The Learn tab: a step's text, the feedback on a move, the sheets, and the list of steps."""

from collections.abc import Collection, Sequence

from hamtui.codec.code import Code
from hamtui.explain.step import Step
from hamtui.learn.boards import ChoiceBoard, CodeBoard
from hamtui.learn.exercise import Exercise, LessonStep
from hamtui.learn.glossary import Term
from hamtui.render.prose import highlight_checks
from hamtui.render.targets import IndexTarget
from hamtui.render.text import Line, Span, fit, paragraph, wrap

FORMULA_SHEET_TITLE = "Formula sheet"
GLOSSARY_TITLE = "Glossary"
_MIN_WIDTH_FOR_COLUMNS = 60
_NEARBY_STEPS = 19  # so many marks fit beside the tabs and both links, in 80 columns


def lesson_text_lines(exercise: Exercise, width: int) -> list[Line]:
    step, text = exercise.step, Line()
    for part in step.explanation:
        if isinstance(part, Term):
            before, name, after = part.parts
            text += [Span(before), Span(name, "accent"), Span(f"{after} ")]
        else:
            text += highlight_checks(f"{part} ", _code_of(step))
    task = [Span("► ", "accent"), *highlight_checks(step.task, _code_of(step), "bold")]
    return wrap(text, width) + wrap(task, width, 2)


def move_feedback_lines(exercise: Exercise, width: int) -> list[Line]:
    state, text = exercise.feedback
    spans = highlight_checks(text, _code_of(exercise.step))
    if state == "done":
        return wrap([Span(" Done ", "chip-good"), Span(" "), *spans], width)
    if state == "rejected":
        return wrap([Span(" Not quite ", "chip-warn"), Span(" "), *spans], width)
    what = "an answer" if isinstance(exercise.step.board, ChoiceBoard) else "a cell"
    instructions = (
        f"Click {what}, or move to it with ← and → and press Space. "
        "To look up a term, press g for the glossary."
    )
    return wrap(spans, width) if text else paragraph(instructions, width, "faint")


def sheet_lines(sheet: Sequence[Step], code: Code | None, width: int, height: int) -> list[Line]:
    """Draw a sheet, with blank lines between its parts unless it fits only without them."""
    in_columns = width >= _MIN_WIDTH_FOR_COLUMNS
    indent = max(len(part.title) for part in sheet) + 2 if in_columns else 2
    parts = []
    for part in sheet:
        title = [Span(part.title.ljust(indent), "bold")]
        notes = [
            line
            for note in part.notes
            for line in wrap(highlight_checks(note, code), width - indent)
        ]
        first = title + notes.pop(0) if in_columns else title
        parts.append([first, *([Span(" " * indent), *note] for note in notes)])
    length = sum(map(len, parts))
    gap: list[Line] = [] if length <= height < length + len(parts) - 1 else [[]]
    return [line for part in parts for line in gap + part][len(gap) :]


def step_list(
    steps: Sequence[LessonStep],
    current: int,
    done: Collection[str],
    other_part: str,
    width: int,
    height: int,
) -> list[Line]:
    """Draw a line for each step and each sheet, and a link to the other chapter."""
    entries = [
        *((_status(step, done), step.title) for step in steps),
        *((Span(" "), title) for title in (FORMULA_SHEET_TITLE, GLOSSARY_TITLE)),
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
    marks = [
        (Span("►", "accent") if index == current else _status(step, done))._replace(
            target=IndexTarget(index)
        )
        for index, step in enumerate(steps)
    ]
    spaced = [mark._replace(text=f"{mark.text} ") for mark in marks]
    formulas, glossary = (
        Span(f" {name} ", "chip-accent" if index == current else "faint", IndexTarget(index))
        for index, name in enumerate(("formulas", "glossary"), len(steps))
    )
    sheets = [formulas, glossary]
    nearby = _marks_near(marks, current)
    return [[*spaced, *sheets], [*marks, *sheets], [*nearby, *sheets], sheets, [glossary]]


def _marks_near(marks: Line, current: int) -> Line:
    """Return the marks around the current step, with an ellipsis where some are left out."""
    start = max(min(current - _NEARBY_STEPS // 2, len(marks) - _NEARBY_STEPS), 0)
    end = start + _NEARBY_STEPS
    before, after = (Span("…" if hidden else " ", "faint") for hidden in (start, marks[end:]))
    return [before, *marks[start:end], after]


def _code_of(step: LessonStep) -> Code | None:
    return step.board.code if isinstance(step.board, CodeBoard) else None


def _status(step: LessonStep, done: Collection[str]) -> Span:
    return Span("✓", "good") if step.name in done else Span("·", "faint")
