"""A worksheet as one file of HTML that prints well: its papers, and then their keys."""

from collections.abc import Iterator
from html import escape
from pathlib import Path

from hamtui.sheets.html_key import key_html
from hamtui.sheets.html_question import (
    LINE,
    PAGE,
    Block,
    lines_in,
    packed,
    prose_blocks,
    question_blocks,
)
from hamtui.sheets.sheet import Paper, Sheet

_HEADING, _TITLE_LINE, _CONVENTION = 22, 8, 10  # millimetres, as in html_question.py
_TITLE_WIDTH = 34  # characters


def as_html(sheet: Sheet) -> str:
    style = Path(__file__).with_name("sheet.css").read_text(encoding="utf-8")
    parts: list[str] = []
    for paper in sheet.papers if sheet.has_questions else ():
        parts += _pages(sheet, paper, last=paper is sheet.papers[-1] and not sheet.has_key)
    parts += [key_html(sheet, paper) for paper in sheet.papers if sheet.has_key]
    body = "\n".join(parts)
    return f"""<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{escape(sheet.title)}</title>
<style>
{style}</style>
</head>
<body>
{body}
</body>
</html>
"""


def _pages(sheet: Sheet, paper: Paper, last: bool) -> Iterator[str]:
    """Pages are counted here, as browsers do not obey `break-before: right`.

    Whatever follows a paper must start on a fresh sheet when both sides are printed, so the paper
    has an even number of them.
    """
    questions = (block for item in paper.items for block in question_blocks(item))
    pages = packed([*_heading(sheet, paper), *questions], PAGE)
    if len(pages) % 2 and not last:
        pages.append([Block("<p class='note'>This page is for your working.</p>", 0)])
    mark = f"<b>{paper.mark}</b>" if paper.mark else ""
    for number, blocks in enumerate(pages, 1):
        foot = f"<span>Sheet {paper.stamp}, page {number} of {len(pages)}</span>{mark}"
        content = "\n".join(block.html for block in blocks)
        yield f"<section class='page'>\n{content}\n<footer>{foot}</footer>\n</section>"


def _heading(sheet: Sheet, paper: Paper) -> Iterator[Block]:
    mark = f"<p class='version'>{paper.mark}</p>" if paper.mark else ""
    html = (
        f"<header><h1>{escape(sheet.title)}</h1>{mark}</header><p class='name'>"
        f"<span>{sheet.terms}</span><span>Name <span class='blank'></span></span></p>"
    )
    yield Block(html, _HEADING + _TITLE_LINE * (lines_in(sheet.title, _TITLE_WIDTH) - 1))
    yield from prose_blocks(sheet.description)
    if sheet.convention:
        html = f"<p class='convention'><b>Convention.</b> {sheet.convention}</p>"
        yield Block(html, _CONVENTION + LINE * lines_in(sheet.convention))
