"""The working that brings G or H to systematic form, and finds the other matrix from it."""

from collections.abc import Sequence

from hamtui.codec.analysis.systematic import PivotStep, RowReduction, dual_matrix
from hamtui.codec.bits import Rows, transposed
from hamtui.codec.wording import listed
from hamtui.explain.step import Step

_MAX_FIGURE_ROWS, _MAX_FIGURE_COLUMNS = 12, 32
_MAX_LISTED_PIVOTS = 16


def matrix_figure(matrix: Rows, bar: int = 0) -> tuple[str, ...]:
    """Return a matrix as lines, with a | after `bar` columns, or no lines if it is too large."""
    if len(matrix) > _MAX_FIGURE_ROWS or len(matrix[0]) > _MAX_FIGURE_COLUMNS:
        return ()
    return tuple(" ".join([*row[:bar], "|", *row[bar:]] if bar else row) for row in matrix)


def systematic_form_text(symbol: str, identity_first: bool) -> str:
    """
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
        note = f"It takes row operations in {len(reduced.operations):,} columns, too many to list."
        return [Step(f"Reduce {symbol}", (note,))]
    n = len(reduced.rows[0])
    return [
        Step(
            f"{symbol}, column {positions[operation.column]}",
            (_operations_text(operation),),
            figure=matrix_figure(tuple(f"{row:0{n}b}" for row in operation.result)),
        )
        for operation in reduced.operations
    ]


def _operations_text(operation: PivotStep) -> str:
    row, others = operation.row + 1, [other + 1 for other in operation.added_to]
    parts = []
    if operation.swapped_with is not None:
        parts.append(f"Swap rows {row} and {operation.swapped_with + 1}.")
    if others:
        parts.append(f"Add row {row} to row{'s' if others[1:] else ''} {listed(others)}.")
    return " ".join(parts)


def dual_matrix_steps(
    symbol: str, matrix: Rows, pivots: tuple[int, ...], positions: Sequence[int]
) -> list[Step]:
    """Return the steps from G to H, or from H to G. `pivots` are the columns of the identity."""
    other, height, n = "H" if symbol == "G" else "G", len(matrix), len(matrix[0])
    result = dual_matrix(matrix, pivots)
    if pivots not in (tuple(range(height)), tuple(range(n - height, n))):
        columns = listed(positions[column] for column in pivots) if height < 12 else "of its own"
        rule = (
            f"{symbol} has its identity in columns {columns}. Transpose its other columns into "
            f"those, and give {other} an identity in the rest."
        )
        return [Step(f"{other} from {symbol}", (rule,), figure=matrix_figure(result))]
    left = pivots[0] == 0
    part = tuple(row[height:] if left else row[:-height] for row in matrix)
    part_name, transposed_name = ("P", "P^T") if symbol == "G" else ("P^T", "P")
    side, opposite = ("right", "left") if left else ("left", "right")
    reading = f"{symbol} = {systematic_form_text(symbol, left)}, so {part_name} is its {side} part."
    transposing = (
        f"Each column of {part_name} becomes a row of {transposed_name}, "
        f"which goes on the {opposite}."
    )
    other_form = systematic_form_text(other, not left)
    joining = f"With an identity on its {side}, that is {other} = {other_form}."
    bar = height if left else n - height
    return [
        Step(f"Find {part_name}", (reading,), figure=matrix_figure(part)),
        Step("Transpose", (transposing,), figure=matrix_figure(transposed(part))),
        Step(f"Write {other}", (joining,), figure=matrix_figure(result, bar)),
    ]
