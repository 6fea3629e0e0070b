"""A long word on one line: where its flips are, and which part is in sight."""

from collections.abc import Sequence
from functools import lru_cache

from hamtui.codec.code import Code
from hamtui.render.targets import Place
from hamtui.render.text import Line, Span, width_of
from hamtui.render.word.scene import Scene


def word_map(scene: Scene, shown: Sequence[int], width: int) -> Line:
    code = scene.code
    before, after = code.beside(shown[0], -1), code.beside(shown[-1], 1)
    start = [Span("whole  " if width >= 60 else "", "faint"), Span(" ◄ ", "accent", Place(before))]
    digits = len(str(code.length))
    span = f"{shown[0]:>{digits}} to {shown[-1]:<{digits}}"
    end = [Span(" ► ", "accent", Place(after)), Span(f"{span} of {code.length}", "faint")]
    size = min(max(width - width_of(start + end), 1), code.length)
    track = list(_bare_track(code, shown[0], shown[-1], size))
    signs = {p: (mark, scene.mark_role(p)) for p, mark in scene.marks.items() if p in code.column}
    signs |= dict.fromkeys(scene.flipped, ("*", "bad"))
    for position, (sign, role) in signs.items():
        column = ((code.index(position) + 1) * size - 1) // code.length
        track[column] = Span(sign, role, Place(position))
    return start + track + end


@lru_cache(maxsize=8)
def _bare_track(code: Code, first: int, last: int, size: int) -> tuple[Span, ...]:
    track = []
    for column in range(size):
        start, stop = (edge * code.length // size for edge in (column, column + 1))
        in_sight = start <= code.index(last) and code.index(first) < stop
        glyph, role = ("■", "bar") if in_sight else ("─", "faint")
        track.append(Span(glyph, role, Place(code.positions[start])))
    return tuple(track)
