"""The square grid, in which the parity groups are sets of columns and of rows."""

from collections.abc import Sequence

from hamtui.codec.code import Code
from hamtui.codec.labels import bit_names, check_names
from hamtui.codec.wording import counted, listed
from hamtui.render.palette import hue
from hamtui.render.targets import Group, Place
from hamtui.render.text import Line, Span, beside, block_width, fit, wrap
from hamtui.render.word.scene import Scene

_NARROWEST_TEXT = 30
_MOST_LISTED = 8


def grid_columns(code: Code) -> int:
    return 1 << (code.syndrome_bits + 1) // 2


def grid(scene: Scene, width: int, height: int) -> list[Line]:
    code, columns = scene.code, grid_columns(scene.code)
    across = range(columns.bit_length() - 1)  # the groups that pick columns; the rest pick rows
    down = range(len(across), code.syndrome_bits)
    # The overall bit is in no group, so its place is the corner, whatever its position.
    slots = {code.column[p] % 2**code.syndrome_bits: p for p in code.positions}
    rows = max(slots) // columns + 1
    failing = code.failing(scene.word)
    syndrome = failing % 2**code.syndrome_bits
    gutter = max(map(len, check_names(code))) + 4
    side = len(down) * (3 if columns > 16 else 4)
    widest = 8 if width >= 100 and columns <= 4 else 6
    pitch = next((p for p in (widest, 4, 3) if gutter + columns * p + side <= width), 2)
    size = max(pitch - 1, 2)
    numbered = pitch >= 4 and len(across) + 2 * rows + 2 <= height

    def strip(start: Line, spans: Sequence[Span]) -> Line:
        return fit(start, gutter) + [
            s for span in spans for s in (span, Span(" " * (pitch - size)))
        ]

    lines = []
    for group in across:
        role, target = f"line-{hue(code, group)}", Group(group)
        marks = [
            Span(("━" if c >> group & 1 else " ") * size, role, target) for c in range(columns)
        ]
        lines.append(strip(scene.group_chip(group), marks))
    arrows = ["▼" * (bool(failing) and c == syndrome % columns) for c in range(columns)]
    names = {g: (check_names(code)[g].split()[-1] if columns <= 16 else " ") + " " for g in down}
    headings = [Span(names[g], f"ink-{hue(code, g)}", Group(g)) for g in down]
    lines.append(strip([], [Span(f"{arrow:^{size}}", "bad") for arrow in arrows]) + headings)
    for row in range(rows):
        positions = [slots.get(row * columns + column) for column in range(columns)]
        sides = [
            Span(
                " ▌"[row * columns >> g & 1].ljust(len(names[g])),
                f"line-{hue(code, g)}",
                Group(g),
            )
            for g in down
        ]
        blank = Span(" " * size)
        if numbered:
            numbers = [blank if p is None else _name(scene, p, size) for p in positions]
            lines.append(strip([], numbers) + sides)
        arrow = "►" * (bool(failing) and row == syndrome // columns)
        start = [
            Span(f"{'' if numbered else row * columns:>{gutter - 3}} ", "faint"),
            Span(arrow, "bad"),
        ]
        cells = [blank if p is None else scene.cell(p, size) for p in positions]
        lines.append(strip(start, cells) + sides)
    spare = width - block_width(lines) - 2
    if spare >= _NARROWEST_TEXT:
        return beside([lines, _closing_in(scene, slots, across, spare)], 2)
    return [*lines, [], *_closing_in(scene, slots, across, width)]


def _name(scene: Scene, position: int, size: int) -> Span:
    name = f"{position}:{bit_names(scene.code)[position]}"
    name = name if len(name) <= size and " " not in name and size > 5 else str(position)
    return Span(f"{name:^{size}}", scene.ink(position), Place(position))


def _closing_in(scene: Scene, slots: dict[int, int], across: range, width: int) -> list[Line]:
    """What each check rules out, in turn. Each halves the suspects."""
    code, suspects = scene.code, set(slots)
    lines = wrap([Span(" If just one bit is bad:", "faint")], width)
    for group, check in enumerate(scene.checks):
        lanes = "columns" if group in across else "rows"
        if check.overall:
            reading = "holds: no one bit is bad." if check.holds else "fails: some bit is bad."
            cleared = set(suspects) if check.holds else set()
        else:
            reading = (
                f"holds: no error in its {lanes}."
                if check.holds
                else f"fails: an error in its {lanes}."
            )
            cleared = {slot for slot in suspects if bool(slot >> group & 1) == check.holds}
        suspects -= cleared
        said = [*scene.group_chip(group), Span(" "), *scene.outcome(group, 1), Span(f" {reading}")]
        ruled_out = Span(f" Rules out {_some(slots, cleared) or 'no more'}.", "faint")
        if block_width([[*said, ruled_out]]) <= width or check.overall:
            lines += wrap(said if check.overall else [*said, ruled_out], width, 3)
        else:
            lines += wrap(said, width, 3) + wrap([Span("  "), ruled_out], width, 3)
    ending = "the word is clean" if not code.failing(scene.word) else "more than one bit is bad"
    conclusion = (
        f"That leaves {_some(slots, suspects)}." if suspects else f"None is left: {ending}."
    )
    return lines + wrap([Span(f" {conclusion}", "bold")], width, 1)


def _some(slots: dict[int, int], chosen: set[int]) -> str:
    if len(chosen) > _MOST_LISTED:
        return counted(len(chosen), "position")
    positions = listed(sorted(slots[slot] for slot in chosen))
    return f"position {positions}" if len(chosen) == 1 else positions
