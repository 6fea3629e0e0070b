"""The last steps of the first chapter: encoding with G, and finding the syndrome with H."""

from hamtui.codec.code import Code
from hamtui.codec.description import describe
from hamtui.codec.wording import listed, numbered
from hamtui.explain.math_text import xor_text
from hamtui.learn.boards import TableBoard, matrix_rows
from hamtui.learn.codes import example_codeword, example_positions
from hamtui.learn.exercise import LessonStep, multiple_choice
from hamtui.learn.glossary import TERMS
from hamtui.learn.tasks import xor_goal
from hamtui.learn.wording import checks_text


def generator_board(code: Code) -> TableBoard:
    rows = matrix_rows("G", code.generator_matrix)
    return TableBoard(
        describe(code), "position", code.positions, rows, "codeword", "0" * code.length
    )


def selected_rows(code: Code, data: str) -> dict[int, str]:
    """Return the rows of G that the 1s of the data select, by their numbers from 1."""
    rows = enumerate(zip(data, code.generator_matrix, strict=True), 1)
    return {number: row for number, (bit, row) in rows if bit == "1"}


def _rows_text(data_bits: int) -> str:
    text = f"Row 1 is the codeword for the data {'1':0<{data_bits}}"
    if data_bits > 1:
        text += f", row 2 is the codeword for {'01':0<{data_bits}}"
    return text + (", and so on." if data_bits > 2 else ".")


def generator_matrix_step(code: Code, parity_changes: bool) -> LessonStep:
    codeword, board = example_codeword(code), generator_board(code)
    data = code.extract_data(codeword)
    rows = selected_rows(code, data)
    conclusion = (
        f"The codeword is {codeword}. Setting each parity bit so that its group has an even number "
        "of 1s gives the same codeword."
    )
    return LessonStep(
        "encode-with-g",
        "Encode with G",
        [
            *(TERMS["matrix"], TERMS["generator matrix"], _rows_text(code.data_bits)),
            "To encode, take the row of each data bit that is 1, and XOR those rows. Books call "
            "this multiplying the data by G.",
            *(["Note that G gives codewords with even parity."] if parity_changes else []),
        ],
        f"The data is {data}, so use {numbered('row', list(rows))}. "
        "Flip bits to make the codeword.",
        board,
        xor_goal(board, list(rows.values()), conclusion),
    )


def syndrome_matrix_step(code: Code, parity_changes: bool) -> LessonStep:
    flipped, h = example_positions(code)[-1], code.displayed_check_matrix
    word = code.flip(example_codeword(code), flipped)
    syndrome = code.decode(word).syndrome

    def row_text(index: int) -> str:
        positions = [p for p, bit in zip(code.positions, h[index], strict=True) if bit == "1"]
        return (
            f"Row {index + 1} has its 1s at positions {listed(positions)}. The word's bits at "
            f"those positions give {xor_text(code.bits_at(word, positions))}."
        )

    def reply(choice: str) -> str:
        if choice == syndrome:
            return (
                f"The syndrome is {syndrome}. It equals column {flipped} of H, read from the top, "
                f"so the error is at position {flipped}. The quiz also uses other matrices G and "
                "H, whose checks it calls S1, S2 and S3. The method is the same."
            )
        row = next(i for i, bit in enumerate(choice) if bit != syndrome[i])
        return f"{row_text(row)} But your answer has {choice[row]} for that row."

    wrong = [f"{int(syndrome, 2) ^ mask:0{len(h)}b}" for mask in (1, 2, 2 ** (len(h) - 1) + 1)]
    lines = [f"position  {'  '.join(map(str, code.positions))}"]
    for (label, row), group in zip(matrix_rows("H", h), code.displayed_groups, strict=True):
        lines.append(f"{label}   {'  '.join(row)}   ({checks_text(code, 1 << group)})")
    return LessonStep(
        "syndrome-with-h",
        "The syndrome from H",
        [
            TERMS["parity-check matrix"],
            f"To multiply H by a word, use one row at a time. {row_text(0)} That is the first bit "
            "of the syndrome. Each other row gives one more bit.",
            *(["This word has even parity."] if parity_changes else []),
        ],
        "Multiply H by the received word, and choose the syndrome.",
        *multiple_choice(
            describe(code),
            [*lines, f"received  {'  '.join(word)}"],
            {choice: reply(choice) for choice in sorted([syndrome, *wrong])},
            syndrome,
        ),
    )
