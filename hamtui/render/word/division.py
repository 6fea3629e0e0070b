"""The Lab's Division view: the long division of the word by g(x), and a shift register."""

from hamtui.codec.code import Code
from hamtui.codec.definitions.cyclic import generator_polynomial_of, polynomial_warnings
from hamtui.codec.polynomials import polynomial_to_bits
from hamtui.explain.math_text import terms_text
from hamtui.explain.working.division import Division, division_of
from hamtui.render.text import Line, Span, beside, block_width, fit, paragraph, width_of
from hamtui.render.word.register import register, register_width
from hamtui.render.word.scene import Scene

_GUTTER = 10
_GAP = 2
_MIN_SUBTRACTION_ROWS = 3  # this many are shown, whatever the height
_PITCHES = (4, 3, 2)
_NOTE_WIDTH = 30


def division_view(scene: Scene, clock: int | None, width: int, height: int) -> list[Line]:
    """Draw the long division and the register after `clock` cycles, or after all if it is None."""
    code = scene.code
    division, generator = division_of(code, scene.word), generator_polynomial_of(code)
    last = len(division.dividend)  # `clock` may come from a click on a longer word
    clock = last if clock is None else min(clock, last)
    notes = paragraph("\n".join(polynomial_warnings(code)), width, "faint")
    height -= len(notes)
    reserved = register_width(division) + _GAP
    working = long_division(scene, clock, width, height, reserved)
    if (room := width - block_width(working)) >= reserved:
        gap = min(_GAP + room - reserved, 2 * _GAP)
        circuit = register(division, generator, clock, room - gap, height)
        return beside([working, circuit], gap) + notes
    circuit = register(division, generator, clock, width, height - len(working))
    return long_division(scene, clock, width, height - len(circuit)) + circuit + notes


def long_division(
    scene: Scene, clock: int | None, width: int, height: int, reserved: int = 0
) -> list[Line]:
    """Draw the long division, with the word's cells as the dividend.

    Of a long word, only the part near the cursor is shown. The cells are made narrower if that
    leaves `reserved` columns free.
    """
    division = division_of(scene.code, scene.word)
    rows = _DivisionRows(scene, division, width, reserved)
    top = rows.top_rows()
    note = _result_text(scene.code, division)
    result = paragraph(note, max(block_width(top), _NOTE_WIDTH), "faint")
    room = max(height - len(top) - len(result) - 1, _MIN_SUBTRACTION_ROWS)
    subtractions = _rows_near_clock(rows.subtraction_rows(clock), clock or 0, room)
    return [*top, *subtractions, rows.remainder_row(), *result]


class _DivisionRows:
    """The rows of a long division, aligned with the columns of the dividend."""

    def __init__(self, scene: Scene, division: Division, width: int, reserved: int) -> None:
        self._scene, self._division = scene, division
        self._positions = positions = scene.code.power_positions[::-1]
        self._divisor = f"{division.divisor:b} ) "
        if len(self._divisor) > max(width // 3, _GUTTER):
            self._divisor = "g ) "
        self._gutter = max(_GUTTER, len(self._divisor))
        n, room = len(positions), width - self._gutter
        room_for_cells = room - reserved if _PITCHES[-1] * n <= room - reserved else room
        self._pitch = next((p for p in _PITCHES if p * n <= room_for_cells), _PITCHES[-1])
        count = max(room // self._pitch, 1)
        cursor_index = positions.index(scene.cursor) if scene.cursor in positions else 0
        start = min(cursor_index // count * count, max(n - count, 0))
        self._columns, self._cell_width = range(start, min(start + count, n)), min(self._pitch, 3)

    def top_rows(self) -> list[Line]:
        division, code, n = self._division, self._scene.code, len(self._positions)
        step = 1 if self._pitch > len(str(n - 1)) else 2  # narrow cells label every second power
        powers = "".join(
            f"{n - 1 - c:^{self._cell_width}}".ljust(self._pitch * step)
            for c in self._columns[::step]
        )
        dividend = [Span(self._divisor.rjust(self._gutter), "bold")]
        for column in self._columns:
            dividend.append(self._scene.cell(self._positions[column], self._cell_width))
            dividend.append(Span(" " * (self._pitch - self._cell_width)))
        heading = Span("power".ljust(self._gutter) + powers.rstrip(), "faint")
        quotient = self._row("quotient", division.quotient, division.degree)
        lines = [fit([heading], width_of(dividend)), quotient, dividend]
        unmasked = self._row("no offset", division.dividend, 0)
        return [*lines, unmasked] if code.offset else lines

    def subtraction_rows(self, clock: int | None) -> list[tuple[int, Line]]:
        """Return each visible row, with the clock cycle in which the register does that step."""
        division, r, rows = self._division, self._division.degree, []
        for index, (column, above) in enumerate(division.subtractions):
            if not self._columns.start - r <= column < self._columns.stop:
                continue
            cycle = column + r + 1
            role = "faint" if clock is not None and cycle > clock else ""
            if index:
                rows.append((cycle, self._row("", above, column, role)))
            name, role = ("►", "accent") if cycle == clock else ("", role)
            divisor = self._row(name, f"{division.divisor:b}", column, f"underline {role}")
            rows.append((cycle, divisor))
        return rows

    def remainder_row(self) -> Line:
        division, r = self._division, self._division.degree
        role = "chip-warn" if division.remainder else "chip-good"
        bits = polynomial_to_bits(division.remainder, r, "high")
        return self._row("remainder", bits, len(self._positions) - r, role)

    def _row(self, name: str, bits: str, column: int, role: str = "") -> Line:
        cells = [
            Span(f"{bits[c - column]:^{self._cell_width}}".ljust(self._pitch), role)
            if 0 <= c - column < len(bits)
            else Span(" " * self._pitch)
            for c in self._columns
        ]
        return [*fit([Span(name, "faint")], self._gutter), *cells]


def _rows_near_clock(rows: list[tuple[int, Line]], clock: int, room: int) -> list[Line]:
    """Return at most `room` rows near the clock cycle, with ⋮ where rows are left out."""
    lines = [line for _, line in rows]
    if len(lines) <= room:
        return lines
    reached = sum(cycle <= clock for cycle, _ in rows)
    first = min(max(reached - room + 2, 0), len(lines) - room)
    ellipsis: Line = [Span("⋮", "faint")]
    shown = lines[first : first + room]
    shown[0] = ellipsis if first else shown[0]
    shown[-1] = ellipsis if first + room < len(lines) else shown[-1]
    return shown


def _result_text(code: Code, division: Division) -> str:
    generator = generator_polynomial_of(code)
    g = f"g({generator.letter}) = {terms_text(generator.value, generator)}"
    text = f"Dividing by {g} gives the remainder {terms_text(division.remainder, generator)}."
    if not code.lowest_power_first:
        return text
    written = polynomial_to_bits(division.remainder, division.degree, "low")
    return f"{text} The bits are reversed here, so the syndrome is {written}."
