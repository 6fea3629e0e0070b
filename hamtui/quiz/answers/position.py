"""The grammar of a verdict on a word: a position, no error, or a double error.

The text is cut into phrases, in every way that it can be. Each phrase allows some verdicts, as
`one error` allows any position, and together they must leave exactly one.
"""

import re

from hamtui.codec.code import Code, Status
from hamtui.codec.description import describe
from hamtui.codec.errors import InputError
from hamtui.codec.wording import listed, quoted
from hamtui.quiz.answers.format import AnswerFormat, no_answer, tidy
from hamtui.quiz.answers.names import initials, named_positions, require_known, syndrome_places
from hamtui.quiz.answers.phrases import HOPELESS, MANY, Phrase, Phrasebook

_LONGEST = 400  # characters; no verdict needs more
_WORDS = {"none": "no error", "double": "a double error", "uncorrectable": "uncorrectable"}
Reading = frozenset[Phrase]


def position_format(
    code: Code, hint: str, counts: bool = False, homework: Status | None = None
) -> AnswerFormat:
    """With `counts`, the question offers none and double as well as a position.

    `homework` is the decoder's status, for an answer to a question that hamtui did not ask. That
    may also be a number which the word has no position for.
    """

    def say(answer: str) -> str:
        return _WORDS.get(answer, f"position {answer}")

    read = _Reader(code, hint, counts, homework).read
    letters = initials(code) + ("o" if code.secded else "")  # overall, ok
    return AnswerFormat(hint, read, say, initials=letters)


class _Reader:
    def __init__(self, code: Code, hint: str, counts: bool, homework: Status | None) -> None:
        self._code, self._hint, self._counts, self._homework = code, hint, counts, homework
        self._book = Phrasebook(code, counts, terse=homework is not None)

    def read(self, text: str) -> str:
        words = tidy(text).removesuffix(" ?") if len(text) <= _LONGEST else ""
        readings = set() if re.search(r"(^|[=:] )- \d", words) else self._readings(words)
        if not readings:
            require_known(text, {**named_positions(self._code), **syndrome_places(self._code)})
            raise no_answer(text, self._hint)
        possible = {reading for reading in readings if self._no_such_position(reading) is None}
        if not possible:
            raise self._outside(min(filter(None, map(self._no_such_position, readings))))
        sound = {reading: allowed for reading in possible if (allowed := self._allowed(reading))}
        if not sound:
            parts = min((_meaning(reading) for reading in possible), key=lambda m: (len(m), m))
            raise InputError(
                f"The parts of {quoted(text.strip())} disagree: {parts}. Give {self._hint}."
            )
        verdict, *others = frozenset().union(*sound.values())
        if others or verdict == MANY or not any(map(_decides, sound)):
            raise self._doubt(text, sound)
        return verdict

    def _readings(self, words: str) -> set[Reading]:
        """Every way of cutting the whole text into phrases."""
        up_to: dict[int, set[Reading]] = {0: {frozenset()}}
        for start in [0, *(gap.end() for gap in re.finditer(" ", words))]:
            readings = up_to.pop(start, set())
            for end, phrase in self._book.phrases_at(words, start) if readings else ():
                # Once phrases disagree, more of them would only multiply the readings.
                up_to.setdefault(end + 1, set()).update(
                    reading | {phrase}
                    if phrase and (not reading or self._allowed(reading))
                    else reading
                    for reading in readings
                )
        return up_to.get(len(words) + 1, set()) - {frozenset()}

    def _allowed(self, reading: Reading) -> frozenset[str]:
        allowed = frozenset.intersection(*(phrase.verdicts for phrase in reading))
        if allowed == HOPELESS:  # a double error is uncorrectable
            double = self._homework == "double" if self._homework else self._code.secded
            return frozenset(["double" if double else "uncorrectable"])
        return allowed

    def _no_such_position(self, reading: Reading) -> str | None:
        """A number in the reading that the word has no position for."""
        for number, *others in (phrase.verdicts for phrase in reading if phrase.decides):
            if number.isdigit() and not others and int(number) not in self._code.column:
                spelt_by_a_syndrome = number in self._book.numbers
                if not (self._homework and spelt_by_a_syndrome):
                    return number
        return None

    def _outside(self, number: str) -> InputError:
        first, last = min(self._code.positions), max(self._code.positions)
        remedy = ""
        if number == "0" and self._counts:
            remedy = "For no error, type none. "
        elif number == "0":
            convention = describe(self._code, short=True)
            remedy = f"If every check holds, look at the convention: {convention}. "
        return InputError(
            f"There is no position {number}. {remedy}Positions run from {first} to {last}."
        )

    def _doubt(self, text: str, sound: dict[Reading, frozenset[str]]) -> InputError:
        meanings = sorted(set(map(_meaning, sound)))
        if not any(map(_decides, sound)):
            cause = "is only the working"
        elif len(set(sound.values())) > 1:
            cause = f"may mean {listed(meanings[:3], 'or')}"
        else:
            cause = "counts errors, and does not say where"
        double = ", or type none or double" if self._counts else ""
        return InputError(f"{quoted(text.strip())} {cause}. Give the position as a number{double}.")


def _decides(reading: Reading) -> bool:
    return any(phrase.decides for phrase in reading)


def _meaning(reading: Reading) -> str:
    return listed(sorted(phrase.meaning for phrase in reading))
