"""The names by which an answer may speak of bits and checks, in tidy spelling."""

import re
from collections.abc import Collection, Iterable, Sequence

from hamtui.codec.code import Code
from hamtui.codec.errors import InputError
from hamtui.codec.labels import bit_names, check_names, own_bit
from hamtui.quiz.answers.format import tidy


def named_positions(code: Code) -> dict[str, int]:
    """The student's own labels only: D3 is another bit in another course."""
    labels = bit_names(code).items()
    names = {tidy(label) if code.given_names else label.lower(): p for p, label in labels}
    for group, name in enumerate(check_names(code)):
        if (own := own_bit(code, group)) is not None:
            names[name.lower()] = own
    if code.overall_position is not None:
        names["overall"] = names["overall parity"] = code.overall_position
    return names


def names_at(code: Code, positions: Sequence[int]) -> dict[str, int]:
    """For an answer that is the bits at these positions: each name's place in it."""
    places = {position: place for place, position in enumerate(positions)}
    numbered = {f"{word} {p}": p for p in positions for word in ("bit", "position")}
    names = named_positions(code) | numbered
    return {name: places[position] for name, position in names.items() if position in places}


def syndrome_places(code: Code) -> dict[str, int]:
    """Each check's place in the syndrome. It goes by its own name, and by its parity bit's."""
    names = {check_names(code)[group].lower(): p for p, group in enumerate(code.syndrome_order)}
    parity = [p for group in code.syndrome_order if (p := own_bit(code, group)) is not None]
    return names | names_at(code, parity) if len(parity) == code.syndrome_bits else names


def word_letters(code: Code) -> str:
    """Where a book writes the word as r0 r1 r2, the letters that it may use. No label has them.

    Counted from 1, r4 could be the fifth bit, or a parity bit; and among v1 to v7, it is v4.
    """
    numbered = zip(code.positions, code.given_names, strict=False)
    if code.first_index or (
        _one_stem(code) and any(not re.fullmatch(rf"\D+{p}", name) for p, name in numbered)
    ):
        return ""
    taken = {name[0].lower() for name in bit_names(code).values() if " " not in name}
    return "".join(letter for letter in "rvxycbe" if letter not in taken)


def _one_stem(code: Code) -> bool:
    return len({name.rstrip("0123456789").lower() for name in code.given_names}) == 1


def initials(code: Code) -> str:
    """The letters with which the student's own names begin, except the keys for help and quit."""
    letters = {name[0].lower() for name in code.given_names} - set("hgq")
    return "".join(sorted(letters)) + ("" if code.first_index else "r")


def any_of(names: Iterable[str]) -> str:
    """A pattern for these names, which hold only letters, digits, _ and spaces."""
    return f"(?:{'|'.join(sorted(names, key=len, reverse=True)) or '(?!)'})"


def require_known(text: str, names: Collection[str]) -> None:
    """For text that is no answer: blame a name from another notation, if it has one."""
    for name in re.findall(r"\b[cdprs]\d{1,4}\b", tidy(text[:400])):
        if name not in names:
            known = [one.upper() for one in names if re.fullmatch(r"[a-z]\d+", one)]
            remedy = f"Use {', '.join(known[:8])}{', ...' if known[8:] else '.'}"
            raise InputError(
                f"{name.upper()} is no name in this answer. {remedy if known else 'Use positions.'}"
            )
