"""The last steps of the basic lesson: two errors, and the overall bit that detects them."""

from hamtui.codec.code import Code
from hamtui.codec.labels import check_names, has_bit_names
from hamtui.codec.wording import counted
from hamtui.learn.codes import example_codeword, miscorrected_pairs
from hamtui.learn.exercise import LessonStep, MoveFeedback, require


def _flip_count_feedback(toggled: frozenset[int]) -> MoveFeedback | None:
    """Return the feedback for one flip or for too many, or None if there are exactly two."""
    if len(toggled) > 2:
        return MoveFeedback("rejected", "That would be three. Flip one of the others back first.")
    if len(toggled) == 1:
        return MoveFeedback(
            "unfinished", f"The decoder finds position {min(toggled)}. Now flip a second bit."
        )
    return None


def miscorrection_step(code: Code) -> LessonStep:
    codeword = example_codeword(code)

    def check_move(toggled: frozenset[int], last: int) -> MoveFeedback:
        result = code.decode(code.flip(codeword, *toggled))
        if remark := _flip_count_feedback(toggled):
            return remark
        if result.position is None:
            return MoveFeedback("unfinished", "No single bit fails those checks. Try another pair.")
        return MoveFeedback(
            "done",
            f"Fooled. The syndrome is {result.syndrome}, so the decoder flips position "
            f"{result.position}, which was right. The data comes out as {result.data}, not "
            f"{code.extract_data(codeword)}. Codewords can be just 3 flips apart "
            "(the code's distance), so two errors can look like one.",
        )

    return LessonStep(
        name="fool",
        title="Fool it with two",
        text="A decoder does what you have just done: it works out the syndrome, and flips the bit "
        "that it points to. It takes it on trust that at most one bit is wrong.",
        task="Flip two bits, and see what the decoder makes of it.",
        code=code,
        word=codeword,
        check_move=check_move,
        solution=miscorrected_pairs(code)[0],
        flips_are_errors=True,
    )


def overall_bit_step(code: Code) -> LessonStep:
    overall, parity = code.overall_position, code.convention.parity
    codeword = example_codeword(code)
    assert overall is not None
    ones = counted(codeword.count("1"), "one")
    rejection = f"That would spoil a group. Try position {overall}."
    conclusion = f"The word has {ones}. Codewords are now at least 4 flips apart."
    name = f", {check_names(code)[-1]}" if has_bit_names(code) else ""
    return LessonStep(
        name="overall",
        title="One bit more",
        text="So this code can correct one error, or detect two, but not both at once. The cure is "
        f"an overall parity bit{name}, at position {overall}. It checks no single group: it makes "
        f"the whole word {parity}, parity bits and all.",
        task="Flip the overall bit, so that its check holds too.",
        code=code,
        word=code.flip(codeword, overall),
        check_move=require([overall], lambda position: rejection, conclusion),
        solution=[overall],
    )


def secded_step(code: Code) -> LessonStep:
    conclusion = (
        "A group fails, yet the overall check holds. So the decoder reports a double error, and "
        "corrects nothing. Memory chips do this, with 8 parity bits for 64 of data."
    )
    return LessonStep(
        name="secded",
        title="SECDED",
        text="One flip makes the overall check fail. A second makes it hold again, while some "
        "group still fails. So the decoder can tell one error from two: single error correction, "
        "double error detection, or SECDED.",
        task=f"Flip two bits again, and watch the row of {check_names(code)[-1]}.",
        code=code,
        word=example_codeword(code),
        check_move=lambda toggled, last: (
            _flip_count_feedback(toggled) or MoveFeedback("done", conclusion)
        ),
        solution=[*sorted(code.data_positions), *code.parity_positions][:2],
        flips_are_errors=True,
    )
