"""The working for a code's properties: its size, matrices, distance and syndromes."""

from hamtui.codec.analysis.properties import CodeProperties
from hamtui.codec.analysis.systematic import dual_matrix, identity_columns, row_reduction
from hamtui.codec.code import Code
from hamtui.codec.labels import check_row_labels
from hamtui.codec.wording import counted, numbered
from hamtui.explain.step import Step
from hamtui.explain.theory.bounds import bound_comparison_text
from hamtui.explain.theory.capability import capability_step
from hamtui.explain.theory.distance import column_steps, weight_steps
from hamtui.explain.theory.systematic import (
    column_numbering_notes,
    dual_matrix_steps,
    matrix_figure,
    row_reduction_steps,
)
from hamtui.explain.working import method_for
from hamtui.explain.working.polynomial_steps import check_polynomial_steps

SECOND_H_NOTE = (
    "Each row of H_sys is a sum of rows of H, so both matrices describe the same code. "
    "Syndromes are always computed with H, not with H_sys."
)


def systematic_names(properties: CodeProperties) -> tuple[str, str]:
    """Return the names of the systematic G and H: plain G or H for one that is no different."""
    code, reduced = properties.code, properties.reduced_generator
    return (
        "G" if reduced and reduced.rows == code.generator_matrix else "G_sys",
        "H" if properties.reduced_check_matrix == code.displayed_check_matrix else "H_sys",
    )


def systematic_part_name(properties: CodeProperties) -> str:
    """Return the name of the part of G_sys beside I. It is Q if P already means G = [P I]."""
    columns = identity_columns(properties.code.generator_matrix)
    return "Q" if columns and columns.start else "P"


def properties_steps(properties: CodeProperties, from_h: bool) -> list[Step]:
    """Return the steps that find every property, starting from G or, with `from_h`, from H."""
    code, distance = properties.code, properties.minimum_distance
    steps = [_size_step(code, from_h)]
    if properties.reduced_generator is not None:
        steps += _steps_from_h(properties) if from_h else _steps_from_g(properties)
    if (g := code.generator_polynomial) and code.overall_position is None and not code.offset:
        steps += check_polynomial_steps(g, code.length)
    steps += weight_steps(properties)
    if distance is None or properties.correctable_errors is None:
        return steps
    steps += [*column_steps(code, distance), capability_step(distance)]
    return [*steps, _perfect_step(properties, properties.correctable_errors), _table_step(code)]


def _size_step(code: Code, from_h: bool) -> Step:
    n, k, r = code.length, code.data_bits, len(code.groups)
    notes = [
        f"H has {counted(r, 'row')} and {n:,} columns, so r = {r}, n = {n:,} and k = n - r = {k:,}."
        if from_h
        else f"G has {counted(k, 'row')} and {n:,} columns, so k = {k:,}, n = {n:,} and "
        f"r = n - k = {r}."
    ]
    return Step("Size", (*notes, *column_numbering_notes(code.positions)))


def _check_matrix_step(code: Code) -> Step:
    note = (
        "The parity-check matrix H has one row for each check, with a 1 in every position that "
        "the check covers."
    )
    rows = zip(matrix_figure(code.displayed_check_matrix), check_row_labels(code), strict=False)
    return Step("Write H", (note,), figure=tuple(f"{row}  {label}" for row, label in rows))


def _steps_from_g(properties: CodeProperties) -> list[Step]:
    code, reduced = properties.code, properties.reduced_generator
    assert reduced is not None
    g, names = code.generator_matrix, systematic_names(properties)
    part = systematic_part_name(properties)
    notes = [method_for(code).generator_rule()]
    if code.offset:
        notes.append(f"G leaves out {_offset_text(code)}, which is added to every codeword.")
    steps = [
        *method_for(code).generator_steps(),
        Step("Write G", tuple(notes), figure=matrix_figure(g)),
    ]
    systematic = [
        *_reduction_start("G", names[0], reduced.pivots, code),
        *row_reduction_steps("G", reduced, code.positions),
        *dual_matrix_steps("G", reduced.rows, reduced.pivots, code.positions, names, part),
    ]
    if properties.reduced_check_matrix == code.displayed_check_matrix:
        return steps + systematic
    data_columns = tuple(map(code.index, code.data_positions))
    if not code.has_hamming_groups and dual_matrix(g, data_columns) == code.displayed_check_matrix:
        steps += dual_matrix_steps("G", g, data_columns, code.positions)
    else:
        steps.append(_check_matrix_step(code))
    return [*steps, *systematic, Step("H and H_sys", (SECOND_H_NOTE,))]


def _offset_text(code: Code) -> str:
    return f"the word {code.offset:0{code.length}b}" if code.length <= 64 else "a fixed word"


def _steps_from_h(properties: CodeProperties) -> list[Step]:
    code, reduced = properties.code, properties.reduced_generator
    assert reduced is not None
    free = [column for column in range(code.length) if column not in reduced.pivots]
    h, positions = row_reduction(code.displayed_check_matrix, free), code.positions
    g_name, h_name = systematic_names(properties)
    part = systematic_part_name(properties)
    steps = [
        _check_matrix_step(code),
        *_reduction_start("H", h_name, h.pivots, code),
        *row_reduction_steps("H", h, positions),
        *dual_matrix_steps("H", h.rows, h.pivots, positions, (h_name, g_name), part),
    ]
    if h.operations:
        steps.append(Step("H and H_sys", (SECOND_H_NOTE,)))
    if code.generator_matrix == reduced.rows:
        return steps
    notes = (
        "hamtui puts the parity bits at the independent columns of H that have the fewest 1s: "
        f"{numbered('position', code.parity_positions)}. So the data is at "
        f"{numbered('position', code.data_positions)}.",
        "Use row operations on G_sys to move its identity matrix to the data positions. The "
        "result is G, which has the same codewords.",
    )
    return [*steps, Step("Write G", notes, figure=matrix_figure(code.generator_matrix))]


def _reduction_start(symbol: str, name: str, pivots: tuple[int, ...], code: Code) -> list[Step]:
    """Return the step that states the aim of the row operations, if any are needed."""
    if name == symbol:
        return []
    columns = numbered("column", [code.positions[column] for column in pivots])
    note = (
        f"Use row operations to make an identity matrix in {columns} of {symbol}. "
        f"The result is the systematic form, {name}."
    )
    return [Step(f"Find {name}", (note,))]


def _perfect_step(properties: CodeProperties, corrects: int) -> Step:
    code = properties.code
    notes = [
        "A code is perfect if it meets the Hamming bound with equality: it has one syndrome for "
        'each correctable error pattern, one for "no error", and no others.'
    ]
    if code.overall_position is not None:
        notes.append("For this count, the overall parity check is one more bit of the syndrome.")
    notes += [
        bound_comparison_text(code.length, code.data_bits, corrects),
        f"So the code is {'' if properties.perfect else 'not '}perfect.",
    ]
    return Step("Perfect code", tuple(notes))


def _table_step(code: Code) -> Step:
    notes = [
        "The syndrome of one error is its column of H. The syndrome of several errors is the XOR "
        "of their columns.",
        "Go through the error patterns in order of weight. The first pattern that gives a "
        "syndrome is its coset leader.",
    ]
    if code.overall_position is not None:
        notes.append(
            "The table keeps the overall row of H apart from the syndrome. The overall parity "
            "check fails if the number of errors is odd."
        )
    return Step("Syndromes", tuple(notes))
