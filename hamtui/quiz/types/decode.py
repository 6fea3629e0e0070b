"""Recover the data from a received word that has at most one error."""

from dataclasses import replace

from hamtui.codec.notation import Notation
from hamtui.explain.diagnosis.decoding import data_pitfalls
from hamtui.explain.step import Fact, hint_step
from hamtui.explain.working import method_for
from hamtui.quiz.answers.bits import data_format
from hamtui.quiz.pack_keys import RECEIVED
from hamtui.quiz.question import Given, Question
from hamtui.quiz.question_type import QuestionType
from hamtui.quiz.spellings import bit_spellings
from hamtui.quiz.stable_random import StableRandom
from hamtui.quiz.types.find_error import DECODING_SIZES, generate_received, locating_question


def _generate(notation: Notation, k: int, rng: StableRandom) -> Given:
    return generate_received(notation.code(k), int(rng.coin_flip(0.8)), rng)


def _ask(notation: Notation, given: Given) -> Question:
    word = given["received"]
    code = notation.code_of_length(len(word))
    locating = locating_question(code, word, {"clean": 0, "corrected": 1})
    method = method_for(code)
    data_rule = method.data_rule()
    if code.inversion_mask and not code.systematic:
        data_rule = f"remove the inversion mask, and {data_rule}"
    last_hint = hint_step(f"Correct the error, if there is one. Then {data_rule}.")
    return replace(
        locating,
        setting="A codeword was received with at most one bit flipped.",
        task="What data was sent?",
        answer=code.decode(word).data or "",
        answer_format=data_format(code),
        steps=method.decoding_steps(word),
        hints=[*locating.hints, last_hint],
        pitfalls=data_pitfalls(code, word),
        facts=[*method.facts("GH"), Fact("Received", word)],
        spellings=bit_spellings,
        other_answers=None,
        asks_for_positions=False,
        asks_for_data=True,
    )


DECODE = QuestionType(
    name="decode",
    title="Recover the data",
    frequency=10,
    sizes=DECODING_SIZES[:4],
    key_sets=((RECEIVED,),),
    generate=_generate,
    ask=_ask,
    mistakes=("not-corrected",),
    needs_correction=True,
    has_standalone_step=True,
)
