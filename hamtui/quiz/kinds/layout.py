"""Questions about a code's shape: how many parity bits, and what each covers."""

from collections.abc import Sequence

from hamtui.codec.code import Code
from hamtui.codec.errors import InputError, counted, listed
from hamtui.codec.notation import Notation
from hamtui.codec.positional import positional_code
from hamtui.explain.diagnosis import Diagnosis, Fault, diagnose, miscounted, parity_positions
from hamtui.explain.experiment import what_it_covers, why_covered
from hamtui.explain.working import Step, positions_text, size_steps
from hamtui.quiz.dice import Dice
from hamtui.quiz.forms import number_form, positions_form, spell_positions
from hamtui.quiz.question import Given, Kind, Question, matrix_fact, tip


def _ask_parity_count(notation: Notation, given: Given) -> Question:
    k = int(given["data_bits"])
    code = positional_code(k, notation.convention, notation.labels)
    count = len(code.groups)

    def explain(answer: str) -> Diagnosis:
        faults = []
        if code.secded:
            what = "left out the overall bit"
            faults.append(Fault("overall-bit", str(count - 1), what, 1, "--no-secded"))
        else:
            what = "counted an overall bit too"
            faults.append(Fault("overall-bit", str(count + 1), what, 1, "--secded"))
        if int(answer) < count:
            from_k_alone = 2 ** (int(answer) - code.secded) >= k
            what = "took r from k alone" if from_k_alone else "stopped at too small an r"
            faults.append(Fault("too-few-parity-bits", answer, what, 2 if from_k_alone else 0.5))
        if int(answer) == code.length:
            return diagnose(answer, faults, f"{answer} is the length of the whole codeword.")
        return diagnose(answer, faults, "The syndrome must name every position, and no error too.")

    goal = "to correct one error and detect two" if code.secded else "to correct one error"
    return Question(
        code=code,
        task=f"How many check bits does a Hamming code need for {counted(k, 'data bit')}, {goal}?",
        facts={},
        form=number_form(),
        answer=str(count),
        steps=size_steps(k, code.secded),
        diagnose=explain,
        hints=[
            tip("The syndrome must be able to name each of the k + r positions, or none."),
            tip("Try r = 2, 3, 4, ... until 2^r >= k + r + 1."),
        ],
        convention="SECDED, overall bit included" if code.secded else "plain code, no overall bit",
    )


def _draw_coverage(notation: Notation, k: int, dice: Dice) -> Given:
    code = notation._replace(secded=False).code(k)
    if code.positional and dice.chance(0.5):
        return {"data_bits": str(k), "position": str(dice.pick(sorted(code.data_positions)))}
    index = dice.below(len(code.groups))
    return {"data_bits": str(k), "group": str(2**index if code.positional else index + 1)}


def _ask_coverage(notation: Notation, given: Given) -> Question:
    code = notation._replace(secded=False).code(int(given["data_bits"]))
    if "position" in given:
        return _ask_who_checks(code, int(given["position"]))
    numbers = [2**i if code.positional else i + 1 for i in range(len(code.groups))]
    if int(given["group"]) not in numbers:
        raise InputError(f"There is no group {given['group']}. Use {listed(numbers, 'or')}.")
    group = numbers.index(int(given["group"]))
    members, name = code.members[group], code.group_names[group]

    def explain(answer: str) -> Diagnosis:
        mirrored = [code.length + 1 - position for position in members]
        data = sorted(code.data_positions)
        indexes = [data.index(position) + 1 for position in members if position in data]
        faults = [
            Fault("reversed-order", spell_positions(mirrored), "counted from the other end"),
            Fault("off-by-one", spell_positions([p - 1 for p in members]), "counted from 0"),
            Fault("data-index", spell_positions(indexes), "numbered the data bits alone"),
            miscounted(code, [group], answer),
        ]
        return diagnose(answer, faults, _compare(answer, members), parity_positions(code, [group]))

    rule = Step("Rule", (what_it_covers(code, group),))
    return Question(
        code=code,
        task=f"Which positions does {name} check{', its own included' if code.positional else ''}?",
        facts=matrix_fact(code, "H"),
        form=positions_form(code, f"positions from 1 to {code.length}, with spaces between"),
        answer=spell_positions(members),
        steps=[rule, Step("List them", (f"{name} checks {positions_text(members)}.",))],
        diagnose=explain,
        hints=[rule],
        convention=code.describe(),
    )


def _ask_who_checks(code: Code, position: int) -> Question:
    if not code.positional:
        raise InputError("A matrix code is asked about its rows. Give group instead of position.")
    if position not in code.column:
        raise InputError(f"There is no position {position}. Give one from 1 to {code.length}.")
    checkers = parity_positions(code, code.groups_in(position))

    def explain(answer: str) -> Diagnosis:
        def checkers_of(number: int) -> str:
            return spell_positions(parity_positions(code, code.groups_in(number)))

        backwards = int(code.spell_syndrome(position)[::-1], 2)
        claimed = sum(p for p in map(int, answer.split()) if p in code.parity_positions)
        groups = code.groups_in(claimed ^ position)
        faults = [
            Fault("off-by-one", checkers_of(position - 1), "counted from 0"),
            Fault("reversed-syndrome", checkers_of(backwards), "read the binary number backwards"),
            miscounted(code, groups, answer),
        ]
        return diagnose(answer, faults, _compare(answer, checkers), parity_positions(code, groups))

    return Question(
        code=code,
        task=f"Which parity bits check position {position}?",
        facts={},
        form=positions_form(code, "their positions or names, with spaces between"),
        answer=spell_positions(checkers),
        steps=[Step("In binary", (why_covered(code, position),))],
        diagnose=explain,
        hints=[tip(f"Write {position} as a sum of different powers of two.")],
        convention=code.describe(),
    )


def _compare(answer: str, right: Sequence[int]) -> str:
    theirs = set(map(int, answer.split()))
    missing, extra = sorted(set(right) - theirs), sorted(theirs - set(right))
    parts = [f"lacks {positions_text(missing)}"] * bool(missing)
    parts += [f"should not have {positions_text(extra)}"] * bool(extra)
    return f"Your answer {' and '.join(parts)}."


PARITY_COUNT = Kind(
    name="parity-count",
    title="Count parity bits",
    frequency=10,
    sizes=(range(1, 17), range(4, 34), range(11, 65)),
    keys=(("data_bits",),),
    draw=lambda notation, k, dice: {"data_bits": str(k)},
    ask=_ask_parity_count,
    bound_to_code=False,
)
COVERAGE = Kind(
    name="coverage",
    title="Parity groups",
    frequency=5,
    sizes=((4,), (8, 11), (16, 26)),
    keys=(("data_bits", "group"), ("data_bits", "position")),
    draw=_draw_coverage,
    ask=_ask_coverage,
)
