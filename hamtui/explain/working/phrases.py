"""Phrases about a code's bits and checks, which the working and the feedback share."""

from collections.abc import Sequence

from hamtui.codec.code import Code
from hamtui.codec.labels import bit_names, check_names
from hamtui.codec.wording import counted, listed
from hamtui.explain.math_text import parity_word


def check_result(passes: bool) -> str:
    return "holds" if passes else "fails"


def check_clause(passes: bool) -> str:
    """Return the end of a sentence that works out a check. The app colours the result in it."""
    return f"it {check_result(passes)}"


def wanted_parity(code: Code, noun: str = "") -> str:
    """What every group should be: even or odd, then the noun, then any exceptions."""
    named = zip(check_names(code), code.groups, strict=True)
    others = [name for name, group in named if code.is_odd(group.mask) != code.odd]
    if len(others) in (0, len(code.groups)):
        return parity_word(code.odd != bool(others)) + noun
    return f"{code.convention.parity}{noun} (but {parity_word(not code.odd)} for {listed(others)})"


def checks_over(code: Code, position: int) -> list[str]:
    return [check_names(code)[group] for group in code.groups_in(code.column[position])]


def checked_by(names: list[str]) -> str:
    return f"{listed(names) or 'nothing'} {'check' if names[1:] else 'checks'} it"


def _in_a_row(names: list[str]) -> str:
    return (", " if " " in names[0] else " ").join(names)


def label_list(code: Code, positions: Sequence[int]) -> str:
    return _in_a_row([bit_names(code)[position] for position in positions])


def syndrome_names(code: Code) -> str:
    return _in_a_row([check_names(code)[index] for index in code.syndrome_order])


def state_of(code: Code, word: str, group: int) -> str:
    check = code.checks(word)[group]
    where = "the word" if check.overall else "its group"
    return f"{where} has {counted(check.ones, 'one')}, so {check_clause(check.holds)}"
