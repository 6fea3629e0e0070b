"""Steps on a linear (7,4) code in systematic form: G, H, row operations and minimum distance."""

from collections.abc import Collection
from functools import reduce
from itertools import combinations

from hamtui.codec.analysis.systematic import identity_columns
from hamtui.codec.bits import transposed, xor
from hamtui.codec.code import Code
from hamtui.codec.description import describe
from hamtui.codec.wording import listed
from hamtui.explain.working.phrases import ones_text
from hamtui.learn.boards import TableBoard, TableRow, matrix_rows
from hamtui.learn.exercise import Goal, LessonStep, MoveFeedback, multiple_choice, require
from hamtui.learn.glossary import TERMS
from hamtui.learn.matrices import generator_board, selected_rows
from hamtui.learn.tasks import writing_goal, xor_goal

_DATA = "1011"
_FORMS = {True: ("[I P]", "[P^T I]"), False: ("[P I]", "[I P^T]")}  # G and H, if I is first in G


def linear_code_steps(code: Code, earlier_code: Code) -> list[LessonStep]:
    return [
        *(_systematic_step(code, earlier_code), _identity_step(code), _transpose_step(code)),
        *(_h_from_g_step(code), _check_matrix_step(code), _linear_step(code)),
        *(_row_operation_step(code), _weight_step(code), _columns_step(code)),
    ]


def _identity_is_first(code: Code) -> bool:
    return identity_columns(code.generator_matrix) == range(code.data_bits)


def _p_matrix(code: Code) -> list[str]:
    k = code.data_bits
    return [row[k:] if _identity_is_first(code) else row[:-k] for row in code.generator_matrix]


def _systematic_step(code: Code, earlier_code: Code) -> LessonStep:
    board, codeword, rows = generator_board(code), code.encode(_DATA), selected_rows(code, _DATA)
    side = "left" if _identity_is_first(code) else "right"
    text = f"This (7,4) Hamming code has its data bits on the {side}, and it uses even parity."
    conclusion = f"The codeword is {codeword}, and you can read the data {_DATA} on its {side}."
    if earlier_code.generator_matrix != code.generator_matrix:
        text += (
            " Its layout is different from that of the first chapter, so the same data can have a "
            "different codeword."
        )
    if earlier_code.data_bits == len(_DATA) and earlier_code.encode(_DATA) != codeword:
        conclusion += f" In the first chapter, its codeword was {earlier_code.encode(_DATA)}."
    return LessonStep(
        "generator",
        "Systematic form",
        [TERMS["systematic form"], text],
        f"Encode the data {_DATA}: flip bits to make the XOR of rows {listed(rows)} of G.",
        board,
        xor_goal(board, list(rows.values()), conclusion),
    )


def _identity_step(code: Code) -> LessonStep:
    g, first = code.generator_matrix, _identity_is_first(code)
    board = TableBoard(describe(code), "position", code.positions, matrix_rows("G", g))
    conclusion = (
        f"So G = {_FORMS[first][0]}, which means I on the {'left' if first else 'right'} and P on "
        f"the {'right' if first else 'left'}. I copies the data into the codeword, and P makes the "
        "parity bits."
    )
    return LessonStep(
        "identity",
        "The parts I and P",
        [
            "A matrix is a table of bits.",
            TERMS["identity matrix"],
            "In systematic form, G has an identity matrix at one end. The other columns of G are a "
            "smaller matrix, which is called P.",
        ],
        "Pick the four columns of G that make the identity matrix I.",
        board,
        require(
            sorted(code.data_positions),
            lambda p: (
                f"That column has {ones_text(board.column(p).count('1'))}, but each column "
                "of I has only one."
            ),
            conclusion,
        ),
    )


