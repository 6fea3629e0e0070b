"""List the positions that a parity bit checks, or the parity bits that check a position."""

import re
from collections.abc import Iterator, Sequence
from itertools import permutations

from hamtui.codec.code import Code
from hamtui.codec.errors import InputError
from hamtui.codec.labels import check_names, own_bit
from hamtui.codec.notation import Notation
from hamtui.codec.options import with_secded
from hamtui.codec.wording import listed, runs_in
from hamtui.explain.diagnosis.mistakes import (
    Fault,
    Findings,
    Pitfalls,
    miscounted,
    parity_positions,
)
from hamtui.explain.lab.experiment import what_it_covers, why_covered
from hamtui.explain.math_text import positions_text
from hamtui.explain.step import Step, hint_step
from hamtui.explain.working import method_for
from hamtui.quiz.answers.position_list import checkers_format, join_positions, members_format
from hamtui.quiz.pack_keys import (
    DATA_BITS,
    PackKey,
    PackValue,
)
from hamtui.quiz.question import ConventionScope, Given, Question
from hamtui.quiz.question_type import QuestionType, has_groups
from hamtui.quiz.spellings import SEPARATORS, namings
from hamtui.quiz.stable_random import StableRandom

_MOST_IN_ANY_ORDER = 3  # positions in an answer that Moodle takes in every order


def _read_group(value: PackValue) -> str:
    """Read a group's number, which may be written as a name: P4 for 4."""
    number = re.sub(r"(?i)^\s*([pcrs]|bit )", "", value.text)
    return value._replace(entry={value.key: number}).number()


_GROUP, _POSITION = PackKey("group", _read_group), PackKey("position", PackValue.number)


def _generate(notation: Notation, k: int, rng: StableRandom) -> Given:
    code = with_secded(notation, False).code(k)
    if code.syndrome_is_position and rng.chance(0.5):
        return {"data_bits": str(k), "position": str(rng.pick(sorted(code.data_positions)))}
    index = rng.below(len(code.groups))
    return {"data_bits": str(k), "group": str(2**index if code.has_hamming_groups else index + 1)}


def _ask(notation: Notation, given: Given) -> Question:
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
    indexes = [data.index(position) + code.first_index for position in members if position in data]
    faults = [
        Fault("reversed-order", "mirrored", join_positions(mirrored)),
        Fault("off-by-one", "from zero", join_positions([p - 1 for p in members]), "from 0")
        if code.first_index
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
        facts=method_for(code).facts("H"),
        answer_format=members_format(code, group),
        spellings=_spellings,
        answer=join_positions(members),
        steps=[rule, Step("List them", (f"{name} checks {positions_text(members)}.",))],
        pitfalls=Pitfalls(
            join_positions(members), faults.copy, examine, lambda answer: 1 / code.length
        ),
        hints=[rule],
        labels=(name,),
        scope=ConventionScope.FULL,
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
        answer_format=checkers_format(code, position),
        spellings=_spellings,
        answer=join_positions(checkers),
        steps=[Step("In binary", (why_covered(code, position),))],
        pitfalls=Pitfalls(
            checkers_of(position), faults.copy, examine, lambda answer: 1 / code.syndrome_bits
        ),
        hints=[hint_step(f"Write {position} as a sum of different powers of two.")],
        scope=ConventionScope.FULL,
    )


def _compare(answer: str, right: Sequence[int]) -> str:
    theirs = set(map(int, answer.split()))
    missing, extra = sorted(set(right) - theirs), sorted(theirs - set(right))
    parts = [f"lacks {positions_text(missing)}"] * bool(missing)
    parts += [f"should not have {positions_text(extra)}"] * bool(extra)
    return f"Your answer {' and '.join(parts)}."


def _spellings(question: Question) -> Iterator[str]:
    code, positions = question.word_code, list(map(int, question.answer.split()))
    few = len(positions) <= _MOST_IN_ANY_ORDER
    for order in permutations(positions) if few else (positions, positions[::-1]):
        numbers = list(map(str, order))
        for row in numbers, *([naming[p] for p in order] for naming in namings(code)):
            yield from (gap.join(row) for gap in SEPARATORS)
            yield from (listed(row).replace(" and", last) for last in (" and", ", and", " &"))
        yield from (" + ".join(numbers), "+".join(numbers))
    for gap in SEPARATORS[:2]:
        numbers_text = gap.join(map(str, positions))
        yield from (f"{noun} {numbers_text}" for noun in ("positions", "position", "bits", "bit"))
    runs = [f"{run[0]}-{run[-1]}" if run[1:] else str(run[0]) for run in runs_in(positions)]
    yield from (gap.join(runs) for gap in SEPARATORS)
    yield " and ".join(run.replace("-", " to ") for run in runs)


COVERAGE = QuestionType(
    name="coverage",
    title="Parity groups",
    frequency=5,
    sizes=((4,), (8, 11), (16, 26)),
    key_sets=((DATA_BITS, _GROUP), (DATA_BITS, _POSITION)),
    generate=_generate,
    ask=_ask,
    tasks=("group", "position"),
    mistakes=("miscounted-group",),
    accepts=has_groups,
    has_key_step=True,
)
