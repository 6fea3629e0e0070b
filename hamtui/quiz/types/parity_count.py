"""Count the parity bits that a number of data bits needs."""

from hamtui.codec.definitions.positional import positional_code
from hamtui.codec.notation import Notation
from hamtui.codec.wording import counted
from hamtui.explain.diagnosis.mistakes import (
    SINGLE_SLIP,
    Fault,
    Findings,
    Pitfalls,
    convention_fault,
)
from hamtui.explain.step import hint_step
from hamtui.explain.working.method import size_steps
from hamtui.quiz.answers.number import GUESS_PROBABILITY, number_format
from hamtui.quiz.pack_keys import DATA_BITS, KeyRole
from hamtui.quiz.question import ConventionScope, Given, Question
from hamtui.quiz.question_type import QuestionType
from hamtui.quiz.spellings import number_spellings
from hamtui.quiz.stable_random import StableRandom

_DATA_BITS = DATA_BITS._replace(role=KeyRole.FREE)  # here the number is the question, not its size
_UNITS = ("bit", "check bit", "parity bit", "redundant bit")


def _generate(notation: Notation, k: int, rng: StableRandom) -> Given:
    return {"data_bits": str(k)}


def _ask(notation: Notation, given: Given) -> Question:
    k = int(given["data_bits"])
    code = positional_code(k, notation.convention, notation.labels)
    count = len(code.groups)

    other = notation._replace(secded=not code.secded).convention
    faults = [
        convention_fault(code.convention, other)._replace(
            answer=str(count - 1 if code.secded else count + 1), probability=1
        ),
        *(
            Fault("too-few-parity-bits", "from k alone", str(r + code.secded), "r from k alone")
            for r in ((k - 1).bit_length(), k.bit_length())  # 2^r >= k, or 2^r > k
        ),
    ]

    def examine(answer: str) -> Findings:
        if int(answer) == code.length:
            return Findings(difference=f"{answer} is the length of the whole codeword.")
        slips = [Fault("too-few-parity-bits", SINGLE_SLIP, answer, probability=0.5)]
        rule = "The syndrome must name every position, and no error too."
        return Findings(slips if int(answer) < count else [], rule)

    # With an overall bit, "r = 5" is ambiguous: r may or may not include that bit.
    names = "(?!)" if code.secded else "[rp]"
    goal = "to correct one error and detect two" if code.secded else "to correct one error"
    return Question(
        task=f"How many parity bits does a Hamming code need for {counted(k, 'data bit')}, {goal}?",
        answer=str(count),
        answer_format=number_format(names, "(?:parity |check |redundant )?bits?"),
        steps=size_steps(k, code.secded),
        hints=[
            hint_step("The syndrome must be able to name each of the k + r positions, or none."),
            hint_step("Try r = 2, 3, 4, ... until 2^r >= k + r + 1."),
        ],
        pitfalls=Pitfalls(str(count), faults.copy, examine, lambda answer: GUESS_PROBABILITY),
        spellings=lambda question: number_spellings(question.answer, ("r", "p"), _UNITS),
        code=code,
        scope=ConventionScope.OVERALL_BIT,
    )


PARITY_COUNT = QuestionType(
    name="parity-count",
    title="Count parity bits",
    frequency=10,
    sizes=(range(1, 17), range(4, 34), range(11, 65)),
    key_sets=((_DATA_BITS,),),
    generate=_generate,
    ask=_ask,
    mistakes=("too-few-parity-bits",),
    uses_custom_code=False,
    has_standalone_step=True,
)
