"""How all that is said of a code is found."""

from hamtui.codec.analysis.properties import CodeProperties
from hamtui.codec.analysis.systematic import reduction
from hamtui.codec.polynomials import GeneratorPolynomial, degree, divide, period
from hamtui.codec.wording import counted
from hamtui.explain.math_text import terms_text
from hamtui.explain.step import Step
from hamtui.explain.theory.bounds import comparison
from hamtui.explain.theory.distance import column_steps, power_step, weighing_steps
from hamtui.explain.theory.systematic import partner_steps, reducing_steps, spaced
from hamtui.explain.working import method_for


def survey_steps(survey: CodeProperties, from_h: bool) -> list[Step]:
    """`from_h` where H is all that was given."""
    code, distance = survey.code, survey.distance
    n, k = code.length, code.data_bits
    size = [f"G has {counted(k, 'row')} and {n:,} columns, so k = {k:,} and n = {n:,}."]
    if from_h:
        size = [f"H has {counted(n - k, 'row')} and {n:,} columns, so n = {n:,} and k = {k:,}."]
    if code.convention.order == "rtl":
        size.append("Columns are numbered from the right, as the positions are.")
    steps = [Step("Size", tuple(size))]
    if survey.reduced is not None:
        steps += _from_h(survey) if from_h else _from_g(survey)
    if (g := code.generator_polynomial) and code.overall_position is None and not code.offset:
        steps.append(_cyclic_step(g, code.length))
    steps += weighing_steps(survey)
    if distance is None or survey.corrects is None:
        return steps
    bound = (
        "A code is perfect if its syndromes are just enough for the errors that it corrects.",
        comparison(n, k, survey.corrects),
        "So it is perfect." if survey.perfect else "Some are left over, so it is not perfect.",
    )
    table = (
        "One error has its column of H as its syndrome, and several have the sum of theirs.",
        "Go through the errors from the lightest up, and keep each that gives a new syndrome.",
    )
    steps += [*column_steps(code, distance), power_step(distance)]
    return [*steps, Step("Perfect", bound), Step("Syndromes", table)]


def _from_g(survey: CodeProperties) -> list[Step]:
    code, reduced = survey.code, survey.reduced
    assert reduced is not None
    rule = method_for(code).generator_rule()
    if code.offset:
        rule += " What odd parity or a mask adds is left out."
    return [
        Step("G", (rule,), figure=spaced(code.generator)),
        *reducing_steps("G", reduced, code.positions),
        *partner_steps("G", reduced.rows, reduced.pivots, code.positions),
    ]


def _from_h(survey: CodeProperties) -> list[Step]:
    code, reduced = survey.code, survey.reduced
    assert reduced is not None
    free = [column for column in range(code.length) if column not in reduced.pivots]
    h, places = reduction(code.shown_checks, free), code.positions
    steps = [*reducing_steps("H", h, places), *partner_steps("H", h.rows, h.pivots, places)]
    if code.generator == reduced.rows:
        return steps
    note = (
        "The G that encodes has the same codewords. It keeps its identity for the data, and "
        "leaves the parity bits to the lightest columns of H."
    )
    return [*steps, Step("Another G", (note,))]


def _cyclic_step(generator: GeneratorPolynomial, n: int) -> Step:
    x, g, repeats = generator.letter, generator.value, period(generator.value)
    if repeats is None or n % repeats:
        kind = "shortened" if repeats is None or n < repeats else "lengthened"
        note = f"g({x}) does not divide {x}^{n} + 1, so this is a {kind} cyclic code."
        return Step("Cyclic", (note, "A codeword that is rotated need not be a codeword."))
    h = divide(1 << n | 1, g)[0]
    notes = (
        f"g({x}) divides {x}^{n} + 1, so a codeword that is rotated is a codeword.",
        f"The quotient, of degree {degree(h)}, is h({x}) = {terms_text(h, generator)}.",
    )
    return Step("Cyclic", notes)
