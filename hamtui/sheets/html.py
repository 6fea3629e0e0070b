"""A worksheet as one file of HTML that prints well: its papers, and then their keys."""

from collections.abc import Iterator
from html import escape
from pathlib import Path
from typing import NamedTuple

from hamtui.sheets.heading import RULES_LABEL
from hamtui.sheets.html_key import key_blocks
from hamtui.sheets.html_layout import (
    LINE_HEIGHT,
    PAGE_HEIGHT,
    Block,
    line_count,
    paginate,
    prose_blocks,
    typeset_sentences,
)
from hamtui.sheets.html_question import question_blocks
from hamtui.sheets.sheet import Paper, Sheet

_TITLE_HEIGHT, _TITLE_LINE_HEIGHT, _NAME_HEIGHT, _CONVENTION_MARGIN = 11, 8, 11, 10  # millimetres
_TITLE_CHARS = 34
_BLANK = "<span class='blank'></span>"


class _Booklet(NamedTuple):
    """A paper or a key, whose pages are numbered together."""

    name: str
    paper: Paper
    blocks: list[Block]
    blank_page_note: str


def as_html(sheet: Sheet) -> str:
    style = Path(__file__).with_name("sheet.css").read_text(encoding="utf-8")
    booklets = [_paper_booklet(sheet, paper) for paper in sheet.papers if sheet.has_questions]
    booklets += [_key_booklet(sheet, paper) for paper in sheet.papers if sheet.has_key]
    body = "\n".join(
        page for booklet in booklets for page in _pages(booklet, last=booklet is booklets[-1])
    )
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
    """Yield a booklet's pages, with a blank one if their number is odd.

    In two-sided printing the next booklet must start on a new sheet of paper, and browsers ignore
    `break-before: right`. The last booklet gets a blank page only to match other versions.
    """
    pages = paginate(booklet.blocks, PAGE_HEIGHT)
    if len(pages) % 2 and (booklet.paper.version or not last):
        pages.append([Block(f"<p class='note'>{booklet.blank_page_note}</p>", 0)])
    version = f"<b>{booklet.paper.version_label}</b>" if booklet.paper.version else ""
    for number, blocks in enumerate(pages, 1):
        footer = f"<span>{booklet.name}, page {number} of {len(pages)}</span>{version}"
        content = "\n".join(block.html for block in blocks)
        yield f"<section class='page'>\n{content}\n<footer>{footer}</footer>\n</section>"


def _paper_booklet(sheet: Sheet, paper: Paper) -> _Booklet:
    name = f"<p class='name'><span>{sheet.summary}</span><span>Name {_BLANK}</span></p>"
    blocks = [_title_block(sheet.title, paper), Block(name, _NAME_HEIGHT)]
    blocks += prose_blocks(sheet.description)
    if paper.rules:
        html = f"<p class='convention'><b>{RULES_LABEL}:</b> {typeset_sentences(paper.rules)}</p>"
        height = _CONVENTION_MARGIN + LINE_HEIGHT * line_count(f"{RULES_LABEL}: {paper.rules}")
        blocks.append(Block(html, height))
    blocks += (block for entry in paper.questions for block in question_blocks(entry))
    return _Booklet(f"Sheet {paper.sheet_number}", paper, blocks, "Use this page for your working.")


def _key_booklet(sheet: Sheet, paper: Paper) -> _Booklet:
    blocks = [_title_block(f"Answer key: {sheet.title}", paper), *key_blocks(paper, sheet.command)]
    return _Booklet(
        f"Answer key for sheet {paper.sheet_number}",
        paper,
        blocks,
        "This page is intentionally blank.",
    )


def _title_block(title: str, paper: Paper) -> Block:
    version = f"<p class='version'>{paper.version_label}</p>" if paper.version else ""
    height = _TITLE_HEIGHT + _TITLE_LINE_HEIGHT * (line_count(title, _TITLE_CHARS) - 1)
    return Block(f"<header><h1 dir='auto'>{escape(title)}</h1>{version}</header>", height)
