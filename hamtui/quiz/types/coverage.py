"""List the positions that a parity bit checks, or the parity bits that check a position."""

import re
from collections.abc import Iterator, Sequence
from itertools import permutations

from hamtui.codec.code import Code
from hamtui.codec.errors import InputError
from hamtui.codec.labels import check_names, parity_bit_of_check
from hamtui.codec.notation import Notation
from hamtui.codec.options import with_secded
from hamtui.codec.wording import consecutive_runs, listed
from hamtui.explain.diagnosis.mistakes import (
    Fault,
    Findings,
    Pitfalls,
    miscount_faults,
    parity_positions_of,
)
from hamtui.explain.lab.experiment import bit_coverage_text, group_coverage_text
from hamtui.explain.math_text import positions_text
from hamtui.explain.step import Step, hint_step
from hamtui.explain.working import method_for
from hamtui.quiz.answers.position_list import covering_format, join_positions, members_format
from hamtui.quiz.pack_keys import DATA_BITS, PackKey, PackValue
from hamtui.quiz.question import ConventionScope, Given, Question
from hamtui.quiz.question_type import QuestionType, has_groups
from hamtui.quiz.spellings import SEPARATORS, name_tables
from hamtui.quiz.stable_random import StableRandom

_MAX_PERMUTED = 3  # Moodle accepts every order of an answer with at most this many positions


def _read_group(value: PackValue) -> str:
    """Read a group's number, which may be written as a name: P4 for 4."""
    number = re.sub(r"(?i)^\s*([pcrs]|bit )", "", value.text)
    return value._replace(entry={value.key: number}).number()


_GROUP, _POSITION = PackKey("group", _read_group), PackKey("position", PackValue.number)


def _generate(notation: Notation, k: int, rng: StableRandom) -> Given:
    code = with_secded(notation, False).code(k)
    if code.syndrome_is_position and rng.coin_flip(0.5):
        return {"data_bits": str(k), "position": str(rng.pick(sorted(code.data_positions)))}
    return {"data_bits": str(k), "group": str(rng.pick(_group_numbers(code)))}


def _group_numbers(code: Code) -> list[int]:
    return [2**i if code.has_hamming_groups else i + 1 for i in range(len(code.groups))]


def _ask(notation: Notation, given: Given) -> Question:
    code = with_secded(notation, False).code(int(given["data_bits"]))
    if "position" in given:
        return _covering_bits_question(code, int(given["position"]))
    return _group_members_question(code, int(given["group"]))


def _group_members_question(code: Code, number: int) -> Question:
    numbers = _group_numbers(code)
    if number not in numbers:
        raise InputError(f"There is no group {number}. Use {listed(numbers, 'or')}.")
    group = numbers.index(number)
    members, name = code.group_positions[group], check_names(code)[group]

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
        slips = miscount_faults(code, [group], answer)
        return Findings(slips, _difference(answer, members), parity_positions_of(code, [group]))

    has_parity_bit = parity_bit_of_check(code, group) is not None
    rule = Step("Rule", (group_coverage_text(code, group),))
    return Question(
        task=f"Which positions does {name} check{', its own included' if has_parity_bit else ''}?",
        answer=join_positions(members),
        answer_format=members_format(code, group),
        steps=[rule, Step("List them", (f"{name} checks {positions_text(members)}.",))],
        hints=[rule],
        pitfalls=Pitfalls(
            join_positions(members), faults.copy, examine, lambda answer: 1 / code.length
        ),
        facts=method_for(code).facts("H"),
        spellings=_spellings,
        code=code,
        scope=ConventionScope.FULL,
        labels=(name,),
    )


def _covering_bits_question(code: Code, position: int) -> Question:
    if not code.syndrome_is_position:
        raise InputError("This code is asked about its checks. Give group instead of position.")
    if position not in code.check_columns:
        raise InputError(f"There is no position {position}. Give one from 1 to {code.length}.")
    covering = parity_positions_of(code, code.group_indexes(position))

    def answer_for(number: int) -> str:
        return join_positions(parity_positions_of(code, code.group_indexes(number)))

    backwards = int(code.format_syndrome(position)[::-1], 2)
    faults = [
        Fault("off-by-one", "from zero", answer_for(position - 1), "from 0"),
        Fault("reversed-syndrome", "backwards", answer_for(backwards), f"{position} in binary"),
    ]

    def examine(answer: str) -> Findings:
        claimed = sum(p for p in map(int, answer.split()) if p in code.parity_positions)
        groups = code.group_indexes(claimed ^ position)
        slips = miscount_faults(code, groups, answer)
        return Findings(slips, _difference(answer, covering), parity_positions_of(code, groups))

    return Question(
        task=f"Which parity bits check position {position}?",
        answer=join_positions(covering),
        answer_format=covering_format(code, position),
        steps=[Step("In binary", (bit_coverage_text(code, position),))],
        hints=[hint_step(f"Write {position} as a sum of different powers of two.")],
        pitfalls=Pitfalls(
            answer_for(position), faults.copy, examine, lambda answer: 1 / code.syndrome_bits
        ),
        spellings=_spellings,
        code=code,
        scope=ConventionScope.FULL,
    )


def _difference(answer: str, expected: Sequence[int]) -> str:
    answered = set(map(int, answer.split()))
    missing, extra = (sorted(set(expected) - answered), sorted(answered - set(expected)))
    parts = [f"lacks {positions_text(missing)}"] * bool(missing)
    parts += [f"should not have {positions_text(extra)}"] * bool(extra)
    return f"Your answer {' and '.join(parts)}."


def _spellings(question: Question) -> Iterator[str]:
    code, positions = question.required_code, list(map(int, question.answer.split()))
    few = len(positions) <= _MAX_PERMUTED
    for order in permutations(positions) if few else (positions, positions[::-1]):
        numbers = list(map(str, order))
        for row in numbers, *([table[p] for p in order] for table in name_tables(code)):
            yield from (separator.join(row) for separator in SEPARATORS)
            for last in (" and ", ", and ", " & ") if row[1:] else ():
                yield ", ".join(row[:-1]) + last + row[-1]
        yield from (" + ".join(numbers), "+".join(numbers))
    for separator in SEPARATORS[:2]:
        numbers_text = separator.join(map(str, positions))
        yield from (f"{noun} {numbers_text}" for noun in ("positions", "position", "bits", "bit"))
    ends = [
        [str(run[0]), str(run[-1])] if run[1:] else [str(run[0])]
        for run in consecutive_runs(positions)
    ]
    yield from (separator.join(map("-".join, ends)) for separator in SEPARATORS)
    yield " and ".join(map(" to ".join, ends))


COVERAGE = QuestionType(
    name="coverage",
    title="Parity groups",
    frequency=5,
    sizes=((4,), (8, 11), (16, 26)),
    key_sets=((DATA_BITS, _GROUP), (DATA_BITS, _POSITION)),
    generate=_generate,
    ask=_ask,
    task_keys=("group", "position"),
    mistakes=("miscounted-group",),
    accepts=has_groups,
    has_standalone_step=True,
)
