"""The first steps of the lesson: one parity bit, the parity groups, encoding and decoding."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from hamtui.codec.code import Code
from hamtui.codec.convention import numbering_side
from hamtui.codec.labels import bit_names
from hamtui.codec.wording import listed, numbered
from hamtui.explain.working.phrases import ones_text, syndrome_names
from hamtui.learn.boards import CodeBoard, TableBoard
from hamtui.learn.codes import EXAMPLE_DATA, example_codeword, example_positions
from hamtui.learn.exercise import Goal, LessonStep, MoveFeedback, multiple_choice, require
from hamtui.learn.glossary import TERMS
from hamtui.learn.wording import checks_text, membership_text, wording_for


def parity_bit_step(code: Code) -> LessonStep:
    parity, codeword = code.convention.parity, example_codeword(code)
    rejection = "That is a data bit, and the data must not change. P is at position 5."
    conclusion = (
        f"The word now has {ones_text(codeword.count('1'))}, which is an {parity} number. "
        "It is ready to send."
    )
    return LessonStep(
        "parity",
        "One parity bit",
        [
            *(TERMS["word"], TERMS["data bits"], TERMS["parity bit"]),
            f"This lesson uses {parity} parity. The box under this text is called the board. "
            f"There, the data bits (D) are {code.extract_data(codeword)}, and the parity bit is P.",
        ],
        f"Flip P (change 0 to 1, or 1 to 0), so that the number of 1s is {parity}.",
        CodeBoard(code, code.flip(codeword, 5), hides_checks=True),
        require([5], lambda position: rejection, conclusion),
    )


def detection_step(code: Code) -> LessonStep:
    conclusion = (
        "The check fails, so the receiver detects the error. But an error in any of the five bits "
        "gives the same result, so the receiver does not know which bit is wrong."
    )
    return LessonStep(
        "notice",
        "Detect an error",
        [TERMS[name] for name in ("error", "noise", "received word", "parity check", "detect")],
        "Flip any one bit, as noise would.",
        CodeBoard(code, example_codeword(code), flips_are_errors=True),
        Goal(lambda toggled, last: MoveFeedback("done", conclusion), [3]),
    )


def size_step() -> LessonStep:
    replies = {
        "(4,1)": "The first number counts all the bits in the word, not only the data bits.",
        "(4,5)": "The length of the whole word comes first, and the number of data bits is second.",
        "(5,1)": "The second number counts the data bits, not the parity bits.",
        "(5,4)": "Each word has 4 + 1 = 5 bits, and 4 of them are data bits.",
    }
    return LessonStep(
        "code-size",
        "The size of a code",
        [
            TERMS["code"],
            "A (7,4) code has 7 bits in each word: 4 data bits and 3 parity bits.",
            TERMS["(n,k) code"],
        ],
        "Choose the size (n,k) of the code that you used in the last step.",
        *multiple_choice(
            "The code of the last step", ["data bits:    4", "parity bits:  1"], replies, "(5,4)"
        ),
    )


def correcting_step(code: Code) -> LessonStep:
    codeword, flipped = example_codeword(code), example_positions(code)[0]
    word = code.flip(codeword, flipped)
    return LessonStep(
        "correct",
        "Correct an error",
        [
            TERMS["correct"],
            "One parity bit is not enough, because it does not show which bit is wrong.",
            TERMS["Hamming code"],
        ],
        f"The receiver has found that position {flipped} is wrong. Correct the error.",
        TableBoard("A word with one error", "position", code.positions, [], "received", word),
        require(
            [flipped],
            lambda position: f"That is position {position}. Flip the bit at position {flipped}.",
            f"Now the word is {codeword}, which is the word that was sent. The next steps show how "
            "the receiver finds the wrong bit.",
        ),
    )


def layout_step(code: Code, replaces_own_code: bool) -> LessonStep:
    parity, side = sorted(code.parity_positions), numbering_side(code.convention)
    if code.syndrome_is_position:
        text = (
            f"Here is the (7,4) Hamming code, numbered from the {side}. Its parity bits go at the "
            "positions that are powers of two. To find them, start at 1, and keep doubling."
        )
        task = "Pick the three positions that hold parity bits."
        rejection = "{} is not a power of two, so that position holds a data bit."
    else:
        text = (
            f"Here is your ({code.length},{code.data_bits}) code, numbered from the {side}. It has "
            f"its data at {numbered('position', sorted(code.data_positions))}."
        )
        task = "Pick all the other positions, which hold the parity bits."
        rejection = "Position {} holds a data bit."
    if replaces_own_code:
        text += " (This chapter uses it because your own code cannot show every step.)"
    conclusion = (
        f"These parity bits are called {listed(bit_names(code)[p] for p in parity)}. The data bits "
        "go in the other positions, in the order in which they are written."
    )
    return LessonStep(
        "layout",
        "Several parity bits",
        [text],
        task,
        CodeBoard(code, example_codeword(code), picking=True, hides_labels=True, hides_checks=True),
        require(parity, rejection.format, conclusion),
    )


def groups_step(code: Code) -> LessonStep:
    wording = wording_for(code)
    return LessonStep(
        "groups",
        "Parity groups",
        [TERMS["parity group"], *wording.groups_explanation],
        wording.groups_task,
        CodeBoard(code, example_codeword(code), picking=True, hidden_groups=[1]),
        require(code.group_positions[1], partial(membership_text, code), wording.group_pattern),
    )


def pattern_step(code: Code) -> LessonStep:
    target = example_positions(code)[-1]

    def check_move(toggled: frozenset[int], last: int) -> MoveFeedback:
        if last != target:
            return MoveFeedback("unfinished", f"{membership_text(code, last)} Try another bit.")
        return MoveFeedback(
            "done", f"{membership_text(code, last)} No other bit is in exactly the same groups."
        )

    return LessonStep(
        "pattern",
        "Which checks fail?",
        [
            f"A check passes if its group has an {code.convention.parity} number of 1s. If you "
            "flip one bit, the check of every group that contains that bit fails. No two bits are "
            "in exactly the same groups, so the checks that fail show which bit is wrong."
        ],
        f"Flip the one bit that makes only {checks_text(code, code.check_columns[target])} fail.",
        CodeBoard(code, example_codeword(code), flips_are_errors=True),
        Goal(check_move, [target], one_at_a_time=True),
    )


def completion_task(
    code: Code, codeword: str, unknown: Sequence[int], rejection: str, conclusion: str
) -> tuple[CodeBoard, Goal]:
    """Return a task in which the unknown bits start at 0, and must be set to pass every check."""
    start = code.with_bits(codeword, unknown, "0" * len(unknown))

    def check_move(toggled: frozenset[int], last: int) -> MoveFeedback:
        if last not in unknown:
            return MoveFeedback("rejected", rejection)
        if failing := code.failing_checks(code.flip(start, *toggled)):
            verb = "fails" if failing.bit_count() == 1 else "fail"
            return MoveFeedback("unfinished", f"Now {checks_text(code, failing)} {verb}.")
        return MoveFeedback("done", conclusion)

    return CodeBoard(code, start), Goal(check_move, code.differing_positions(start, codeword))


def encoding_step(code: Code) -> LessonStep:
    parity = code.parity_positions
    codewords = [example_codeword(code, start) for start in range(len(EXAMPLE_DATA))]
    # The parity bits start at 0. Prefer data for which all but one must change.
    codeword = min(codewords, key=lambda w: abs(code.bits_at(w, parity).count("0") - 1))
    data, names = code.extract_data(codeword), listed(bit_names(code)[p] for p in parity)
    return LessonStep(
        "encode",
        "Encode",
        [
            *(TERMS["codeword"], TERMS["encode"]),
            "First put the data bits in their positions. Then set the parity bits so that each "
            f"group has an {code.convention.parity} number of 1s. Here the data is {data}, and "
            "all the parity bits start at 0.",
        ],
        f"Set the parity bits ({names}) so that every check passes.",
        *completion_task(
            code,
            codeword,
            parity,
            "That is a data bit, and the data must not change. Flip a parity bit.",
            f"Every check passes, so {codeword} is the codeword for the data {data}.",
        ),
    )


def correction_task(code: Code, flipped: int, data_offset: int = 0) -> tuple[str, CodeBoard, Goal]:
    """Return a task in which the student finds one flipped bit, and corrects it."""
    codeword, failing = example_codeword(code, data_offset), code.check_columns[flipped]
    word = code.flip(codeword, flipped)

    def rejection(position: int) -> str:
        group = code.group_indexes(code.check_columns[position] ^ failing)[0]
        check = code.checks(word)[group]
        name = checks_text(code, 1 << group)
        result, wrong_bit, chosen = (
            ("passes", "is not", "is") if check.holds else ("fails", "is", "is not")
        )
        return (
            f"{name[0].upper()}{name[1:]} {result}, because its group has {ones_text(check.ones)}. "
            f"So the wrong bit {wrong_bit} in that group. Position {position} {chosen} in that "
            "group."
        )

    conclusion = (
        f"The syndrome was {code.format_syndrome(failing)}, which is "
        f"{wording_for(code).syndrome_reading(flipped)}. Now every check passes, and the data is "
        f"{code.extract_data(codeword)}."
    )
    return (
        "This word has one error. Find the wrong bit, and flip it back.",
        CodeBoard(code, word, has_error=True),
        require([flipped], rejection, conclusion),
    )


def locating_step(code: Code) -> LessonStep:
    explanation = (
        TERMS["syndrome"],
        f"Write these bits in the order {syndrome_names(code)}. If they are all 0, the receiver "
        "finds no error.",
        wording_for(code).syndrome_meaning,
    )
    task = correction_task(code, example_positions(code)[0])
    return LessonStep("find", "The syndrome", explanation, *task)


def counting_step(code: Code) -> LessonStep:
    explanation = (
        TERMS["decode"],
        "In an exam you must do the checks yourself. Count the 1s in each group: the check fails "
        f"if the count is {'even' if code.odd_parity else 'odd'}.",
        wording_for(code).locating_rule,
    )
    examples = example_positions(code)
    task, board, goal = correction_task(code, examples[len(examples) // 2], 3)
    board = replace(board, hides_results=True)
    return LessonStep("count", "Decode by hand", explanation, task, board, goal)
