"""The lesson's first part: each step's text, its task, and the check of the student's moves."""

from dataclasses import replace
from functools import partial

from hamtui.codec.code import Code
from hamtui.codec.convention import numbering_side
from hamtui.codec.definitions.positional import single_parity_code
from hamtui.codec.labels import bit_names, check_names
from hamtui.codec.notation import Notation
from hamtui.codec.options import with_secded
from hamtui.codec.wording import counted, listed
from hamtui.explain.lab.experiment import bit_coverage_text
from hamtui.explain.working.phrases import bit_names_text, check_count_text, syndrome_names
from hamtui.learn.codes import EXAMPLE_DATA, example_code, example_codeword, lesson_notation
from hamtui.learn.exercise import LessonStep, MoveFeedback, require
from hamtui.learn.secded import miscorrection_step, overall_bit_step, secded_step
from hamtui.learn.wording import wording_for


def basic_steps(own_notation: Notation) -> list[LessonStep]:
    notation = lesson_notation(own_notation)
    code, secded = example_code(notation), example_code(with_secded(notation, True))
    single_parity = single_parity_code(notation.convention, notation.labels)
    steps = [_parity_bit_step(single_parity), _detection_step(single_parity)]
    if code.syndrome_is_position:
        steps.append(_layout_step(code, replaces_own_code=own_notation.has_matrix_or_equations))
    steps += [_groups_step(code), _pattern_step(code), _encoding_step(code)]
    steps += [_locating_step(code), _counting_step(code)]
    if code.syndrome_is_position:
        steps.append(_longer_word_step(notation.code(8)))
    return [*steps, miscorrection_step(code), overall_bit_step(secded), secded_step(secded)]


def _check_names_text(code: Code, failing: int) -> str:
    return listed(check_names(code)[g] for g in code.syndrome_order if failing >> g & 1)


def _example_positions(code: Code) -> list[int]:
    """Return the data positions that are in just two groups, or else all of them, ascending."""
    ascending = sorted(code.data_positions)
    return [p for p in ascending if code.check_columns[p].bit_count() == 2] or ascending


def _parity_bit_step(code: Code) -> LessonStep:
    parity, codeword = code.convention.parity, example_codeword(code)
    ones = counted(codeword.count("1"), "one")
    rejection = "That is data, which must stay as it is. P is at position 5."
    conclusion = f"The word has {ones}, so the check holds. It is ready to send."
    return LessonStep(
        name="parity",
        title="One parity bit",
        text="Bits can flip on their way through a wire or a memory. The cheapest guard is one "
        f"more bit, the parity bit P, chosen to make the number of ones {parity}. "
        f"Here the data, D, is {code.extract_data(codeword)}. With P, it is the word that is sent.",
        task=f"Flip P, so that the word has an {parity} number of ones.",
        code=code,
        word=code.flip(codeword, 5),
        check_move=require([5], lambda position: rejection, conclusion),
        solution=[5],
    )


def _detection_step(code: Code) -> LessonStep:
    conclusion = (
        "The check fails, so the receiver knows that a bit is wrong. But any of the five would "
        "have done the same, so it cannot tell which."
    )
    return LessonStep(
        name="notice",
        title="It notices a flip",
        text="The receiver does not see what was sent. It only counts the ones in what arrives, "
        f"and checks that the number is still {code.convention.parity}.",
        task="Be a fault on the line: flip any one bit.",
        code=code,
        word=example_codeword(code),
        check_move=lambda toggled, last: MoveFeedback("done", conclusion),
        solution=[3],
        flips_are_errors=True,
    )


def _layout_step(code: Code, replaces_own_code: bool) -> LessonStep:
    def rejection(position: int) -> str:
        return f"Doubling from 1 never gives {position}, so data goes there."

    names = listed(bit_names(code)[position] for position in sorted(code.parity_positions))
    conclusion = (
        f"These are {names}, and the data fills the rest. With 7 bits, 4 of them data, this "
        "is the (7,4) code."
    )
    text = (
        "A Hamming code has several parity bits, or check bits, to tell which bit is wrong. Four "
        f"data bits need three. Number the positions from the {numbering_side(code.convention)}. "
        "The parity bits go at the powers of two: start at 1, and keep doubling."
    )
    return LessonStep(
        name="layout",
        title="Three parity bits",
        text=text + (" (Your own code cannot show every step.)" if replaces_own_code else ""),
        task="Pick the three positions that hold parity bits.",
        code=code,
        word=example_codeword(code),
        check_move=require(code.parity_positions, rejection, conclusion),
        solution=sorted(code.parity_positions),
        picking=True,
        hides_labels=True,
        hidden_groups=range(len(code.groups)),
    )


def _groups_step(code: Code) -> LessonStep:
    members, wording = code.group_positions[1], wording_for(code)
    conclusion = f"{wording.group_pattern}The stripes under a data bit show its groups."
    return LessonStep(
        name="groups",
        title="The groups",
        text=wording.groups_text,
        task=wording.groups_task,
        code=code,
        word=example_codeword(code),
        check_move=require(members, partial(bit_coverage_text, code), conclusion),
        solution=members,
        picking=True,
        hidden_groups=[1],
    )


