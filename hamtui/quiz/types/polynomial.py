"""Encode with a generator polynomial, or divide a received word by it."""

from dataclasses import replace
from functools import partial

from hamtui.codec.definitions.cyclic import generator_polynomial_of
from hamtui.codec.definitions.positional import parity_bits_for
from hamtui.codec.errors import InputError
from hamtui.codec.notation import Notation
from hamtui.codec.polynomials import PRIMITIVE_POLYNOMIALS, bits_to_polynomial, format_polynomial
from hamtui.explain.diagnosis.cyclic import remainder_faults
from hamtui.explain.diagnosis.mistakes import Findings, Pitfalls, bit_guess_probability
from hamtui.explain.math_text import terms_text
from hamtui.explain.step import Fact, Step, hint_step
from hamtui.explain.working import method_for
from hamtui.quiz.answers.bits import syndrome_format
from hamtui.quiz.pack_keys import DATA, RECEIVED
from hamtui.quiz.question import ConventionScope, Given, Question
from hamtui.quiz.question_type import QuestionType
from hamtui.quiz.spellings import bit_spellings
from hamtui.quiz.stable_random import StableRandom
from hamtui.quiz.types.encode import encoding_question
from hamtui.quiz.types.find_error import generate_received


def _generate(notation: Notation, k: int, rng: StableRandom) -> Given:
    """Generate a word. If the notation has no polynomial, add `g` and sometimes `product`."""
    given: dict[str, str] = {}
    if not notation.polynomial:
        g = PRIMITIVE_POLYNOMIALS[max(parity_bits_for(k), 3)]
        mirrored = bits_to_polynomial(f"{g:b}", "low")  # which is primitive too
        given = {"g": format_polynomial(rng.pick((g, mirrored)))}
    if rng.coin_flip(0.4):
        code = _cyclic_notation(notation, given).code(k)
        return {**given, **generate_received(code, rng.pick((1, 1, 2, 0)), rng)}
    while "1" not in (data := rng.bits(k)):
        pass
    return given | {"data": data} | ({"product": "yes"} if given and rng.coin_flip(0.3) else {})


def _ask(notation: Notation, given: Given) -> Question:
    cyclic = _cyclic_notation(notation, given)
    if "data" in given:
        code = cyclic.code(len(given["data"]))
        question = encoding_question(code, given["data"])
        if code.systematic:  # otherwise the fact about the form gives the method
            task = f"Encode this data, using division by g({generator_polynomial_of(code).letter})."
            question = replace(question, task=task)
        return replace(question, scope=ConventionScope.POWERS)
    word = given["received"]
    code = cyclic.code_of_length(len(word))
    method = method_for(code)
    expected, steps = code.decode(word).syndrome, method.checking_steps(word)
    generator = generator_polynomial_of(code)
    g = f"g({generator.letter})"
    rule = f"Write the word as a polynomial, and divide it by {g}. Do not append any 0s first."

    def examine(answer: str) -> Findings:
        answered, remainder = (
            terms_text(bits_to_polynomial(bits, generator.powers), generator)
            for bits in (answer, expected)
        )
        return Findings(
            difference=f"Dividing the word by {g} gives the remainder {remainder}. "
            f"Your answer means that the remainder is {answered}."
        )

    return Question(
        task=f"Divide the received word by {g} to find its syndrome (the remainder).",
        answer=expected,
        answer_format=syndrome_format(code, f"{cyclic.powers}est power first"),
        steps=[*steps, Step("Syndrome", (method.syndrome_text(word),), word)],
        hints=[hint_step(rule), steps[0]],
        pitfalls=Pitfalls(
            expected,
            partial(remainder_faults, code, word),
            examine,
            partial(bit_guess_probability, expected),
        ),
        facts=[*method.facts(""), Fact("Received", word)],
        spellings=bit_spellings,
        code=code,
        scope=ConventionScope.POWERS,
        cells=word,
        received=word,
    )


def _cyclic_notation(student: Notation, given: Given) -> Notation:
    """Return the notation of the polynomial code alone, with no odd parity, SECDED or mask."""
    if not (g := given.get("g", student.polynomial)):
        raise InputError(
            "A polynomial question with a fixed word needs a generator polynomial. "
            'Add one, such as polynomial = "x^3 + x + 1".'
        )
    return Notation(
        student.order,
        labels=student.labels,
        index_from=student.index_from if student.polynomial else 1,
        polynomial=g,
        powers=student.powers,
        non_systematic="product" in given or student.non_systematic,
    )


POLYNOMIAL = QuestionType(
    name="polynomial",
    title="Polynomials",
    frequency=4,
    sizes=((4,), (4, 6), (7, 11)),
    key_sets=((DATA,), (RECEIVED,)),
    generate=_generate,
    ask=_ask,
    task_keys=("data", "received"),
    mistakes=("reversed-powers", "not-shifted", "quotient-kept", "other-form"),
    uses_custom_code=False,
)
