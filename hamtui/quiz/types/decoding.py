"""Questions about a received word."""

from dataclasses import replace

from hamtui.codec.code import Code
from hamtui.codec.description import describe
from hamtui.codec.errors import InputError
from hamtui.codec.notation import Notation
from hamtui.codec.options import with_secded
from hamtui.explain.diagnosis.decoding import data_pitfalls, outcome, position_pitfalls
from hamtui.explain.math_text import positions_text
from hamtui.explain.working.methods import method_for, wanted_parity
from hamtui.explain.working.steps import decoding_steps
from hamtui.quiz.answers.bits import data_format
from hamtui.quiz.answers.format import AnswerFormat
from hamtui.quiz.answers.position import position_format
from hamtui.quiz.guide import checking_guide
from hamtui.quiz.question import Given, Question, QuestionType, code_facts, hint_step
from hamtui.quiz.stable_random import StableRandom

_SIZES = ((4,), (7, 8), (11, 16), (26, 32), (57, 64))
_STATES = {"clean": "has no error", "double": "has a double error"}


def noisy_word(code: Code, errors: int, rng: StableRandom) -> Given:
    codeword = code.encode(rng.bits(code.data_bits))
    return {"received": code.flip(codeword, *rng.sample(code.positions, errors))}


def locating_question(code: Code, word: str, task: str, *statuses: str) -> Question:
    """Ask where the error is, in a word that must have one of these statuses."""
    result = code.decode(word)
    if result.status not in statuses:
        state = _STATES.get(result.status, "has more errors than the code can place")
        raise InputError(
            f"The word {state} in this convention ({describe(code)}). "
            "Check the word and the convention, or use another kind."
        )
    steps = decoding_steps(code, word)
    wanted = f"Each group should hold an {wanted_parity(code, ' number of ones')}."
    method = method_for(code).locating
    if code.secded:
        method += ". With one error the whole word's parity is wrong; with two it is right"
    hints = [hint_step(f"{wanted} Check each, then {method}."), *steps[: len(code.groups)]]
    if code.by_polynomial:
        hints = [
            hint_step(f"Divide the word by g({code.origin.letter}), then {method}."),
            *steps[:2],
        ]
    return Question(
        code=code,
        task=task,
        facts={**code_facts(code, "H"), "Received": word},
        answer_format=_or_a_power(position_format(code, "a position"), code),
        answer=outcome(result),
        steps=steps,
        pitfalls=position_pitfalls(code, word),
        hints=hints,
        convention=describe(code),
        guide=() if code.by_polynomial else checking_guide(code, word, steps),
        cells=word,
        other_answers=(),
        received=word,
    )


def _or_a_power(form: AnswerFormat, code: Code) -> AnswerFormat:
    if not code.by_polynomial:
        return form
    from hamtui.quiz.answers.polynomial import also_as_a_power  # to keep the launch quick

    return also_as_a_power(form, code)


def _ask_find_error(notation: Notation, given: Given) -> Question:
    code = notation.code_of_length(len(given["received"]))
    return locating_question(code, given["received"], "One bit is flipped. Which?", "corrected")


def _ask_decode(notation: Notation, given: Given) -> Question:
    word = given["received"]
    code = notation.code_of_length(len(word))
    task = "At most one bit is flipped. What data was sent?"
    locating = locating_question(code, word, task, "clean", "corrected")
    reading = f"read the data at {positions_text(code.data_positions)}"
    if code.message_transform:
        reading = "divide by g" if code.by_polynomial else "find the data that G turns into it"
    if code.inverted and not code.systematic:
        reading = f"take the mask off, and {reading}"
    return replace(
        locating,
        hints=[
            *locating.hints,
            hint_step(f"Flip the bad bit back, if there is one. Then {reading}."),
        ],
        facts={**code_facts(code, "GH"), "Received": word},
        answer_format=data_format(code),
        answer=code.decode(word).data or "",
        pitfalls=data_pitfalls(code, word),
        other_answers=None,
        asks_for_data=True,
    )


def _draw_secded(notation: Notation, k: int, rng: StableRandom) -> Given:
    return noisy_word(with_secded(notation, True).code(k), rng.pick((0, 1, 1, 2, 2)), rng)


def _ask_secded(notation: Notation, given: Given) -> Question:
    code = with_secded(notation, True).code_of_length(len(given["received"]))
    claims = "none", "double"
    task = "Is there no error, a single error or a double error? If single, where?"
    form = position_format(code, "none, double, or the position of the single error", counts=True)
    return replace(
        locating_question(code, given["received"], task, "clean", "corrected", "double"),
        answer_format=_or_a_power(form, code),
        pitfalls=position_pitfalls(code, given["received"], claims),
        other_answers=claims,
    )


FIND_ERROR = QuestionType(
    name="find-error",
    title="Find the error",
    frequency=20,
    sizes=_SIZES,
    keys=(("received",),),
    draw=lambda notation, k, rng: noisy_word(notation.code(k), 1, rng),
    ask=_ask_find_error,
    correcting=True,
    mistakes=(
        *("reversed-order", "opposite-parity", "reversed-syndrome", "data-index", "off-by-one"),
        *("miscounted-group", "syndrome-as-position"),
    ),
)
DECODE = QuestionType(
    name="decode",
    title="Recover the data",
    frequency=10,
    sizes=_SIZES[:4],
    keys=(("received",),),
    draw=lambda notation, k, rng: noisy_word(notation.code(k), int(rng.chance(0.8)), rng),
    ask=_ask_decode,
    correcting=True,
    mistakes=("not-corrected",),
)
SECDED = QuestionType(
    name="secded",
    title="SECDED",
    frequency=7,
    sizes=_SIZES,
    keys=(("received",),),
    draw=_draw_secded,
    ask=_ask_secded,
    correcting=True,
    mistakes=("overall-bit",),
)
