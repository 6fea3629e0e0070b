"""The form that an answer takes, and the spelling that every grammar starts from."""

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from hamtui.codec.errors import InputError
from hamtui.codec.readers.characters import SUBSCRIPTS, fold
from hamtui.codec.wording import quoted

NUMBER_WORDS = (
    *("zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"),
    *("eleven", "twelve"),
)
# 011 may be eleven or three in binary, so more than two digits take no leading zero.
NUMBER = rf"(?:0?\d|[1-9]\d{{1,4}}|{'|'.join(NUMBER_WORDS)})"
_SIGNS = {"→": " = ", "⇒": " = ", "×": "*", "₂": " ₂", "—": "-"}
_LEAD_IN = r"(?i)^\s*(?:(?:the |my )?answer(?: is)?|it is|it's)\b\s*[:=]?"


class AnswerVerdict(NamedTuple):
    """The verdict on an answer. Both answers are written as `AnswerFormat.say` writes them."""

    correct: bool
    expected: str
    given: str | None  # None if the question was left blank
    helped: bool = False

    @property
    def headline(self) -> str:
        return "Correct" if self.correct else "Not quite"

    def detail(self, with_given: bool = True) -> str:
        """Return the words after the headline."""
        if self.correct:
            return f"{self.expected}.{' Half marks, with help.' if self.helped else ''}"
        given = "You gave no answer" if self.given is None else f"You said {self.given}"
        return f"the answer is {self.expected}." + (f" {given}." if with_given else "")

    def __str__(self) -> str:
        return f"{self.headline}: {self.detail()}"


class AnswerFormat(NamedTuple):
    hint: str  # completes "Answer with ..."
    read: Callable[[str], str]  # to the one canonical spelling
    say: Callable[[str], str] = str  # a canonical answer, for a sentence
    bits: int = 0  # how many, where the answer is a bit string
    initials: str = ""  # letters that begin an answer, and so are not the app's keys here
    keys: Sequence[str] = ""  # enough to write any answer with, for those who have only the mouse
    intervals: Sequence[tuple[str, str]] = ()  # of a rounded answer: right values, and tolerances
    hint_for_boxes: str = ""  # in place of `hint`, on a paper that has a box for each bit
    hint_for_moodle: str = ""  # in place of `hint`, if Moodle reads less than hamtui does

    def verdict(self, answer: str | None, expected: str, helped: bool = False) -> AnswerVerdict:
        given = None if answer is None else self.say(answer)
        return AnswerVerdict(answer == expected, self.say(expected), given, helped)


def bare(text: str) -> str:
    """Without the quotes, the full stop and the 'the answer is' that stand around an answer."""
    return re.sub(_LEAD_IN, "", fold(text).strip("'\" \n")).strip("'\" \n").rstrip(".!'\" ")


def tidy(text: str) -> str:
    """In lower case, with one space between each word or sign and the next.

    >>> tidy("Answer: Bit5 (D₂) => 4+1.")
    'bit 5 ( d2 ) = 4 + 1'
    """
    text = re.sub(r"(?<=[a-z])\[(\d+)\]|(?<=\b[a-z])\((\d+)\)", r"\1\2", bare(text).lower())
    text = re.sub(r"(?<=[a-z])_?([₀-₉]+|(?<=_)\d+)", _subscript, text)
    text = re.sub(r"[-=]+>|==", "=", text.translate(str.maketrans(_SIGNS)))
    text = re.sub(r"\b(bit|pos|position)(?=\d)", r"\1 ", text)
    return " ".join(re.findall(r"\d+(?:\.\d+)+|\.\.+|i\.e\.?|\w+|\S", text))


def _subscript(found: re.Match[str]) -> str:
    return found[1].translate(SUBSCRIPTS)


def number_of(word: str) -> int:
    """The value of a word that matches `NUMBER`."""
    return NUMBER_WORDS.index(word) if word in NUMBER_WORDS else int(word)


def no_answer(text: str, hint: str) -> InputError:
    cause = f"{quoted(text.strip())} is not an answer here" if text.strip() else "Nothing is typed"
    return InputError(f"{cause}. Give {hint}.")
