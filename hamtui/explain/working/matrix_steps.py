"""The steps that show G or H, and derive it from the other matrix if only that one is given."""

from hamtui.codec.analysis.systematic import row_reduction
from hamtui.codec.code import Code
from hamtui.codec.labels import check_names
from hamtui.explain.step import Step
from hamtui.explain.theory.systematic import dual_matrix_steps, matrix_figure, row_reduction_steps

_MAX_ROWS, _MAX_COLUMNS = 32, 64  # a larger matrix is not shown
_MAX_SPACED_COLUMNS = 24
_NAMES = {"G": "generator matrix G", "H": "parity-check matrix H"}


def matrix_steps(code: Code, symbol: str, given: str) -> list[Step]:
    """Return the steps that end with the matrix `symbol`. `given` is "G", "H" or "GH"."""
    figure = _figure(code, symbol)
    if symbol in given:
        notes = [f"The code is given by the {_NAMES[symbol]}."]
        return [_final_step(code, symbol, notes, figure)]
    steps = [Step(f"Matrix {given}", (f"The code is given by the {_NAMES[given]}.",))]
    if not (derivation := _derivation(code, given)):
        rule = (
            f"To find the {_NAMES[symbol]}, bring {given} to systematic form by row operations. "
            "G = [I P] corresponds to H = [P^T I], with each column kept in its own position."
        )
        return [_final_step(code, symbol, [*steps[0].notes, rule], figure)]
    steps = [steps[0]._replace(figure=matrix_figure(_without_overall(code, given))), *derivation]
    if code.overall_position is not None:
        return [*steps, _final_step(code, symbol, [], figure)]
    last = steps.pop()
    return [*steps, _final_step(code, symbol, list(last.notes), figure)._replace(title=last.title)]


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
    names = (
        "overall" if code.groups[g].overall else check_names(code)[g] for g in code.displayed_groups
    )
    rows = zip(code.displayed_check_matrix, names, strict=True)
    return tuple(f"{gap.join(row)}   {name}" for row, name in rows)


def _without_overall(code: Code, symbol: str) -> tuple[str, ...]:
    """Return the matrix as it was before an overall parity bit was added."""
    rows = (
        code.generator_matrix
        if symbol == "G"
        else code.displayed_check_matrix[: code.syndrome_bits]
    )
    kept = [p for p in code.positions if p != code.overall_position]
    return tuple(code.bits_at(row, kept) for row in rows)


def _derivation(code: Code, given: str) -> list[Step]:
    """Return the steps from the given matrix to the other, or none if either is too large."""
    if code.length > _MAX_COLUMNS or not all(
        matrix_figure(_without_overall(code, s)) for s in "GH"
    ):
        return []
    positions = [p for p in code.positions if p != code.overall_position]
    identity = code.data_positions if given == "G" else code.parity_positions
    columns = [positions.index(p) for p in identity if p != code.overall_position]
    reduced = row_reduction(_without_overall(code, given), columns)
    steps, name = row_reduction_steps(given, reduced, positions), given
    if steps:
        name = f"{given}'"
        steps[-1] = steps[-1]._replace(notes=(*steps[-1].notes, f"Call the result {name}."))
    names = name, "H" if given == "G" else "G"
    return steps + dual_matrix_steps(given, reduced.rows, reduced.pivots, positions, names)
