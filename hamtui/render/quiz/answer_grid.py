"""An answer of several rows: what is given, the cells to fill, and at the end the right answer."""

from hamtui.codec.bits import Rows
from hamtui.codec.message import split
from hamtui.quiz.question import Grid
from hamtui.quiz.rounds.attempt import Attempt
from hamtui.render.targets import Cell
from hamtui.render.text import Line, Span, beside_or_below, block_width

_GAP = 5
_PITCHES = (4, 3, 2)  # of the cells, from roomy to tight


def grid_lines(attempt: Attempt, width: int) -> list[Line]:
    """The cells keep their place when the right answer is added."""
    question, grid = attempt.question, attempt.question.grid
    assert grid is not None
    lines: list[Line] = []
    for matrix in (fact for fact in question.facts if fact.matrix):
        given = _printed(matrix.label, matrix.rows)
        lines = beside_or_below(lines, given, width, _GAP) if lines else given
    spare = width - (block_width(lines) + _GAP if lines else 0) - _GAP - 2 * grid.columns - 8
    roomy = (pitch for pitch in _PITCHES[:2] if grid.columns * pitch <= spare)
    pitch = next(roomy, 3 if grid.columns * 3 + 6 <= width else 2)
    cells = _cells(attempt, grid, pitch)
    if attempt.result and not attempt.result.correct:
        if grid.rows == 1:
            cells.append(_right_row(attempt, pitch))
        else:
            right = _printed(
                "right", tuple(split(question.filled(question.answer) or "", grid.columns))
            )
            lines = beside_or_below(lines, cells, width, _GAP) if lines else cells
            return beside_or_below(lines, right, width, _GAP)
    return beside_or_below(lines, cells, width, _GAP) if lines else cells


def _printed(name: str, rows: Rows) -> list[Line]:
    return [[Span(name, "bold")], *([Span(" ".join(row))] for row in rows)]


def _cells(attempt: Attempt, grid: Grid, pitch: int) -> list[Line]:
    question, result, size = attempt.question, attempt.result, min(pitch, 3)
    right = question.filled(question.answer) or ""
    bits = "".join(attempt.scratch.bits.get(place, "?") for place in question.places)
    if result:
        bits = question.filled(result.answer or "") or "?" * len(right)
    lines = [[Span(grid.name, "bold")]]
    for place, bit in enumerate(bits):
        column = place % grid.columns
        if column == 0:
            lines.append([Span("│" if grid.rows > 1 else "yours ", "faint")])
        elif column == grid.bar:
            lines[-1].append(Span("¦" + " " * (pitch - size), "faint"))
        text, role = bit, "faint" if bit == "?" else "bold"
        if result and bit not in ("?", right[place]):
            text, role = f"*{bit}*" if size == 3 else f"{bit}*", "chip-bad"
        elif not result and place == attempt.scratch.cursor:
            text, role = f"[{bit}]" if size == 3 else f"{bit}◄", "chip-accent"
        lines[-1] += [Span(f"{text:^{size}}", role, Cell(place)), Span(" " * (pitch - size))]
        if column == grid.columns - 1 and grid.rows > 1:
            lines[-1][-1] = Span("│", "faint")
    return lines


def _right_row(attempt: Attempt, pitch: int) -> Line:
    bits = (Span(f"{bit:^{min(pitch, 3)}}".ljust(pitch)) for bit in attempt.question.answer)
    return [Span("right ", "faint"), *bits]
