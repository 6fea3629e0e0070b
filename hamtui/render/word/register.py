"""A shift register that divides by g: its circuit at one clock, and a table of clocks."""

from hamtui.codec.polynomials import GeneratorPolynomial, term_text
from hamtui.explain.working.division import Division
from hamtui.render.targets import Item
from hamtui.render.text import Line, Span, fit, paragraph

_INPUT_WIDTH, _STAGE_WIDTH = 5, 6
_NAME_WIDTH, _HEADING_WIDTH = 6, 30


def width_for(division: Division) -> int:
    return max(_INPUT_WIDTH + division.degree * _STAGE_WIDTH + 1, _HEADING_WIDTH)


def register(
    division: Division, generator: GeneratorPolynomial, clock: int, width: int, height: int
) -> list[Line]:
    """The table is left out if there is not the height for it."""
    last, r = len(division.dividend), division.degree
    heading = [
        Span("Shift register  ", "bold"),
        Span(" ◄ ", "chip-data", Item(max(clock - 1, 0))),
        Span(f" {clock}/{last} "),
        Span(" ► ", "chip-data", Item((clock + 1) % (last + 1))),
    ]
    if width_for(division) <= width:
        circuit = _circuit(division, generator, clock)
    else:
        held = f"{division.clocks[clock].held:0{r}b}"[::-1]
        circuit = paragraph(
            f"From 1 up to {term_text(r - 1, generator.letter)}, it holds {held}.", width
        )
    remark = paragraph(_remark(division, clock), width, "faint")
    table, spare = (
        _table(division, generator, clock, width),
        height - len([heading, *circuit, *remark]),
    )
    middle = [[], *table] if len(table) < spare else table if len(table) == spare else []
    return [heading, *circuit, *middle, *remark]


def _circuit(division: Division, generator: GeneratorPolynomial, clock: int) -> list[Line]:
    """Bits move to the right. The one that leaves is fed back wherever g has a term."""
    state, following = division.clocks[clock], division.dividend[clock : clock + 1]
    wire = "accent" if state.feedback else "faint"
    top, down = " " * _INPUT_WIDTH, " " * _INPUT_WIDTH
    cells = [Span(f" {following or ' '} ", "bold"), Span("─►", "faint")]
    names = " " * _INPUT_WIDTH
    for power in range(division.degree):
        tapped = division.divisor >> power & 1
        top += ("┌" if not power else "┬" if tapped else "─") + "─" * (_STAGE_WIDTH - 1)
        down += ("▼" if tapped else " ").ljust(_STAGE_WIDTH)
        cells += [
            Span("⊕", "bold") if tapped else Span("─", "faint"),
            Span("►", "faint"),
            Span(f" {state.held >> power & 1} ", "chip-data"),
            Span("─", "faint"),
        ]
        names += f" {term_text(power, generator.letter):^5}"
    return [
        [Span(top + "┐", wire)],
        [Span(down + "│", wire)],
        [*cells, Span("┘", wire)],
        [Span("next" + names[4:], "faint")],
    ]


def _table(
    division: Division, generator: GeneratorPolynomial, clock: int, width: int
) -> list[Line]:
    last = len(division.dividend)
    pitch = max(len(str(last)) + 1, 3 if _NAME_WIDTH + 3 * (last + 1) <= width else 2)
    count = max((width - _NAME_WIDTH) // pitch, 1)
    first = min(clock // count * count, max(last + 1 - count, 0))
    shown = range(first, min(first + count, last + 1))
    states = {number: division.clocks[number] for number in shown if number <= clock}
    rows: dict[str, dict[int, int]] = {"clock": {number: number for number in shown}}
    rows["in"] = {number: state.taken for number, state in states.items() if number}
    for power in range(division.degree):
        held = {number: state.held >> power & 1 for number, state in states.items()}
        rows[term_text(power, generator.letter)] = held
    rows["out"] = {number: state.feedback for number, state in states.items() if number}

    def cell(name: str, number: int) -> Span:
        role = "faint" if name in ("clock", "in", "out") else ""
        if number == clock:
            role = "chip-accent" if name == "clock" else "bold"
        return Span(f"{rows[name].get(number, ''):^{pitch}}", role, Item(number))

    return [
        [*fit([Span(name, "faint")], _NAME_WIDTH), *(cell(name, number) for number in shown)]
        for name in rows
    ]


def _remark(division: Division, clock: int) -> str:
    if clock == len(division.dividend):
        return "It holds the remainder."
    if clock == 0:
        return "It starts empty."
    return "A 1 left, so g is taken off." if division.clocks[clock].feedback else "It only shifts."
