"""The grammar of a count: a number, which may have the name or the unit of what is asked for."""

import re
from string import digits

from hamtui.codec.errors import InputError
from hamtui.codec.wording import quoted
from hamtui.quiz.answers.format import NUMBER_WORDS, AnswerFormat, normalise, to_number, unreadable

GUESS_PROBABILITY = 1 / 3  # a student who guesses a count picks one of a few numbers
_NUMBER = rf"(?:\d{{1,6}}|{'|'.join(NUMBER_WORDS)})"


def number_format(names: str, units: str, bound: str = "") -> AnswerFormat:
    """Return the format of a count.

    `names` and `units` are regular expressions for the name that may come before the number, and
    the unit that may come after it. So if t is asked for, `d = 5` is rejected. With a `bound`,
    < or >, the answer may be written as that limit: `r >= 7`.
    """
    description = "a number"
    expression = rf"{_NUMBER}(?: [+-] {_NUMBER})*"
    limit = {"": "", "<": "| < =| ≤", ">": "| > =| ≥"}[bound]
    grammar = re.compile(
        rf"(?:(?:the |it )?(?:{names})(?: [=:]| is{limit})? )?(?:up to |at most |at least )?"
        rf"(?P<sides>none|no(?= )|{expression}(?: = {expression})*)(?: ?(?:{units}))?"
    )

    def read(text: str) -> str:
        match = grammar.fullmatch(normalise(text))
        if not match and re.fullmatch(rf"[a-z]+ (?:= )?{_NUMBER}", normalise(text)):
            cause = f"{quoted(text.strip())} may not be the number that the question asks for"
            raise InputError(f"{cause}. Give only that number, without a name.")
        if not match:
            raise unreadable(text, description)
        if match["sides"] in ("none", "no"):
            return "0"
        sides = match["sides"].split(" = ")
        if not any(re.fullmatch(_NUMBER, side) for side in sides):  # 2-3 may be a range
            raise InputError(
                f"{quoted(text.strip())} is a calculation or a range. "
                "Give the result as one number."
            )
        values = {_evaluate(side) for side in sides}
        if len(values) > 1:
            raise InputError(
                f"The sides of the equation {quoted(text.strip())} are not equal. Give one number."
            )
        return str(values.pop())

    return AnswerFormat(description, read, initials="ot", keypad=digits)  # "one" and "two"


def _evaluate(expression: str) -> int:
    terms = re.findall(r"([+-]) (\w+)", f"+ {expression}")
    return sum(to_number(word) * (1 if sign == "+" else -1) for sign, word in terms)
