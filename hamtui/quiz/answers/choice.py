"""The grammar of one of a few words."""

import re
from collections.abc import Mapping

from hamtui.codec.errors import listed
from hamtui.quiz.answers.form import Form, no_answer, tidy

_LEAD_IN = r"(?:(?:it|that|the code|the bound) (?:is |would be )?)?(?:a )?"


def choice_form(choices: Mapping[str, str]) -> Form:
    """Each word, with a pattern for its other spellings."""
    hint = listed(choices, "or")

    def read(text: str) -> str:
        for word, spellings in choices.items():
            if re.fullmatch(rf"{_LEAD_IN}(?:{spellings})(?: code)?", tidy(text[:200])):
                return word
        raise no_answer(text, hint)

    return Form(hint, read, keys=tuple(choices))
