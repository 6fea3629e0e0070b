"""Steps on what exams also ask: XOR, check bits, missing bits and the number of parity bits."""

from hamtui.codec.bits import xor
from hamtui.codec.code import Code
from hamtui.codec.description import describe
from hamtui.codec.labels import bit_names, has_bit_names
from hamtui.codec.wording import listed
from hamtui.explain.math_text import xor_text
from hamtui.learn.basics import completion_task, correction_task
from hamtui.learn.boards import TableBoard, TableRow, given_lines
from hamtui.learn.codes import example_codeword, example_positions
from hamtui.learn.exercise import LessonStep, multiple_choice
from hamtui.learn.glossary import TERMS
from hamtui.learn.tasks import xor_goal
from hamtui.learn.wording import wording_for


def xor_step(code: Code) -> LessonStep:
    first, second = "1100", "1010"
    cells = sorted(range(1, 5), reverse=code.convention.order == "rtl")
    rows = [TableRow("word A", first), TableRow("word B", second)]
    board = TableBoard("The XOR of two words", "position", cells, rows, "A XOR B", "0000")
    conclusion = (
        f"{first} ⊕ {second} = {xor(first, second)}. When a book on codes adds or subtracts bits, "
        "it means XOR."
    )
    return LessonStep(
        "xor",
        "XOR",
        [
            "Books have a short way to write the counting of 1s.",
            TERMS["XOR"],
            f"For example, {xor_text('10')}, {xor_text('11')} and {xor_text('111')}. To XOR two "
            "words, work on each position separately.",
        ],
        "Flip bits in the bottom row until it equals A XOR B.",
        board,
        xor_goal(board, [first, second], conclusion),
    )


def _check_positions(code: Code) -> list[int]:
    """Return the positions of the parity bits, in the order of the syndrome's bits."""
    own_bit = {code.check_columns[position]: position for position in code.parity_positions}
    return [own_bit[1 << group] for group in code.syndrome_order]


def _data_error(code: Code) -> tuple[int, str]:
    """Return a position, and the data with an error there. Avoid symmetrical check bits."""
    codeword, errors = example_codeword(code), []
    for position in reversed(example_positions(code)):
        data = code.extract_data(code.flip(codeword, position))
        bits = code.bits_at(code.encode(data), _check_positions(code))
        if bits != bits[::-1]:
            return position, data
        errors.append((position, data))
    return errors[0]


def check_bits_steps(code: Code) -> list[LessonStep]:
    """Return the steps for a code in which each parity bit is in only one group."""
    return [_check_order_step(code), _stored_check_bits_step(code)]


def _check_order_step(code: Code) -> LessonStep:
    cells, data = _check_positions(code), _data_error(code)[1]
    codeword, names = code.encode(data), [bit_names(code)[p] for p in cells]
    answer, separator = code.bits_at(codeword, cells), " " if has_bit_names(code) else ", "
    order = separator.join(names)

    def reply(choice: str) -> str:
        if choice == answer:
            return f"In the order {order}, the data {data} has the check bits {answer}."
        index = next(i for i, bit in enumerate(choice) if bit != answer[i])
        return (
            f"Your answer has {choice[index]} for {names[index]}, but the codeword has "
            f"{answer[index]} at position {cells[index]}."
        )

    wrong = [f"{int(answer, 2) ^ mask:0{len(cells)}b}" for mask in (1, 2)]
    rows = [TableRow("", [bit_names(code)[p] for p in code.positions])] * has_bit_names(code)
    return LessonStep(
        "check-order",
        "Check bits",
        [
            TERMS["check bits"],
            "A question may ask you to write them together, without the data. This lesson writes "
            f"them in the order {order}. Some questions use the order "
            f"{separator.join(reversed(names))}, so always read which order is wanted.",
        ],
        f"Choose the check bits of this codeword, in the order {order}.",
        *multiple_choice(
            f"The codeword for the data {data}",
            given_lines("position", code.positions, [*rows, TableRow("codeword", codeword)]),
            {choice: reply(choice) for choice in sorted({answer, answer[::-1], *wrong})},
            answer,
        ),
    )


