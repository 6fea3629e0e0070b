"""The square grid, in which the parity groups are sets of columns and of rows."""

from collections.abc import Sequence

from hamtui.codec.code import Code
from hamtui.codec.labels import bit_names, check_names, has_bit_names
from hamtui.codec.wording import counted
from hamtui.explain.math_text import positions_text
from hamtui.render.palette import group_role
from hamtui.render.targets import GroupTarget, PositionTarget
from hamtui.render.text import Line, Span, beside, block_width, fit, wrap
from hamtui.render.word.scene import Scene

_MIN_TEXT_WIDTH = 30
_MAX_LISTED_POSITIONS = 8


def grid_columns(code: Code) -> int:
    return 1 << (code.syndrome_bits + 1) // 2


def grid(scene: Scene, width: int, height: int) -> list[Line]:
    code, columns = scene.code, grid_columns(scene.code)
    column_groups = range(columns.bit_length() - 1)
    row_groups = range(len(column_groups), code.syndrome_bits)
    # The overall bit is in no group, so it goes in the corner, whatever its position.
    position_at = {code.check_columns[p] % 2**code.syndrome_bits: p for p in code.positions}
    rows = max(position_at) // columns + 1
    failing = code.failing_checks(scene.word)
    syndrome = failing % 2**code.syndrome_bits
    gutter = max(map(len, check_names(code))) + 4
    side_width = len(row_groups) * (3 if columns > 16 else 4)
    max_pitch = 8 if width >= 100 and columns <= 4 else 6
    pitch = next((p for p in (max_pitch, 4, 3) if gutter + columns * p + side_width <= width), 2)
    cell_width = max(pitch - 1, 2)
    numbered = pitch >= 4 and len(column_groups) + 2 * rows + 2 <= height

    def grid_line(start: Line, spans: Sequence[Span]) -> Line:
        gap = Span(" " * (pitch - cell_width))
        return fit(start, gutter) + [s for span in spans for s in (span, gap)]

    lines = []
    for group in column_groups:
        role, target = group_role(code, group, "line"), GroupTarget(group)
        bars = [Span(" ━"[c >> group & 1] * cell_width, role, target) for c in range(columns)]
        lines.append(grid_line(scene.group_label(group), bars))
    arrows = ["▼" * (bool(failing) and c == syndrome % columns) for c in range(columns)]
    names = {g: f"{check_names(code)[g] if has_bit_names(code) else 2**g} " for g in row_groups}
    if columns > 16:  # there is no room for the names
        names = dict.fromkeys(row_groups, "  ")
    headings = [Span(names[g], group_role(code, g), GroupTarget(g)) for g in row_groups]
    lines.append(grid_line([], [Span(f"{a:^{cell_width}}", "bad") for a in arrows]) + headings)
    for row in range(rows):
        first = row * columns
        positions = [position_at.get(first + column) for column in range(columns)]
        side_bars = [
            Span(
                " ▌"[first >> g & 1].ljust(len(names[g])),
                group_role(code, g, "line"),
                GroupTarget(g),
            )
            for g in row_groups
        ]
        blank = Span(" " * cell_width)
        if numbered:
            numbers = [blank if p is None else _cell_label(scene, p, cell_width) for p in positions]
            lines.append(grid_line([], numbers) + side_bars)
        arrow = "►" * (bool(failing) and row == syndrome // columns)
        start = [Span(f"{'' if numbered else first:>{gutter - 3}} ", "faint"), Span(arrow, "bad")]
        cells = [blank if p is None else scene.cell(p, cell_width) for p in positions]
        lines.append(grid_line(start, cells) + side_bars)
    text_width = width - block_width(lines) - 2
    if text_width >= _MIN_TEXT_WIDTH:
        return beside([lines, _elimination_lines(scene, position_at, text_width)], 2)
    return [*lines, [], *_elimination_lines(scene, position_at, width)]


def _cell_label(scene: Scene, position: int, width: int) -> Span:
    name = f"{position}:{bit_names(scene.code)[position]}"
    name = name if has_bit_names(scene.code) and len(name) <= width and width > 5 else str(position)
    return Span(f"{name:^{width}}", scene.label_role(position), PositionTarget(position))


def _elimination_lines(scene: Scene, position_at: dict[int, int], width: int) -> list[Line]:
    """Say which positions each check excludes, in turn. Each check halves the candidates."""
    code, candidates = scene.code, set(position_at)
    lines = wrap([Span(" If at most one bit is wrong:", "faint")], width)
    for group, check in enumerate(scene.checks):
        if check.overall:
            meaning = "Overall check: no error." if check.holds else "Overall check: one error."
            eliminated = set(candidates) if check.holds else set()
        else:
            meaning = f"This group has {'no' if check.holds else 'an'} error."
            eliminated = {s for s in candidates if bool(s >> group & 1) == check.holds}
        candidates -= eliminated
        line = [*scene.check_line(group, 1), Span(f" {meaning}")]
        positions = _positions_text(position_at, eliminated) if eliminated else "no more positions"
        excluded = Span(f" Exclude {positions}.", "faint")
        if block_width([[*line, excluded]]) <= width or check.overall:
            lines += wrap(line if check.overall else [*line, excluded], width, 3)
        else:
            lines += wrap(line, width, 3) + wrap([Span("  "), excluded], width, 3)
    ending = (
        "more than one bit is wrong" if code.failing_checks(scene.word) else "there is no error"
    )
    conclusion = f"No position remains, so {ending}."
    if candidates:
        conclusion = f"Only {_positions_text(position_at, candidates)} remains."
    return lines + wrap([Span(f" {conclusion}", "bold")], width, 1)


def _positions_text(position_at: dict[int, int], squares: set[int]) -> str:
    if len(squares) > _MAX_LISTED_POSITIONS:
        return counted(len(squares), "position")
    return positions_text(sorted(position_at[square] for square in squares))
