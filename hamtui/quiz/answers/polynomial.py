"""In a polynomial's code, bits may be given as their terms, and a position as its power."""

import re
from collections.abc import Callable

from hamtui.codec.code import Code
from hamtui.codec.errors import InputError
from hamtui.codec.polynomials import GeneratorPolynomial, as_bits, degree
from hamtui.codec.readers.polynomials import is_in_terms, read_polynomial
from hamtui.quiz.answers.format import AnswerFormat, bare, no_answer


def also_as_terms(
    form: AnswerFormat, generator: GeneratorPolynomial, names: str, unnamed: Callable[[str], str]
) -> AnswerFormat:
    """`names` are the letters that it may go by, as s in s(x) = x + 1.

    `unnamed` takes off a word in front that says what is asked for.
    """
    named = rf"(?i)^[{names}] ?\( ?[x{generator.letter}] ?\) ?=\s*"

    def read(text: str) -> str:
        body = re.sub(named, "", unnamed(text))
        body = "0" if body.lower() == "zero" else body
        if body not in ("0", "1") and ("=" in body or not is_in_terms(body, generator.letter)):
            return form.read(text if body == unnamed(text) else body)
        try:
            value = read_polynomial(body).value
        except InputError as error:
            raise no_answer(text, form.hint) from error
        if degree(value) >= form.bits:
            raise InputError(f"That has a power above {form.bits - 1}. Give {form.hint}.")
        return as_bits(value, form.bits, generator.powers)

    return form._replace(read=read, initials=form.initials + "x")


def position_of_power(code: Code, text: str) -> int | None:
    """For x^5, or e(x) = x^5; None for any other text."""
    if not (generator := code.generator_polynomial):
        return None
    body = re.sub(r"(?i)^e ?(?:\( ?\w ?\))? ?=", "", bare(text)).strip()
    one = body == "1" and body != bare(text)  # alone, that is a position
    if "=" in body or not (one or is_in_terms(body, generator.letter)):
        return None
    try:
        value = read_polynomial(body).value
    except InputError:
        return None
    positions = code.power_positions
    return (
        positions[degree(value)] if value.bit_count() == 1 and value < 2 ** len(positions) else None
    )


def also_as_a_power(form: AnswerFormat, code: Code) -> AnswerFormat:
    if not code.generator_polynomial:
        return form

    def read(text: str) -> str:
        position = position_of_power(code, text)
        return form.read(text) if position is None else str(position)

    return form._replace(read=read, initials=form.initials + "x")
