"""Steps on two errors: miscorrection, minimum distance, and the overall parity bit."""

from collections.abc import Sequence
from itertools import combinations

from hamtui.codec.bits import xor
from hamtui.codec.code import Code
from hamtui.codec.description import describe
from hamtui.codec.labels import check_names, has_bit_names
from hamtui.codec.wording import listed
from hamtui.explain.working.phrases import ones_text
from hamtui.learn.boards import CodeBoard, TableBoard, TableRow
from hamtui.learn.codes import example_codeword, miscorrected_pairs
from hamtui.learn.exercise import LessonStep, MoveFeedback, multiple_choice, require
from hamtui.learn.glossary import TERMS
from hamtui.learn.tasks import two_flips_goal

_PATH_TITLE = "From one codeword to another, with d = 3"


def miscorrection_step(code: Code) -> LessonStep:
    codeword = example_codeword(code)

    def after_two(flipped: frozenset[int]) -> MoveFeedback:
        result = code.decode(code.flip(codeword, *flipped))
        if result.position is None:
            return MoveFeedback(
                "unfinished",
                "No single error gives this syndrome, so the decoder changes nothing. Flip one bit "
                "back, and try another pair.",
            )
        return MoveFeedback(
            "done",
            f"The syndrome is {result.syndrome}, so the decoder flips position {result.position}, "
            "which was not wrong. It miscorrects the word, and gives the data "
            f"{result.data} instead of {code.extract_data(codeword)}.",
        )

    return LessonStep(
        "fool",
        "Two errors",
        [
            TERMS["decoder"],
            "It finds the syndrome, locates the wrong bit, and flips it back. It assumes that at "
            "most one bit is wrong. If two bits are wrong, it can miscorrect the word.",
            TERMS["miscorrect"],
        ],
        "Flip two bits, and see what the decoder does.",
        CodeBoard(code, codeword, flips_are_errors=True),
        two_flips_goal(miscorrected_pairs(code)[0], _located_text, after_two),
    )


def hamming_distance_step(code: Code) -> LessonStep:
    first, *_, second = _path_between_codewords(code)
    rows = [TableRow("codeword A", first), TableRow("codeword B", second)]
    differing = code.differing_positions(first, second)
    conclusion = (
        f"The words differ in {len(differing)} positions, so their Hamming distance is "
        f"{len(differing)}. You can also count the 1s in A ⊕ B = {xor(first, second)}."
    )
    return LessonStep(
        "hamming-distance",
        "Hamming distance",
        [
            "To see why the decoder miscorrects, you need to measure how different two words are.",
            TERMS["Hamming distance"],
            "For example, the Hamming distance between 0011 and 0110 is 2.",
        ],
        "Pick every position in which codewords A and B differ.",
        TableBoard(describe(code), "position", code.positions, rows),
        require(
            differing,
            lambda p: f"Both words have a {code.bits_at(first, [p])} at position {p}.",
            conclusion,
        ),
    )


def minimum_distance_step() -> LessonStep:
    words = {"A": "000000", "B": "111100", "C": "110111"}
    pairs = {f"{a} and {b}": xor(words[a], words[b]).count("1") for a, b in combinations(words, 2)}
    smallest = min(pairs.values())
    replies = {"2": "No two of these codewords are as close as that."}
    for pair, distance in sorted(pairs.items(), key=lambda item: item[1]):
        replies[str(distance)] = (
            f"{pair} differ in {distance} positions, but another pair is closer."
        )
    replies[str(smallest)] = (
        f"The Hamming distances are {listed(f'{d} ({pair})' for pair, d in pairs.items())}, so "
        f"d = {smallest}. The Hamming (7,4) code also has d = 3."
    )
    return LessonStep(
        "minimum-distance",
        "Minimum distance",
        [
            TERMS["minimum distance"],
            "So noise must flip at least d bits to change one codeword into another. If a code is "
            "given as a list of codewords, compare every pair.",
        ],
        "Choose the minimum distance of this small code.",
        *multiple_choice(
            "A code with three codewords",
            [f"codeword {name}:  {word}" for name, word in words.items()],
            replies,
            str(smallest),
        ),
    )


def detect_only_step(code: Code) -> LessonStep:
    notes = (
        "codeword A, which was sent",
        *["not a codeword, so a check fails"] * 2,
        "codeword B, so every check passes",
    )
    replies = {
        "2": "The code can detect more than that. Put d = 5 into d - 1.",
        "4": "It always detects up to 5 - 1 = 4 errors, because 4 errors cannot make another "
        "codeword.",
        "5": "5 errors can change one codeword into another, and then every check passes.",
    }
    return LessonStep(
        "detect-only",
        "Only detect",
        [
            "A receiver can use a code only to detect errors. Then it changes no bits, and reports "
            "every word that fails a check. Fewer than d errors cannot make another codeword. So "
            "this receiver always detects up to d - 1 errors."
        ],
        "Another code has d = 5. Choose the largest number of errors that it can always detect.",
        *multiple_choice(_PATH_TITLE, _path_lines(code, notes), replies, "4"),
    )


