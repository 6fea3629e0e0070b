"""In a polynomial's code, bits may be given as their polynomial."""

import re

from hamtui.codec.errors import InputError
from hamtui.codec.origin import Origin
from hamtui.codec.polynomials import as_bits, degree
from hamtui.codec.readers.polynomials import read_polynomial
from hamtui.quiz.answers.form import Form, bare, no_answer


def also_as_terms(form: Form, origin: Origin, names: str) -> Form:
    """`names` are the letters that the polynomial may go by, as s in s(x) = x + 1."""
    letters = f"x{origin.letter}"
    named = rf"(?i)^(?:the )?(?:remainder(?: is)?\s*[:=]?|[{names}] ?\( ?[{letters}] ?\) ?=)\s*"

    def read(text: str) -> str:
        body = re.sub(named, "", bare(text))
        in_terms = re.search(rf"(?i)(?<![\w'])[{letters}](?![a-z])", body) and "=" not in body
        # Alone, 0 and 1 are the polynomials.
        if not (in_terms or body in ("0", "1")):
            return form.read(text if body == bare(text) else body)
        try:
            value = read_polynomial(body).value
        except InputError as error:
            raise no_answer(text, form.hint) from error
        if degree(value) >= form.bits:
            raise InputError(f"That has a power above {form.bits - 1}. Give {form.hint}.")
        return as_bits(value, form.bits, origin.powers)

    return form._replace(read=read, initials=form.initials + "x")
