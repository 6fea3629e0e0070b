"""Steps on a linear (7,4) code in systematic form: row operations and minimum distance."""

from collections.abc import Collection
from functools import reduce
from itertools import combinations

from hamtui.codec.bits import xor
from hamtui.codec.code import Code
from hamtui.codec.description import describe
from hamtui.codec.wording import listed
from hamtui.learn.boards import TableBoard, TableRow, given_lines, matrix_rows
from hamtui.learn.exercise import Goal, LessonStep, MoveFeedback, multiple_choice, require
from hamtui.learn.glossary import TERMS
from hamtui.learn.tasks import xor_goal


def linear_code_steps(code: Code) -> list[LessonStep]:
    return [
        *(_linear_step(code), _row_operation_step(code), _row_reduction_step(code)),
        *(_weight_step(code), _columns_step(code), _equal_columns_step(code)),
    ]


def _linear_step(code: Code) -> LessonStep:
    data = "1011", "0110"
    words = [code.encode(each) for each in data]
    rows = [TableRow("codeword A", words[0]), TableRow("codeword B", words[1])]
    board = TableBoard(describe(code), "position", code.positions, rows, "A XOR B", "0" * 7)
    conclusion = (
        f"{xor(*words)} is a codeword too. A and B encode {listed(data)}, and their XOR encodes "
        f"{data[0]} ⊕ {data[1]} = {xor(*data)}."
    )
    return LessonStep(
        "linear",
        "Linear codes",
        [
            TERMS["linear code"],
            "Every code that has a generator matrix is linear, because each codeword is an XOR of "
            "rows of G. The word with only 0s is always a codeword, because the XOR of a "
            "codeword with itself has only 0s.",
        ],
        "Flip bits in the bottom row until it equals A XOR B.",
        board,
        xor_goal(board, words, conclusion),
    )


def _row_operation_step(code: Code) -> LessonStep:
    g = code.generator_matrix
    mixed, column = xor(g[0], g[2]), code.data_positions[2]
    rows = matrix_rows("G", [mixed, *g[1:]])
    board = TableBoard(describe(code), "position", code.positions, rows, "new row 1", "0" * 7)
    conclusion = f"Row 1 now has a 0 at position {column}, so G contains the identity matrix I."
    return LessonStep(
        "row-operations",
        "Row operations",
        [
            TERMS["row operation"],
            "Row operations on G do not change the set of codewords, so you can use them to put G "
            f"in systematic form. This G does not contain I, because row 1 has an extra 1 at "
            f"position {column}. Row 3 can remove that 1.",
        ],
        "Flip bits in the bottom row until it equals row 1 ⊕ row 3.",
        board,
        xor_goal(board, [mixed, g[2]], conclusion),
    )


def _row_reduction_step(code: Code) -> LessonStep:
    g, (first, second) = code.generator_matrix, code.data_positions[:2]
    rows = matrix_rows("G", [xor(g[0], g[1]), g[2], xor(g[1], g[3]), g[3]])
    replies = {
        "rows 1 and 2": f"Row 1 must stay where it is, because it has the 1 at position {first}. "
        "Use a lower row.",
        "rows 2 and 3": f"Now row 2 has a 1 at position {second}. Row 1 also has a 1 there, so "
        "replace row 1 by row 1 ⊕ row 2. Then go on to the third column of I.",
        "rows 2 and 4": f"Row 4 also has a 0 at position {second}, so that does not help.",
    }
    return LessonStep(
        "row-reduction",
        "Row reduction",
        [
            "To put G in systematic form, make one column of I at a time. Here the first column is "
            f"ready. Next, at position {second}, row 2 must have a 1 and every other row must have "
            "a 0. If row 2 has a 0 there, swap it with a lower row that has a 1. Then find each "
            "other row that has a 1 there. Replace that row by its XOR with row 2."
        ],
        "Choose the two rows that you must swap.",
        *multiple_choice(
            describe(code), given_lines("position", code.positions, rows), replies, "rows 2 and 3"
        ),
    )


