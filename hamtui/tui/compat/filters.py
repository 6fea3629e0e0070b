"""Filters for terminals with few colours or without UTF-8. They see all that is drawn."""

from functools import lru_cache
from math import dist

from rich.color import Color as RichColor
from rich.segment import Segment
from rich.style import Style
from textual.color import Color
from textual.filter import LineFilter, NoColor

from hamtui.render.palette import Palette, to_ascii


class _Ascii(LineFilter):
    """A filter that leaves only ASCII. Textual sends UTF-8 in any locale."""

    def apply(self, segments: list[Segment], background: Color) -> list[Segment]:
        return [segment._replace(text=to_ascii(segment.text)) for segment in segments]


class _Nearest256(LineFilter):
    """A filter that picks the nearest of 256 colours. Rich turns a dark blue-grey into teal."""

    def apply(self, segments: list[Segment], background: Color) -> list[Segment]:
        return [segment._replace(style=_in_256(segment.style)) for segment in segments]


@lru_cache(maxsize=1024)
def _in_256(style: Style | None) -> Style | None:
    return style and style + Style.from_color(_nearest(style.color), _nearest(style.bgcolor))


@lru_cache(maxsize=256)
def _nearest(colour: RichColor | None) -> RichColor | None:
    if colour is None or (wanted := colour.triplet) is None:
        return colour
    fixed = map(RichColor.from_ansi, range(16, 256))  # the first 16 differ between terminals
    return min(fixed, key=lambda other: dist(other.get_truecolor(), wanted))


_ASCII, _NO_COLOUR, _NEAREST = _Ascii(), NoColor(), _Nearest256()


def line_filters(palette: Palette, to_256: bool) -> list[LineFilter]:
    filters: list[LineFilter] = [_NEAREST] if to_256 else []
    if palette.colours == "none":
        filters.append(_NO_COLOUR)  # Textual's own widgets do not ask the palette
    if palette.ascii_only:
        filters.append(_ASCII)
    return filters
