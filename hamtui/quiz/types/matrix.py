"""Questions on G and H."""

from dataclasses import replace

from hamtui.codec.code import Code
from hamtui.codec.definitions.matrix import systematic_check_matrix
from hamtui.codec.description import describe
from hamtui.codec.errors import InputError
from hamtui.codec.notation import Notation
from hamtui.codec.options import with_secded
from hamtui.explain.diagnosis.decoding import syndrome_pitfalls
from hamtui.explain.working.steps import check_steps, locating_steps
from hamtui.quiz.answers.bits import syndrome_format
from hamtui.quiz.guide import checking_guide
from hamtui.quiz.question import Given, Question, QuestionType, code_facts, hint_step
from hamtui.quiz.stable_random import StableRandom
from hamtui.quiz.types.decoding import noisy_word
from hamtui.quiz.types.encoding import encoding_question

_TALLEST_G = 11


def _code(notation: Notation, data_bits: int) -> Code:
    """The student's own code as a matrix or, where they have none, the systematic one.

    It is only multiplied by, so it has even parity and no mask.
    """
    plain = notation._replace(parity="even", secded=False, invert="")
    if notation.by_matrix:
        return plain.code(data_bits)
    bare = Notation(notation.order, labels=notation.labels, index_from=notation.index_from)
    if not (notation.equations or notation.polynomial):
        return bare._replace(check_matrix=systematic_check_matrix(data_bits)).code(data_bits)
    code = plain.code(data_bits)
    return bare._replace(generator=code.generator, check_matrix=code.check_matrix).code(data_bits)


def _draw(notation: Notation, k: int, rng: StableRandom) -> Given:
    if k <= _TALLEST_G and rng.chance(0.5):
        return {"data": rng.bits(k)}
    return noisy_word(_code(notation, k), int(rng.chance(0.9)), rng)


def _ask(notation: Notation, given: Given) -> Question:
    if "data" in given:
        question = encoding_question(_code(notation, len(given["data"])), given["data"])
        return replace(question, task="Multiply the data by G. What is the codeword?", cells="")
    word, own_code = given["received"], notation.is_defined or notation.polynomial
    if notation.secded and not len(word) & len(word) - 1 and not own_code:
        raise InputError("A matrix question has no overall bit. Leave it out, or give H yourself.")
    code = _code(notation, with_secded(notation, False).code_of_length(len(word)).data_bits)
    checks = check_steps(code, word)
    steps = [*checks, *locating_steps(code, word)]
    method = "For each row of H, XOR the received bits that stand under its ones."
    return Question(
        code=code,
        task="Multiply H by the received word. What is the syndrome?",
        facts={**code_facts(code, "H"), "Received": word},
        answer_format=syndrome_format(code, "{bits}, top row first"),
        answer=code.decode(word).syndrome,
        steps=steps,
        pitfalls=syndrome_pitfalls(code, word),
        hints=[hint_step(method), *checks[:-1]],
        convention=describe(code),
        guide=checking_guide(code, word, steps)[:-1],
        received=word,
    )


MATRIX = QuestionType(
    name="matrix",
    title="Matrices",
    frequency=7,
    sizes=((4,), (4, 8), (11,)),
    keys=(("data",), ("received",)),
    draw=_draw,
    ask=_ask,
    tasks=("data", "received"),
)
