"""The working that brings G or H to systematic form, and finds the other matrix from it."""

from collections.abc import Sequence

from hamtui.codec.analysis.systematic import PivotStep, RowReduction, dual_matrix
from hamtui.codec.bits import Rows, transposed
from hamtui.codec.wording import numbered
from hamtui.explain.math_text import positions_text
from hamtui.explain.step import Step

_MAX_FIGURE_ROWS, _MAX_FIGURE_COLUMNS = 12, 32
_MAX_LISTED_PIVOTS = 16


def matrix_figure(matrix: Rows, bar: int = 0) -> tuple[str, ...]:
    """Return a matrix as lines, with a | after `bar` columns, or no lines if it is too large."""
    if len(matrix) > _MAX_FIGURE_ROWS or len(matrix[0]) > _MAX_FIGURE_COLUMNS:
        return ()
    return tuple(" ".join([*row[:bar], "|", *row[bar:]] if bar else row) for row in matrix)


def column_numbering_notes(positions: Sequence[int]) -> list[str]:
    """Return a note on how columns are numbered, unless that is from 1 on the left."""
    note = (
        f"Each column has the number of its position, from {positions[0]} on the left to "
        f"{positions[-1]} on the right."
    )
    return [] if positions[0] == 1 else [note]


def systematic_form_text(symbol: str, identity_first: bool, part: str = "P") -> str:
    """Return the block form of a systematic G or H.

    >>> systematic_form_text("G", True), systematic_form_text("H", False)
    ('[I P]', '[P^T I]')
    """
    rest = part if symbol == "G" else f"{part}^T"
    return f"[I {rest}]" if identity_first else f"[{rest} I]"


def row_reduction_steps(symbol: str, reduced: RowReduction, positions: Sequence[int]) -> list[Step]:
    """Return a step for each pivot. Columns are named by position, and rows are counted from 1."""
    if not reduced.operations:
        return []
    if len(reduced.operations) > _MAX_LISTED_PIVOTS:
        note = (
            f"Reducing {symbol} needs row operations in {len(reduced.operations):,} columns, "
            "which is too many to show."
        )
        return [Step(f"Reduce {symbol}", (note,))]
    n = len(reduced.rows[0])
    return [
        Step(
            f"Column {positions[operation.column]}",
            (_operations_text(symbol, operation),),
            figure=matrix_figure(tuple(f"{row:0{n}b}" for row in operation.result)),
        )
        for operation in reduced.operations
    ]


def _operations_text(symbol: str, operation: PivotStep) -> str:
    row, others = operation.row + 1, [other + 1 for other in operation.added_to]
    parts = []
    if operation.swapped_with is not None:
        parts.append(
            f"Swap rows {row} and {operation.swapped_with + 1} of {symbol}, so that row {row} has "
            "a 1 in this column."
        )
    if others:
        parts.append(
            f"Add (XOR) row {row} of {symbol} to {numbered('row', others, len(others))}, so that "
            "no other row has a 1 in this column."
        )
    return " ".join(parts)


def dual_matrix_steps(
    symbol: str,
    matrix: Rows,
    pivots: tuple[int, ...],
    positions: Sequence[int],
    names: tuple[str, str] | None = None,
    letter: str = "P",
) -> list[Step]:
    """Return the steps from G to H, or from H to G. `pivots` are the columns of the identity.

    `names` are what the steps call the given matrix and the result, if not just G and H.
    `letter` is the name of the part of G that is not the identity matrix.
    """
    other, height, n = "H" if symbol == "G" else "G", len(matrix), len(matrix[0])
    given, wanted = names or (symbol, other)
    result = dual_matrix(matrix, pivots)
    if pivots not in (tuple(range(height)), tuple(range(n - height, n))):
        columns = numbered("column", [positions[column] for column in pivots])
        notes = (
            f"{given} has its identity matrix in {columns}.",
            f"Each other column of {given} gives one row of {wanted}.",
            _first_row_text(matrix, pivots, positions),
        )
        return [Step(f"Write {wanted}", notes, figure=matrix_figure(result))]
    left = pivots[0] == 0
    part = tuple(row[height:] if left else row[:-height] for row in matrix)
    part_name, transposed_name = (letter, f"{letter}^T")[:: 1 if symbol == "G" else -1]
    side, opposite = ("right", "left") if left else ("left", "right")
    reading = (
        f"{given} = {systematic_form_text(symbol, left, letter)}, where I is an identity matrix. "
        f"So {part_name} is the part of {given} to the {side} of I."
    )
    transposing = f"Transpose {part_name}: each of its columns becomes a row of {transposed_name}."
    joining = (
        f"Write {transposed_name} on the {opposite} and an identity matrix on the {side}. "
        f"This gives {wanted} = {systematic_form_text(other, not left, letter)}."
    )
    bar = height if left else n - height
    return [
        Step(f"Find {part_name}", (reading,), figure=matrix_figure(part)),
        Step(f"Find {transposed_name}", (transposing,), figure=matrix_figure(transposed(part))),
        Step(f"Write {wanted}", (joining,), figure=matrix_figure(result, bar)),
    ]


def _first_row_text(matrix: Rows, pivots: tuple[int, ...], positions: Sequence[int]) -> str:
    """Return sentences that show how the first column outside the identity matrix gives a row."""
    column = next(column for column in range(len(positions)) if column not in pivots)
    own, places = positions[column], positions_text([positions[pivot] for pivot in pivots])
    if len(positions) > _MAX_FIGURE_COLUMNS:
        return (
            f"For example, row 1 has the bits of column {own} at {places}. "
            f"It has a 1 at position {own}, and a 0 at any other position."
        )
    return (
        f"For example, column {own} is {transposed(matrix)[column]}. Write that at {places}. "
        f"Then write 1 at position {own}, and 0 at any other position. "
        f"This gives row 1, {dual_matrix(matrix, pivots)[0]}."
    )
