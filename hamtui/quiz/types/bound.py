"""Use the Hamming bound to find the size of a code, or to decide whether it can exist."""

from collections.abc import Callable, Iterable, Iterator
from itertools import count
from typing import NamedTuple

from hamtui.codec.analysis.bounds import error_pattern_counts, max_data_bits, min_parity_bits
from hamtui.codec.errors import InputError
from hamtui.codec.notation import Notation
from hamtui.codec.wording import counted
from hamtui.explain.diagnosis.mistakes import Fault, Findings, Pitfalls
from hamtui.explain.step import Step, hint_step
from hamtui.explain.theory.bounds import data_bits_steps, existence_steps, parity_bits_steps
from hamtui.quiz.answers.format import AnswerFormat, choice_format
from hamtui.quiz.answers.number import GUESS_PROBABILITY, number_format
from hamtui.quiz.pack_keys import DATA_BITS, KeyRole, PackKey, PackValue
from hamtui.quiz.question import Given, Question
from hamtui.quiz.question_type import QuestionType
from hamtui.quiz.spellings import number_spellings
from hamtui.quiz.stable_random import StableRandom

_MAX_ERRORS, _MAX_DATA_BITS = 8, 99_999
_PERFECT_CODES = {  # for each k, the length and the number of errors corrected
    1: ((3, 1), (5, 2), (7, 3)),
    4: ((7, 1),),
    11: ((15, 1),),
    12: ((23, 3),),
    26: ((31, 1),),
}
_CHOICES = {
    "impossible": "impossible|not possible|violated|ruled out|(?:cannot|can not|does not) exist",
    "perfect": "perfect|(?:met )?(?:exactly|with equality)|equal|equality",
    "neither": "neither|(?:possible|allowed)(?: ,)? (?:but )?not perfect",
}
_CHOICE_SPELLINGS = {
    "impossible": ("not possible", "it is impossible", "cannot exist", "violated", "ruled out"),
    "perfect": ("it is perfect", "perfect code", "a perfect code", "it would be perfect"),
    "neither": ("it is neither", "possible but not perfect", "possible, but not perfect"),
}
_UNITS = ("bit", "check bit", "parity bit", "redundant bit", "data bit")
_DATA_BITS = DATA_BITS._replace(role=KeyRole.FREE)  # here the number is the question, not its size
_LENGTH, _PARITY_BITS = (PackKey(name, PackValue.number) for name in ("length", "parity_bits"))
_CORRECTS = PackKey("corrects", PackValue.number, KeyRole.DIFFICULTY)


def _generate(notation: Notation, k: int, rng: StableRandom) -> Given:
    task, corrects = rng.below(3), rng.pick((2, 2, 3) if k <= 12 else (2,))
    if task == 0:
        return {"data_bits": str(k), "corrects": str(corrects)}
    corrects = rng.pick((1, corrects))
    if task == 1:
        return {"parity_bits": str(min_parity_bits(k, corrects)), "corrects": str(corrects)}
    length = k + min_parity_bits(k, corrects) - rng.below(2)
    if k in _PERFECT_CODES and rng.coin_flip(0.7):
        length, corrects = rng.pick(_PERFECT_CODES[k])
    return {"length": str(length), "data_bits": str(k), "corrects": str(corrects)}


_SyndromeCount = Callable[[int, int], int]  # returns the syndromes that an (n,k) code needs


class _BoundTask(NamedTuple):
    text: str
    answer_format: AnswerFormat
    steps: list[Step]
    solve: Callable[[_SyndromeCount], str]  # a faulty count gives the answer of that mistake
    differences: dict[str, str]  # the feedback on some incorrect answers


