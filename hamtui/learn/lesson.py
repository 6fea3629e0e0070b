"""The lesson: what each step says, what it asks, and how it knows that it was done."""

from dataclasses import replace

from hamtui.codec.code import Code
from hamtui.codec.convention import first_side
from hamtui.codec.errors import counted, listed
from hamtui.codec.notation import Notation
from hamtui.explain.experiment import what_it_covers, why_covered
from hamtui.explain.notes import state_of
from hamtui.explain.working import label_list, positions_text, powers_text, syndrome_names
from hamtui.learn.codes import first_code, fooling_pairs, for_the_lesson, one_parity_bit
from hamtui.learn.exercise import LessonStep, Remark

_DATA = "10110010101"


def lesson(student: Notation) -> list[LessonStep]:
    notation = for_the_lesson(student)
    code, secded = first_code(notation), first_code(notation._replace(secded=True))
    in_its_place = code.positional and student.given_code is not None
    steps = [
        _make_it_even(one_parity_bit(notation)),
        _notice_a_flip(one_parity_bit(notation)),
        _pick_a_group(code, in_its_place),
        _fail_two_checks(code),
        _encode(code),
        _find_the_error(code),
        _count_for_yourself(code),
    ]
    if code.positional:
        steps.append(_longer_words(notation.code(8)))
    return [*steps, _fool_it(code), _add_the_overall_bit(secded), _catch_two(secded)]


def _codeword(code: Code, start: int = 0) -> str:
    return code.encode((_DATA * 2)[start : start + code.data_bits])


def _checks(code: Code, failing: int) -> str:
    return listed(code.group_names[g] for g in code.syndrome_order if failing >> g & 1)


def _in_two_groups(code: Code) -> list[int]:
    """Data positions that make good examples, lowest first."""
    ascending = sorted(code.data_positions)
    return [p for p in ascending if code.column[p].bit_count() == 2] or ascending


def _make_it_even(code: Code) -> LessonStep:
    parity, codeword = code.convention.parity, _codeword(code)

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
        f"Here the data is {code.data_of(codeword)}.",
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
        task="Play the noise: flip any one bit.",
        code=code,
        word=_codeword(code),
        judge=lambda touched, last: Remark("done", said),
        solution=[3],
        row_name="received",
        noise=True,
    )


def _pick_a_group(code: Code, in_place_of_a_matrix: bool) -> LessonStep:
    members, name = code.members[1], code.group_names[1]

    def judge(touched: frozenset[int], last: int) -> Remark:
        if last not in members:
            return Remark("refused", why_covered(code, last))
        if left := len(members) - len(touched):
            return Remark("going", f"{len(touched)} picked, {left} to go.")
        return Remark("done", what_it_covers(code, 1))

    text = "To find the bad bit, use several parity bits, each checking its own group. "
    if code.positional:
        text += (
            f"Count from the {first_side(code.convention)}: they take positions 1, 2 and 4. "
            "Write a position as a sum of those, and you have its groups: "
            f"5 = 4 + 1, so {_checks(code, 5)} check it."
        )
        text += " (Your matrix cannot show every step.)" if in_place_of_a_matrix else ""
        task = f"Pick every position that {name} checks, its own too."
    else:
        text += (
            f"Each row of the matrix H is one check, with a 1 at every bit that it covers. Row 1 "
            f"is {code.check_matrix[0]}, so {code.group_names[0]} checks "
            f"{positions_text(code.members[0])}."
        )
        task = f"Row 2 is {code.check_matrix[1]}. Pick every position that {name} checks."
    return LessonStep(
        name="groups",
        title="The groups",
        text=text,
        task=task,
        code=code,
        word=_codeword(code),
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
        word=_codeword(code),
        judge=judge,
        solution=[target],
        row_name="received",
        noise=True,
        one_at_a_time=True,
    )


def _encode(code: Code) -> LessonStep:
    parity = code.parity_positions
    codewords = [_codeword(code, start) for start in range(len(_DATA))]
    # The parity bits start at 0. Best is data for which all but one must change.
    codeword = min(codewords, key=lambda w: abs(code.bits_at(w, parity).count("0") - 1))
    start = code.with_bits(codeword, parity, "0" * len(parity))

    def judge(touched: frozenset[int], last: int) -> Remark:
        if last not in parity:
            return Remark("refused", "That is data, which must stay as it is. Flip a parity bit.")
        if failing := code.failing(code.flip(start, *touched)):
            return Remark("going", f"Still failing: {_checks(code, failing)}.")
        return Remark("done", f"Every check holds, so {codeword} is the codeword to send.")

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
    codeword = _codeword(code, start)
    word, syndrome = code.flip(codeword, bad), code.spell_syndrome(code.column[bad])

    def judge(touched: frozenset[int], last: int) -> Remark:
        if last != bad:
            group = code.groups_in(code.column[last] ^ code.column[bad])[0]
            needs = "fail" if code.column[last] >> group & 1 else "hold"
            return Remark(
                "refused",
                f"For position {last}, {code.group_names[group]} would have to {needs}. "
                f"But {state_of(code, word, group)}.",
            )
        reading = f"{powers_text(bad)} = {bad}" if code.positional else f"column {bad} of H"
        return Remark(
            "done",
            f"The syndrome was {syndrome}, which is {reading}. Now every check holds, and the "
            f"data is {code.data_of(codeword)}.",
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
        "This word arrived with one bit flipped. Write 1 for each check that fails and 0 for each "
        f"that holds, in the order {syndrome_names(code)}. That is the syndrome. "
    )
    if code.positional:
        text += "Read in binary, it is the bad bit's position: 110 would be 4 + 2 = 6."
    else:
        text += "The bad bit is the one whose column of H equals it."
    return _repair(code, _in_two_groups(code)[0], 0, "find", "Find the error", text)