def _weight_step(code: Code) -> LessonStep:
    words = [code.encode(f"{data:04b}") for data in range(16)]
    smallest = min(word.count("1") for word in words[1:])
    replies = {
        "0": "Only the word with no 1s has weight 0, and the rule leaves it out.",
        "2": "No codeword in the list has exactly two 1s.",
        "4": "Some codewords have weight 4, but others have fewer 1s.",
        str(smallest): f"The smallest weight is {smallest}, as in "
        f"{min(words[1:], key=lambda w: w.count('1'))}. If you are given only G, list every XOR of "
        "its rows first, because an XOR can have a smaller weight than any single row.",
    }
    return LessonStep(
        "weight",
        "Minimum distance from G",
        [
            TERMS["weight"],
            "The Hamming distance between A and B is the weight of A ⊕ B, and in a linear code "
            "A ⊕ B is a codeword. So you do not need to compare every pair. The minimum distance "
            "is the smallest weight of any codeword, except the word with only 0s.",
        ],
        "Choose the minimum distance of this linear code.",
        *multiple_choice(
            "All 16 codewords that G gives",
            ["   ".join(words[start : start + 4]) for start in range(0, 16, 4)],
            dict(sorted(replies.items())),
            str(smallest),
        ),
    )


def _columns_step(code: Code) -> LessonStep:
    rows = matrix_rows("H", code.displayed_check_matrix)
    board = TableBoard(describe(code), "position", code.positions, rows)

    def total(positions: Collection[int]) -> str:
        return reduce(xor, map(board.column, positions))

    def check_move(toggled: frozenset[int], last: int) -> MoveFeedback:
        if len(toggled) > 3:
            return MoveFeedback("rejected", "Three columns are enough. Remove one of yours first.")
        if len(toggled) == 1:
            return MoveFeedback("unfinished", f"Your column is {total(toggled)}. Pick another.")
        sum_text = f"{' ⊕ '.join(map(board.column, sorted(toggled)))} = {total(toggled)}"
        if "1" in total(toggled):
            third = f"Now pick the column that is {total(toggled)}."
            advice = third if len(toggled) == 2 else "Change one of your columns."
            return MoveFeedback("unfinished", f"Your columns give {sum_text}. {advice}")
        return MoveFeedback(
            "done",
            f"Your columns give {sum_text}. Fewer columns cannot give 000, because no column is "
            "000 and no two columns are equal. So d = 3.",
        )

    return LessonStep(
        "columns",
        "Minimum distance from H",
        [
            "Suppose that a word has 1s only at positions 1 and 2. Its syndrome is column 1 ⊕ "
            "column 2 of H. In the same way, each 1 in any word selects one column. A codeword has "
            "the syndrome 000. So the minimum distance is the smallest number of columns whose XOR "
            "is 000."
        ],
        "Pick as few columns as you can, so that their XOR is 000.",
        board,
        Goal(check_move, next(c for c in combinations(code.positions, 3) if "1" not in total(c))),
    )


def _equal_columns_step(code: Code) -> LessonStep:
    rows = matrix_rows("H", ["1010100", "1101010", "0111001"])
    board = TableBoard("The H of another code", "position", code.positions, rows)
    equal = sorted(p for p in code.positions if board.column(p) == "011")
    return LessonStep(
        "equal-columns",
        "Equal columns in H",
        [
            "When you look for d, start with the smallest cases. If a column of H is 000, then "
            "d = 1. If not, look for two equal columns. Their XOR is 000, so then d = 2. If there "
            "are no equal columns, d is at least 3."
        ],
        "This code has d = 2. Pick the two columns that show this.",
        board,
        require(
            equal,
            lambda p: f"Column {p} is {board.column(p)}, and no other column is the same.",
            f"Columns {listed(equal)} give 011 ⊕ 011 = 000, so d = 2. An error at either position "
            "gives the same syndrome, so this code cannot correct every single error.",
        ),
    )
