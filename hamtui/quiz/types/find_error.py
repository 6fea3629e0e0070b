"""Find the flipped bit in a received word. Other types build on this question."""

from hamtui.codec.code import Code
from hamtui.codec.description import describe
from hamtui.codec.errors import InputError
from hamtui.codec.notation import Notation
from hamtui.explain.diagnosis.decoding import decoder_answer, position_pitfalls
from hamtui.explain.step import Fact
from hamtui.explain.working import method_for
from hamtui.quiz.answers.polynomial import accepting_powers
from hamtui.quiz.answers.position import position_format
from hamtui.quiz.guide import checking_guide
from hamtui.quiz.pack_keys import RECEIVED
from hamtui.quiz.question import ConventionScope, Given, Question
from hamtui.quiz.question_type import QuestionType
from hamtui.quiz.spellings import position_spellings
from hamtui.quiz.stable_random import StableRandom

DECODING_SIZES = ((4,), (7, 8), (11, 16), (26, 32), (57, 64))
_STATUS_TEXTS = {"clean": "has no error", "double": "has a double error"}


def _generate(notation: Notation, k: int, rng: StableRandom) -> Given:
    return generate_received(notation.code(k), 1, rng)


def generate_received(code: Code, errors: int, rng: StableRandom) -> Given:
    codeword = code.encode(rng.bits(code.data_bits))
    return {"received": code.flip(codeword, *rng.sample(code.positions, errors))}


def _ask(notation: Notation, given: Given) -> Question:
    code = notation.code_of_length(len(given["received"]))
    return locating_question(code, given["received"], "One bit is flipped. Which?", "corrected")


def locating_question(code: Code, word: str, task: str, *statuses: str) -> Question:
    """Ask where the error is, or raise `InputError` if the word has none of these statuses."""
    result, method = code.decode(word), method_for(code)
    if result.status not in statuses:
        state = _STATUS_TEXTS.get(result.status, "has more errors than the code can place")
        raise InputError(
            f"The word {state} in this convention ({describe(code)}). "
            "Check the word and the convention, or use another kind."
        )
    steps = method.decoding_steps(word)
    return Question(
        task=task,
        answer=decoder_answer(result),
        answer_format=accepting_powers(position_format(code, "a position"), code),
        steps=steps,
        hints=method.decoding_hints(word),
        pitfalls=position_pitfalls(code, word),
        facts=[*method.facts("H"), Fact("Received", word)],
        spellings=position_spellings,
        code=code,
        scope=ConventionScope.FULL,
        guided_steps=checking_guide(code, word, steps) if method.checks_by_groups else (),
        cells=word,
        other_answers=(),
        received=word,
    )


FIND_ERROR = QuestionType(
    name="find-error",
    title="Find the error",
    frequency=20,
    sizes=DECODING_SIZES,
    key_sets=((RECEIVED,),),
    generate=_generate,
    ask=_ask,
    mistakes=(
        *("reversed-order", "opposite-parity", "reversed-syndrome", "data-index", "off-by-one"),
        *("miscounted-group", "syndrome-as-position"),
    ),
    needs_correction=True,
    has_standalone_step=True,
)
