"""The Lab's Division view: the received word over g, beside a shift register that does the same."""

from hamtui.codec.code import Code
from hamtui.codec.definitions.cyclic import generator_of, polynomial_warnings
from hamtui.codec.polynomials import as_bits
from hamtui.explain.math_text import terms_text
from hamtui.explain.working.division import Division, division_of
from hamtui.render.text import Line, Span, beside, block_width, fit, paragraph, width_of
from hamtui.render.word.register import register, width_for
from hamtui.render.word.scene import Scene

_GUTTER = 10
_GAP = 2
_FEWEST_ROWS = 3  # of subtracting that are shown, whatever the height
_PITCHES = (4, 3, 2)
_NOTE_WIDTH = 30


def division_view(scene: Scene, clock: int | None, width: int, height: int) -> list[Line]:
    """Without a `clock`, the register has taken the whole word."""
    division = division_of(scene.code, scene.word)
    last = len(division.dividend)  # a click may have been meant for a longer word
    clock = last if clock is None else min(clock, last)
    notes = [
        line for note in polynomial_warnings(scene.code) for line in paragraph(note, width, "faint")
    ]
    generator, height, wanted = (
        generator_of(scene.code),
        height - len(notes),
        width_for(division) + _GAP,
    )
    paper = long_division(scene, clock, width, height, wanted)
    if (room := width - block_width(paper)) >= wanted:
        gap = min(_GAP + room - wanted, 2 * _GAP)
        return [
            *beside([paper, register(division, generator, clock, room - gap, height)], gap),
            *notes,
        ]
    circuit = register(division, generator, clock, width, height - len(paper))
    return [*long_division(scene, clock, width, height - len(circuit)), *circuit, *notes]


def long_division(
    scene: Scene, clock: int | None, width: int, height: int, spare: int = 0
) -> list[Line]:
    """The word's own cells are the dividend. A long word shows the part near the cursor.

    The cells are narrowed if that leaves `spare` columns free.
    """
    division = division_of(scene.code, scene.word)
    paper = _Paper(scene, division, width, spare)
    head = paper.head()
    result = paragraph(_result(scene.code, division), max(block_width(head), _NOTE_WIDTH), "faint")
    room = max(height - len(head) - len(result) - 1, _FEWEST_ROWS)
    return [*head, *_window(paper.subtracting(clock), clock or 0, room), paper.foot(), *result]


class _Paper:
    """Draws rows of bits in the columns of the dividend."""

    def __init__(self, scene: Scene, division: Division, width: int, spare: int) -> None:
        self._scene, self._division = scene, division
        self._positions = positions = scene.code.power_positions[::-1]
        self._divisor = f"{division.divisor:b} ) "
        if len(self._divisor) > max(width // 3, _GUTTER):
            self._divisor = "g ) "
        self._gutter = max(_GUTTER, len(self._divisor))
        n, room = len(positions), width - self._gutter
        room_for_cells = room - spare if _PITCHES[-1] * n <= room - spare else room
        self._pitch = next((p for p in _PITCHES if p * n <= room_for_cells), _PITCHES[-1])
        count = max(room // self._pitch, 1)
        here = positions.index(scene.cursor) if scene.cursor in positions else 0
        start = min(here // count * count, max(n - count, 0))
        self._columns, self._size = range(start, min(start + count, n)), min(self._pitch, 3)

    def head(self) -> list[Line]:
        division, code, n = self._division, self._scene.code, len(self._positions)
        every = 1 if self._pitch > len(str(n - 1)) else 2  # powers are numbered, as they fit
        powers = "".join(
            f"{n - 1 - c:^{self._size}}".ljust(self._pitch * every) for c in self._columns[::every]
        )
        dividend = [Span(self._divisor.rjust(self._gutter), "bold")]
        for column in self._columns:
            dividend.append(self._scene.cell(self._positions[column], self._size))
            dividend.append(Span(" " * (self._pitch - self._size)))
        lines = [
            fit(
                [Span("power".ljust(self._gutter) + powers.rstrip(), "faint")],
                width_of(dividend),
            ),
            self._row("quotient", division.quotient, division.degree),
            dividend,
        ]
        plain = self._row("unmasked" if code.inverted else "made even", division.dividend, 0)
        return [*lines, plain] if code.offset else lines

    def subtracting(self, clock: int | None) -> list[tuple[int, Line]]:
        """Each row in sight, with the clock at which the register does the same."""
        division, r, rows = self._division, self._division.degree, []
        for index, (column, above) in enumerate(division.subtractions):
            if not self._columns.start - r <= column < self._columns.stop:
                continue
            due = column + r + 1
            role = "faint" if clock is not None and due > clock else ""
            if index:
                rows.append((due, self._row("", above, column, role)))
            name, role = ("►", "accent") if due == clock else ("", role)
            rows.append(
                (due, self._row(name, f"{division.divisor:b}", column, f"underline {role}"))
            )
        return rows

    def foot(self) -> Line:
        division, r = self._division, self._division.degree
        role = "chip-warn" if division.remainder else "chip-good"
        bits = as_bits(division.remainder, r, "high")
        return self._row("remainder", bits, len(self._positions) - r, role)

    def _row(self, name: str, bits: str, column: int, role: str = "") -> Line:
        cells = [
            Span(f"{bits[c - column]:^{self._size}}".ljust(self._pitch), role)
            if 0 <= c - column < len(bits)
            else Span(" " * self._pitch)
            for c in self._columns
        ]
        return [*fit([Span(name, "faint")], self._gutter), *cells]


def _window(body: list[tuple[int, Line]], clock: int, room: int) -> list[Line]:
    """The rows near the clock, with a mark for those left out."""
    lines = [line for _, line in body]
    if len(lines) <= room:
        return lines
    reached = sum(due <= clock for due, _ in body)
    first = min(max(reached - room + 2, 0), len(lines) - room)
    more: Line = [Span("⋮", "faint")]
    shown = lines[first : first + room]
    shown[0] = more if first else shown[0]
    shown[-1] = more if first + room < len(lines) else shown[-1]
    return shown


def _result(code: Code, division: Division) -> str:
    generator = generator_of(code)
    g = f"g({generator.letter}) = {terms_text(generator.value, generator)}"
    text = f"{g} leaves {terms_text(division.remainder, generator)}."
    if generator.powers == "high":
        return text
    written = as_bits(division.remainder, division.degree, "low")
    return f"{text} The word is turned round here; turned back, that is {written}."
