"""From a matrix to its systematic form, and from that to the other matrix."""

from collections.abc import Sequence

from hamtui.codec.analysis.systematic import Pivoting, Reduction, dual_matrix
from hamtui.codec.bits import Rows, transposed
from hamtui.codec.wording import listed
from hamtui.explain.step import Step

_TALLEST_FIGURE, _WIDEST_FIGURE = 12, 32  # rows and columns
_MOST_OPERATIONS = 16  # columns


def spaced(matrix: Rows, bar: int = 0) -> tuple[str, ...]:
    """The rows, with a bar after so many columns; none if the matrix is too large to draw."""
    if len(matrix) > _TALLEST_FIGURE or len(matrix[0]) > _WIDEST_FIGURE:
        return ()
    return tuple(" ".join([*row[:bar], "|", *row[bar:]] if bar else row) for row in matrix)


def form_name(name: str, identity_first: bool) -> str:
    """
    >>> form_name("G", True), form_name("H", False)
    ('[I P]', '[P^T I]')
    """
    rest = "P" if name == "G" else "P^T"
    return f"[I {rest}]" if identity_first else f"[{rest} I]"


def reducing_steps(name: str, reduced: Reduction, positions: Sequence[int]) -> list[Step]:
    """A column goes by its position, and rows are counted from 1."""
    if not reduced.operations:
        return []
    if len(reduced.operations) > _MOST_OPERATIONS:
        note = f"It takes row operations in {len(reduced.operations):,} columns, too many to list."
        return [Step(f"Reduce {name}", (note,))]
    n = len(reduced.rows[0])
    return [
        Step(
            f"{name}, column {positions[operation.column]}",
            (_operations(operation),),
            figure=spaced(tuple(f"{row:0{n}b}" for row in operation.result)),
        )
        for operation in reduced.operations
    ]


def _operations(operation: Pivoting) -> str:
    row, others = operation.row + 1, [other + 1 for other in operation.added_to]
    parts = []
    if operation.swapped_with is not None:
        parts.append(f"Swap rows {row} and {operation.swapped_with + 1}.")
    if others:
        parts.append(f"Add row {row} to row{'s' if others[1:] else ''} {listed(others)}.")
    return " ".join(parts)


def partner_steps(
    name: str, matrix: Rows, pivots: tuple[int, ...], positions: Sequence[int]
) -> list[Step]:
    """From G to H or back, given the columns that hold the identity."""
    other, height, n = "H" if name == "G" else "G", len(matrix), len(matrix[0])
    result = dual_matrix(matrix, pivots)
    if pivots not in (tuple(range(height)), tuple(range(n - height, n))):
        columns = listed(positions[column] for column in pivots) if height < 12 else "of its own"
        rule = (
            f"{name} has its identity in columns {columns}. Transpose its other columns into "
            f"those, and give {other} an identity in the rest."
        )
        return [Step(f"{other} from {name}", (rule,), figure=spaced(result))]
    left = pivots[0] == 0
    part = tuple(row[height:] if left else row[:-height] for row in matrix)
    own, turned = ("P", "P^T") if name == "G" else ("P^T", "P")
    side, opposite = ("right", "left") if left else ("left", "right")
    reading = f"{name} = {form_name(name, left)}, so {own} is its {side} part."
    joining = f"With an identity on its {side}, that is {other} = {form_name(other, not left)}."
    bar = height if left else n - height
    return [
        Step(f"Find {own}", (reading,), figure=spaced(part)),
        Step(
            "Transpose",
            (f"Each column of {own} becomes a row of {turned}, which goes on the {opposite}.",),
            figure=spaced(transposed(part)),
        ),
        Step(f"Write {other}", (joining,), figure=spaced(result, bar)),
    ]
