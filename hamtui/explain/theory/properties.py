"""The working for a code's properties: its size, matrices, distance and syndromes."""

from hamtui.codec.analysis.properties import CodeProperties
from hamtui.codec.analysis.systematic import row_reduction
from hamtui.codec.polynomials import GeneratorPolynomial, degree, divide, period
from hamtui.codec.wording import counted
from hamtui.explain.math_text import terms_text
from hamtui.explain.step import Step
from hamtui.explain.theory.bounds import bound_comparison_text
from hamtui.explain.theory.distance import capability_step, column_steps, weight_steps
from hamtui.explain.theory.systematic import dual_matrix_steps, matrix_figure, row_reduction_steps
from hamtui.explain.working import method_for


def properties_steps(properties: CodeProperties, from_h: bool) -> list[Step]:
    """Return the steps that find every property, starting from G or, with `from_h`, from H."""
    code, distance = properties.code, properties.minimum_distance
    n, k = code.length, code.data_bits
    size = [f"G has {counted(k, 'row')} and {n:,} columns, so k = {k:,} and n = {n:,}."]
    if from_h:
        size = [f"H has {counted(n - k, 'row')} and {n:,} columns, so n = {n:,} and k = {k:,}."]
    if code.convention.order == "rtl":
        size.append("Columns are numbered from the right, as the positions are.")
    steps = [Step("Size", tuple(size))]
    if properties.reduced_generator is not None:
        steps += _steps_from_h(properties) if from_h else _steps_from_g(properties)
    if (g := code.generator_polynomial) and code.overall_position is None and not code.offset:
        steps.append(_cyclic_step(g, code.length))
    steps += weight_steps(properties)
    if distance is None or properties.correctable_errors is None:
        return steps
    bound = (
        "A code is perfect if its syndromes are just enough for the errors that it corrects.",
        bound_comparison_text(n, k, properties.correctable_errors),
        "So it is perfect." if properties.perfect else "Some are left over, so it is not perfect.",
    )
    table = (
        "One error has its column of H as its syndrome, and several have the sum of theirs.",
        "Go through the errors from the lightest up, and keep each that gives a new syndrome.",
    )
    steps += [*column_steps(code, distance), capability_step(distance)]
    return [*steps, Step("Perfect", bound), Step("Syndromes", table)]


def _steps_from_g(properties: CodeProperties) -> list[Step]:
    code, reduced = properties.code, properties.reduced_generator
    assert reduced is not None
    rule = method_for(code).generator_rule()
    if code.offset:
        rule += " What odd parity or a mask adds is left out."
    return [
        Step("G", (rule,), figure=matrix_figure(code.generator_matrix)),
        *row_reduction_steps("G", reduced, code.positions),
        *dual_matrix_steps("G", reduced.rows, reduced.pivots, code.positions),
    ]


def _steps_from_h(properties: CodeProperties) -> list[Step]:
    code, reduced = properties.code, properties.reduced_generator
    assert reduced is not None
    free = [column for column in range(code.length) if column not in reduced.pivots]
    h, positions = row_reduction(code.displayed_check_matrix, free), code.positions
    steps = [
        *row_reduction_steps("H", h, positions),
        *dual_matrix_steps("H", h.rows, h.pivots, positions),
    ]
    if code.generator_matrix == reduced.rows:
        return steps
    note = (
        "The G that encodes has the same codewords. It keeps its identity for the data, and "
        "leaves the parity bits to the lightest columns of H."
    )
    return [*steps, Step("Another G", (note,))]


def _cyclic_step(generator: GeneratorPolynomial, n: int) -> Step:
    x, g, g_period = generator.letter, generator.value, period(generator.value)
    if g_period is None or n % g_period:
        change = "shortened" if g_period is None or n < g_period else "lengthened"
        note = f"g({x}) does not divide {x}^{n} + 1, so this is a {change} cyclic code."
        return Step("Cyclic", (note, "A codeword that is rotated need not be a codeword."))
    h = divide(1 << n | 1, g)[0]
    notes = (
        f"g({x}) divides {x}^{n} + 1, so a codeword that is rotated is a codeword.",
        f"The quotient, of degree {degree(h)}, is h({x}) = {terms_text(h, generator)}.",
    )
    return Step("Cyclic", notes)
