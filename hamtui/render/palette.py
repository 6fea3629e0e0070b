"""From roles to styles, and from glyphs to ASCII, for what the terminal can show.

The terminal's own background is kept, and cannot be known. So every ink is a mid-tone that reads
on black and on white, and the groups' inks stay apart with the three common colour blindnesses.
"""

import unicodedata
from collections.abc import Iterable, Mapping
from typing import Literal

from rich.cells import cell_len
from rich.segment import Segment
from rich.style import Style

from hamtui.codec.code import Code
from hamtui.render.text import Line

Colours = Literal["256", "16", "none"]

GROUP_INKS = (99, 166, 30, 170, 137, 33, 64, 168, 67)
GROUP_CHIPS = (141, 208, 36, 219, 228, 75, 112, 204, 110)  # lighter, as they carry black text
_ANSI_INKS = (
    *("blue", "yellow", "green", "magenta", "cyan"),
    *("bright_yellow", "bright_blue", "bright_green", "bright_magenta"),
)

# Each role's style with 256 colours, with 16, and with none. An `edge` is the half-cell rim of a
# `chip`. With 16 colours, some are illegible as ink on some backgrounds, so text goes on chips.
_ROLES = {
    "faint": ("color(245)", "dim", "dim"),
    "accent": ("bold color(33)", "bold", "bold"),
    "good": ("bold color(29)", "bold", "bold"),
    "bad": ("bold color(167)", "bold red", "bold"),
    "bar": ("color(33)", "cyan", "none"),
    "chip-accent": ("bold color(231) on color(26)", "bright_white on blue", "reverse"),
    "chip-good": ("color(16) on color(78)", "black on green", "reverse"),
    "chip-warn": ("color(16) on color(221)", "black on yellow", "reverse"),
    "chip-bad": ("bold color(231) on color(160)", "bright_white on red", "bold"),
    "chip-spoilt": ("bold color(231) on color(160)", "bright_white on red", "reverse"),
    "edge-bad": ("color(160)", "red", "none"),
    "chip-data": ("bold color(231) on color(239)", "reverse", "reverse"),
    "chip-lit": ("color(16) on color(153)", "black on cyan", "underline"),
    "edge-data": ("color(239)", "none", "none"),
    "ink-all": ("bold color(244)", "bold", "bold"),
    "chip-all": ("color(16) on color(247)", "black on white", "reverse"),
    "edge-all": ("color(247)", "white", "none"),
}
for _index, (_ink, _chip, _ansi) in enumerate(
    zip(GROUP_INKS, GROUP_CHIPS, _ANSI_INKS, strict=True)
):
    _on = "bright_white" if _ansi.endswith(("blue", "magenta")) else "black"
    _ROLES[f"ink-{_index}"] = (f"bold color({_ink})", "bold", "bold")
    _ROLES[f"chip-{_index}"] = (f"color(16) on color({_chip})", f"{_on} on {_ansi}", "reverse")
    _ROLES[f"edge-{_index}"] = (f"color({_chip})", _ansi, "none")
    _ROLES[f"line-{_index}"] = (f"color({_ink})", _ansi, "none")

# On a theme's background that is known to be dark, but is seldom black.
_LIGHTER = {"faint": "color(248)", "accent": "bold color(75)", "good": "bold color(78)"}
_LIGHTER |= {"bad": "bold color(210)", "ink-all": "bold color(250)"}
for _index, _chip in enumerate(GROUP_CHIPS):
    _LIGHTER |= {f"ink-{_index}": f"bold color({_chip})", f"line-{_index}": f"color({_chip})"}

_ASCII = str.maketrans("▲▼►◄▄▀█■•·✓✗⊕…▌←→↑↓‘’“”–—↵●▶½", "^v><_-##*.+x^~|<>^v''\"\"--/*>/")
_ASCII |= str.maketrans("─━▔▁╴╶╸╺│┃▏▕▎▊▐▂▃▅▆▇", "-=--  --|||||||     ")
_ASCII |= str.maketrans("×⋮▸¦", "x:>:")
_ASCII |= str.maketrans("╭╮╰╯┌┐└┘├┤┬┴┼", "+++++++++++++")


def hue(code: Code, group: int) -> str:
    """What follows `ink-`, `line-`, `chip-` or `edge-` in a group's roles."""
    return "all" if code.groups[group].overall else str(group % len(GROUP_INKS))


def colours_of(environ: Mapping[str, str]) -> Colours:
    term = environ.get("TERM", "")
    if environ.get("NO_COLOR"):
        return "none"
    rich = environ.get("COLORTERM") in ("truecolor", "24bit") or "WT_SESSION" in environ
    modern = any(
        name in term for name in ("256", "direct", "kitty", "alacritty", "ghostty", "foot")
    )
    return "256" if rich or modern else "16"


def to_ascii(text: str) -> str:
    """Text of the same width, in ASCII."""
    text = text.translate(_ASCII)
    return text if text.isascii() else "".join(map(_ascii_letter, text))


def _ascii_letter(letter: str) -> str:
    if "\u2800" <= letter <= "\u28ff":  # Braille, by how many dots it has
        return " ..:####"[min((ord(letter) - 0x2800).bit_count(), 7)]
    base = unicodedata.normalize("NFKD", letter)[0]
    return letter if letter.isascii() else (base if base.isascii() else "?") * cell_len(letter)


def as_ansi(segments: Iterable[Segment]) -> str:
    return "".join(style.render(text) if style else text for text, style, _ in segments)


class Palette:
    def __init__(self, colours: Colours = "256", ascii_only: bool = False) -> None:
        self.colours = colours
        self.ascii_only = ascii_only
        self._styles: dict[str, Style] = {}

    def use_background(self, dark: bool) -> None:
        self._styles = {role: Style.parse(_LIGHTER[role]) for role in _LIGHTER} if dark else {}

    def style(self, role: str) -> Style:
        if role not in self._styles:
            column = ("256", "16", "none").index(self.colours)
            parts = (_ROLES[name][column] if name in _ROLES else name for name in role.split())
            self._styles[role] = Style.combine([Style(), *map(Style.parse, parts)])
        return self._styles[role]

    def segments(self, line: Line) -> list[Segment]:
        runs: list[list[str]] = []  # a text and its role
        last, clear = None, False
        for text, role, _ in line:
            # Spaces look the same in any ink, and a change of style costs 15 bytes.
            if role == last or (clear and not role and not text.strip(" ")):
                runs[-1][0] += text
            elif text:
                last, clear = role, not role.startswith(("chip-", "underline"))
                runs.append([text, role])
        spell = to_ascii if self.ascii_only else str
        return [Segment(spell(text), self.style(role)) for text, role in runs]