def _transpose_step(code: Code) -> LessonStep:
    p = _p_matrix(code)
    rows = transposed(p)
    board = TableBoard(
        "P, from the last step",
        "column",
        range(1, len(p) + 1),
        matrix_rows("P", [f"{row} " for row in p]),
        "P^T row 1",
        "0" * len(p),
    )
    return LessonStep(
        "transpose",
        "The transpose",
        [
            TERMS["transpose"],
            "So row 1 of P^T is column 1 of P, read from the top. This P has 4 rows of 3 bits, so "
            "P^T has 3 rows of 4 bits.",
        ],
        "Flip bits in the bottom row until it equals row 1 of P^T.",
        board,
        writing_goal(
            board,
            rows[0],
            lambda i: f"That bit comes from row {i + 1}, column 1 of P, which is 0.",
            f"The three rows of P^T are {listed(rows)}. They are the three columns of P.",
        ),
    )


def _h_from_g_step(code: Code) -> LessonStep:
    h, first = code.displayed_check_matrix, _identity_is_first(code)
    (g_form, h_form), (other_g, other_h) = _FORMS[first], _FORMS[not first]
    rows = [*matrix_rows("G", code.generator_matrix), *matrix_rows("H", h[:1])]
    board = TableBoard(describe(code), "position", code.positions, rows, "H row 2", "0" * 7)
    parts = [f"row 2 of P^T, which is {transposed(_p_matrix(code))[1]}", "row 2 of I, which is 010"]
    left, right = parts if first else parts[::-1]
    return LessonStep(
        "h-from-g",
        "H from G",
        [
            f"If G = {g_form}, then H = {h_form}. The identity matrix in H has one row for each "
            f"parity bit, so here its rows are 100, 010 and 001. The board shows row 1 of H, which "
            "is made from row 1 of P^T and row 1 of I."
        ],
        "Flip bits in the bottom row until it equals row 2 of H.",
        board,
        writing_goal(
            board,
            h[1],
            lambda i: f"That bit must stay 0. On the left, write {left}. Then write {right}.",
            f"H has the rows {listed(h)}. To find G from H, transpose P^T to get P again. Some "
            f"books use G = {other_g}, and then H = {other_h}.",
        ),
    )


def _check_matrix_step(code: Code) -> LessonStep:
    flipped, codeword = code.data_positions[2], code.encode(_DATA)
    word, rows = code.flip(codeword, flipped), matrix_rows("H", code.displayed_check_matrix)
    board = TableBoard(describe(code), "position", code.positions, rows, "received", word)
    syndrome = board.column(flipped)
    conclusion = (
        f"Column {flipped} of H is {syndrome}, so the codeword is {codeword}. Do not read the "
        "syndrome as a binary number in this layout. Look for its column in H."
    )
    return LessonStep(
        "check-matrix",
        "Correct with H",
        [
            "H multiplied by a codeword gives 000, because every check passes. One error changes "
            "the result of each row that has a 1 at its position. So the syndrome equals the "
            f"column of H at the position of the error. This word has the syndrome {syndrome}."
        ],
        f"Find the column that is {syndrome}, read from the top. Flip the bit under it.",
        board,
        require(
            [flipped], lambda p: f"Column {p} is {board.column(p)}, not {syndrome}.", conclusion
        ),
    )


def _linear_step(code: Code) -> LessonStep:
    data = _DATA, "0110"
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
    conclusion = (
        "With this new row 1, G contains I. In a harder question, make one column of I at a time: "
        "get its 1 into the correct row, then XOR that row into every other row with a 1 there."
    )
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
            advice = "Pick that column too." if len(toggled) == 2 else "Change one of your columns."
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
            "The syndrome of a word is the XOR of the columns of H at which the word has a 1. A "
            "codeword has the syndrome 000. So the minimum distance is the smallest number of "
            "columns of H whose XOR is 000."
        ],
        "Pick as few columns as you can, so that their XOR is 000.",
        board,
        Goal(check_move, next(c for c in combinations(code.positions, 3) if "1" not in total(c))),
    )
