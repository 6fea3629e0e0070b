"""Pieces of HTML with the height that they need, from which pages are made up.

Heights are in millimetres, by the sizes in sheet.css and with a wide font.
"""

import re
from collections.abc import Iterable, Iterator
from html import escape
from math import ceil
from typing import NamedTuple

from rich.cells import cell_len

from hamtui.codec.code import Code
from hamtui.codec.message import split

PAGE = 240  # of Letter, which is shorter than A4, less its margins and its foot
LINE = 5.4
IN_A_LINE = 70  # characters
_POWER = r"(?<=[\w)])\^(?:\(([^()]*)\)|(\w+))"
_LONGEST_UNGROUPED = 16


class Block(NamedTuple):
    html: str
    height: float


def lines_in(text: str, width: int = IN_A_LINE) -> int:
    return sum(ceil(cell_len(line) / width) or 1 for line in text.splitlines())


def packed(blocks: Iterable[Block], height: float) -> list[list[Block]]:
    """In order, in as few pages of this height as will hold them."""
    pages: list[list[Block]] = []
    for block in blocks:
        if not pages or sum(one.height for one in (*pages[-1], block)) > height:
            pages.append([])
        pages[-1].append(block)
    return pages


def joined(blocks: list[Block], opening: str, closing: str, around: float = 0) -> Block:
    html = opening + "".join(block.html for block in blocks) + closing
    return Block(html, around + sum(block.height for block in blocks))


def prose_blocks(text: str, front: str = "") -> Iterator[Block]:
    """A teacher's words, as they were typed."""
    for line in text.splitlines():
        html = f"<p class='prose'>{front}{escape(line) or '<br>'}</p>"
        yield Block(html, LINE * (lines_in(line) or 1) + 1)
        front = ""


def typeset(text: str) -> str:
    """hamtui's own words, with powers raised.

    >>> typeset("2^r >= (1 - p)^(n - 1), a ^ b")
    '2<sup>r</sup> &ge; (1 - p)<sup>n - 1</sup>, a ^ b'
    """
    html = escape(text).replace("&gt;=", "&ge;").replace("&lt;=", "&le;")
    return re.sub(_POWER, lambda power: f"<sup>{power[1] or power[2]}</sup>", html)


def in_fours(word: str, code: Code | None) -> str:
    """Typeset, and in groups if it is one long word. In a message they would pass for blocks."""
    if word.strip("01") or not (code and _LONGEST_UNGROUPED < len(word) <= code.length):
        return typeset(word)
    return "".join(f"<samp>{group}</samp>" for group in split(word, 4))
