"""Blocks of HTML with their estimated heights, and dividing them into pages.

Heights are in millimetres. They follow the sizes in sheet.css, and assume a wide font.
"""

import re
from collections.abc import Iterable, Iterator
from html import escape
from math import ceil
from typing import NamedTuple

from rich.cells import cell_len

from hamtui.codec.code import Code
from hamtui.codec.message import split_blocks

PAGE_HEIGHT = 240  # Letter paper, which is shorter than A4, without its margins and footer
LINE_HEIGHT = 5.4
LINE_CHARS = 70
NOTE_CHARS = 90  # in a line of small type
_POWER = r"(?<=[\w)])\^(?:\(([^()]*)\)|(\w+))"
_MAX_UNGROUPED_BITS = 16


class Block(NamedTuple):
    html: str
    height: float


def line_count(text: str, width: int = LINE_CHARS) -> int:
    return sum(ceil(cell_len(line) / width) or 1 for line in text.splitlines())


def paginate(blocks: Iterable[Block], height: float) -> list[list[Block]]:
    """Divide the blocks, in order, into as few pages of this height as possible."""
    pages: list[list[Block]] = []
    for block in blocks:
        if not pages or sum(other.height for other in (*pages[-1], block)) > height:
            pages.append([])
        pages[-1].append(block)
    return pages


def join_blocks(blocks: list[Block], opening: str, closing: str, margin: float = 0) -> Block:
    html = opening + "".join(block.html for block in blocks) + closing
    return Block(html, margin + sum(block.height for block in blocks))


def prose_blocks(text: str, classes: str = "prose", prefix: str = "") -> Iterator[Block]:
    """Yield a block for each line of a teacher's text, which is not typeset.

    Each line takes its direction from its language, which may be right to left.
    """
    for line in text.splitlines():
        html = f"<p class='{classes}' dir='auto'>{prefix}{escape(line) or '<br>'}</p>"
        yield Block(html, LINE_HEIGHT * (line_count(line) or 1) + 1)
        prefix = ""


def typeset(text: str) -> str:
    """Return hamtui's own text as HTML, with superscripts and inequality signs.

    >>> typeset("2^r >= (1 - p)^(n - 1), a ^ b")
    '2<sup>r</sup> &ge; (1 - p)<sup>n - 1</sup>, a ^ b'
    """
    html = escape(text).replace("&gt;=", "&ge;").replace("&lt;=", "&le;")
    return re.sub(_POWER, lambda power: f"<sup>{power[1] or power[2]}</sup>", html)


def typeset_sentences(text: str) -> str:
    """Typeset sentences, so that no line starts with the number that ends a sentence.

    >>> typeset_sentences("Positions start at 1.")
    'Positions start at&nbsp;1.'
    """
    return re.sub(r" (?=\d+\.(?!\d))", "&nbsp;", typeset(text))


def typeset_word(word: str, code: Code | None) -> str:
    """Typeset a value, in groups of four bits if it is one long word.

    A message is not grouped, because the groups would look like its blocks.
    """
    if word.strip("01") or not (code and _MAX_UNGROUPED_BITS < len(word) <= code.length):
        return typeset(word)
    return "".join(f"<samp>{group}</samp>" for group in split_blocks(word, 4))
