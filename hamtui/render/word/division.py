"""The long division of a word by g(x), under the word's cells."""

from hamtui.codec.polynomials import polynomial_to_bits
from hamtui.explain.lab.polynomial_form import FormKind, PolynomialForm
from hamtui.render.targets import PositionTarget
from hamtui.render.text import Line, Span, fit
from hamtui.render.word.scene import Scene
from hamtui.render.word.tiles import LARGE, large_digit, tile

_GUTTER = 10
_MIN_SUBTRACTION_ROWS = 3  # this many are shown, whatever the height
_MAX_UNCUT_STEPS = 4  # a division of this many steps is always shown whole
_MIN_PITCH = 2


class LongDivision:
    """The rows of a long division. Of a long word, only the part near the cursor is shown."""

    def __init__(self, scene: Scene, form: PolynomialForm, width: int, max_pitch: int = 4) -> None:
        self._scene, self._form = scene, form
        self.division = form.division(scene.word)
        self._divisor = f"{self.division.divisor:b} ) "
        if len(self._divisor) > max(width // 3, _GUTTER):
            self._divisor = "g ) "
        self._gutter = max(_GUTTER, len(self._divisor))
        n, room = len(form.positions), width - self._gutter
        # Bits that are not in their written order need the room for their positions.
        self._has_position_row = is_reordered = form.kind is FormKind.REORDERED
        min_pitch = len(str(max(scene.code.positions))) + 1 if is_reordered else _MIN_PITCH
        self._pitch = max(min(room // n, max_pitch), min_pitch)
        count = max(room // self._pitch, 1)
        cursor_index = form.positions.index(scene.cursor) if scene.cursor in form.positions else 0
        start = min(cursor_index // count * count, max(n - count, 0))
        self._columns = range(start, min(start + count, n))
        # A cell's bit is in its middle if its width is odd.
        self.cell_width = self._pitch if self._pitch < 4 else self._pitch - 1 - self._pitch % 2
        self.width = self._gutter + len(self._columns) * self._pitch
        self._inverted = form.inverted_positions
        self._top_height = 3 + is_reordered + 2 * bool(self._inverted)
        steps = len(self.division.quotient)
        self._min_rows = 2 * steps - 1 if steps <= _MAX_UNCUT_STEPS else _MIN_SUBTRACTION_ROWS
        self.is_whole = len(self._columns) == n

    @property
    def min_height(self) -> int:
        return min(self._top_height + self._min_rows + 1, self.max_height)

    @property
    def max_height(self) -> int:
        """Return the most lines that any word needs, if the cells are one line high."""
        steps = min(len(self.division.quotient), len(self._columns) + self.division.degree)
        return self._top_height + 2 * steps

    def lines(self, clock: int, height: int, cell_height: int = 1) -> list[Line]:
        """Draw the division, with the subtractions near the register's clock cycle that fit."""
        top = self._top_rows(cell_height)
        room = max(height - len(top) - 1, self._min_rows)
        subtractions = _rows_near_clock(self._subtraction_rows(clock), clock, room)
        return [*top, *subtractions, self._remainder_row()]

    def _top_rows(self, cell_height: int) -> list[Line]:
        division, n = self.division, len(self._form.positions)
        step = 1 if self._pitch > len(str(n - 1)) else 2  # narrow cells label every second power
        powers = "".join(
            f"{n - 1 - c:^{self.cell_width}}".ljust(self._pitch * step)
            for c in self._columns[::step]
        )
        heading = fit([Span("power".ljust(self._gutter) + powers.rstrip(), "faint")], self.width)
        quotient = self._row("quotient", division.quotient, division.degree)
        lines = [self._position_row(), heading] if self._has_position_row else [heading]
        divisor = Span(self._divisor.rjust(self._gutter), "bold")
        if not self._inverted:
            return [*lines, quotient, *self._cell_rows(divisor, cell_height)]
        offset = "".join(str(int(p in self._inverted)) for p in self._form.positions)
        return [
            *lines,
            *self._cell_rows(Span("received".ljust(self._gutter), "faint"), 1),
            self._row("offset", offset, 0, "faint"),
            quotient,
            *self._dividend_rows(divisor, cell_height),
        ]

    def _position_row(self) -> Line:
        line = [Span("position".ljust(self._gutter), "faint")]
        for position in (self._form.positions[column] for column in self._columns):
            if position is None:
                line.append(Span(f"{'-':^{self.cell_width}}".ljust(self._pitch), "faint"))
            else:
                text = f"{position:^{self.cell_width}}".ljust(self._pitch)
                line.append(Span(text, self._scene.label_role(position), PositionTarget(position)))
        return line

    def _labelled_lines(self, label: Span, height: int) -> list[Line]:
        middle = (height - 1) // 2
        return [[label if y == middle else Span(" " * self._gutter)] for y in range(height)]

    def _dividend_rows(self, label: Span, height: int) -> list[Line]:
        """Draw a dividend that differs from the cells, so that it stands out more than they do."""
        width, lines = self.cell_width, self._labelled_lines(label, LARGE if height == LARGE else 1)
        for bit in (self.division.dividend[column] for column in self._columns):
            texts = large_digit(bit, width) if height == LARGE else [f"{bit:^{width}}"]
            for line, text in zip(lines, texts, strict=True):
                line += [Span(text, "chip-highlight"), Span(" " * (self._pitch - width))]
        return lines

    def _cell_rows(self, label: Span, height: int) -> list[Line]:
        width, middle = self.cell_width, (height - 1) // 2
        lines = self._labelled_lines(label, height)
        zero = [Span(f"{'0' if y == middle else '':^{width}}", "faint") for y in range(height)]
        for position in (self._form.positions[column] for column in self._columns):
            cell = zero if position is None else tile(self._scene, position, width, height)
            for line, span in zip(lines, cell, strict=True):
                line += [span, Span(" " * (self._pitch - width))]
        return lines

    def _subtraction_rows(self, clock: int) -> list[tuple[int, Line]]:
        """Return each visible row, with the clock cycle in which the register does that step."""
        division, r, rows = self.division, self.division.degree, []
        for index, (column, above) in enumerate(division.subtractions):
            if not self._columns.start - r <= column < self._columns.stop:
                continue
            cycle = column + r + 1
            role = "faint" if cycle > clock else ""
            if index:
                rows.append((cycle, self._row("", above, column, role)))
            name, role = ("►", "accent") if cycle == clock else ("", role)
            divisor = self._row(name, f"{division.divisor:b}", column, f"underline {role}")
            rows.append((cycle, divisor))
        return rows

    def _remainder_row(self) -> Line:
        division, r = self.division, self.division.degree
        role = "chip-warn" if division.remainder else "chip-good"
        if self._form.kind is FormKind.EXAMPLE:  # the remainder says nothing about errors
            role = "chip-data"
        bits = polynomial_to_bits(division.remainder, r, "high")
        if self._columns.stop < len(self._form.positions) or len(self._columns) < r:
            label = Span("remainder".ljust(self._gutter), "faint")  # its columns are out of sight
            return fit([label, Span(f" {bits} ", role)], self.width)
        return self._row("remainder", bits, len(self._form.positions) - r, role)

    def _row(self, name: str, bits: str, column: int, role: str = "") -> Line:
        cells = [
            Span(f"{bits[c - column]:^{self.cell_width}}".ljust(self._pitch), role)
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
    shown = lines[first : first + room]
    if first:
        shown[0] = [Span("⋮ earlier steps: press Up", "faint")]
    if first + room < len(lines):
        shown[-1] = [Span("⋮ later steps: press Down", "faint")]
    return shown
