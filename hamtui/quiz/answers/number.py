"""The grammar of a count: a number, with a name or a unit only of what the question asks for."""

import re
from string import digits

from hamtui.codec.errors import InputError
from hamtui.codec.wording import quoted
from hamtui.quiz.answers.format import NUMBER_WORDS, AnswerFormat, no_answer, number_of, tidy

NUMBER_LUCK = 1 / 3  # a guess at a small count is one of the few numbers near it
_NUMBER = rf"(?:\d{{1,6}}|{'|'.join(NUMBER_WORDS)})"


def number_format(names: str, units: str, bound: str = "") -> AnswerFormat:
    """`names` and `units` are patterns for what may stand before and after, in tidy spelling.

    The number that a question gives has another name, so `d = 5` never passes for `t = 5`.
    With a `bound`, < or >, the answer may be written as that limit: `r >= 7`.
    """
    hint = "a number"
    total = rf"{_NUMBER}(?: [+-] {_NUMBER})*"
    limit = {"": "", "<": "| < =| ≤", ">": "| > =| ≥"}[bound]
    grammar = re.compile(
        rf"(?:(?:the |it )?(?:{names})(?: [=:]| is{limit})? )?(?:up to |at most |at least )?"
        rf"(?P<totals>none|no(?= )|{total}(?: = {total})*)(?: ?(?:{units}))?"
    )

    def read(text: str) -> str:
        found = grammar.fullmatch(tidy(text))
        if not found and re.fullmatch(rf"[a-z]+ (?:= )?{_NUMBER}", tidy(text)):
            cause = f"{quoted(text.strip())} may be another number than the one asked for"
            raise InputError(f"{cause}. Give that one alone.")
        if not found:
            raise no_answer(text, hint)
        if found["totals"] in ("none", "no"):
            return "0"
        totals = found["totals"].split(" = ")
        if not any(re.fullmatch(_NUMBER, one) for one in totals):  # 2-3 may be a range
            raise InputError(f"{quoted(text.strip())} is not worked out. Give one number.")
        values = {_value(one) for one in totals}
        if len(values) > 1:
            raise InputError(f"The sides of {quoted(text.strip())} disagree. Give one number.")
        return str(values.pop())

    return AnswerFormat(hint, read, initials="o", keys=digits)  # one


def _value(total: str) -> int:
    terms = re.findall(r"([+-]) (\w+)", f"+ {total}")
    return sum(number_of(word) * (1 if sign == "+" else -1) for sign, word in terms)
