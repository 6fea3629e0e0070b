"""The Lab's Division view: the long division of the word by g(x), and a shift register."""

from hamtui.codec.definitions.cyclic import polynomial_warnings
from hamtui.codec.polynomials import format_term, polynomial_to_bits
from hamtui.codec.wording import numbered
from hamtui.explain.lab.offset import offset_cause
from hamtui.explain.lab.polynomial_form import FormKind, PolynomialForm, polynomial_form
from hamtui.explain.math_text import terms_text
from hamtui.explain.working.division import Division
from hamtui.render.layout import centred, padded
from hamtui.render.targets import CyclicFormTarget
from hamtui.render.text import Line, Span, beside, block_width, fit, paragraph, wrap
from hamtui.render.word.division import LongDivision
from hamtui.render.word.register import register, register_width, wide_register
from hamtui.render.word.scene import Scene
from hamtui.render.word.tiles import BORDERED, LARGE

_GAP = 2
_MIN_RESULT_WIDTH = 30
_MAX_PITCH = 11
_MIN_TALL_DIVISION = 12  # the fewest lines for a division that has the register under it
_MAX_LISTED_POSITIONS = 8


def division_view(scene: Scene, width: int, height: int) -> list[Line]:
    """Draw the division, with the register under it in a tall room, and beside it in a wide one."""
    form = polynomial_form(scene.code)
    last = len(form.positions)  # the scene's clock may come from a click on a longer word
    clock = last if scene.clock is None else min(scene.clock, last)
    above, below = paragraph(_introduction(form), width), _closing_lines(form, width)
    room = height - len(above)  # the closing lines may need scrolling, but are never left out
    body = (
        _tall_lines(scene, form, clock, width, room - len(below))
        or _tall_lines(scene, form, clock, width, room)
        or _low_lines(scene, form, clock, width, room)
    )
    return [*above, *body, *below]


def _tall_lines(
    scene: Scene, form: PolynomialForm, clock: int, width: int, height: int
) -> list[Line]:
    """Draw a division with large cells above the register. Return no lines if that does not fit."""
    rows = LongDivision(scene, form, width, _MAX_PITCH)
    circuit = wide_register(rows.division, form.generator, clock, width)
    own_width = max(rows.width, block_width(circuit))
    result = _result_lines(form, rows.division, own_width)
    room = height - len(circuit) - len(result) - 1
    cell_height = LARGE if rows.cell_width >= 7 else BORDERED if rows.cell_width >= 3 else 1
    if not circuit or room < max(_MIN_TALL_DIVISION, rows.min_height + cell_height - 1):
        return []
    room = min(room, rows.max_height + cell_height - 1)
    working = padded(rows.lines(clock, room, cell_height) + result, room + len(result))
    return centred([*working, [], *circuit], own_width, width)


def _low_lines(
    scene: Scene, form: PolynomialForm, clock: int, width: int, height: int
) -> list[Line]:
    """Draw the register beside the division if all the cells still fit, and under it if not."""
    reserved = register_width(form.division(scene.word)) + _GAP
    rows = LongDivision(scene, form, width - reserved)
    own_width = max(rows.width, _MIN_RESULT_WIDTH, min(width - reserved - _GAP, 2 * rows.width))
    if rows.is_whole and own_width + reserved <= width:
        room = width - own_width - _GAP
        circuit = register(rows.division, form.generator, clock, room, height)
        result = _result_lines(form, rows.division, own_width)
        if height < rows.max_height + len(result):  # try to move the result under the register
            narrow_result = _result_lines(form, rows.division, room)
            left = height - len(narrow_result)
            short = register(rows.division, form.generator, clock, room, left)
            if len(short) <= left:
                circuit, result = padded(short, min(len(short) + 1, left)) + narrow_result, []
        working = rows.lines(clock, height - len(result)) + result
        working[0] = fit(working[0], own_width)
        most = max(min(rows.max_height + len(result), height), rows.min_height + len(result))
        return beside([padded(working, most), circuit], _GAP)
    rows = LongDivision(scene, form, width)
    result = _result_lines(form, rows.division, width)
    height -= len(result)
    circuit = register(rows.division, form.generator, clock, width, height - rows.max_height)
    room = min(height - len(circuit), rows.max_height)
    working = padded(rows.lines(clock, room) + result, max(room, rows.min_height) + len(result))
    return working + circuit


def _introduction(form: PolynomialForm) -> str:
    """Say each way in which the dividend differs from the received word."""
    code, sentences = form.code, []
    if form.kind is FormKind.EXAMPLE:
        sentences.append("Your code has no g(x), so this division is only an example.")
    if form.kind is FormKind.REORDERED:
        sentences.append("The bits are reordered here, so that the remainder equals your syndrome.")
    if None in form.positions:
        sentences.append("Where a power has no position, the dividend has a 0.")
    if code.overall_position is not None:
        sentences.append(f"Position {code.overall_position}, the overall parity bit, is left out.")
    if inverted := form.inverted_positions:
        are = "are" if inverted[1:] else "is"
        which = numbered("position", inverted)
        if len(inverted) > _MAX_LISTED_POSITIONS or form.kind is FormKind.OWN:
            which, are = "some bits", "are"
        sentences.append(
            f"Because of {offset_cause(code)}, {which} {are} inverted. So the dividend "
            "(under the quotient) is the received word XOR the offset."
        )
    return " ".join(sentences)


def _closing_lines(form: PolynomialForm, width: int) -> list[Line]:
    """Explain the order of the bits, and offer a code with a g(x) if the student's has none."""
    if form.kind is FormKind.OWN:
        return paragraph("\n".join(polynomial_warnings(form.code)), width, "faint")
    button = [
        Span(" Replace your code with a polynomial code ", "chip-accent", CyclicFormTarget()),
        Span(" To do this, press Enter.", "faint"),
    ]
    reason = _order_text(form) if form.kind is FormKind.REORDERED else ""
    return [*paragraph(reason, width, "faint"), *wrap(button, width)]


def _order_text(form: PolynomialForm) -> str:
    """Explain the order of the bits, with the first bit as an example."""
    code, position, power = form.code, form.positions[0], len(form.positions) - 1
    assert position is not None
    syndrome = code.format_syndrome(code.check_columns[position])
    return (
        f"Your code has no g(x), so hamtui chose one. An error at position {position} has the "
        f"syndrome {syndrome}, and {format_term(power, form.generator.letter)} divided by g(x) has "
        f"the remainder {syndrome}. So position {position} is at power {power}. "
        "Each other bit is placed in the same way."
    )


def _result_lines(form: PolynomialForm, division: Division, width: int) -> list[Line]:
    """Say what the remainder is. The height is that of the longest remainder."""
    longest = paragraph(_result_text(form, 2**division.degree - 1, division.degree), width)
    text = _result_text(form, division.remainder, division.degree)
    return padded(paragraph(text, width, "faint"), len(longest))


def _result_text(form: PolynomialForm, remainder: int, degree: int) -> str:
    generator = form.generator
    g = f"g({generator.letter}) = {terms_text(generator.value, generator)}"
    text = f"Dividing by {g} gives the remainder {terms_text(remainder, generator)}."
    bits = polynomial_to_bits(remainder, degree, generator.powers)
    if form.kind is FormKind.REORDERED:
        return f"{text} As bits, that is your syndrome {bits}."
    if form.kind is FormKind.EXAMPLE:
        return f"{text} Your code does not use this remainder."
    if form.code.lowest_power_first:
        return f"{text} The bits are reversed here, so the syndrome is {bits}."
    return text
