"""A shift register that divides by g(x): its circuit in one clock cycle, and a table of cycles."""

from hamtui.codec.polynomials import GeneratorPolynomial, format_term
from hamtui.explain.working.division import Division
from hamtui.render.layout import padded
from hamtui.render.targets import IndexTarget
from hamtui.render.text import Line, Span, beside, fit, paragraph

_INPUT_WIDTH, _STAGE_WIDTH = 5, 6
_NAME_WIDTH, _HEADING_WIDTH = 6, 31
_GAP, _MIN_TABLE_WIDTH = 4, 30


def register_width(division: Division) -> int:
    return max(_INPUT_WIDTH + division.degree * _STAGE_WIDTH + 1, _HEADING_WIDTH)


def register(
    division: Division, generator: GeneratorPolynomial, clock: int, width: int, height: int
) -> list[Line]:
    """Draw the register after `clock` cycles. The table is left out if it does not fit."""
    heading, r = _heading(division, clock), division.degree
    if register_width(division) <= width:
        circuit = _circuit(division, generator, clock)
    else:
        contents = f"{division.register_states[clock].contents:0{r}b}"[::-1]
        top_term = format_term(r - 1, generator.letter)
        circuit = paragraph(f"The stages from 1 to {top_term} contain {contents}.", width)
    caption = _caption_lines(division, generator, clock, width)
    table = _clock_table(division, generator, clock, width)
    room = height - len([heading, *circuit, *caption])
    middle = [[], *table] if len(table) < room else table if len(table) == room else []
    return [heading, *circuit, *middle, *caption]


def wide_register(
    division: Division, generator: GeneratorPolynomial, clock: int, width: int
) -> list[Line]:
    """Draw the register with its table beside it. Return no lines if that does not fit."""
    own_width = register_width(division)
    if (room := width - own_width - _GAP) < _MIN_TABLE_WIDTH:
        return []
    circuit = [
        fit(_heading(division, clock), own_width),
        *_circuit(division, generator, clock),
        *_caption_lines(division, generator, clock, own_width),
    ]
    return beside([circuit, _clock_table(division, generator, clock, room, max_pitch=6)], _GAP)


def _heading(division: Division, clock: int) -> Line:
    last = len(division.dividend)
    return [
        Span("Shift register  ", "bold"),
        Span(" ◄ ", "chip-data", IndexTarget(max(clock - 1, 0))),
        Span(f" {clock}/{last} "),
        Span(" ► ", "chip-data", IndexTarget((clock + 1) % (last + 1))),
    ]


def _circuit(division: Division, generator: GeneratorPolynomial, clock: int) -> list[Line]:
    """Draw the circuit. Bits shift right, and the output is fed back at each term of g(x)."""
    state, next_bit = division.register_states[clock], division.dividend[clock : clock + 1]
    wire_role = "accent" if state.feedback else "faint"
    top, taps, names = (label.ljust(_INPUT_WIDTH) for label in ("next", "bit", ""))
    cells = [Span(f" {next_bit or ' '} ", "bold"), Span("─►", "faint")]
    for power in range(division.degree):
        tapped = division.divisor >> power & 1
        top += ("┌" if not power else "┬" if tapped else "─") + "─" * (_STAGE_WIDTH - 1)
        taps += ("▼" if tapped else " ").ljust(_STAGE_WIDTH)
        cells += [
            Span("⊕", "bold") if tapped else Span("─", "faint"),
            Span("►", "faint"),
            Span(f" {state.contents >> power & 1} ", "chip-data"),
            Span("─", "faint"),
        ]
        names += f" {format_term(power, generator.letter):^5}"
    return [
        [Span(top + "┐", wire_role)],
        [Span(taps + "│", wire_role)],
        [*cells, Span("┘", wire_role)],
        [Span(names, "faint")],
    ]


def _clock_table(
    division: Division, generator: GeneratorPolynomial, clock: int, width: int, max_pitch: int = 3
) -> list[Line]:
    last = len(division.dividend)
    pitch = max(len(str(last)) + 1, min((width - _NAME_WIDTH) // (last + 1), max_pitch))
    count = max((width - _NAME_WIDTH) // pitch, 1)
    first = min(clock // count * count, max(last + 1 - count, 0))
    shown = range(first, min(first + count, last + 1))
    states = {number: division.register_states[number] for number in shown if number <= clock}

    def row(name: str, values: dict[int, int], role: str, current_role: str = "bold") -> Line:
        cells = (
            Span(
                f"{values.get(n, ''):^{pitch}}",
                current_role if n == clock else role,
                IndexTarget(n),
            )
            for n in shown
        )
        return [*fit([Span(name, "faint")], _NAME_WIDTH), *cells]

    lines = [row("clock", {n: n for n in shown}, "faint", "chip-accent")]
    lines.append(row("in", {n: state.input_bit for n, state in states.items() if n}, "faint"))
    for power in range(division.degree):
        stage = {n: state.contents >> power & 1 for n, state in states.items()}
        lines.append(row(format_term(power, generator.letter), stage, ""))
    return [*lines, row("out", {n: state.feedback for n, state in states.items() if n}, "faint")]


def _caption_lines(
    division: Division, generator: GeneratorPolynomial, clock: int, width: int
) -> list[Line]:
    """Draw the caption. It has the same height in every clock cycle."""
    lines = paragraph(_caption(division, generator.letter, clock), width, "faint")
    longest = _feedback_caption(generator.letter), _last_caption(division)
    return padded(lines, max(len(paragraph(text, width)) for text in longest))


def _last_caption(division: Division) -> str:
    bits = f"{division.remainder:0{division.degree}b}"
    return f"From right to left, the stages contain the remainder {bits}."


def _feedback_caption(letter: str) -> str:
    return f"The output is 1, so shift the bits and XOR with g({letter})."


def _caption(division: Division, letter: str, clock: int) -> str:
    if clock == len(division.dividend):
        return _last_caption(division)
    if clock == 0:
        return "The register starts with a 0 in every stage."
    if division.register_states[clock].feedback:
        return _feedback_caption(letter)
    return "The output is 0, so only shift the bits."
