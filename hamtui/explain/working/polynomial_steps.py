"""The working that derives h(x), the remainders of the powers and the rows of G from g(x)."""

from hamtui.codec.code import Code
from hamtui.codec.definitions.cyclic import generator_polynomial_of
from hamtui.codec.polynomials import (
    GeneratorPolynomial,
    divide,
    format_term,
    polynomial_to_bits,
    remainders_of_powers,
)
from hamtui.codec.wording import counted
from hamtui.explain.math_text import MAX_FIGURE_WIDTH, MAX_TERMS, terms_text
from hamtui.explain.step import Step
from hamtui.explain.working.division import Division


def division_step(name: str, division: Division, generator: GeneratorPolynomial) -> Step:
    """Return the long division by g(x) of the polynomial that `name` stands for."""
    rule = f"Divide {name} by g({generator.letter}) modulo 2, so that each subtraction is an XOR."
    if len(division.dividend) + division.degree + 4 > MAX_FIGURE_WIDTH:
        count = counted(len(division.subtractions), "subtraction")
        return Step("Divide", (rule, f"The long division has {count}, and is too wide to show."))
    order = "The bits below are the coefficients, with the highest power first."
    if generator.powers == "low":
        order = "Long division starts at the highest power, so the bits below are reversed."
    return Step("Divide", (rule, order), figure=division.layout)


def check_polynomial_steps(generator: GeneratorPolynomial, n: int) -> list[Step]:
    """Return the division of x^n + 1 by g(x), and then h(x) or why there is none."""
    x, dividend = generator.letter, 1 << n | 1
    name, (quotient, remainder) = f"{format_term(n, x)} + 1", divide(dividend, generator.value)
    division = division_step(name, Division(f"{dividend:b}", generator.value), generator)
    if remainder:
        notes = (
            f"The remainder is {terms_text(remainder, generator)}, "
            f"so g({x}) does not divide {name}.",
            "The code is not cyclic: a cyclic shift of a codeword is not always a codeword.",
        )
        return [division, Step("Not cyclic", notes)]
    notes = (
        f"The remainder is 0, so g({x}) divides {name} and the code is cyclic: every cyclic shift "
        "of a codeword is also a codeword.",
        f"The quotient is the parity-check polynomial h({x}) = {terms_text(quotient, generator)}.",
    )
    return [division, Step(f"Find h({x})", notes)]


def generator_row_steps(code: Code) -> list[Step]:
    """Return the steps that derive each row of G from g(x), or none if G has too many rows."""
    if code.data_bits > MAX_TERMS or code.length > MAX_FIGURE_WIDTH:
        return []
    generator = generator_polynomial_of(code)
    g, x, powers = generator
    r, n = generator.degree, len(code.power_positions)
    remainders, notes = remainders_of_powers(g, n), []
    for row, shift in enumerate(range(code.data_bits)[:: -1 if powers == "high" else 1], 1):
        if code.message_transform:
            value, factor = g << shift, f"{format_term(shift, x)} " if shift else ""
            source = f"{factor}g({x}) = "
        else:
            value, source = 1 << r + shift | remainders[r + shift], ""
        bits = polynomial_to_bits(value, n, powers)
        notes.append(f"Row {row} is {source}{terms_text(value, generator)}, written {bits}.")
    if code.overall_position is not None:
        notes.append("Each row also gets an overall parity bit, which makes its weight even.")
    if code.message_transform:
        return [Step("Rows of G", tuple(notes))]
    rule = f"Add each of these powers of {x} to its remainder, to get a multiple of g({x})."
    return [_remainders_step(generator, remainders), Step("Rows of G", (rule, *notes))]


def remainder_table_steps(code: Code) -> list[Step]:
    """Return the step that lists the syndrome of each single error, or none for a long word."""
    generator, n = generator_polynomial_of(code), len(code.power_positions)
    if n > MAX_TERMS:
        return []
    g, x, powers = generator
    pairs = [
        (format_term(power, x), polynomial_to_bits(remainder, generator.degree, powers))
        for power, remainder in enumerate(remainders_of_powers(g, n))
    ][:: -1 if powers == "high" else 1]
    size = max(generator.degree, len(pairs[0][0]), len(pairs[-1][0])) + 1
    count = max(32 // size, 1)
    figure = tuple(
        "".join(pair[row].ljust(size) for pair in pairs[start : start + count]).rstrip()
        for start in range(0, len(pairs), count)
        for row in (0, 1)
    )
    notes = (
        f"If only the coefficient of {x}^i is wrong, the syndrome is the remainder when {x}^i is "
        f"divided by g({x}).",
        f"To list these remainders, start at 1. {_next_remainder_rule(generator)}",
    )
    return [Step("Remainders", notes, figure=figure)]


def _next_remainder_rule(generator: GeneratorPolynomial) -> str:
    x, r = generator.letter, generator.degree
    lower_terms = terms_text(generator.value ^ 1 << r, generator)
    return f"Multiply by {x} for each next power, and replace {format_term(r, x)} by {lower_terms}."


def _remainders_step(generator: GeneratorPolynomial, remainders: list[int]) -> Step:
    """Return the step that finds the remainder of each power from x^r up."""
    x, r = generator.letter, generator.degree
    first = terms_text(remainders[r], generator)
    notes = [f"Dividing {format_term(r, x)} by g({x}) gives the remainder {first}."]
    notes += [_next_remainder_rule(generator)] if remainders[r + 1 :] else []
    for power in range(r + 1, len(remainders)):
        product = remainders[power - 1] << 1
        text = terms_text(product, generator)
        if product != remainders[power]:
            text += f", which becomes {terms_text(remainders[power], generator)}"
        notes.append(f"For {format_term(power, x)}, this gives {text}.")
    return Step("Remainders", tuple(notes))
