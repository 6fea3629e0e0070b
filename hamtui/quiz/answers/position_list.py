"""The grammar of a list of bits: positions or names in any order, with ranges such as 4-7."""

import re
from collections.abc import Callable, Collection
from string import digits

from hamtui.codec.code import Code
from hamtui.codec.errors import InputError
from hamtui.codec.labels import check_names, has_sequential_names, parity_bit_of_check
from hamtui.codec.wording import listed, quoted
from hamtui.quiz.answers.format import NUMBER, AnswerFormat, normalise, to_number, unreadable
from hamtui.quiz.answers.names import any_of, name_initials, named_positions, require_known

_MAX_CHARACTERS = 4000


def join_positions(positions: Collection[int]) -> str:
    return " ".join(map(str, sorted(positions)))


def members_format(code: Code, group: int) -> AnswerFormat:
    """Return the format of the positions in a group. The list may begin with `P4 checks`."""
    description = "the positions, separated by spaces"
    name, own = check_names(code)[group], parity_bit_of_check(code, group)

    def read(text: str) -> str:
        words = normalise(text)
        # A dash makes a range of P4-7, but not of P4 - 5, 6, 7.
        sign = r"[:=]|-(?= \w+ \S)"
        subject = re.match(rf"(?:it|{name.lower()}) (?:checks|covers|({sign})) ", words)
        positions = _read_list(code, words[subject.end() if subject else 0 :], text, description)
        if subject and subject[1] and own is not None and own not in positions:
            raise InputError(
                f"It is not clear whether your answer includes {name} itself. "
                f"Give only the list of all the positions that {name} checks."
            )
        return join_positions(positions)

    return _list_format(code, description, read)


def covering_format(code: Code, position: int) -> AnswerFormat:
    """Return the format of the parity bits that check a position. It accepts `5 = 4 + 1`."""
    description = "the positions of the parity bits, separated by spaces"

    def read(text: str) -> str:
        itself = rf"(?:(?:position|bit) )?{position}"
        words = re.sub(rf"^{itself} = | (?:=|checks?) {itself}$", "", normalise(text))
        if has_sequential_names(code) and re.search(r"(parity|check) bits \d", words):
            raise InputError(
                "Your numbers may be positions or the names of parity bits. "
                "For a name, write p before the number."
            )
        positions = _read_list(code, words, text, description)
        # P1-P4 may mean two bits or three, and 3 may mean the third parity bit.
        if data := sorted(positions - set(code.parity_positions)):
            raise InputError(
                f"Your answer includes position {data[0]}, which is a data bit. "
                f"Give only {description}."
            )
        return join_positions(positions)

    return _list_format(code, description, read)


def read_positions(code: Code, text: str, description: str) -> list[int]:
    """Read a list of a word's bits, and return their positions in ascending order."""
    positions = sorted(_read_list(code, normalise(text), text, description))
    if positions[0] not in code.check_columns or positions[-1] not in code.check_columns:
        first, last = min(code.positions), max(code.positions)
        raise InputError(
            f"Your answer includes a position that is not in the word. "
            f"The positions are {first} to {last}."
        )
    return positions


def _read_list(code: Code, words: str, text: str, description: str) -> set[int]:
    names = {name: p for name, p in named_positions(code).items() if " " not in name}
    for name, number in named_positions(code).items() if code.given_names else ():
        if " " in name and name.split()[-1].isdigit() and re.search(rf"\b{name}\b", words):
            raise InputError(
                f"In this code, '{name}' is the name of the bit at position {number}. "
                "Give only the numbers of the positions."
            )
    bit = rf"(?:(?:bit|position|pos|#) )?(?:{any_of(names)}|{NUMBER}|\d{{1,4}}(?:st|nd|rd|th))"
    item = re.compile(
        rf"({bit})(?: (?:-|\.\.+|to|through) ({bit})| \( ({bit}) \))?(?:(?: (?:[,;&+]|and))* |$)"
    )

    def position(word: str) -> int:
        word = re.sub(r"(?<=\d)(st|nd|rd|th)$", "", word.split()[-1])
        number = names[word] if word in names else to_number(word)
        if number > code.length:
            raise InputError(f"There is no position {word}. Give {description}.")
        return number

    words = re.sub(r"^(?:the )?(?:positions|(?:parity |check )?bits)(?: :)? ", "", words)
    words = re.sub(r"^[\[({] (.*) [\])}]$", r"\1", words).removesuffix(" ,")
    if re.fullmatch(r"\w+( - \w+){2,}", words):  # too many for a range
        words = words.replace(" - ", " ")
    if not words or len(words) > _MAX_CHARACTERS:
        raise unreadable(text, description)
    positions: set[int] = set()
    while words:
        if not (match := item.match(words)):
            require_known(text, names)
            raise unreadable(text, description)
        first, last, in_brackets = (position(word) if word else None for word in match.groups())
        assert first is not None
        if in_brackets not in (None, first):
            parts = listed(f"position {p}" for p in (first, in_brackets))
            raise InputError(
                f"The parts of {quoted(text.strip())} disagree: they say {parts}. "
                "Give only one of them."
            )
        ends = sorted([first, first if last is None else last])
        span = set(range(ends[0], ends[1] + 1))
        by_name = last is not None and match[1] in names and match[2] in names
        if by_name and first in code.data_positions and span - set(code.data_positions):
            raise InputError(
                f"It is not clear whether the range in {quoted(text.strip())} includes "
                "parity bits. List each bit separately."
            )
        positions |= span
        words = words[match.end() :]
    return positions


def _list_format(code: Code, description: str, read: Callable[[str], str]) -> AnswerFormat:
    return AnswerFormat(description, read, initials="ot" + name_initials(code), keypad=f"{digits},")
