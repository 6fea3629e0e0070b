"""The grammar of a list of bits: positions or names in any order, with ranges such as 4-7."""

import re
from collections.abc import Callable, Collection
from string import digits

from hamtui.codec.code import Code
from hamtui.codec.errors import InputError
from hamtui.codec.labels import check_names, has_sequential_names, own_bit
from hamtui.codec.wording import listed, quoted
from hamtui.quiz.answers.format import NUMBER, AnswerFormat, no_answer, number_of, tidy
from hamtui.quiz.answers.names import any_of, initials, named_positions, require_known

_LONGEST = 4000  # characters


def join_positions(positions: Collection[int]) -> str:
    return " ".join(map(str, sorted(positions)))


def members_format(code: Code, group: int) -> AnswerFormat:
    """The positions in a group. The list may begin as its key does: `P4 checks`."""
    hint = "the positions, with spaces between"
    name, own = check_names(code)[group], own_bit(code, group)

    def read(text: str) -> str:
        words = tidy(text)
        # A dash makes a range of P4-7, but not of P4 - 5, 6, 7.
        mark = r"[:=]|-(?= \w+ \S)"
        subject = re.match(rf"(?:it|{name.lower()}) (?:checks|covers|({mark})) ", words)
        found = _listed(code, words[subject.end() if subject else 0 :], text, hint)
        if subject and subject[1] and own is not None and own not in found:
            raise InputError(
                f"That may or may not count {name} itself. Give only the list, with all that it "
                "checks."
            )
        return join_positions(found)

    return _form(code, hint, read)


def checkers_format(code: Code, position: int) -> AnswerFormat:
    """The parity bits over a position. The list may be written as its sum: `5 = 4 + 1`."""
    hint = "their positions or names, with spaces between"

    def read(text: str) -> str:
        itself = rf"(?:(?:position|bit) )?{position}"
        words = re.sub(rf"^{itself} = | (?:=|checks?) {itself}$", "", tidy(text))
        if has_sequential_names(code) and re.search(r"(parity|check) bits \d", words):
            raise InputError("Those numbers may be names or positions. Write p in front of a name.")
        found = _listed(code, words, text, hint)
        # P1-P4 may mean two bits or three, and 3 may mean the third parity bit.
        if strays := sorted(found - set(code.parity_positions)):
            raise InputError(f"That takes in position {strays[0]}, which is data. Give {hint}.")
        return join_positions(found)

    return _form(code, hint, read)


def read_positions(code: Code, text: str, hint: str) -> list[int]:
    """Some of a word's bits, ascending."""
    found = sorted(_listed(code, tidy(text), text, hint))
    if found[0] not in code.column or found[-1] not in code.column:
        first, last = min(code.positions), max(code.positions)
        raise InputError(f"There is no such position. They run from {first} to {last}.")
    return found


def _listed(code: Code, words: str, text: str, hint: str) -> set[int]:
    names = {name: p for name, p in named_positions(code).items() if " " not in name}
    for name, at in named_positions(code).items() if code.given_names else ():
        if " " in name and name.split()[-1].isdigit() and re.search(rf"\b{name}\b", words):
            raise InputError(f"'{name}' is a name here, for position {at}. Give numbers alone.")
    bit = rf"(?:(?:bit|position|pos|#) )?(?:{any_of(names)}|{NUMBER}|\d{{1,4}}(?:st|nd|rd|th))"
    item = re.compile(
        rf"({bit})(?: (?:-|\.\.+|to|through) ({bit})| \( ({bit}) \))?(?:(?: (?:[,;&+]|and))* |$)"
    )

    def position(word: str) -> int:
        word = re.sub(r"(?<=\d)(st|nd|rd|th)$", "", word.split()[-1])
        number = names[word] if word in names else number_of(word)
        if number > code.length:
            raise InputError(f"There is no position {word}. Give {hint}.")
        return number

    words = re.sub(r"^(?:the )?(?:positions|(?:parity |check )?bits)(?: :)? ", "", words)
    words = re.sub(r"^[\[({] (.*) [\])}]$", r"\1", words).removesuffix(" ,")
    if re.fullmatch(r"\w+( - \w+){2,}", words):  # too many for a range
        words = words.replace(" - ", " ")
    if not words or len(words) > _LONGEST:
        raise no_answer(text, hint)
    found: set[int] = set()
    while words:
        if not (one := item.match(words)):
            require_known(text, names)
            raise no_answer(text, hint)
        first, last, gloss = (position(word) if word else None for word in one.groups())
        assert first is not None
        if gloss not in (None, first):
            parts = listed(f"position {p}" for p in (first, gloss))
            raise InputError(f"The parts of {quoted(text.strip())} disagree: {parts}. Give one.")
        ends = sorted([first, first if last is None else last])
        span = set(range(ends[0], ends[1] + 1))
        by_name = last is not None and one[1] in names and one[2] in names
        if by_name and first in code.data_positions and span - set(code.data_positions):
            raise InputError(
                f"{quoted(text.strip())} may or may not take in the parity bits "
                "between. List each bit."
            )
        found |= span
        words = words[one.end() :]
    return found


def _form(code: Code, hint: str, read: Callable[[str], str]) -> AnswerFormat:
    return AnswerFormat(hint, read, initials="o" + initials(code), keys=f"{digits},")
