"""The forms that an answer takes. Each turns any ordinary spelling into one canonical string.

Text that is no answer raises `InputError`, and costs the student nothing.
"""

import re
from collections.abc import Callable, Collection
from string import digits
from typing import NamedTuple

from hamtui.codec.code import Code
from hamtui.codec.errors import InputError, counted, quoted
from hamtui.codec.words import fit, fold, read_word

_CLAIMS = {
    "none": r"n|no|none|no (errors?|bit)( detected| found)?|clean|ok|valid|correct|error[ -]free",
    "double": r"d|double|(double|two|2)[ -](bits?|(bit[ -])?errors?)( detected| flipped)?",
    "uncorrectable": r"u|uncorrectable( error)?",
}
_FILLER = r"\b(single|errors?|flipped|wrong|the|is|at|in|an?|bits?|pos|positions?|number)(?![a-z])"
_NUMBERS = ("zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten")


class Form(NamedTuple):
    hint: str  # completes "Answer with ..."
    read: Callable[[str], str]
    say: Callable[[str], str] = str  # a canonical answer, for a sentence
    # What a marker that only compares text should accept.
    spellings: Callable[[str], list[str]] = lambda answer: [answer]
    bits: int = 0  # how many, where the answer is a bit string
    initials: str = ""  # letters that begin an answer, and so are not the app's keys here
    keys: str = ""  # enough to write any answer with, for those who have only the mouse

    def verdict(self, answer: str | None, right: str) -> tuple[str, str]:
        """'Correct' or 'Not quite', and the rest of the sentence."""
        if answer == right:
            return "Correct", f"{self.say(right)}."
        theirs = "You gave no answer" if answer is None else f"You said {self.say(answer)}"
        return "Not quite", f"the answer is {self.say(right)}. {theirs}."


def _tidy(text: str) -> str:
    return " ".join(fold(text).lower().split()).strip("'\".! ")


def _refusal(text: str, hint: str) -> InputError:
    cause = f"{quoted(text.strip())} is not an answer here" if text.strip() else "Nothing is typed"
    return InputError(f"{cause}. Give {hint}.")


def _named_positions(code: Code) -> dict[str, int]:
    names = {label.lower(): position for position, label in code.label.items()}
    for name, group in zip(code.group_names, code.groups, strict=True):
        if code.positional and group.parity_position is not None:
            names[name.lower()] = group.parity_position
    if code.overall_position is not None:
        names["overall"] = names["overall parity"] = code.overall_position
    return names


def _position(token: str, names: dict[str, int]) -> int | None:
    if token in names or token.replace(" ", "") in names:
        return names.get(token, names.get(token.replace(" ", "")))
    if re.fullmatch("0b[01]{1,16}", token):
        return int(token, 2)
    # 011 may be eleven or three in binary, so more than two digits take no leading zero.
    number = re.fullmatch(r"(0?\d|[1-9]\d{1,4})(st|nd|rd|th)?", token)
    return int(number[1]) if number else _NUMBERS.index(token) if token in _NUMBERS else None


def position_form(code: Code, hint: str, any_syndrome: bool = False) -> Form:
    """A position, a bit's label, or none, double or uncorrectable.

    With `any_syndrome`, a number that the word has no position for is an answer too.
    """

    def read(text: str) -> str:
        tidy = _tidy(text)
        for claim, spellings in _CLAIMS.items():
            if re.fullmatch(rf"(an? )?({spellings})", tidy):
                return claim
        token = " ".join(re.sub(rf"{_FILLER}|[#:,=()-]", " ", tidy).split())
        position = _position(token, _named_positions(code))
        # "One bit" and "two" may count the errors instead of placing one.
        if position is None or re.match(r"-|two$|one$|(one|1) (bit|error)", tidy):
            raise _refusal(text, hint)
        if position in code.column or (any_syndrome and position <= 2**code.syndrome_bits):
            return str(position)
        remedy = "For no error, type none. " if position == 0 and "none" in hint else ""
        raise InputError(
            f"There is no position {position}. {remedy}"
            f"Positions run from {min(code.positions)} to {max(code.positions)}."
        )

    words = {"none": "no error", "double": "a double error", "uncorrectable": "uncorrectable"}

    def say(answer: str) -> str:
        return words.get(answer, f"position {answer}")

    def spellings(answer: str) -> list[str]:
        other = [f"bit {answer}", code.label[int(answer)]] if answer.isdigit() else []
        return list(dict.fromkeys([answer, say(answer).removeprefix("a "), *other]))

    return Form(hint, read, say, spellings, initials="o" if code.secded else "")  # overall, ok


