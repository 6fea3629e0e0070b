"""The grid for an answer of several rows, with the given matrices and the correct answer."""

from hamtui.codec.bits import Rows
from hamtui.codec.message import split_blocks
from hamtui.quiz.question import Grid
from hamtui.quiz.rounds.attempt import Attempt
from hamtui.render.targets import CellTarget
from hamtui.render.text import Line, Span, beside_or_below, block_width

_GAP = 5


def answer_grid_lines(attempt: Attempt, width: int) -> list[Line]:
    """Draw the grid. Its cells do not move when the correct answer is added."""
    question, grid = attempt.question, attempt.question.grid
    assert grid is not None

    def joined(first: list[Line], second: list[Line]) -> list[Line]:
        return beside_or_below(first, second, width, _GAP) if first else second

    lines: list[Line] = []
    for fact in question.facts:
        if fact.matrix:
            lines = joined(lines, _matrix_lines(fact.label, fact.rows))
    room = width - (block_width(lines) + _GAP if lines else 0) - _GAP - 2 * grid.columns - 8
    pitch = 4 if grid.columns * 4 <= room else 3 if grid.columns * 3 + 8 <= width else 2
    cells = _cell_lines(attempt, grid, pitch)
    if not attempt.result or attempt.result.correct:
        return joined(lines, cells)
    if grid.rows == 1:
        bits = (Span(f"{bit:^{min(pitch, 3)}}".ljust(pitch)) for bit in question.answer)
        return joined(lines, [*cells, [Span("correct ", "faint"), *bits]])
    expected = tuple(split_blocks(question.word_with_answer(question.answer) or "", grid.columns))
    return joined(joined(lines, cells), _matrix_lines("correct", expected))


def _matrix_lines(name: str, rows: Rows) -> list[Line]:
    return [[Span(name, "bold")], *([Span(" ".join(row))] for row in rows)]


def _cell_lines(attempt: Attempt, grid: Grid, pitch: int) -> list[Line]:
    question, result, cell_width = attempt.question, attempt.result, min(pitch, 3)
    expected = question.word_with_answer(question.answer) or ""
    bits = "".join(attempt.scratch.bits.get(index, "?") for index in question.cell_numbers)
    if result and not result.unfinished:
        bits = question.word_with_answer(result.answer or "") or "?" * len(expected)
    lines = [[Span(grid.name, "bold")]]
    for index, bit in enumerate(bits):
        column = index % grid.columns
        if column == 0:
            lines.append([Span("│" if grid.rows > 1 else "yours   ", "faint")])
        elif column == grid.divider:
            lines[-1].append(Span("¦" + " " * (pitch - cell_width), "faint"))
        text, role = bit, "faint" if bit == "?" else "bold"
        if result and bit not in ("?", expected[index]):
            text, role = f"*{bit}*" if cell_width == 3 else f"{bit}*", "chip-bad"
        elif not result and index == attempt.scratch.cursor:
            text, role = f"[{bit}]" if cell_width == 3 else f"{bit}◄", "chip-accent"
        lines[-1] += [
            Span(f"{text:^{cell_width}}", role, CellTarget(index)),
            Span(" " * (pitch - cell_width)),
        ]
        if column == grid.columns - 1 and grid.rows > 1:
            lines[-1][-1] = Span("│", "faint")
    return lines
