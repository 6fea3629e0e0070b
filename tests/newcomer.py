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
        return [list(board.choices).index(str(_choice(step)))]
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


def _choice(step):
    lines = step.board.lines
    words = re.findall("[01]{6,}", " ".join(lines))
    if step.name in ("minimum-distance", "weight"):
        return min(xor(a, b).count("1") for a, b in combinations(words, 2))
    if step.name == "syndrome-with-h":
        *h, word = ("".join(re.findall("  ([01])", line)) for line in lines[1:])
        return ref.times(h, word)
    if step.name in _FROM_A_TABLE:
        cells, *rows = (re.split(" {2,}", line.strip()) for line in lines)
        rows = ["".join(row[1:]) for row in rows]
        return _FROM_A_TABLE[step.name](step, [int(cell) for cell in cells[1:]], rows)
    fewest = next(r for r in range(20) if 2**r >= sum(comb(4 + r, j) for j in range(3)))
    return {
        "parity-count": ref.check_bits(8),
        "code-size": "(5,4)",
        "detect-only": 4,
        "correct-or-detect": 2,
        "secded-cases": "one error",
        "primitive": len({ref.remainder(f"{1 << power:040b}", "10011") for power in range(40)}),
        "bit-error": 0.99,
        "rounding": f"{sum(comb(7, j) * 0.01**j * 0.99 ** (7 - j) for j in range(2, 8)):.3g}",
        "approximation": "2.1e-5",
        "patterns": len(list(combinations(range(7), 2))),
        "bound": f"r = {fewest}",
        "perfect": "(15,11)",
        "no-error": "0.99^7",
        "one-error": "7 × 0.01 × 0.99^6",
        "blocks": 3 * 7,
    }[step.name]


def _check_bits(step, cells, rows):
    """Read the parity bits in the order that the task names."""
    order, lines = step.task.split("order ")[1].rstrip("."), step.board.lines
    if len(lines) == 2:  # the bits have no names
        return "".join(rows[0][cells.index(int(p))] for p in re.findall(r"\d+", order))
    return "".join(rows[1][lines[1].split().index(name)] for name in order.split())


def _rows_to_swap(step, cells, rows):
    column = cells.index(int(re.search(r"position (\d)", step.text)[1]))
    assert rows[1][column] == "0"
    (lower,) = (number for number in (3, 4) if rows[number - 1][column] == "1")
    return f"rows 2 and {lower}"


def _first_multiple(step, cells, rows):
    word, g = (max(p for p, bit in zip(cells, row, strict=True) if bit == "1") for row in rows)
    return next(choice for choice in step.board.choices if f"^{word - g} " in choice)


def _whole_remainder(step, cells, rows):
    direction = 1 if cells[0] else -1
    word, g = (row[::direction] for row in rows)
    return ref.remainder(word, g.lstrip("0"))[::direction]


_FROM_A_TABLE = {
    "check-order": _check_bits,
    "transpose": lambda step, cells, rows: "".join(row[1] for row in rows),
    "row-reduction": _rows_to_swap,
    "first-multiple": _first_multiple,
    "whole-division": _whole_remainder,
}


def _table_moves(step):
    board = step.board
    if board.heading == "power":
        return _polynomial_moves(step)
    rows = ["".join(entries) for label, entries in board.rows if label]
    columns = dict(zip(board.cells, map("".join, zip(*rows, strict=True)), strict=False))
    if step.name == "interleaving":
        return [9, 10]
    if step.name == "correct":
        return [int(re.search(r"position (\d+)", step.task)[1])]
    if step.name == "equal-columns":
        return next([a, b] for a, b in combinations(columns, 2) if columns[a] == columns[b])
    if step.name == "identity":
        return [cell for cell, column in columns.items() if column.count("1") == 1]
    if step.name == "columns":
        triples = combinations(reversed(board.cells), 3)
        return next(cells for cells in triples if xor(*map(columns.get, cells)) == "000")
    if step.name == "check-matrix":
        return [cell for cell, column in columns.items() if column == ref.times(rows, board.word)]
    if step.name in ("generator", "encode-with-g"):
        word = ref.combine("1011"[: len(rows)], rows)
    elif step.name == "g-from-h":
        data = [i for i, column in enumerate(columns.values()) if column[:3].count("1") > 1]
        passing = (w for w in ref.all_words(7) if ref.times(rows[:3], w) == "000")
        word = next(w for w in passing if "".join(w[i] for i in data) == "0100")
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
    elif step.name == "shift":
        answer = g + "00"
    elif step.name == "quotient":
        multiple = xor(first_row, ref.remainder(first_row, g).zfill(7))
        answer = next(q for q in ref.all_words(4) if ref.cyclic_codeword(q, g, False) == multiple)
    elif step.name == "multiply":
        answer = ref.cyclic_codeword("0110", g, systematic=False)
    else:
        answer = ref.remainder(word if step.name == "divide" else first_row, g)
    return [power for power, bit in enumerate(reversed(answer)) if bit == "1"]
