"""The working for a code that a polynomial defines."""

from hamtui.codec.code import Code
from hamtui.codec.definitions.cyclic import polynomial_in
from hamtui.codec.labels import by_power
from hamtui.codec.polynomials import (
    as_bits,
    degree,
    from_bits,
    powers_in,
    remainders_of_powers,
    term_text,
    times,
)
from hamtui.codec.wording import counted
from hamtui.explain.math_text import MOST_TERMS, parity_word, terms_text
from hamtui.explain.step import Step
from hamtui.explain.working.division import Division
from hamtui.explain.working.methods import added_to_g

_WIDEST_FIGURE = 64  # characters


def division_of(code: Code, word: str) -> Division:
    dividend = as_bits(polynomial_in(code, word), len(by_power(code)), "high")
    return Division(dividend, code.origin.polynomial)


def encoding_steps(code: Code, data: str) -> list[Step]:
    origin, codeword, unknown = code.origin, code.encode(data), "?" * code.length
    x, g, m = origin.letter, origin.polynomial, from_bits(data, origin.powers)
    notes = (
        f"With the {origin.powers}est power on the left, m({x}) = {terms_text(m, origin)}.",
        f"g({x}) = {terms_text(g, origin)}, of degree {degree(g)}.",
    )
    steps = [Step("As terms", notes, unknown)]
    steps += _multiplying(code, m) if code.message_transform else _dividing(code, m, codeword)
    if (overall := code.overall_position) is not None:
        bit = polynomial_in(code, codeword).bit_count() % 2
        note = f"The bits so far are {parity_word(bit == 1)}, so position {overall} gets {bit}."
        steps.append(Step("Overall bit", (note,), unknown))
    if added := [f"{bits} ({purpose})" for purpose, bits in added_to_g(code).items()]:
        steps.append(Step("Add", ("Every codeword also gets:", *added), unknown))
    return [*steps, Step("Codeword", (codeword,), codeword)]


def _dividing(code: Code, m: int, codeword: str) -> list[Step]:
    origin, r = code.origin, degree(code.origin.polynomial)
    division = Division(f"{m << r:0{code.data_bits + r}b}", origin.polynomial)
    shift = f"{term_text(r, origin.letter)} m({origin.letter}) = {terms_text(m << r, origin)}."
    data = code.bits_at(codeword, code.data_positions)
    placed = code.with_bits("?" * code.length, code.data_positions, data)
    side = "after" if origin.powers == "high" else "before"
    remainder = f"{_remainder_text(code, division)} It goes {side} the data."
    return [
        Step("Shift", (shift, f"That makes room for {counted(r, 'parity bit')}."), placed),
        _division_step(code, division, placed),
        Step("Remainder", (remainder,), placed if code.offset else codeword),
    ]


def _multiplying(code: Code, m: int) -> list[Step]:
    origin, n = code.origin, len(by_power(code))
    x, g, product = origin.letter, origin.polynomial, times(m, origin.polynomial)
    powers = powers_in(m)[:: 1 if origin.powers == "high" else -1]
    rule = f"Each term of m({x}) gives a shifted g({x}). Add them with XOR."
    figure: list[str] = []
    if n <= _WIDEST_FIGURE and powers:
        factors = {power: f"{term_text(power, x)} " if power else "" for power in powers}
        figure = [f"{as_bits(g << p, n, origin.powers)}  {factors[p]}g({x})" for p in powers]
        figure += ["-" * n, as_bits(product, n, origin.powers)]
    result = f"m({x}) g({x}) = {terms_text(product, origin)}."
    unknown = "?" * code.length
    return [
        Step("Multiply", (rule,), unknown, figure=tuple(figure)),
        Step("Product", (result,), unknown),
    ]


def checking_steps(code: Code, word: str) -> list[Step]:
    origin, division = code.origin, division_of(code, word)
    x, notes = origin.letter, []
    if code.offset:
        notes.append(f"First take off the {code.offset:0{code.length}b} that every codeword gets.")
    if code.overall_position is not None:
        notes.append(f"The overall bit, at position {code.overall_position}, stays out of it.")
    terms = terms_text(polynomial_in(code, word), origin)
    notes.append(f"With the {origin.powers}est power on the left, r({x}) = {terms}.")
    return [Step("As terms", tuple(notes), word), _division_step(code, division, word)]


def syndrome_text(code: Code, word: str) -> str:
    return _remainder_text(code, division_of(code, word))


def table_of_powers(code: Code) -> tuple[str, ...]:
    """The remainder that an error at each power leaves, if the list is short."""
    origin, positions = code.origin, by_power(code)
    if len(positions) > MOST_TERMS:
        return ()
    g = origin.polynomial
    pairs = [
        (term_text(power, origin.letter), as_bits(remainder, degree(g), origin.powers))
        for power, remainder in enumerate(remainders_of_powers(g, len(positions)))
    ][:: -1 if origin.powers == "high" else 1]
    size = max(degree(g), len(pairs[0][0]), len(pairs[-1][0])) + 1
    count = max(32 // size, 1)
    return tuple(
        "".join(pair[row].ljust(size) for pair in pairs[start : start + count]).rstrip()
        for start in range(0, len(pairs), count)
        for row in (0, 1)
    )


def _division_step(code: Code, division: Division, word: str) -> Step:
    turned = ", so both are turned round here" if code.origin.powers == "low" else ""
    rule = f"By g({code.origin.letter}), highest power first{turned}. Subtracting is XOR."
    if len(division.dividend) + division.degree + 4 > _WIDEST_FIGURE:
        count = counted(len(division.subtractions), "subtraction")
        return Step("Divide", (rule, f"It takes {count}, too wide to lay out."), word)
    return Step("Divide", (rule,), word, figure=division.layout)


def _remainder_text(code: Code, division: Division) -> str:
    origin = code.origin
    bits = as_bits(division.remainder, division.degree, origin.powers)
    turned = " with the lowest power first" if origin.powers == "low" else ""
    return f"The remainder is {terms_text(division.remainder, origin)}, written {bits}{turned}."
