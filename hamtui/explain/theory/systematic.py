"""The working that brings G or H to systematic form, and finds the other matrix from it."""

from collections.abc import Sequence

from hamtui.codec.analysis.systematic import PivotStep, RowReduction, dual_matrix
from hamtui.codec.bits import Rows, transposed
from hamtui.codec.wording import numbered
from hamtui.explain.step import Step

_MAX_FIGURE_ROWS, _MAX_FIGURE_COLUMNS = 12, 32
_MAX_LISTED_PIVOTS = 16


def matrix_figure(matrix: Rows, bar: int = 0) -> tuple[str, ...]:
    """Return a matrix as lines, with a | after `bar` columns, or no lines if it is too large."""
    if len(matrix) > _MAX_FIGURE_ROWS or len(matrix[0]) > _MAX_FIGURE_COLUMNS:
        return ()
    return tuple(" ".join([*row[:bar], "|", *row[bar:]] if bar else row) for row in matrix)


def systematic_form_text(symbol: str, identity_first: bool) -> str:
    """Return the block form of a systematic G or H.

    >>> systematic_form_text("G", True), systematic_form_text("H", False)
    ('[I P]', '[P^T I]')
    """
    rest = "P" if symbol == "G" else "P^T"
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
) -> list[Step]:
    """Return the steps from G to H, or from H to G. `pivots` are the columns of the identity.

    `names` are what the steps call the given matrix and the result, if not just G and H.
    """
    other, height, n = "H" if symbol == "G" else "G", len(matrix), len(matrix[0])
    given, wanted = names or (symbol, other)
    result = dual_matrix(matrix, pivots)
    if pivots not in (tuple(range(height)), tuple(range(n - height, n))):
        columns = numbered("column", [positions[column] for column in pivots])
        notes = (
            f"{given} has its identity matrix in {columns}.",
            f"Each other column of {given} gives one row of {wanted}. Write the column's bits in "
            f"the position{'s' if height > 1 else ''} of the identity matrix, a 1 in the column's "
            "own position, and 0 everywhere else.",
        )
        return [Step(f"Write {wanted}", notes, figure=matrix_figure(result))]
    left = pivots[0] == 0
    part = tuple(row[height:] if left else row[:-height] for row in matrix)
    part_name, transposed_name = ("P", "P^T") if symbol == "G" else ("P^T", "P")
    side, opposite = ("right", "left") if left else ("left", "right")
    reading = (
        f"{given} = {systematic_form_text(symbol, left)}, where I is an identity matrix. "
        f"So {part_name} is the part of {given} to the {side} of I."
    )
    transposing = f"Transpose {part_name}: each of its columns becomes a row of {transposed_name}."
    joining = (
        f"Write {transposed_name} on the {opposite} and an identity matrix on the {side}. "
        f"This gives {wanted} = {systematic_form_text(other, not left)}."
    )
    bar = height if left else n - height
    return [
        Step(f"Find {part_name}", (reading,), figure=matrix_figure(part)),
        Step(f"Find {transposed_name}", (transposing,), figure=matrix_figure(transposed(part))),
        Step(f"Write {wanted}", (joining,), figure=matrix_figure(result, bar)),
    ]
