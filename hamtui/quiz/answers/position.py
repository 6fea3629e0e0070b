"""The grammar of an answer about the error in a word: a position, no error or a double error.

The text is split into phrases in every possible way. Each phrase allows some outcomes: for example,
`one error` allows any position. Together they must allow exactly one.
"""

import re

from hamtui.codec.code import Code, Status
from hamtui.codec.description import describe
from hamtui.codec.errors import InputError
from hamtui.codec.wording import listed, quoted
from hamtui.quiz.answers.format import AnswerFormat, normalise, unreadable
from hamtui.quiz.answers.names import (
    name_initials,
    named_positions,
    require_known,
    syndrome_indexes,
)
from hamtui.quiz.answers.phrases import OTHER_COUNT, UNCORRECTABLE, Phrase, PhraseMatcher

_MAX_CHARACTERS = 400
_OUTCOME_TEXTS = {"none": "no error", "double": "a double error", "uncorrectable": "uncorrectable"}
Reading = frozenset[Phrase]  # the phrases of one way to split the text


def position_format(
    code: Code, description: str, allows_double: bool = False, homework: Status | None = None
) -> AnswerFormat:
    """Return the format of a position. With `allows_double`, none and double are answers too.

    `homework` is the decoder's status, for an answer to a question that hamtui did not ask. Such an
    answer may also be a value of the syndrome that is not a position in the word.
    """

    def display(answer: str) -> str:
        return _OUTCOME_TEXTS.get(answer, f"position {answer}")

    read = _Reader(code, description, allows_double, homework).read
    letters = name_initials(code) + ("o" if code.secded else "")  # for "overall" and "ok"
    letters += "t" if allows_double else ""  # for "two errors"
    return AnswerFormat(description, read, display, initials=letters)


class _Reader:
    def __init__(
        self, code: Code, description: str, allows_double: bool, homework: Status | None
    ) -> None:
        self._code, self._description = code, description
        self._allows_double, self._homework = allows_double, homework
        self._matcher = PhraseMatcher(code, allows_double, is_homework=homework is not None)

    def read(self, text: str) -> str:
        words = normalise(text).removesuffix(" ?") if len(text) <= _MAX_CHARACTERS else ""
        readings = set() if re.search(r"(^|[=:] )- \d", words) else self._readings(words)
        if not readings:
            names = {**named_positions(self._code), **syndrome_indexes(self._code)}
            require_known(text, names, self._code.positions)
            raise unreadable(text, self._description)
        possible = {reading for reading in readings if self._out_of_range(reading) is None}
        if not possible:
            raise self._range_error(min(filter(None, map(self._out_of_range, readings))))
        consistent = {each: allowed for each in possible if (allowed := self._outcomes(each))}
        if not consistent:
            parts = min((_meaning(reading) for reading in possible), key=lambda m: (len(m), m))
            raise InputError(
                f"The parts of {quoted(text.strip())} disagree: they say {parts}. "
                f"Give {self._description}."
            )
        outcome, *others = frozenset().union(*consistent.values())
        if others or outcome == OTHER_COUNT or not any(map(_has_conclusion, consistent)):
            raise self._ambiguity_error(text, consistent)
        return outcome

    def _readings(self, words: str) -> set[Reading]:
        """Return every way to split the whole text into phrases."""
        readings_up_to: dict[int, set[Reading]] = {0: {frozenset()}}
        for start in [0, *(gap.end() for gap in re.finditer(" ", words))]:
            readings = readings_up_to.pop(start, set())
            for end, phrase in self._matcher.phrases_at(words, start) if readings else ():
                # Once phrases disagree, more of them would only multiply the readings.
                readings_up_to.setdefault(end + 1, set()).update(
                    reading | {phrase}
                    if phrase and (not reading or self._outcomes(reading))
                    else reading
                    for reading in readings
                )
        return readings_up_to.get(len(words) + 1, set()) - {frozenset()}

    def _outcomes(self, reading: Reading) -> frozenset[str]:
        allowed = frozenset.intersection(*(phrase.outcomes for phrase in reading))
        if allowed == UNCORRECTABLE:  # a double error is uncorrectable
            double = self._homework == "double" if self._homework else self._code.secded
            return frozenset(["double" if double else "uncorrectable"])
        return allowed

    def _out_of_range(self, reading: Reading) -> str | None:
        """Return a number in the reading that is not a position in the word, if there is one."""
        numbers = [
            number
            for number, *others in (phrase.outcomes for phrase in reading if phrase.is_conclusion)
            if number.isdigit() and not others and int(number) not in self._code.check_columns
            if not (self._homework and number in self._matcher.numbers)
        ]
        return min(numbers, default=None)  # a set has no fixed order

    def _range_error(self, number: str) -> InputError:
        first, last = min(self._code.positions), max(self._code.positions)
        remedy = ""
        if number == "0" and self._allows_double:
            remedy = " If there is no error, type none."
        elif number == "0":
            convention = describe(self._code)
            remedy = (
                " If you found no failing check, you may have used another convention. "
                f"This question uses {convention}."
            )
        return InputError(
            f"There is no position {number}. The positions are {first} to {last}.{remedy}"
        )

    def _ambiguity_error(self, text: str, consistent: dict[Reading, frozenset[str]]) -> InputError:
        meanings = sorted(set(map(_meaning, consistent)))
        if not any(map(_has_conclusion, consistent)):
            cause = "looks like a syndrome or a check, but the question asks for a position"
        elif len(set(consistent.values())) > 1:
            cause = f"may mean {listed(meanings[:3], 'or')}"
        else:
            cause = "says how many errors there are, but not where"
        double = ", or type none or double" if self._allows_double else ""
        return InputError(
            f"{quoted(text.strip())} {cause}. Give the position as a decimal number{double}."
        )


def _has_conclusion(reading: Reading) -> bool:
    return any(phrase.is_conclusion for phrase in reading)


def _meaning(reading: Reading) -> str:
    return listed(sorted(phrase.meaning for phrase in reading))
