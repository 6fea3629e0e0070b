"""The style of each role, and ASCII substitutes for glyphs, to suit what the terminal can show.

The terminal keeps its own background, which is unknown. So every text colour is a mid-tone that is
legible on black and on white, and the groups' colours stay distinct under the three common types
of colour blindness.
"""

import unicodedata
from collections.abc import Iterable, Mapping
from typing import Literal

from rich.cells import cell_len
from rich.segment import Segment
from rich.style import Style

from hamtui.codec.code import Code
from hamtui.render.text import Line

ColourMode = Literal["256", "16", "none"]
_TERMS_WITH_256_COLOURS = ("256", "direct", "kitty", "alacritty", "ghostty", "foot")

GROUP_TEXT_COLOURS = (99, 166, 30, 170, 137, 33, 64, 168, 67)
GROUP_CHIP_COLOURS = (141, 208, 36, 219, 228, 75, 112, 204, 110)  # backgrounds for black text
_GROUP_ANSI_COLOURS = (
    *("blue", "yellow", "green", "magenta", "cyan"),
    *("bright_yellow", "bright_blue", "bright_green", "bright_magenta"),
)

# Each role's style with 256 colours, with 16, and with none. A "chip" is text on a coloured
# background, and an "edge" is its upper or lower border. With 16 colours, coloured text can be
# illegible on the terminal's background, so a group's colour appears only in chips and lines.
_STYLES = {
    "faint": ("color(245)", "dim", "dim"),
    "accent": ("bold color(33)", "bold", "bold"),
    "good": ("bold color(29)", "bold", "bold"),
    "bad": ("bold color(167)", "bold red", "bold"),
    "bar": ("color(33)", "cyan", "none"),
    "chip-accent": ("bold color(231) on color(26)", "bright_white on blue", "reverse"),
    "chip-good": ("color(16) on color(78)", "black on green", "reverse"),
    "chip-warn": ("color(16) on color(221)", "black on yellow", "reverse"),
    "chip-bad": ("bold color(231) on color(160)", "bright_white on red", "bold"),
    "chip-corrupted": ("bold color(231) on color(160)", "bright_white on red", "reverse"),
    "edge-bad": ("color(160)", "red", "none"),
    "chip-data": ("bold color(231) on color(239)", "reverse", "reverse"),
    "chip-highlight": ("color(16) on color(153)", "black on cyan", "underline"),
    "edge-data": ("color(239)", "none", "none"),
    "text-all": ("bold color(244)", "bold", "bold"),
    "chip-all": ("color(16) on color(247)", "black on white", "reverse"),
    "edge-all": ("color(247)", "white", "none"),
}

# Lighter styles, for a theme whose background is known to be dark. It is seldom pure black.
_DARK_STYLES = {"faint": "color(248)", "accent": "bold color(75)", "good": "bold color(78)"}
_DARK_STYLES |= {"bad": "bold color(210)", "text-all": "bold color(250)"}

for _index, _ansi in enumerate(_GROUP_ANSI_COLOURS):
    _text, _chip = f"color({GROUP_TEXT_COLOURS[_index]})", f"color({GROUP_CHIP_COLOURS[_index]})"
    _chip_text = "bright_white" if _ansi.endswith(("blue", "magenta")) else "black"
    _STYLES[f"text-{_index}"] = (f"bold {_text}", "bold", "bold")
    _STYLES[f"chip-{_index}"] = (f"color(16) on {_chip}", f"{_chip_text} on {_ansi}", "reverse")
    _STYLES[f"edge-{_index}"] = (_chip, _ansi, "none")
    # A thin line in dark blue can hardly be seen on black.
    _STYLES[f"line-{_index}"] = (_text, "bright_blue" if _ansi == "blue" else _ansi, "none")
    _DARK_STYLES |= {f"text-{_index}": f"bold {_chip}", f"line-{_index}": _chip}

_ASCII = str.maketrans("▲▼►◄▄▀█■•·✓✗⊕…▌←→↑↓‘’“”–—↵●▶½", "^v><_-##*.+x^~|<>^v''\"\"--/*>/")
_ASCII |= str.maketrans("─━▔▁╴╶╸╺│┃▏▕▎▊▐▂▃▅▆▇", "-=--  --|||||||     ")
_ASCII |= str.maketrans("×⋮▸¦╔╗╚╝║═", "x:>:#####=")
_ASCII |= str.maketrans("╭╮╰╯┌┐└┘├┤┬┴┼", "+++++++++++++")


def group_colour(code: Code, group: int) -> str:
    """Return the name of a group's colour, which completes a role such as "chip-" or "text-"."""
    return "all" if code.groups[group].overall else str(group % len(GROUP_TEXT_COLOURS))


def group_role(code: Code, group: int, prefix: str = "text") -> str:
    return f"{prefix}-{group_colour(code, group)}"


def detect_colour_mode(environ: Mapping[str, str]) -> ColourMode:
    term = environ.get("TERM", "")
    if environ.get("NO_COLOR"):
        return "none"
    true_colour = environ.get("COLORTERM") in ("truecolor", "24bit") or "WT_SESSION" in environ
    modern = any(name in term for name in _TERMS_WITH_256_COLOURS)
    return "256" if true_colour or modern else "16"


def to_ascii(text: str) -> str:
    """Return the text in ASCII, with the same width."""
    text = text.translate(_ASCII)
    return text if text.isascii() else "".join(map(_ascii_character, text))


def _ascii_character(char: str) -> str:
    if "\u2800" <= char <= "\u28ff":  # a Braille pattern: more dots give a denser character
        return " ..:####"[min((ord(char) - 0x2800).bit_count(), 7)]
    base = unicodedata.normalize("NFKD", char)[0]
    return char if char.isascii() else (base if base.isascii() else "?") * cell_len(char)


def as_ansi(segments: Iterable[Segment]) -> str:
    return "".join(style.render(text) if style else text for text, style, _ in segments)


class Palette:
    def __init__(self, colours: ColourMode = "256", ascii_only: bool = False) -> None:
        self.colours = colours
        self.ascii_only = ascii_only
        self._styles: dict[str, Style] = {}

    def use_background(self, dark: bool) -> None:
        overrides = _DARK_STYLES if dark else {}
        self._styles = {role: Style.parse(style) for role, style in overrides.items()}

    def style(self, role: str) -> Style:
        if role not in self._styles:
            column = ("256", "16", "none").index(self.colours)
            parts = (_STYLES[name][column] if name in _STYLES else name for name in role.split())
            self._styles[role] = Style.combine([Style(), *map(Style.parse, parts)])
        return self._styles[role]

    def segments(self, line: Line) -> list[Segment]:
        runs: list[list[str]] = []  # each is a text and its role
        last_role, spaces_invisible = None, False
        for text, role, _ in line:
            # Spaces look the same in any text colour, and a change of style costs 15 bytes.
            if role == last_role or (spaces_invisible and not role and not text.strip(" ")):
                runs[-1][0] += text
            elif text:
                last_role, spaces_invisible = role, not role.startswith(("chip-", "underline"))
                runs.append([text, role])
        convert = to_ascii if self.ascii_only else str
        return [Segment(convert(text), self.style(role)) for text, role in runs]
