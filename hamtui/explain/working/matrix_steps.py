"""The steps that show G or H, and derive it from the other matrix if only that one is given."""

from hamtui.codec.analysis.systematic import dual_matrix, row_reduction
from hamtui.codec.code import Code
from hamtui.codec.labels import check_row_labels
from hamtui.explain.step import Step
from hamtui.explain.theory.systematic import (
    column_numbering_notes,
    dual_matrix_steps,
    matrix_figure,
    row_reduction_steps,
)

_MAX_ROWS, _MAX_COLUMNS = 32, 64  # a larger matrix is not shown
_MAX_SPACED_COLUMNS = 24
_NAMES = {"G": "generator matrix G", "H": "parity-check matrix H"}


def matrix_steps(code: Code, symbol: str, given: str) -> list[Step]:
    """Return the steps that end with the matrix `symbol`. `given` is "G", "H" or "GH"."""
    figure, numbering = _figure(code, symbol), column_numbering_notes(code.positions)
    if symbol in given:
        notes = [f"The code is given by the {_NAMES[symbol]}.", *numbering]
        return [_final_step(code, symbol, notes, figure)]
    start = f"The code is given by the {_NAMES[given]}."
    if not (derivation := _derivation(code, given)):
        rule = (
            f"To find the {_NAMES[symbol]}, bring {given} to systematic form by row operations. "
            "G = [I P] corresponds to H = [P^T I], with each column kept in its own position."
        )
        return [_final_step(code, symbol, [start, rule, *numbering], figure)]
    given_figure = matrix_figure(_without_overall(code, given))
    if code.overall_position is None:
        *middle, last = derivation
        final = _final_step(code, symbol, list(last.notes), figure)._replace(title=last.title)
        return [Step(f"Matrix {given}", (start, *numbering), figure=given_figure), *middle, final]
    notes = [
        "G and H include the overall parity bit. Without that bit, call them G0 and H0.",
        f"The code is given by the {_NAMES[given]}0.",
        *column_numbering_notes(_positions_without_overall(code)),
    ]
    first = Step(f"Matrix {given}0", tuple(notes), figure=given_figure)
    return [
        first,
        *derivation,
        _final_step(code, symbol, [f"Extend {symbol}0 to {symbol}."], figure),
    ]


def _final_step(code: Code, symbol: str, notes: list[str], figure: tuple[str, ...]) -> Step:
    if (overall := code.overall_position) is not None:
        added = f"The overall parity bit adds a column at position {overall}"
        notes.append(
            f"{added}, which makes the weight of each row even."
            if symbol == "G"
            else f"{added}, and a last row for the overall parity check."
        )
    if not figure:
        rows = code.data_bits if symbol == "G" else len(code.groups)
        notes.append(f"{symbol} is a {rows:,} × {code.length:,} matrix, too large to show here.")
    if symbol == "H":
        notes.append(
            "Each row of H is one check, which covers the positions where the row has a 1."
        )
    return Step(f"Matrix {symbol}", tuple(notes), figure=figure)


def _figure(code: Code, symbol: str) -> tuple[str, ...]:
    """Return the matrix as lines, with the name of each check beside its row of H."""
    if code.length > _MAX_COLUMNS or (symbol == "G" and code.data_bits > _MAX_ROWS):
        return ()
    gap = " " if code.length <= _MAX_SPACED_COLUMNS else ""
    if symbol == "G":
        return tuple(gap.join(row) for row in code.generator_matrix)
    rows = zip(code.displayed_check_matrix, check_row_labels(code), strict=True)
    return tuple(f"{gap.join(row)}   {name}" for row, name in rows)


def _without_overall(code: Code, symbol: str) -> tuple[str, ...]:
    """Return the matrix as it was before an overall parity bit was added."""
    rows = (
        code.generator_matrix
        if symbol == "G"
        else code.displayed_check_matrix[: code.syndrome_bits]
    )
    return tuple(code.bits_at(row, _positions_without_overall(code)) for row in rows)


def _positions_without_overall(code: Code) -> list[int]:
    return [p for p in code.positions if p != code.overall_position]


def _derivation(code: Code, given: str) -> list[Step]:
    """Return the steps from the given matrix to the other, or none if either is too large."""
    if code.length > _MAX_COLUMNS or not all(
        matrix_figure(_without_overall(code, s)) for s in "GH"
    ):
        return []
    positions = _positions_without_overall(code)
    identity = code.data_positions if given == "G" else code.parity_positions
    columns = [positions.index(p) for p in identity if p != code.overall_position]
    reduced = row_reduction(_without_overall(code, given), columns)
    suffix = "" if code.overall_position is None else "0"
    name = given + suffix
    if steps := row_reduction_steps(name, reduced, positions):
        # G_sys has its identity matrix as far left as possible, and H_sys is derived from it.
        g_sys = row_reduction(_without_overall(code, "G"))
        is_sys = reduced.rows in (g_sys.rows, dual_matrix(g_sys.rows, g_sys.pivots))
        name += "_sys" if is_sys else "'"
        steps[-1] = steps[-1]._replace(notes=(*steps[-1].notes, f"Call the result {name}."))
    names = name, ("H" if given == "G" else "G") + suffix
    return steps + dual_matrix_steps(given, reduced.rows, reduced.pivots, positions, names)