def bits_form(what: str, length: int, also: Collection[int] = ()) -> Form:
    """A bit string. `also` lists wrong lengths that a mistake gives, and that count as answers."""
    hint = what.format(bits=counted(length, "bit"))

    def read(text: str) -> str:
        if re.fullmatch("[01]*[?][01?]*", text):
            raise InputError(f"Fill in the {counted(text.count('?'), 'bit')} still marked ?.")
        try:
            bits = read_word(text)
        except InputError as error:
            raise _refusal(text, hint) from error
        in_larger_digits = re.search(r"(?i)0[xo]|\)_?(8|16)|₈|₆", fold(text))
        if in_larger_digits and len(bits.lstrip("0")) <= length:
            return fit(bits, length)
        if len(bits) != length and len(bits) not in also:
            raise InputError(f"That is {counted(len(bits), 'bit')}. Give {hint}.")
        return bits

    return Form(
        hint,
        read,
        spellings=lambda bits: [bits, " ".join(bits)][: len(bits)],
        bits=length,
        keys="01",
    )


def number_form() -> Form:
    hint = "a number"

    def read(text: str) -> str:
        number = re.fullmatch(
            r"(?:[rdt] ?= ?|distance |up to )?(\w{1,6}?)"
            r"(?: ?(?:parity |check )?(?:bits?|errors?))?",
            _tidy(text),
        )
        token = number[1] if number else ""
        if token in (*_NUMBERS, "none"):
            return str(0 if token == "none" else _NUMBERS.index(token))
        if not re.fullmatch("[0-9]+", token):
            raise _refusal(text, hint)
        return str(int(token))

    return Form(hint, read, initials="o", keys=digits)  # one


def positions_form(code: Code, hint: str) -> Form:
    """A set of positions or labels, in any order, with ranges such as 4-7."""

    def read(text: str) -> str:
        names, found = _named_positions(code), set[int]()
        tidy = re.sub(r" ?(-|\.\.|\bto\b) ?", "-", _tidy(text))
        for token in re.sub(rf"{_FILLER}|\band\b|[][(){{}},;&+]", " ", tidy).split():
            ends = [_position(end, names) for end in token.split("-", 1)]
            first, last = ends[0], ends[-1]
            if first is None or last is None or max(first, last) > code.length:
                raise _refusal(token, hint)
            found.update(range(min(first, last), max(first, last) + 1))
        if not found:
            raise _refusal(text, hint)
        return spell_positions(found)

    def spellings(answer: str) -> list[str]:
        positions = answer.split()
        rows = positions, [code.label[int(position)] for position in positions]
        joined = (
            gap.join(row[::way]) for row in rows for way in (1, -1) for gap in (" ", ", ", ",")
        )
        return list(dict.fromkeys(joined))

    return Form(hint, read, spellings=spellings, initials="o", keys=f"{digits},")


def spell_positions(positions: Collection[int]) -> str:
    return " ".join(map(str, sorted(positions)))


def result_form() -> Form:
    """The result of one check."""
    hint = "0 if it holds, 1 if it fails"

    def read(text: str) -> str:
        for bit, spellings in ("0", "0|holds?|pass(es)?|ok"), ("1", "1|fails?"):
            if re.fullmatch(spellings, _tidy(text)):
                return bit
        raise _refusal(text, hint)

    return Form(hint, read, initials="ho", keys="01")  # holds, ok