def _ask(notation: Notation, given: Given) -> Question:
    numbers = {key: int(value) for key, value in given.items()}
    t = numbers["corrects"]
    if t > _MAX_ERRORS:
        raise InputError(f"corrects is {t}. Give at most {_MAX_ERRORS}.")
    if "length" in numbers:
        task = _existence_task(numbers["length"], numbers["data_bits"], t)
    elif "data_bits" in numbers:
        task = _parity_bits_task(numbers["data_bits"], t)
    else:
        task = _data_bits_task(numbers["parity_bits"], t)
    answer = task.solve(lambda n, k: sum(error_pattern_counts(n, t)))

    def faults() -> Iterator[Fault]:
        yield Fault(
            "no-error-case", "bound", task.solve(lambda n, k: sum(error_pattern_counts(n, t)[1:]))
        )
        if t > 1:
            yield Fault(
                "worst-case-only", "bound", task.solve(lambda n, k: error_pattern_counts(n, t)[-1])
            )
        if "data_bits" in numbers:
            for_data_only = task.solve(lambda n, k: sum(error_pattern_counts(k, t)))
            yield Fault("data-bits-only", "bound", for_data_only, "the parity bits can flip too")

    def examine(given_answer: str) -> Findings:
        return Findings(difference=task.differences.get(given_answer, ""))

    rule = task.steps[0]
    return Question(
        task=task.text,
        answer=answer,
        answer_format=task.answer_format,
        steps=task.steps,
        hints=[hint_step(note) for note in rule.notes],
        pitfalls=Pitfalls(answer, faults, examine, lambda given_answer: GUESS_PROBABILITY),
        spellings=_spellings,
    )


def _parity_bits_task(k: int, t: int) -> _BoundTask:
    n = k + min_parity_bits(k, t)
    return _BoundTask(
        f"A code has {counted(k, 'data bit')}, and must correct {counted(t, 'error')}. "
        "By the Hamming bound, what is the least number of parity bits?",
        number_format("[rpm]|n - k", "(?:parity |check |redundant )?bits?", bound=">"),
        parity_bits_steps(k, t),
        lambda syndromes: str(next(r for r in count(1) if 2**r >= syndromes(k + r, k))),
        {
            str(min_parity_bits(k, 1)): "That is enough for one error only.",
            str(n): f"{n} is the length of the whole codeword.",
        },
    )


def _data_bits_task(r: int, t: int) -> _BoundTask:
    k = max_data_bits(r, t)
    if not 1 <= k <= _MAX_DATA_BITS:
        raise InputError(
            f"{r} parity bits leave room for {'too much' if k else 'no'} data. "
            f"Give {'fewer' if k else 'more'}."
        )
    return _BoundTask(
        f"A code has {counted(r, 'parity bit')}, and must correct {counted(t, 'error')}. "
        "By the Hamming bound, what is the greatest number of data bits?",
        number_format("[km]", "(?:data |message |information )?bits?", bound="<"),
        data_bits_steps(r, t),
        lambda syndromes: str(next(m for m in count(k) if 2**r < syndromes(m + 1 + r, m + 1))),
        {
            str(max_data_bits(r, 1)): "With so many, it could correct one error only.",
            str(k + r): f"{k + r} is the length of the whole codeword.",
        },
    )


def _existence_task(n: int, k: int, t: int) -> _BoundTask:
    if n <= k:
        raise InputError("length leaves no room for parity bits. Give more than data_bits.")

    def solve(syndromes: _SyndromeCount) -> str:
        spare = 2 ** (n - k) - syndromes(n, k)
        return "impossible" if spare < 0 else "neither" if spare else "perfect"

    return _BoundTask(
        f"A ({n},{k}) code is to correct {counted(t, 'error')}. By the Hamming bound, is that "
        "impossible, would the code be perfect, or neither?",
        choice_format(_CHOICES),
        existence_steps(n, k, t),
        solve,
        {},
    )


def _spellings(question: Question) -> Iterable[str]:
    answer = question.answer
    if answer in _CHOICE_SPELLINGS:
        return _CHOICE_SPELLINGS[answer]
    numbers = number_spellings(answer, ("r", "p", "k", "m", "n - k"), _UNITS)
    return [*numbers, f"r >= {answer}", f"k <= {answer}"]


BOUND = QuestionType(
    name="bound",
    title="Hamming bound",
    frequency=3,
    sizes=(range(1, 13), range(4, 27), range(12, 65)),
    key_sets=((_DATA_BITS, _CORRECTS), (_PARITY_BITS, _CORRECTS), (_LENGTH, _DATA_BITS, _CORRECTS)),
    generate=_generate,
    ask=_ask,
    task_keys=("length", "parity_bits", "data_bits"),
    mistakes=("no-error-case", "worst-case-only"),
    uses_custom_code=False,
)
