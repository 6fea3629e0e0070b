"""The manual's pages, drawn from their Markdown."""

import re
from functools import lru_cache
from pathlib import Path

from rich.console import Console
from rich.markdown import Markdown
from rich.style import Style
from rich.theme import Theme

from hamtui.render.text import Line, Span

PAGES = {
    "Lesson": "lesson",
    "Lab": "lab",
    "Quiz": "quiz",
    "Notation": "notation",
    "Commands": "commands",
}

# Rich lays the page out. Italic only carries "accent" through it, for the palette to colour.
_ACCENTED = ("h1", "h2", "h3", "code", "item.bullet", "item.number", "table.header")
_THEME = Theme(
    {f"markdown.{name}": "italic" for name in _ACCENTED} | {"markdown.table.border": "dim"}
)


@lru_cache(maxsize=8)
def manual_page(name: str, width: int) -> list[Line]:
    source = (Path(__file__).parent.parent / "manual" / f"{name}.md").read_text(encoding="utf-8")
    source = re.sub(r"\[([^]]+)\]\([^)]+\)", r"\1", source).replace("# ", "## ", 1)
    console = Console(width=width, theme=_THEME, color_system=None, legacy_windows=False)
    page = Markdown(re.sub("```\\w+", "```", source), code_theme="ansi_dark")
    return [
        [Span(segment.text, _role(segment.style or Style())) for segment in line]
        for line in console.render_lines(page, pad=False)
    ]


def _role(style: Style) -> str:
    return "accent" if style.italic else "bold" if style.bold else "faint" if style.dim else ""
