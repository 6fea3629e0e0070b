"""The grammar of one of a few words."""

import re
from collections.abc import Mapping

from hamtui.codec.wording import listed
from hamtui.quiz.answers.format import AnswerFormat, no_answer, tidy

_LEAD_IN = r"(?:(?:it|that|the code|the bound) (?:is |would be )?)?(?:a )?"


def choice_format(choices: Mapping[str, str]) -> AnswerFormat:
    """Each word, with a pattern for its other spellings."""
    hint = listed(choices, "or")

    def read(text: str) -> str:
        for word, spellings in choices.items():
            if re.fullmatch(rf"{_LEAD_IN}(?:{spellings})(?: code)?", tidy(text[:200])):
                return word
        raise no_answer(text, hint)

    return AnswerFormat(hint, read, keys=tuple(choices))