def _count_for_yourself(code: Code) -> LessonStep:
    text = (
        "In an exam nobody counts for you. Count the ones in each row: "
        f"{code.convention.parity} holds, and {'even' if code.odd else 'odd'} fails. "
    )
    if code.positional:
        text += (
            "Then add up the parity positions of the checks that fail. Some courses recompute the "
            "parity bits and see which differ, which comes to the same."
        )
    else:
        text += "Then look for the bit that is in exactly the rows that fail."
    examples = _in_two_groups(code)
    step = _repair(code, examples[len(examples) // 2], 3, "count", "Count for yourself", text)
    return replace(step, hides_results=True)


def _longer_words(code: Code) -> LessonStep:
    text = (
        "With r parity bits the syndrome has 2^r values. They must name each of the k + r "
        "positions, and no error too. So take the least r with 2^r >= k + r + 1. "
        f"For k = 8 data bits that is 4, and {code.label[8]} takes position 8."
    )
    return _repair(code, 11, 0, "longer", "Longer words", text)


def _two_flips(touched: frozenset[int]) -> Remark | None:
    """The remark on any other number of flips."""
    if len(touched) > 2:
        return Remark("refused", "That would be three. Flip one of the others back first.")
    if len(touched) == 1:
        return Remark("going", f"The decoder finds position {min(touched)}. Now flip a second bit.")
    return None


def _fool_it(code: Code) -> LessonStep:
    codeword = _codeword(code)

    def judge(touched: frozenset[int], last: int) -> Remark:
        result = code.decode(code.flip(codeword, *touched))
        if remark := _two_flips(touched):
            return remark
        if result.position is None:
            return Remark("going", "No single bit fails those checks. Try another pair.")
        return Remark(
            "done",
            f"Fooled. The syndrome is {result.syndrome}, so the decoder flips position "
            f"{result.position}, which was sound. It hands on the data {result.data}, though "
            f"{code.data_of(codeword)} was sent.",
        )

    return LessonStep(
        name="fool",
        title="Fool it with two",
        text="Any two codewords differ in at least 3 places: the code's distance is 3. One flip "
        "leaves a word nearest to the one that was sent. Two can bring it nearer to another. So "
        "the code corrects one error or detects two, but not both at once.",
        task="Flip two bits, and see what the decoder makes of it.",
        code=code,
        word=codeword,
        judge=judge,
        solution=fooling_pairs(code)[0],
        row_name="received",
        noise=True,
    )


def _add_the_overall_bit(code: Code) -> LessonStep:
    overall, codeword, parity = code.overall_position, _codeword(code), code.convention.parity
    assert overall is not None

    def judge(touched: frozenset[int], last: int) -> Remark:
        if last != overall:
            return Remark("refused", f"That would spoil a group. Try position {overall}.")
        ones = counted(codeword.count("1"), "one")
        return Remark("done", f"The word has {ones}. Codewords now differ in at least 4 places.")

    return LessonStep(
        name="overall",
        title="One bit more",
        text=f"The cure is an overall parity bit, at position {overall}. It is in none of the "
        f"groups, and makes the whole word {parity}, counting the parity bits as well as the data.",
        task="Set the overall bit, so that its check holds too.",
        code=code,
        word=code.flip(codeword, overall),
        judge=judge,
        solution=[overall],
    )


def _catch_two(code: Code) -> LessonStep:
    said = (
        "A group fails, yet the overall check holds. So the decoder reports a double error, and "
        "corrects nothing. Memory chips do this, with 8 check bits for every 64."
    )
    return LessonStep(
        name="secded",
        title="SECDED",
        text="One flip makes the overall check fail. A second makes it hold again, while some "
        "group still fails. So the decoder can tell one error from two: single error correction, "
        "double error detection, or SECDED.",
        task=f"Flip two bits again, and watch the row of {code.group_names[-1]}.",
        code=code,
        word=_codeword(code),
        judge=lambda touched, last: _two_flips(touched) or Remark("done", said),
        solution=[*sorted(code.data_positions), *code.parity_positions][:2],
        row_name="received",
        noise=True,
    )
