"""Recover the data from a received word that has at most one error."""

from dataclasses import replace

from hamtui.codec.notation import Notation
from hamtui.explain.diagnosis.decoding import data_pitfalls
from hamtui.explain.step import Fact, hint_step
from hamtui.explain.working import method_for
from hamtui.quiz.answers.bits import data_format
from hamtui.quiz.pack_keys import (
    RECEIVED,
)
from hamtui.quiz.question import Given, Question
from hamtui.quiz.question_type import QuestionType
from hamtui.quiz.spellings import bit_spellings
from hamtui.quiz.types.find_error import SIZES, locating_question, noisy_word


def _ask(notation: Notation, given: Given) -> Question:
    word = given["received"]
    code = notation.code_of_length(len(word))
    task = "At most one bit is flipped. What data was sent?"
    locating, method = locating_question(code, word, task, "clean", "corrected"), method_for(code)
    reading = method.data_rule()
    if code.inverted and not code.systematic:
        reading = f"take the mask off, and {reading}"
    last_hint = hint_step(f"Flip the bad bit back, if there is one. Then {reading}.")
    return replace(
        locating,
        facts=[*method.facts("GH"), Fact("Received", word)],
        answer=code.decode(word).data or "",
        answer_format=data_format(code),
        spellings=bit_spellings,
        hints=[*locating.hints, last_hint],
        pitfalls=data_pitfalls(code, word),
        other_answers=None,
        asks_for_data=True,
    )


DECODE = QuestionType(
    name="decode",
    title="Recover the data",
    frequency=10,
    sizes=SIZES[:4],
    key_sets=((RECEIVED,),),
    generate=lambda notation, k, rng: noisy_word(notation.code(k), int(rng.chance(0.8)), rng),
    ask=_ask,
    needs_correction=True,
    mistakes=("not-corrected",),
    has_key_step=True,
)
