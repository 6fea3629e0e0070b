"""The default theme, which keeps the terminal's own colours, and filters for poor terminals."""

from functools import lru_cache
from math import dist

from rich.color import Color as RichColor
from rich.segment import Segment
from rich.style import Style
from textual.color import Color
from textual.filter import LineFilter, NoColor
from textual.theme import Theme

from hamtui.render.palette import Palette, to_ascii

TERMINAL = "terminal"
_PLAIN = "ansi_default"
# As in the palette: mid-tones that read on black and on white.
_ACCENT, _CHIP, _GREY, _GOOD, _BAD = "#0087ff", "#005fd7", "#808080", "#00875f", "#d75f5f"


# For every other theme. Their own blurred borders cannot be seen against their backgrounds.
VARIABLE_DEFAULTS = {"rule": _GREY}


def terminal_theme(palette: Palette) -> Theme:
    accent, grey, good, bad = _ACCENT, _GREY, _GOOD, _BAD
    on_chip, chip, chip_style = "#ffffff", _CHIP, "bold"
    if palette.colours != "256":
        accent, grey, good, bad = _PLAIN, _PLAIN, "ansi_green", "ansi_red"
        on_chip, chip = "ansi_bright_white", "ansi_blue"
    if palette.colours == "none":
        chip_style = "reverse bold underline"  # lists know no reverse
    variables = {
        "ansi-background": _PLAIN,
        "ansi-foreground": _PLAIN,
        "border": accent if palette.colours == "256" else "ansi_cyan",
        "border-blurred": grey,
        "rule": grey,
        "footer-key-foreground": accent,
        "input-cursor-text-style": "reverse",
        "input-selection-foreground": on_chip,
        "input-selection-background": chip,
        "screen-selection-foreground": on_chip,
        "screen-selection-background": chip,
        "block-cursor-foreground": on_chip,
        "block-cursor-background": chip,
        "block-cursor-text-style": chip_style,
        "block-cursor-blurred-text-style": "bold"
        if palette.colours == "none"
        else "bold underline",
        "button-focus-text-style": "bold",
        "link-color": accent,
        "markdown-h1-color": accent,
        "markdown-h2-color": accent,
        "markdown-h2-text-style": "bold",
    }
    variables |= dict.fromkeys(("scrollbar", "scrollbar-hover", "scrollbar-active"), grey)
    variables |= {f"scrollbar-background{state}": _PLAIN for state in ("", "-hover", "-active")}
    return Theme(
        TERMINAL,
        primary=accent,
        secondary=accent,
        accent=accent,
        success=good,
        warning=bad,
        error=bad,
        foreground=_PLAIN,
        background=_PLAIN,
        surface=_PLAIN,
        panel=_PLAIN,
        boost=_PLAIN,
        ansi=True,
        variables=variables,
    )


class _Ascii(LineFilter):
    def apply(self, segments: list[Segment], background: Color) -> list[Segment]:
        return [segment._replace(text=to_ascii(segment.text)) for segment in segments]


class _Nearest256(LineFilter):
    """Rich's own rounding turns a theme's dark blue-grey into teal."""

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


def line_filters(palette: Palette, rounds_colours: bool) -> list[LineFilter]:
    """They see all that is drawn, Textual's own widgets too."""
    filters: list[LineFilter] = [_NEAREST] if rounds_colours else []
    if palette.colours == "none":
        filters.append(_NO_COLOUR)
    if palette.ascii_only:
        filters.append(_ASCII)
    return filters
