"""The lesson: what each step says, what it asks, and how it knows that it was done."""

from dataclasses import replace

from hamtui.codec.code import Code
from hamtui.codec.convention import first_side
from hamtui.codec.definitions.positional import single_parity_code
from hamtui.codec.labels import bit_names, check_names
from hamtui.codec.notation import Notation
from hamtui.codec.options import with_secded
from hamtui.codec.wording import counted, listed
from hamtui.explain.lab.experiment import why_covered
from hamtui.explain.math_text import powers_text
from hamtui.explain.working.phrases import label_list, state_of, syndrome_names
from hamtui.learn.codes import (
    EXAMPLE_DATA,
    example_codeword,
    first_code,
    for_the_lesson,
)
from hamtui.learn.exercise import LessonStep, Remark
from hamtui.learn.secded import add_the_overall_bit, catch_two, fool_it


def lesson(student: Notation) -> list[LessonStep]:
    notation = for_the_lesson(student)
    code, secded = first_code(notation), first_code(with_secded(notation, True))
    one_bit = single_parity_code(notation.convention, notation.labels)
    steps = [_make_it_even(one_bit), _notice_a_flip(one_bit)]
    if code.syndrome_is_position:
        steps.append(_lay_it_out(code, in_place_of_their_own=student.is_defined))
    steps += [_pick_a_group(code), _fail_two_checks(code), _encode(code)]
    steps += [_find_the_error(code), _count_for_yourself(code)]
    if code.syndrome_is_position:
        steps.append(_longer_words(notation.code(8)))
    return [*steps, fool_it(code), add_the_overall_bit(secded), catch_two(secded)]


def _checks(code: Code, failing: int) -> str:
    return listed(check_names(code)[g] for g in code.syndrome_order if failing >> g & 1)


def _in_two_groups(code: Code) -> list[int]:
    """Data positions that make good examples, lowest first."""
    ascending = sorted(code.data_positions)
    return [p for p in ascending if code.column[p].bit_count() == 2] or ascending


def _make_it_even(code: Code) -> LessonStep:
    parity, codeword = code.convention.parity, example_codeword(code)

    def judge(touched: frozenset[int], last: int) -> Remark:
        if last != 5:
            return Remark("refused", "That is data, which must stay as it is. P is at position 5.")
        ones = counted(codeword.count("1"), "one")
        return Remark("done", f"The word has {ones}, so the check holds. It is ready to send.")

    return LessonStep(
        name="parity",
        title="One parity bit",
        text="Bits can flip on their way through a wire or a memory. The cheapest guard is one "
        f"more bit, the parity bit P, chosen to make the number of ones {parity}. "
        f"Here the data, D, is {code.data_of(codeword)}. With P, it is the word that is sent.",
        task=f"Flip P, so that the word has an {parity} number of ones.",
        code=code,
        word=code.flip(codeword, 5),
        judge=judge,
        solution=[5],
    )


def _notice_a_flip(code: Code) -> LessonStep:
    said = (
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
        judge=lambda touched, last: Remark("done", said),
        solution=[3],
        row_name="received",
        noise=True,
    )


def _lay_it_out(code: Code, in_place_of_their_own: bool) -> LessonStep:
    def judge(touched: frozenset[int], last: int) -> Remark:
        if last not in code.parity_positions:
            return Remark("refused", f"Doubling from 1 never gives {last}, so data goes there.")
        if left := len(code.parity_positions) - len(touched):
            return Remark("going", f"{len(touched)} picked, {left} to go.")
        names = listed(bit_names(code)[position] for position in sorted(touched))
        return Remark(
            "done",
            f"These are {names}, and the data fills the rest. With 7 bits, 4 of them data, this "
            "is the (7,4) code.",
        )

    text = (
        "A Hamming code has several parity bits, or check bits, to tell which bit is wrong. Four "
        f"data bits need three. Number the positions from the {first_side(code.convention)}. The "
        "parity bits go at the powers of two: start at 1, and keep doubling."
    )
    return LessonStep(
        name="layout",
        title="Three parity bits",
        text=text + (" (Your own code cannot show every step.)" if in_place_of_their_own else ""),
        task="Pick the three positions that hold parity bits.",
        code=code,
        word=example_codeword(code),
        judge=judge,
        solution=sorted(code.parity_positions),
        picking=True,
        bare=True,
        hidden_groups=range(len(code.groups)),
    )


def _pick_a_group(code: Code) -> LessonStep:
    members, name = code.members[1], check_names(code)[1]

    def judge(touched: frozenset[int], last: int) -> Remark:
        if last not in members:
            return Remark("refused", why_covered(code, last))
        if left := len(members) - len(touched):
            return Remark("going", f"{len(touched)} picked, {left} to go.")
        rule = (
            f"From position 2 on, {name} takes two and skips two. "
            if code.syndrome_is_position
            else ""
        )
        return Remark("done", f"{rule}The stripes under a data bit show its groups.")

    if code.syndrome_is_position:
        text = (
            "Each parity bit checks its own group of bits, shown in its row. Every position is a "
            "sum of 1, 2 and 4 in just one way, which is its number in binary. That sum names "
            f"its groups: 5 = 4 + 1, so {_checks(code, 5)} check position 5."
        )
        task = f"Pick every position that {name} checks, its own too."
    elif equations := code.equations:
        text = (
            "A Hamming code finds the bad bit with several checks, each on its own group of bits. "
            "Your code has an equation for each check, which names the bits in its group. The "
            f"first is {equations[0]}, and its check is called {check_names(code)[0]}."
        )
        task = f"The second is {equations[1]}. Pick every position that {name} checks."
    else:
        first = check_names(code)[0]
        text = (
            "A Hamming code finds the bad bit with several checks, each on its own group of bits. "
            "Your code lists them in a matrix, H: a row for each check, with a 1 at each of its "
            f"bits. Row 1 is {code.check_matrix[0]}, and its check is called {first}."
        )
        task = f"Row 2 is {code.check_matrix[1]}. Pick every position that {name} checks."
    return LessonStep(
        name="groups",
        title="The groups",
        text=text,
        task=task,
        code=code,
        word=example_codeword(code),
        judge=judge,
        solution=members,
        picking=True,
        hidden_groups=[1],
    )


