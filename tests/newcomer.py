"""A simulated beginner, who solves each step of the lesson with the reference implementation.

It reads only what the board shows, and never the step's own solution.
"""

import re
from itertools import combinations
from math import comb

from tests import reference as ref


def moves_for(step, order="ltr", parity="even", overall="none"):
    """Return the cells to click to complete this step, in a lesson on Hamming's own code."""
    board = step.board
    if hasattr(board, "choices"):
        return [list(board.choices).index(str(_choice(step, order)))]
    if hasattr(board, "rows"):
        return _table_moves(step)
    word = board.word
    if step.name in ("encode", "missing"):
        data = ref.data_in(word, order) if step.name == "encode" else "1011"
        pairs = zip(
            ref.numbering(7, order, "none"), word, ref.encode(data, order, parity), strict=True
        )
        return [position for position, old, new in pairs if old != new]
    if step.name in ("find", "count", "longer"):
        return [ref.locate(word, order, parity)]
    if step.name == "overall":
        return [ref.locate(word, order, parity, "zero" if overall == "zero" else "end")]
    return {
        "parity": [5],
        "notice": [2],
        "layout": [1, 2, 4],
        "groups": [2, 3, 6, 7],
        "pattern": [4 + 2],
        "fool": [1, 6],
        "secded": [1, 6],
        "channel": [2, 7],
        "undetected": [1, 4, 1 ^ 4],
    }[step.name]


def xor(*words):
    return ref.combine("1" * len(words), words)


def _choice(step, order):
    lines = step.board.lines
    words = re.findall("[01]{6,}", " ".join(lines))
    if step.name in ("minimum-distance", "weight"):
        return min(xor(a, b).count("1") for a, b in combinations(words, 2))
    if step.name == "syndrome-with-h":
        *h, word = ("".join(re.findall("  ([01])", line)) for line in lines[1:])
        return ref.times(h, word)
    fewest = next(r for r in range(20) if 2**r >= sum(comb(4 + r, j) for j in range(3)))
    return {
        "parity-count": ref.check_bits(8),
        "correct-or-detect": 2,
        "patterns": len(list(combinations(range(7), 2))),
        "bound": f"r = {fewest}",
        "perfect": "(15,11)",
        "no-error": "0.99^7",
        "one-error": "7 × 0.01 × 0.99^6",
        "blocks": 3 * 7,
    }[step.name]


def _table_moves(step):
    board = step.board
    if board.heading == "power":
        return _polynomial_moves(step)
    rows = ["".join(entries) for label, entries in board.rows if label]
    columns = dict(zip(board.cells, map("".join, zip(*rows, strict=True)), strict=False))
    if step.name == "interleaving":
        return [9, 10]
    if step.name == "identity":
        return [cell for cell, column in columns.items() if column.count("1") == 1]
    if step.name == "columns":
        triples = combinations(reversed(board.cells), 3)
        return next(cells for cells in triples if xor(*map(columns.get, cells)) == "000")
    if step.name == "check-matrix":
        return [cell for cell, column in columns.items() if column == ref.times(rows, board.word)]
    if step.name in ("generator", "encode-with-g"):
        word = ref.combine("1011"[: len(rows)], rows)
    elif step.name == "transpose":
        word = columns[1]
    elif step.name == "h-from-g":
        parity = [i for i, column in enumerate(columns.values()) if column[:4].count("1") > 1]
        passing = (w for w in ref.all_words(7) if ref.times(rows[:4], w) == "0000")
        word = next(w for w in passing if "".join(w[i] for i in parity) == "010")
    else:
        word = xor(rows[0], rows[2]) if step.name == "row-operations" else xor(*rows)
    return [cell for cell, bit in zip(board.cells, word, strict=True) if bit == "1"]


def _polynomial_moves(step):
    board = step.board
    if step.name in ("polynomial", "crc"):
        return [5, 2, 1] if step.name == "polynomial" else [0, 6]

    def high_first(bits):
        return "".join(bits)[:: 1 if board.cells[0] else -1]

    g = ref.bits_of_terms(re.search("= (.*),", board.title)[1].lower())
    first_row, word = (
        high_first(board.rows[0].entries if board.rows else ""),
        high_first(board.word),
    )
    if step.name == "remainder":
        flipped = {p: xor(word, f"{1 << p:07b}") for p in range(7)}
        return [p for p, each in flipped.items() if ref.remainder(each, g) == "000"]
    if step.name == "check-polynomial":
        answer = next(h for h in ref.all_words(5) if ref.cyclic_codeword(h, g, False) == "10000001")
    elif step.name == "cyclic":
        answer = high_first(board.rows[0].entries[1:] + board.rows[0].entries[0])
        assert ref.remainder(answer, g) == "000"
    elif step.name == "multiply":
        answer = ref.cyclic_codeword("0110", g, systematic=False)
    else:
        answer = ref.remainder(word if step.name == "divide" else first_row, g)
    return [power for power, bit in enumerate(reversed(answer)) if bit == "1"]
