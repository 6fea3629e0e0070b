"""The Lab's Errors view: the table of outcomes, and a map of all single and double errors."""

from collections.abc import Sequence
from functools import lru_cache

from hamtui.codec.code import Code
from hamtui.render.layout import padded
from hamtui.render.targets import ErrorPatternTarget, PositionTarget
from hamtui.render.text import Line, Span, fit, flow, paragraph
from hamtui.render.theory.error_patterns import error_table
from hamtui.render.word.scene import Scene
from hamtui.render.word.word_map import word_map

_GUTTER = 13
_MAX_PITCH = 12
_MIN_MAP_ROWS = 4
_HEADING_ROWS = 2  # the positions and the received word
_TITLE = "Each square is one error pattern. Its row and column numbers locate the errors."
_LEGEND = (
    ("✓ 3", "chip-good", "corrects position 3"),
    ("✗ 3", "chip-bad", "miscorrects position 3"),
    ("!", "chip-warn", "detects the error"),
    ("0", "chip-data", "finds no error"),
)


def errors_view(scene: Scene, width: int, height: int) -> list[Line]:
    table = error_table(scene.code, width)
    error_map = _error_map(scene, width, height - len(table) - 1)
    return [*table, [], *error_map] if error_map else table


def _error_map(scene: Scene, width: int, height: int) -> list[Line]:
    """Draw the outcome for each pair of positions. Return no lines if there is no room.

    Of a long word, only the part near the cursor is shown.
    """
    code = scene.code
    title = paragraph(_TITLE, width, "bold")
    legend = flow(([Span(f" {s} ", role), Span(f" {t}", "faint")] for s, role, t in _LEGEND), width)
    min_pitch = len(str(max(code.positions))) + 2
    rows = height - len(title) - len(legend) - _HEADING_ROWS
    count = min(code.length, (width - _GUTTER) // min_pitch, rows)
    if count < code.length:  # the map of the word needs a line
        count = min(count, rows - 1)
    if count < min(_MIN_MAP_ROWS, code.length):
        return []
    first = min(scene.visible_index // count * count, code.length - count)
    shown = code.positions[first : first + count]
    whole_word = [word_map(scene, shown, width)] if count < code.length else []
    pitch = min((width - _GUTTER) // count, _MAX_PITCH)
    lines = _map_lines(scene, shown, pitch, spaced=2 * count - 1 <= rows - len(whole_word))
    head, lines = [*title, *legend], whole_word + lines
    return padded(head, min(len(head) + 1, height - len(lines))) + lines


def _map_lines(scene: Scene, shown: Sequence[int], pitch: int, spaced: bool) -> list[Line]:
    width, gap = pitch - 1, Span(" ")

    def line(label: Span, spans: list[Span]) -> Line:
        return fit([label], _GUTTER) + [part for span in spans for part in (span, gap)]

    numbers = [Span(f"{p:^{width}}", scene.label_role(p), PositionTarget(p)) for p in shown]
    lines = [
        line(Span("position", "faint"), numbers),
        line(Span(scene.name, "bold"), [scene.cell(p, width) for p in shown]),
    ]
    for index, row in enumerate(shown):
        label = Span(f"{row:>{_GUTTER - 2}}", scene.label_role(row), PositionTarget(row))
        squares = [_square(scene, frozenset((row, p)), width) for p in shown[: index + 1]]
        lines += [[], line(label, squares)] if spaced and index else [line(label, squares)]
    return lines


def _square(scene: Scene, flips: frozenset[int], width: int) -> Span:
    """Draw the outcome of one pattern. The pattern that is in the word now has brackets."""
    symbol, position, role = _outcome(scene.code, flips)
    is_current = flips == frozenset(scene.flipped)
    texts = [f"{symbol} {position}".strip(), f"{symbol}{position}", symbol]
    if is_current:
        texts, role = [f"[{text}]" for text in texts], "chip-accent"
    text = next((text for text in texts if len(text) <= width), symbol)
    return Span(f"{text:^{width}}", role, ErrorPatternTarget(flips))


@lru_cache(maxsize=2048)
def _outcome(code: Code, flips: frozenset[int]) -> tuple[str, str, str]:
    """Return a symbol for what the decoder does, the position that it flips if any, and a role."""
    result = code.decode(code.flip(code.encode("0" * code.data_bits), *flips))
    if result.position is None:
        return ("0", "", "chip-data") if result.status == "clean" else ("!", "", "chip-warn")
    if flips == {result.position}:
        return "✓", str(result.position), "chip-good"
    return "✗", str(result.position), "chip-bad"
