"""A long word on one line: where its flips are, and which part is in sight."""

from collections.abc import Sequence

from hamtui.render.scene import Scene
from hamtui.render.targets import Place
from hamtui.render.text import Line, Span, width_of


def word_map(scene: Scene, shown: Sequence[int], width: int) -> Line:
    code, window = scene.code, set(shown)
    before, after = code.beside(shown[0], -1), code.beside(shown[-1], 1)
    start = [Span("whole  " if width >= 60 else "", "faint"), Span(" ◄ ", "accent", Place(before))]
    digits = len(str(code.length))
    span = f"{shown[0]:>{digits}} to {shown[-1]:<{digits}}"
    end = [Span(" ► ", "accent", Place(after)), Span(f"{span} of {code.length}", "faint")]
    size = min(max(width - width_of(start + end), 1), code.length)
    track = []
    for column in range(size):
        part = code.positions[column * code.length // size : (column + 1) * code.length // size]
        track.append(_stretch(scene, part, in_sight=not window.isdisjoint(part)))
    return start + track + end


def _stretch(scene: Scene, part: Sequence[int], in_sight: bool) -> Span:
    for position in part:
        if position in scene.flipped:
            return Span("*", "bad", Place(position))
    for position in part:
        if mark := scene.marks.get(position):
            return Span(mark, scene.mark_role(position), Place(position))
    return Span("■", "bar", Place(part[0])) if in_sight else Span("─", "faint", Place(part[0]))