def receiver_choice_step(code: Code) -> LessonStep:
    notes = (
        "codeword A, which was sent",
        "the nearest codeword is A",
        "the nearest codeword is B",
        "codeword B",
    )
    replies = {
        "1": "The code can correct more than that. Put d = 5 into (d - 1) / 2.",
        "2": "It can correct (5 - 1) / 2 = 2 errors. A receiver that only detects could detect "
        "5 - 1 = 4 errors instead.",
        "3": "After 3 errors, the word can be only 2 flips from another codeword, so it can be "
        "miscorrected.",
        "4": "4 is the number of errors that it can detect. To correct, use (d - 1) / 2.",
    }
    return LessonStep(
        "correct-or-detect",
        "Correct, or only detect",
        [
            "To correct, a receiver changes each word to the nearest codeword. This works for up "
            "to (d - 1) / 2 errors. Round that number down. With d = 3, a receiver corrects one "
            "error or detects up to two, but it cannot do both. The reason is that two errors in "
            "codeword A can give the same word as one error in codeword B. The decoder in this "
            "lesson corrects."
        ],
        "Another code has d = 5. Choose the largest number of errors that it can always correct.",
        *multiple_choice(_PATH_TITLE, _path_lines(code, notes), replies, "2"),
    )


def overall_bit_step(code: Code) -> LessonStep:
    overall, codeword = code.overall_position, example_codeword(code)
    assert overall is not None
    rejection = f"That would make a group's check fail. Flip position {overall} instead."
    conclusion = (
        f"The whole word now has {ones_text(codeword.count('1'))}, which is an "
        f"{code.convention.parity} number. This extra bit raises the minimum distance from 3 to 4."
    )
    name = f" is {check_names(code)[-1]}," if has_bit_names(code) else " is"
    place = f"Here the overall parity bit{name} at position {overall}."
    if code.syndrome_is_position and overall == 8:
        place += " It is not the same as the bit at position 8 of the (12,8) code."
    return LessonStep(
        "overall",
        "The overall parity bit",
        [
            "To correct one error and also detect two, a code needs d = 4.",
            *(TERMS["overall parity bit"], TERMS["extended Hamming code"]),
            place,
        ],
        "Flip the overall parity bit, so that its check passes too.",
        CodeBoard(code, code.flip(codeword, overall), has_short_title=True),
        require([overall], lambda position: rejection, conclusion),
    )


def secded_step(code: Code) -> LessonStep:
    codeword = example_codeword(code)

    def after_one(position: int) -> str:
        syndrome = code.decode(code.flip(codeword, position)).syndrome
        return (
            f"The overall check fails and the syndrome is {syndrome}, so the decoder can correct "
            f"position {position}."
        )

    def after_two(flipped: frozenset[int]) -> MoveFeedback:
        syndrome = code.decode(code.flip(codeword, *flipped)).syndrome
        return MoveFeedback(
            "done",
            f"The overall check passes, but the syndrome is {syndrome}. So the decoder reports a "
            "double error, and does not miscorrect the word.",
        )

    return LessonStep(
        "secded",
        "SECDED",
        [
            TERMS["SECDED"],
            "The overall check is not part of the syndrome. One error makes the overall check "
            "fail. A second error makes it pass again. So the decoder can see the difference "
            "between one error and two.",
        ],
        "Flip two bits, and watch the overall check in the bottom row.",
        CodeBoard(code, codeword, flips_are_errors=True),
        two_flips_goal(
            [*sorted(code.data_positions), *code.parity_positions][:2], after_one, after_two
        ),
    )


def secded_cases_step(code: Code) -> LessonStep:
    zero = "0" * code.syndrome_bits
    cases = (
        ("overall check", "syndrome", "the decoder reports"),
        ("passes", zero, "no error"),
        ("fails", f"not {zero}", "one error; the syndrome shows which bit"),
        ("fails", zero, "one error, in the overall parity bit"),
        ("passes", f"not {zero}", "two errors, which it cannot correct"),
    )
    replies = {
        "no error": "With no error, the overall check would pass too.",
        "one error": "Only the overall check fails, so the decoder flips the overall parity bit. "
        "That bit is in no other group.",
        "two errors": "With two errors, the overall check would pass.",
    }
    return LessonStep(
        "secded-cases",
        "Decode with SECDED",
        [
            "To decode with SECDED, find the syndrome as usual. Then do the overall check. There "
            "are four cases, and the board has one line for each case."
        ],
        f"A word has the syndrome {zero}, and its overall check fails. Choose what the decoder "
        "reports.",
        *multiple_choice(
            "The four cases",
            [f"{check:<16}{syndrome:<11}{report}" for check, syndrome, report in cases],
            replies,
            "one error",
        ),
    )


def _path_lines(code: Code, notes: Sequence[str]) -> list[str]:
    counts = "no error:", "1 error:", "2 errors:", "3 errors:"
    path = zip(_path_between_codewords(code), counts, notes, strict=True)
    return [f"{word}   {count:<12}{note}" for word, count, note in path]


def _located_text(position: int) -> str:
    return f"The decoder can correct this one error, at position {position}."


def _path_between_codewords(code: Code) -> list[str]:
    """Return a codeword, and the words after one, two and three flips. The last is a codeword."""
    codeword, (first, second) = example_codeword(code), miscorrected_pairs(code)[0]
    two_errors = code.flip(codeword, first, second)
    nearest = code.decode(two_errors).corrected
    assert nearest is not None
    return [codeword, code.flip(codeword, first), two_errors, nearest]
