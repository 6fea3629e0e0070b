"""Multiply data by G, or multiply H by a received word."""

from dataclasses import replace

from hamtui.codec.errors import InputError
from hamtui.codec.notation import Notation
from hamtui.codec.options import with_secded
from hamtui.explain.diagnosis.decoding import syndrome_pitfalls
from hamtui.explain.step import Fact, hint_step
from hamtui.explain.working import method_for
from hamtui.quiz.answers.bits import syndrome_format
from hamtui.quiz.guide import checking_guide
from hamtui.quiz.pack_keys import DATA, RECEIVED
from hamtui.quiz.question import ConventionScope, Given, Question, answer_step
from hamtui.quiz.question_type import QuestionType
from hamtui.quiz.spellings import bit_spellings
from hamtui.quiz.stable_random import StableRandom
from hamtui.quiz.types.encode import encoding_question
from hamtui.quiz.types.find_error import generate_received

_MAX_G_ROWS = 11


def _generate(notation: Notation, k: int, rng: StableRandom) -> Given:
    if k <= _MAX_G_ROWS and rng.coin_flip(0.5):
        return {"data": rng.bits(k)}
    return generate_received(notation.as_matrix_code(k), int(rng.coin_flip(0.9)), rng)


def _ask(notation: Notation, given: Given) -> Question:
    if "data" in given:
        question = encoding_question(notation.as_matrix_code(len(given["data"])), given["data"])
        task = "Multiply the data by the generator matrix G to find the codeword."
        return replace(question, task=task, cells="")
    word = given["received"]
    if notation.secded and len(word).bit_count() == 1 and not notation.has_custom_code:
        raise InputError(
            "A matrix question uses a code with no overall parity bit. "
            "Remove that bit from 'received', or give your own H with the key 'check_matrix'."
        )
    code = notation.as_matrix_code(with_secded(notation, False).code_of_length(len(word)).data_bits)
    checks = method_for(code).group_steps(word)
    syndrome = code.decode(word).syndrome
    result = answer_step(f"The syndrome is {syndrome}.")
    steps = [*checks, *method_for(code).locating_steps(word), result]
    rule = "For each row of H, XOR the received bits at the positions where that row has a 1."
    return Question(
        task="Use the parity-check matrix H to find the syndrome of the received word.",
        answer=syndrome,
        answer_format=syndrome_format(code, "starting with the bit from the top row of H"),
        steps=steps,
        hints=[hint_step(rule), *checks[:-1]],
        pitfalls=syndrome_pitfalls(code, word),
        facts=[*method_for(code).facts("H"), Fact("Received", word)],
        spellings=bit_spellings,
        code=code,
        scope=ConventionScope.FULL,
        guided_steps=checking_guide(code, word, steps)[:-1],
        received=word,
    )


MATRIX = QuestionType(
    name="matrix",
    title="Matrices",
    frequency=7,
    sizes=((4,), (4, 8), (11,)),
    key_sets=((DATA,), (RECEIVED,)),
    generate=_generate,
    ask=_ask,
    task_keys=("data", "received"),
    has_standalone_step=True,
)