def _fail_two_checks(code: Code) -> LessonStep:
    target = _in_two_groups(code)[-1]

    def judge(touched: frozenset[int], last: int) -> Remark:
        if last != target:
            return Remark("going", f"{why_covered(code, last)} Try another.")
        return Remark("done", f"{why_covered(code, last)} No other bit would do.")

    return LessonStep(
        name="pattern",
        title="Each bit has its pattern",
        text=f"A check holds while its group has an {code.convention.parity} number of ones. "
        "Flip a bit, and every check that covers it fails. No two bits are in the same set of "
        "groups, so each bit fails its own set of checks.",
        task=f"Flip the bit that makes {_checks(code, code.column[target])} fail, and no other.",
        code=code,
        word=example_codeword(code),
        judge=judge,
        solution=[target],
        row_name="received",
        noise=True,
        one_at_a_time=True,
    )


def _encode(code: Code) -> LessonStep:
    parity = code.parity_positions
    codewords = [example_codeword(code, start) for start in range(len(EXAMPLE_DATA))]
    # The parity bits start at 0. Best is data for which all but one must change.
    codeword = min(codewords, key=lambda w: abs(code.bits_at(w, parity).count("0") - 1))
    start = code.with_bits(codeword, parity, "0" * len(parity))

    def judge(touched: frozenset[int], last: int) -> Remark:
        if last not in parity:
            return Remark("refused", "That is data, which must stay as it is. Flip a parity bit.")
        if failing := code.failing(code.flip(start, *touched)):
            return Remark("going", f"Still failing: {_checks(code, failing)}.")
        return Remark(
            "done",
            f"A word in which every check holds is a codeword: here {codeword}. Books write the "
            "counting as ⊕ (XOR), which gives 1 for an odd number of ones.",
        )

    return LessonStep(
        name="encode",
        title="Encode",
        text=f"The sender puts the data, {code.data_of(codeword)}, in the positions that the "
        "parity bits leave free. Then it sets each parity bit so that its group has an "
        f"{code.convention.parity} number of ones. Here they all start at 0.",
        task=f"Set the parity bits ({label_list(code, parity)}) until every check holds.",
        code=code,
        word=start,
        judge=judge,
        solution=code.differences(start, codeword),
    )


def _repair(code: Code, bad: int, start: int, name: str, title: str, text: str) -> LessonStep:
    codeword = example_codeword(code, start)
    word, syndrome = code.flip(codeword, bad), code.spell_syndrome(code.column[bad])

    def judge(touched: frozenset[int], last: int) -> Remark:
        if last != bad:
            group = code.groups_in(code.column[last] ^ code.column[bad])[0]
            needs = "fail" if code.column[last] >> group & 1 else "hold"
            return Remark(
                "refused",
                f"For position {last}, {check_names(code)[group]} would have to {needs}. "
                f"But {state_of(code, word, group)}.",
            )
        reading = (
            f"{powers_text(bad)} = {bad}" if code.syndrome_is_position else f"column {bad} of H"
        )
        if code.equations:
            reading = f"the pattern of {bit_names(code)[bad]}"
        return Remark(
            "done",
            f"The syndrome was {syndrome}, which is {reading}. Now every check holds, and the "
            f"data bits read {code.data_of(codeword)}.",
        )

    return LessonStep(
        name=name,
        title=title,
        text=text,
        task="Find the bad bit, and flip it back.",
        code=code,
        word=word,
        judge=judge,
        solution=[bad],
        row_name="received",
    )


def _find_the_error(code: Code) -> LessonStep:
    text = (
        "This word arrived with one bit flipped. Take the checks in the order "
        f"{syndrome_names(code)}, with 1 for each that fails and 0 for each that holds. "
        "Those bits are the syndrome. "
    )
    if code.syndrome_is_position:
        text += "In binary it is the bad bit's position: 110 would be 4 + 2 = 6."
    elif code.equations:
        text += "The bad bit is in every equation that fails, and in no other."
    else:
        text += "The bad bit is in just the rows that fail: its column of H is the syndrome."
    return _repair(code, _in_two_groups(code)[0], 0, "find", "Find the error", text)


def _count_for_yourself(code: Code) -> LessonStep:
    text = (
        "In an exam nobody counts for you. Count the ones in each row: "
        f"{code.convention.parity} holds, and {'even' if code.odd else 'odd'} fails. "
    )
    if code.syndrome_is_position:
        text += (
            "Then add up the positions of the parity bits that fail. Some courses recompute the "
            "parity bits and see which differ, which comes to the same."
        )
    else:
        text += "Then look for the bit that is in exactly the rows that fail."
    examples = _in_two_groups(code)
    step = _repair(code, examples[len(examples) // 2], 3, "count", "Count for yourself", text)
    return replace(step, hides_results=True)


def _longer_words(code: Code) -> LessonStep:
    text = (
        "With k data bits and r parity bits there are k + r positions. The syndrome needs a value "
        "for each, and one for no error, and r bits have 2^r values. So take the least r with "
        "2^r >= k + r + 1. For k = 8 it is 4, as 2^3 < 12 but 2^4 >= 13."
    )
    return _repair(code, 11, 0, "longer", "Longer words", text)
