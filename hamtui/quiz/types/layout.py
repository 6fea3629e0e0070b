"""Questions about a code's shape: how many parity bits, and what each covers."""

from collections.abc import Sequence

from hamtui.codec.code import Code
from hamtui.codec.definitions.positional import positional_code
from hamtui.codec.description import describe
from hamtui.codec.errors import InputError
from hamtui.codec.labels import check_names, own_bit
from hamtui.codec.notation import Notation
from hamtui.codec.options import with_secded
from hamtui.codec.wording import counted, listed
from hamtui.explain.diagnosis.mistakes import (
    Fault,
    Findings,
    Pitfalls,
    convention_fault,
    miscounted,
    parity_positions,
)
from hamtui.explain.lab.experiment import what_it_covers, why_covered
from hamtui.explain.math_text import positions_text
from hamtui.explain.step import Step
from hamtui.explain.working.steps import size_steps
from hamtui.quiz.answers.number import NUMBER_LUCK, number_format
from hamtui.quiz.answers.position_list import checkers_format, join_positions, members_format
from hamtui.quiz.question import Given, Question, QuestionType, code_facts, has_groups, hint_step
from hamtui.quiz.stable_random import StableRandom


def _ask_parity_count(notation: Notation, given: Given) -> Question:
    k = int(given["data_bits"])
    code = positional_code(k, notation.convention, notation.labels)
    count = len(code.groups)

    other = notation._replace(secded=not code.secded).convention
    faults = [
        convention_fault(code.convention, other)._replace(
            answer=str(count - 1 if code.secded else count + 1), chance=1
        ),
        *(
            Fault("too-few-parity-bits", "from k alone", str(r + code.secded), "r from k alone")
            for r in ((k - 1).bit_length(), k.bit_length())  # 2^r >= k, or 2^r > k
        ),
    ]

    def examine(answer: str) -> Findings:
        if int(answer) == code.length:
            return Findings(difference=f"{answer} is the length of the whole codeword.")
        slips = [Fault("too-few-parity-bits", "slip", answer, chance=0.5)]
        rule = "The syndrome must name every position, and no error too."
        return Findings(slips if int(answer) < count else [], rule)

    # With an overall bit, r may or may not count it.
    form = number_format("(?!)" if code.secded else "[rp]", "(?:parity |check |redundant )?bits?")
    goal = "to correct one error and detect two" if code.secded else "to correct one error"
    return Question(
        code=code,
        task=f"How many parity bits does a Hamming code need for {counted(k, 'data bit')}, {goal}?",
        facts={},
        answer_format=form,
        answer=str(count),
        steps=size_steps(k, code.secded),
        pitfalls=Pitfalls(str(count), faults.copy, examine, lambda answer: NUMBER_LUCK),
        hints=[
            hint_step("The syndrome must be able to name each of the k + r positions, or none."),
            hint_step("Try r = 2, 3, 4, ... until 2^r >= k + r + 1."),
        ],
        convention="SECDED, overall bit included" if code.secded else "plain code, no overall bit",
    )


def _draw_coverage(notation: Notation, k: int, rng: StableRandom) -> Given:
    code = with_secded(notation, False).code(k)
    if code.syndrome_is_position and rng.chance(0.5):
        return {"data_bits": str(k), "position": str(rng.pick(sorted(code.data_positions)))}
    index = rng.below(len(code.groups))
    return {"data_bits": str(k), "group": str(2**index if code.has_hamming_groups else index + 1)}


