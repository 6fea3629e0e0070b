"""A one-line overview of a long word, which shows its flipped bits and the visible part."""

from collections.abc import Sequence
from functools import lru_cache

from hamtui.codec.code import Code
from hamtui.render.targets import PositionTarget
from hamtui.render.text import Line, Span, width_of
from hamtui.render.word.scene import Scene


def word_map(scene: Scene, shown: Sequence[int], width: int) -> Line:
    code = scene.code
    before, after = code.neighbour(shown[0], -1), code.neighbour(shown[-1], 1)
    start = [
        Span("overview " if width >= 60 else "", "faint"),
        Span(" ◄ ", "accent", PositionTarget(before)),
    ]
    digits = len(str(code.length))
    extent = f"{shown[0]:>{digits}} to {shown[-1]:<{digits}}"
    end = [
        Span(" ► ", "accent", PositionTarget(after)),
        Span(f"{extent} of {code.length}", "faint"),
    ]
    track_width = min(max(width - width_of(start + end), 1), code.length)
    track = list(_track(code, shown[0], shown[-1], track_width))
    symbols = {
        p: (tag, scene.tag_role(p)) for p, tag in scene.tags.items() if p in code.check_columns
    }
    symbols |= dict.fromkeys(scene.flipped, ("*", "bad"))
    for position, (symbol, role) in symbols.items():
        column = ((code.index(position) + 1) * track_width - 1) // code.length
        track[column] = Span(symbol, role, PositionTarget(position))
    return start + track + end


@lru_cache(maxsize=8)
def _track(code: Code, first: int, last: int, track_width: int) -> tuple[Span, ...]:
    track = []
    for column in range(track_width):
        start, stop = (edge * code.length // track_width for edge in (column, column + 1))
        visible = start <= code.index(last) and code.index(first) < stop
        glyph, role = ("■", "bar") if visible else ("─", "faint")
        track.append(Span(glyph, role, PositionTarget(code.positions[start])))
    return tuple(track)
