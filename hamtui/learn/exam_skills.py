"""Steps on what exams also ask: XOR, check bits, missing bits and the number of parity bits."""

from hamtui.codec.bits import xor
from hamtui.codec.code import Code
from hamtui.codec.description import describe
from hamtui.codec.labels import bit_names, has_bit_names
from hamtui.codec.wording import listed
from hamtui.explain.math_text import xor_text
from hamtui.learn.basics import completion_task, correction_task
from hamtui.learn.boards import TableBoard, TableRow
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


def check_bits_step(code: Code) -> LessonStep:
    """Return the step for a code in which each parity bit is in only one group."""
    own_bit = {code.check_columns[position]: position for position in code.parity_positions}
    cells = [own_bit[1 << group] for group in code.syndrome_order]
    codeword, flipped = example_codeword(code), example_positions(code)[-1]
    data = code.extract_data(code.flip(codeword, flipped))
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
            TERMS["check bits"],
            "A computer's memory stores them with the data. When it reads the data back, it "
            "computes the check bits again. The XOR of the stored check bits and the recomputed "
            "check bits is the syndrome.",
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
            "A word with k data bits and r parity bits has k + r positions. An error at each "
            'position needs a different syndrome, and one more is needed for "no error". There are '
            "2^r syndromes (2 to the power r). So use the smallest r for which 2^r >= k + r + 1."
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
        "could protect 11 data bits, in the (15,11) code.",
        TERMS["shortened Hamming code"],
        "You decode this (12,8) code in the same way as the (7,4) code.",
    )
    return LessonStep("longer", "Longer words", explanation, *correction_task(code, 11))
