"""The lesson's sentences that depend on how the student's code is defined and labelled."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from hamtui.codec.code import Code
from hamtui.codec.labels import bit_names, check_names, has_bit_names
from hamtui.codec.wording import listed
from hamtui.explain.math_text import binary_sum_text
from hamtui.explain.working import method_for
from hamtui.explain.working.equations import EquationsMethod
from hamtui.explain.working.hamming import PositionalMethod
from hamtui.learn.glossary import TERMS, Term


class Wording(NamedTuple):
    groups_explanation: Sequence[str | Term]
    groups_task: str  # asks for the second group
    syndrome_meaning: str  # follows a sentence on the syndrome that means "no error"
    syndrome_reading: Callable[[int], str]  # for an error's position; follows "which is"
    locating_rule: str = "The wrong bit is in every group whose check fails, and in no other group."
    group_pattern: str = "You have found the whole group."


def wording_for(code: Code) -> Wording:
    wordings: dict[type, Callable[[Code], Wording]] = {
        PositionalMethod: _positional,
        EquationsMethod: _equations,
    }
    return wordings.get(type(method_for(code)), _matrix)(code)


def group_names(code: Code, groups: int) -> list[str]:
    """Return the names of the checks whose bits are set in `groups`, in the syndrome's order."""
    return [check_names(code)[group] for group in code.syndrome_order if groups >> group & 1]


def checks_text(code: Code, groups: int) -> str:
    """Return a phrase such as "checks P4 and P2", or "the check of bit 4" if bits have no names."""
    names = group_names(code, groups)
    noun = "checks" if names[1:] else "check"
    if code.has_hamming_groups and not has_bit_names(code):
        noun = f"the {noun} of"
    return f"{noun} {listed(names)}"


def membership_text(code: Code, position: int) -> str:
    """Return a sentence that names the groups that a position is in."""
    names = group_names(code, code.check_columns[position])
    where = f"in the groups of {listed(names)}" if names[1:] else f"only in the group of {names[0]}"
    if code.syndrome_is_position and names[1:]:
        return f"{position} = {binary_sum_text(position)}, so position {position} is {where}."
    return f"Position {position} is {where}."


def _positional(code: Code) -> Wording:
    second = check_names(code)[1]
    return Wording(
        [
            "Each parity bit has its own group, which the board shows as a row. A dot marks a bit "
            "that is not in the group. To find the groups "
            "of a position, write it as a sum of 4, 2 and 1, using each number at most once. For "
            f"example, {membership_text(code, 5)} A position is in the group of {second} if its "
            "sum contains 2."
        ],
        f"Pick every position in the group of {second}, including position 2.",
        "Otherwise, read the syndrome as a binary number, whose bits are worth 4, 2 and 1. That is "
        "the position of the error: for example, 110 means 4 + 2 = 6.",
        lambda position: f"{binary_sum_text(position)} = {position}",
        "Then add the positions of the parity bits whose checks fail. The sum is the position of "
        "the error.",
        "This group has a pattern. Start at position 2. Take two positions (2, 3), skip two "
        "(4, 5), and take two (6, 7).",
    )


def _equations(code: Code) -> Wording:
    first, second = check_names(code)[:2]
    return Wording(
        [
            "Your code has one equation for each check, which names the bits in its group. "
            f"Check {first} has the equation {code.equations[0]}.",
            TERMS["XOR"],
        ],
        f"Check {second} has the equation {code.equations[1]}. Pick every position in its group.",
        "Otherwise, the wrong bit is in every equation that fails, and in no other equation.",
        lambda position: f"the syndrome of an error in {bit_names(code)[position]}",
    )


def _matrix(code: Code) -> Wording:
    first, second = (check_names(code)[group] for group in code.displayed_groups[:2])
    rows = code.displayed_check_matrix
    return Wording(
        [
            *(TERMS["matrix"], TERMS["parity-check matrix"]),
            f"The top row of your H is {rows[0]}, and its check is called {first}.",
        ],
        f"The second row of H is {rows[1]}. Pick every position in the group of {second}.",
        "Otherwise, the wrong bit is in exactly the groups whose checks fail, so its column of H "
        "equals the syndrome.",
        lambda position: f"column {position} of H",
    )
