"""Find the distance between two words, or how many errors a code detects or corrects."""

from collections.abc import Iterator

from hamtui.codec.bits import xor
from hamtui.codec.errors import InputError
from hamtui.codec.notation import Notation
from hamtui.codec.wording import counted
from hamtui.explain.diagnosis.mistakes import SINGLE_SLIP, Fault, Findings, Pitfalls
from hamtui.explain.step import Fact, Step, hint_step
from hamtui.quiz.answers.number import GUESS_PROBABILITY, number_format
from hamtui.quiz.pack_keys import KeyRole, PackKey, PackValue
from hamtui.quiz.question import Given, Question
from hamtui.quiz.question_type import QuestionType
from hamtui.quiz.spellings import number_spellings
from hamtui.quiz.stable_random import StableRandom

_DISTANCE_UNITS = "bits?|places?|positions?"
_ERROR_UNITS = "(?:bit (?:- )?)?errors?|bits?|flips?"

_FIRST, _SECOND = (PackKey(name, PackValue.word, KeyRole.WORD) for name in ("first", "second"))
_DETECTED_AT = PackKey("detected_at", PackValue.number)
_CORRECTED_AT = PackKey("corrected_at", PackValue.number)


def _generate(notation: Notation, k: int, rng: StableRandom) -> Given:
    if rng.coin_flip(0.5):
        length = Notation().code(k).length
        return {"first": rng.bits(length), "second": rng.bits(length)}
    return {rng.pick(("detected_at", "corrected_at")): str(2 + rng.below(8))}


def _ask(notation: Notation, given: Given) -> Question:
    facts: list[Fact] = []
    confusions: dict[int, str]  # what each likely incorrect answer is
    if "first" in given:
        first, second = given["first"], given["second"]
        if len(first) != len(second):
            raise InputError("first and second differ in length. Give two words of one length.")
        task = "What is the Hamming distance between these words?"
        facts = [Fact("Word A", first), Fact("Word B", second)]
        answer = xor(first, second).count("1")
        rule = "The distance is the number of places in which the words differ."
        working = f"A ⊕ B = {xor(first, second)}, which has {counted(answer, 'one')}."
        confusions = {len(first) - answer: "is the number of places in which they agree"}
        names = r"d(?: \( a , b \))?|(?:hamming )?distance|differ in"
    elif "detected_at" in given:
        d = int(given["detected_at"])
        task = f"A code of minimum distance {d} is used only to detect errors. "
        task += "How many is it sure to detect?"
        answer = d - 1
        rule = "Errors go unseen only when they turn one codeword into another."
        working = f"That takes {counted(d, 'flip')}, so it detects d - 1 = {answer}."
        confusions = {(d - 1) // 2: "is how many it corrects", d: "flips can make another codeword"}
        names = "[est]|d - 1|(?:can |sure to )?detects?(?: d - 1)?"
    else:
        d = int(given["corrected_at"])
        task = f"A code has minimum distance {d}. How many errors is it sure to correct?"
        answer = (d - 1) // 2
        rule = "The word must stay nearer to the codeword that was sent than to any other."
        working = f"So it corrects (d - 1) / 2, rounded down: {answer}."
        confusions = {d - 1: "is how many it detects", d // 2: "flips can land midway between two"}
        names = rf"[et]|\( (?:d|{d}) - 1 \) / 2|(?:can |sure to )?corrects?"
    return Question(
        task=task,
        answer=str(answer),
        answer_format=number_format(names, _DISTANCE_UNITS if "first" in given else _ERROR_UNITS),
        steps=[Step("Rule", (rule,)), Step("Apply it", (working,))],
        hints=[hint_step(rule)],
        pitfalls=_pitfalls(answer, confusions),
        facts=facts,
        spellings=_distance_spellings if "first" in given else _error_spellings,
    )


def _pitfalls(expected: int, confusions: dict[int, str]) -> Pitfalls:
    def examine(answer: str) -> Findings:
        if meaning := confusions.get(int(answer)):
            return Findings(difference=f"{answer} {meaning}.")
        is_off_by_one = abs(int(answer) - expected) == 1
        return Findings([Fault("off-by-one", SINGLE_SLIP, answer)] if is_off_by_one else [])

    return Pitfalls(
        str(expected), findings_for=examine, guess_probability=lambda answer: GUESS_PROBABILITY
    )


def _distance_spellings(question: Question) -> Iterator[str]:
    return number_spellings(question.answer, ("d", "distance"), ("bit", "place", "position"))


def _error_spellings(question: Question) -> Iterator[str]:
    yield from number_spellings(question.answer, ("t", "e", "d - 1"), ("bit", "error", "bit error"))
    yield f"up to {question.answer}"


DISTANCE = QuestionType(
    name="distance",
    title="Distance",
    frequency=5,
    sizes=((4,), (8,), (11, 16)),
    key_sets=((_FIRST, _SECOND), (_DETECTED_AT,), (_CORRECTED_AT,)),
    generate=_generate,
    ask=_ask,
    task_keys=("first", "detected_at", "corrected_at"),
    has_standalone_step=True,
)
