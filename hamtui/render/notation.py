"""The preview in the Notation dialog."""

from dataclasses import replace

from hamtui.codec.code import Code
from hamtui.render.text import Line
from hamtui.render.word.board import board
from hamtui.render.word.scene import Scene

_BOARD_ROWS = 3  # positions, labels and bits
_FULL_BOARD_ROWS = 6  # with the positions in binary, and tall cells


def notation_preview(code: Code, data: str, width: int, height: int) -> list[Line]:
    """Draw a codeword, and its parity groups if there is room.

    Hamming's groups follow from the positions in binary, so they are the first to be left out.
    """
    scene = Scene(code, code.encode(data), "codeword")
    board_rows = _FULL_BOARD_ROWS if code.has_hamming_groups else _BOARD_ROWS
    if len(code.groups) + board_rows <= height:
        scene = replace(scene, shown_groups=range(len(code.groups)), show_results=False)
    return board(scene, width, height)
