"""Steps on a (7,4) Hamming code in systematic form: the parts of G and H."""

from hamtui.codec.analysis.systematic import identity_columns
from hamtui.codec.bits import transposed
from hamtui.codec.code import Code
from hamtui.codec.convention import numbering_side
from hamtui.codec.labels import check_names
from hamtui.codec.wording import listed
from hamtui.explain.working.phrases import ones_text
from hamtui.learn.boards import TableBoard, TableRow, given_lines, matrix_rows
from hamtui.learn.exercise import LessonStep, multiple_choice, require
from hamtui.learn.glossary import TERMS
from hamtui.learn.matrices import selected_rows
from hamtui.learn.tasks import writing_goal, xor_goal

_DATA = "1011"
_FORMS = {True: ("[I P]", "[P^T I]"), False: ("[P I]", "[I P^T]")}  # G and H, if I is first in G


def systematic_steps(code: Code, earlier_code: Code) -> list[LessonStep]:
    return [
        *(_systematic_step(code, earlier_code), _identity_step(code), _transpose_step(code)),
        *(_h_from_g_step(code), _g_from_h_step(code), _check_matrix_step(code)),
    ]


def _board(code: Code, rows: list[TableRow], row_name: str, word: str = "") -> TableBoard:
    """Return a board whose title does not say "linear code", which a later step explains."""
    title = f"A (7,4) Hamming code, numbered from the {numbering_side(code.convention)}"
    return TableBoard(title, "position", code.positions, rows, row_name, word)


def _identity_is_first(code: Code) -> bool:
    return identity_columns(code.generator_matrix) == range(code.data_bits)


def _p_matrix(code: Code) -> list[str]:
    k = code.data_bits
    return [row[k:] if _identity_is_first(code) else row[:-k] for row in code.generator_matrix]


def _systematic_step(code: Code, earlier_code: Code) -> LessonStep:
    board = _board(code, matrix_rows("G", code.generator_matrix), "codeword", "0" * 7)
    codeword, rows = code.encode(_DATA), selected_rows(code, _DATA)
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
        [TERMS["systematic code"], TERMS["systematic form"], text],
        f"Encode the data {_DATA}: flip bits to make the XOR of rows {listed(rows)} of G.",
        board,
        xor_goal(board, list(rows.values()), conclusion),
    )


def _identity_step(code: Code) -> LessonStep:
    g, first = code.generator_matrix, _identity_is_first(code)
    board = _board(code, matrix_rows("G", g), "picked")
    conclusion = (
        f"So G = {_FORMS[first][0]}, which means I on the {'left' if first else 'right'} and P on "
        f"the {'right' if first else 'left'}. The matrix I copies the data into the codeword, and "
        "the matrix P makes the parity bits."
    )
    return LessonStep(
        "identity",
        "The parts I and P",
        [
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
    replies = {row: f"That is column {number} of P." for number, row in enumerate(rows, 1)}
    replies[p[1]] = "That is row 2 of P. You need column 2 of P, read from the top."
    replies[rows[1]] = f"The three rows of P^T are {listed(rows)}. They are the three columns of P."
    return LessonStep(
        "transpose",
        "The transpose",
        [
            TERMS["transpose"],
            f"For example, column 1 of this P is {rows[0]}, read from the top. So row 1 of P^T is "
            f"{rows[0]}.",
        ],
        "Choose row 2 of P^T.",
        *multiple_choice(
            "P, from the last step",
            given_lines("column", (1, 2, 3), matrix_rows("P", p)),
            dict(sorted(replies.items())),
            rows[1],
        ),
    )


def _h_from_g_step(code: Code) -> LessonStep:
    h, first = code.displayed_check_matrix, _identity_is_first(code)
    (g_form, h_form), (other_g, other_h) = _FORMS[first], _FORMS[not first]
    rows = [*matrix_rows("G", code.generator_matrix), *matrix_rows("H", h[:1])]
    board = _board(code, rows, "H row 2", "0" * 7)
    p_transposed = transposed(_p_matrix(code))
    parts = [f"row 2 of P^T, which is {p_transposed[1]}", "row 2 of I, which is 010"]
    left, right = parts if first else parts[::-1]
    return LessonStep(
        "h-from-g",
        "H from G",
        [
            f"If G = {g_form}, then H = {h_form}, with its two parts side by side. "
            f"You found that the rows of P^T are "
            f"{listed(p_transposed)}. The matrix I in H has one row for each parity bit, so its "
            "rows are 100, 010 and 001. The board shows row 1 of H, which is made from row 1 of "
            "P^T and row 1 of I."
        ],
        "Flip bits in the bottom row until it equals row 2 of H.",
        board,
        writing_goal(
            board,
            h[1],
            lambda i: f"That bit must stay 0. On the left, write {left}. Then write {right}.",
            f"H has the rows {listed(h)}. Some books use G = {other_g}, and then H = {other_h}.",
        ),
    )


def _g_from_h_step(code: Code) -> LessonStep:
    g, p, first = code.generator_matrix, _p_matrix(code), _identity_is_first(code)
    (g_form, h_form), data_positions = _FORMS[first], code.data_positions
    rows = [*matrix_rows("H", code.displayed_check_matrix), *matrix_rows("G", g[:1])]
    board = _board(code, rows, "G row 2", "0" * 7)
    parts = ["row 2 of I, which is 0100", f"column {data_positions[1]} of H, which is {p[1]}"]
    left, right = parts if first else parts[::-1]
    return LessonStep(
        "g-from-h",
        "G from H",
        [
            f"If H = {h_form}, then G = {g_form}. Here P^T is the four columns on the "
            f"{'left' if first else 'right'} of H. Each of these columns is a row of P. For "
            f"example, column {data_positions[0]} of H is {p[0]}, so row 1 of P is {p[0]}. The "
            "matrix I in G has the rows 1000, 0100, 0010 and 0001. The board shows row 1 of G."
        ],
        "Flip bits in the bottom row until it equals row 2 of G.",
        board,
        writing_goal(
            board,
            g[1],
            lambda i: f"That bit must stay 0. On the left, write {left}. Then write {right}.",
            f"The rows of P are {listed(p)}, so G has the rows {listed(g)}.",
        ),
    )


def _check_matrix_step(code: Code) -> LessonStep:
    flipped, codeword = code.data_positions[2], code.encode(_DATA)
    word, rows = code.flip(codeword, flipped), matrix_rows("H", code.displayed_check_matrix)
    board = _board(code, rows, "received", word)
    syndrome, example = board.column(flipped), code.data_positions[0]
    names = listed(check_names(code)[group] for group in code.displayed_groups)
    conclusion = (
        f"Column {flipped} of H is {syndrome}, so the codeword is {codeword}. Do not read the "
        "syndrome as a binary number in this layout. Look for its column in H."
    )
    return LessonStep(
        "check-matrix",
        "Correct with H",
        [
            f"Each row of H is a check. From the top, these checks are called {names}. Suppose "
            f"that position {example} is wrong. Then a check fails if its row has a 1 in column "
            f"{example}. So the syndrome equals column {example} of H. The same rule works for "
            f"every position. The word on the board has the syndrome {syndrome}."
        ],
        f"Find the column that is {syndrome}, read from the top. Flip the bit under it.",
        board,
        require(
            [flipped], lambda p: f"Column {p} is {board.column(p)}, not {syndrome}.", conclusion
        ),
    )