def _pattern_step(code: Code) -> LessonStep:
    target = _example_positions(code)[-1]
    failing = _check_names_text(code, code.check_columns[target])

    def check_move(toggled: frozenset[int], last: int) -> MoveFeedback:
        if last != target:
            return MoveFeedback("unfinished", f"{bit_coverage_text(code, last)} Try another.")
        return MoveFeedback("done", f"{bit_coverage_text(code, last)} No other bit would do.")

    return LessonStep(
        name="pattern",
        title="Each bit has its pattern",
        text=f"A check holds while its group has an {code.convention.parity} number of ones. "
        "Flip a bit, and every check that covers it fails. No two bits are in the same set of "
        "groups, so each bit fails its own set of checks.",
        task=f"Flip the bit that makes {failing} fail, and no other.",
        code=code,
        word=example_codeword(code),
        check_move=check_move,
        solution=[target],
        flips_are_errors=True,
        one_at_a_time=True,
    )


def _encoding_step(code: Code) -> LessonStep:
    parity = code.parity_positions
    codewords = [example_codeword(code, start) for start in range(len(EXAMPLE_DATA))]
    # The parity bits start at 0. Prefer data for which all but one must change.
    codeword = min(codewords, key=lambda w: abs(code.bits_at(w, parity).count("0") - 1))
    start = code.with_bits(codeword, parity, "0" * len(parity))

    def check_move(toggled: frozenset[int], last: int) -> MoveFeedback:
        if last not in parity:
            return MoveFeedback(
                "rejected", "That is data, which must stay as it is. Flip a parity bit."
            )
        if failing := code.failing_checks(code.flip(start, *toggled)):
            return MoveFeedback("unfinished", f"Still failing: {_check_names_text(code, failing)}.")
        return MoveFeedback(
            "done",
            f"A word in which every check holds is a codeword: here {codeword}. Books write the "
            "counting as ⊕ (XOR), which gives 1 for an odd number of ones.",
        )

    return LessonStep(
        name="encode",
        title="Encode",
        text=f"The sender puts the data, {code.extract_data(codeword)}, in the positions that the "
        "parity bits leave free. Then it sets each parity bit so that its group has an "
        f"{code.convention.parity} number of ones. Here they all start at 0.",
        task=f"Set the parity bits ({bit_names_text(code, parity)}) until every check holds.",
        code=code,
        word=start,
        check_move=check_move,
        solution=code.differing_positions(start, codeword),
    )


def _correction_step(
    code: Code, flipped: int, data_offset: int, name: str, title: str, text: str
) -> LessonStep:
    """Return a step in which the student finds one flipped bit, and corrects it."""
    codeword = example_codeword(code, data_offset)
    word, syndrome = (
        code.flip(codeword, flipped),
        code.format_syndrome(code.check_columns[flipped]),
    )

    def rejection(position: int) -> str:
        group = code.group_indexes(code.check_columns[position] ^ code.check_columns[flipped])[0]
        needs = "fail" if code.check_columns[position] >> group & 1 else "hold"
        return (
            f"For position {position}, {check_names(code)[group]} would have to {needs}. "
            f"But {check_count_text(code, word, group)}."
        )

    conclusion = (
        f"The syndrome was {syndrome}, which is {wording_for(code).syndrome_reading(flipped)}. "
        f"Now every check holds, and the data bits read {code.extract_data(codeword)}."
    )
    return LessonStep(
        name=name,
        title=title,
        text=text,
        task="Find the bad bit, and flip it back.",
        code=code,
        word=word,
        check_move=require([flipped], rejection, conclusion),
        solution=[flipped],
        has_error=True,
    )


def _locating_step(code: Code) -> LessonStep:
    text = (
        "This word arrived with one bit flipped. Take the checks in the order "
        f"{syndrome_names(code)}, with 1 for each that fails and 0 for each that holds. "
        f"Those bits are the syndrome. {wording_for(code).syndrome_meaning}"
    )
    return _correction_step(code, _example_positions(code)[0], 0, "find", "Find the error", text)


def _counting_step(code: Code) -> LessonStep:
    text = (
        "In an exam nobody counts for you. Count the ones in each row: "
        f"{code.convention.parity} holds, and {'even' if code.odd_parity else 'odd'} fails. "
        f"{wording_for(code).locating_rule}"
    )
    examples = _example_positions(code)
    step = _correction_step(
        code, examples[len(examples) // 2], 3, "count", "Count for yourself", text
    )
    return replace(step, hides_results=True)


def _longer_word_step(code: Code) -> LessonStep:
    text = (
        "With k data bits and r parity bits there are k + r positions. The syndrome needs a value "
        "for each, and one for no error, and r bits have 2^r values. So take the least r with "
        "2^r >= k + r + 1. For k = 8 it is 4, as 2^3 < 12 but 2^4 >= 13."
    )
    return _correction_step(code, 11, 0, "longer", "Longer words", text)
