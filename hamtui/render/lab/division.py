"""The Lab's Division view: the long division of the word by g(x), and a shift register."""

from hamtui.codec.definitions.cyclic import polynomial_warnings
from hamtui.codec.polynomials import polynomial_to_bits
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
_MIN_HEIGHT_FOR_DETAILS = 26
_INTRODUCTIONS = {
    FormKind.REORDERED: "Your notation has no g(x), so the bits are reordered for a cyclic code.",
    FormKind.EXAMPLE: "Your notation has no g(x), so this division is only an example.",
}


def division_view(scene: Scene, width: int, height: int) -> list[Line]:
    """Draw the division, with the register under it in a tall room, and beside it in a wide one."""
    form = polynomial_form(scene.code)
    last = len(form.positions)  # the scene's clock may come from a click on a longer word
    clock = last if scene.clock is None else min(scene.clock, last)
    above = _introduction_lines(form, width, height >= _MIN_HEIGHT_FOR_DETAILS)
    below = paragraph("\n".join(polynomial_warnings(scene.code)), width, "faint")
    room = height - len(above) - len(below)
    body = _tall_lines(scene, form, clock, width, room) or _low_lines(
        scene, form, clock, width, room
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
    if not circuit or room < _MIN_TALL_DIVISION:
        return []
    cell_height = LARGE if rows.cell_width >= 7 else BORDERED if rows.cell_width >= 3 else 1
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
        under_register = [*circuit, [], *_result_lines(form, rows.division, room)]
        if len(under_register) <= height < rows.max_height + len(result):  # show more subtractions
            circuit, result = under_register, []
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


def _introduction_lines(form: PolynomialForm, width: int, with_details: bool) -> list[Line]:
    """Say what is divided if the student's code has no g(x), and offer a code that has one."""
    if form.kind is FormKind.OWN:
        return []
    text = _INTRODUCTIONS[form.kind]
    if with_details and form.kind is FormKind.REORDERED:
        text += " Each bit is at the power of x whose remainder equals its column of H."
        text += " A power with no bit has a 0." * (None in form.positions)
    if with_details and form.code.overall_position is not None:
        text += " The overall parity bit is left out."
    button = [
        Span(" Switch to the polynomial form ", "chip-accent", CyclicFormTarget()),
        Span(" or press Enter. Press u to switch back.", "faint"),
    ]
    return [*paragraph(text, width), *wrap(button, width), *([[]] if with_details else [])]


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