def _ask_coverage(notation: Notation, given: Given) -> Question:
    code = with_secded(notation, False).code(int(given["data_bits"]))
    if "position" in given:
        return _ask_who_checks(code, int(given["position"]))
    numbers = [2**i if code.has_hamming_groups else i + 1 for i in range(len(code.groups))]
    if int(given["group"]) not in numbers:
        raise InputError(f"There is no group {given['group']}. Use {listed(numbers, 'or')}.")
    group = numbers.index(int(given["group"]))
    members, name = code.members[group], check_names(code)[group]

    mirrored = [code.positions[::-1][code.index(position)] for position in members]
    data = sorted(code.data_positions)
    indexes = [data.index(position) + code.origin.first for position in members if position in data]
    faults = [
        Fault("reversed-order", "mirrored", join_positions(mirrored)),
        Fault("off-by-one", "from zero", join_positions([p - 1 for p in members]), "from 0")
        if code.origin.first
        else Fault("off-by-one", "from one", join_positions([p + 1 for p in members]), "from 1"),
        Fault("data-index", "ascending", join_positions(indexes)),
    ]

    def examine(answer: str) -> Findings:
        slips = miscounted(code, [group], answer)
        return Findings(slips, _compare(answer, members), parity_positions(code, [group]))

    has_own = own_bit(code, group) is not None
    rule = Step("Rule", (what_it_covers(code, group),))
    return Question(
        code=code,
        task=f"Which positions does {name} check{', its own included' if has_own else ''}?",
        facts=code_facts(code, "H"),
        answer_format=members_format(code, group),
        answer=join_positions(members),
        steps=[rule, Step("List them", (f"{name} checks {positions_text(members)}.",))],
        pitfalls=Pitfalls(
            join_positions(members), faults.copy, examine, lambda answer: 1 / code.length
        ),
        hints=[rule],
        convention=describe(code),
    )


def _ask_who_checks(code: Code, position: int) -> Question:
    if not code.syndrome_is_position:
        raise InputError("This code is asked about its checks. Give group instead of position.")
    if position not in code.column:
        raise InputError(f"There is no position {position}. Give one from 1 to {code.length}.")
    checkers = parity_positions(code, code.groups_in(position))

    def checkers_of(number: int) -> str:
        return join_positions(parity_positions(code, code.groups_in(number)))

    backwards = int(code.spell_syndrome(position)[::-1], 2)
    faults = [
        Fault("off-by-one", "from zero", checkers_of(position - 1), "from 0"),
        Fault("reversed-syndrome", "backwards", checkers_of(backwards), f"{position} in binary"),
    ]

    def examine(answer: str) -> Findings:
        claimed = sum(p for p in map(int, answer.split()) if p in code.parity_positions)
        groups = code.groups_in(claimed ^ position)
        slips = miscounted(code, groups, answer)
        return Findings(slips, _compare(answer, checkers), parity_positions(code, groups))

    return Question(
        code=code,
        task=f"Which parity bits check position {position}?",
        facts={},
        answer_format=checkers_format(code, position),
        answer=join_positions(checkers),
        steps=[Step("In binary", (why_covered(code, position),))],
        pitfalls=Pitfalls(
            checkers_of(position), faults.copy, examine, lambda answer: 1 / code.syndrome_bits
        ),
        hints=[hint_step(f"Write {position} as a sum of different powers of two.")],
        convention=describe(code),
    )


def _compare(answer: str, right: Sequence[int]) -> str:
    theirs = set(map(int, answer.split()))
    missing, extra = sorted(set(right) - theirs), sorted(theirs - set(right))
    parts = [f"lacks {positions_text(missing)}"] * bool(missing)
    parts += [f"should not have {positions_text(extra)}"] * bool(extra)
    return f"Your answer {' and '.join(parts)}."


PARITY_COUNT = QuestionType(
    name="parity-count",
    title="Count parity bits",
    frequency=10,
    sizes=(range(1, 17), range(4, 34), range(11, 65)),
    keys=(("data_bits",),),
    draw=lambda notation, k, rng: {"data_bits": str(k)},
    ask=_ask_parity_count,
    mistakes=("too-few-parity-bits",),
    bound_to_code=False,
)
COVERAGE = QuestionType(
    name="coverage",
    title="Parity groups",
    frequency=5,
    sizes=((4,), (8, 11), (16, 26)),
    keys=(("data_bits", "group"), ("data_bits", "position")),
    draw=_draw_coverage,
    ask=_ask_coverage,
    tasks=("group", "position"),
    mistakes=("miscounted-group",),
    takes=has_groups,
)