def _stored_check_bits_step(code: Code) -> LessonStep:
    cells, codeword = _check_positions(code), example_codeword(code)
    flipped, data = _data_error(code)
    stored, new = code.bits_at(codeword, cells), code.bits_at(code.encode(data), cells)
    names = [TableRow("", [bit_names(code)[p] for p in cells])] if has_bit_names(code) else []
    rows = [*names, TableRow("stored", stored), TableRow("recomputed", new)]
    board = TableBoard(describe(code), "position", cells, rows, "syndrome", "0" * len(cells))
    conclusion = (
        f"The syndrome is {xor(stored, new)}, which is "
        f"{wording_for(code).syndrome_reading(flipped)}. So position {flipped} is wrong. Checking "
        "each group gives the same syndrome."
    )
    return LessonStep(
        "check-bits",
        "Stored check bits",
        [
            f"A computer stores the data {code.extract_data(codeword)} with its check bits, "
            f"{stored}. Later, it reads the data, which may now have an error. Here it reads "
            f"{data}. It calculates new check bits from that data, and gets {new}, as you did in "
            "the last step. These are the recomputed check bits. The syndrome is "
            "stored ⊕ recomputed."
        ],
        "Flip bits in the bottom row until it equals the syndrome.",
        board,
        xor_goal(board, [stored, new], conclusion),
    )


def missing_bits_step(code: Code) -> LessonStep:
    codeword = example_codeword(code)
    ones_first = sorted(code.positions, key=lambda p: (code.bits_at(codeword, [p]), p))[::-1]
    missing = sorted([ones_first[0], ones_first[-1]])
    shown = code.with_bits(codeword, missing, "??")
    return LessonStep(
        "missing",
        "Missing bits",
        [
            f"An exam may give you a codeword with missing bits, such as {shown}. Put 0 for each "
            "missing bit, as the board does, and do the checks. If any check fails, change the "
            "missing bits until every check passes."
        ],
        f"Set the bits at positions {listed(missing)} so that every check passes.",
        *completion_task(
            code,
            codeword,
            missing,
            f"That bit is given, so it must not change. Only positions {listed(missing)} are "
            "missing.",
            f"Every check passes, so the codeword is {codeword}. From left to right, the missing "
            f"bits are {listed(b for b, s in zip(codeword, shown, strict=True) if s == '?')}.",
        ),
    )


def parity_count_step() -> LessonStep:
    k = 8
    fewest = next(r for r in range(k) if 2**r >= k + r + 1)

    def reply(r: int) -> str:
        sides = f"2^{r} = {2**r} and k + r + 1 = {k + r + 1}"
        if r < fewest:
            return f"With r = {r}, {sides}. So there are not enough syndromes."
        if r > fewest:
            return f"With r = {r} there are enough syndromes, but a smaller r also has enough."
        return (
            f"With r = {r}, {sides}, so there are enough syndromes. With r = {r - 1} there are "
            f"only {2 ** (r - 1)}. The codeword has {k} + {r} = {k + r} bits."
        )

    return LessonStep(
        "parity-count",
        "How many parity bits?",
        [
            "A word with k data bits and r parity bits has k + r positions. Each position needs "
            'its own syndrome. "No error" needs one too. There are 2^r syndromes (2 to the power '
            'r). So use the smallest r for which 2^r >= k + r + 1. The sign >= means "is greater '
            'than or equal to".'
        ],
        f"Choose the number of parity bits that {k} data bits need.",
        *multiple_choice(
            "An example with k = 4",
            [
                "r = 2:  2^2 = 4 is less than 4 + 2 + 1 = 7, so 2 parity bits are too few",
                "r = 3:  2^3 = 8 equals 4 + 3 + 1 = 8, so 3 parity bits are enough",
            ],
            {str(r): reply(r) for r in range(2, 6)},
            str(fewest),
        ),
    )


def longer_word_step(code: Code) -> LessonStep:
    explanation = (
        "This word has 8 data bits, so it has a fourth parity bit, at position 8. Four parity bits "
        "are enough for 11 data bits, in the (15,11) code. This (12,8) code uses only 8 of those "
        "11 data bits, so it is shortened.",
        TERMS["shortened Hamming code"],
        "You decode the (12,8) code in the same way as the (7,4) code.",
    )
    return LessonStep("longer", "Longer words", explanation, *correction_task(code, 11))
