"""A worksheet as one file of HTML that prints well: its papers, and then their keys."""

from collections.abc import Iterator
from html import escape
from pathlib import Path
from typing import NamedTuple

from hamtui.sheets.html_key import key_blocks
from hamtui.sheets.html_layout import LINE, PAGE, Block, lines_in, packed, prose_blocks
from hamtui.sheets.html_question import question_blocks
from hamtui.sheets.sheet import Paper, Sheet

_TITLE, _TITLE_LINE, _NAME, _CONVENTION = 11, 8, 11, 10  # millimetres, as in html_layout.py
_TITLE_WIDTH = 34  # characters
_BLANK = "<span class='blank'></span>"


class _Booklet(NamedTuple):
    """A paper or a key."""

    name: str
    mark: str
    blocks: list[Block]
    on_a_spare_page: str


def as_html(sheet: Sheet) -> str:
    style = Path(__file__).with_name("sheet.css").read_text(encoding="utf-8")
    booklets = [_paper(sheet, paper) for paper in sheet.papers if sheet.has_questions]
    booklets += [_key(sheet, paper) for paper in sheet.papers if sheet.has_key]
    body = "\n".join(page for one in booklets for page in _pages(one, last=one is booklets[-1]))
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


def _pages(booklet: _Booklet, last: bool) -> Iterator[str]:
    """Pages are counted here, as browsers do not obey `break-before: right`.

    Whatever follows a booklet must start on a fresh sheet when both sides are printed, so the
    booklet has an even number of them. The last version has too, to be like the others.
    """
    pages = packed(booklet.blocks, PAGE)
    if len(pages) % 2 and (booklet.mark or not last):
        pages.append([Block(f"<p class='note'>{booklet.on_a_spare_page}</p>", 0)])
    mark = f"<b>{booklet.mark}</b>" if booklet.mark else ""
    for number, blocks in enumerate(pages, 1):
        foot = f"<span>{booklet.name}, page {number} of {len(pages)}</span>{mark}"
        content = "\n".join(block.html for block in blocks)
        yield f"<section class='page'>\n{content}\n<footer>{foot}</footer>\n</section>"


def _paper(sheet: Sheet, paper: Paper) -> _Booklet:
    name = f"<p class='name'><span>{sheet.terms}</span><span>Name {_BLANK}</span></p>"
    blocks = [_title(sheet.title, paper), Block(name, _NAME), *prose_blocks(sheet.description)]
    if sheet.convention:
        html = f"<p class='convention'><b>Convention.</b> {sheet.convention}</p>"
        blocks.append(Block(html, _CONVENTION + LINE * lines_in(sheet.convention)))
    blocks += (block for item in paper.items for block in question_blocks(item))
    return _Booklet(f"Sheet {paper.stamp}", paper.mark, blocks, "This page is for your working.")


def _key(sheet: Sheet, paper: Paper) -> _Booklet:
    blocks = [_title(f"Key: {sheet.title}", paper), *key_blocks(paper, sheet.command)]
    return _Booklet(f"Key to sheet {paper.stamp}", paper.mark, blocks, "This page is left empty.")


def _title(title: str, paper: Paper) -> Block:
    mark = f"<p class='version'>{paper.mark}</p>" if paper.mark else ""
    height = _TITLE + _TITLE_LINE * (lines_in(title, _TITLE_WIDTH) - 1)
    return Block(f"<header><h1>{escape(title)}</h1>{mark}</header>", height)
