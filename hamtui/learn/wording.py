"""The sentences of the basic lesson that depend on how the student's code is worked by hand."""

from collections.abc import Callable
from typing import NamedTuple

from hamtui.codec.code import Code
from hamtui.codec.labels import bit_names, check_names
from hamtui.explain.math_text import binary_sum_text
from hamtui.explain.working import method_for
from hamtui.explain.working.equations import EquationsMethod
from hamtui.explain.working.hamming import PositionalMethod

_SEVERAL_CHECKS = (
    "A Hamming code finds the bad bit with several checks, each on its own group of bits."
)


class Wording(NamedTuple):
    groups_text: str
    groups_task: str  # asks for the second group
    syndrome_meaning: str
    syndrome_reading: Callable[[int], str]  # for an error's position; follows "which is"
    locating_rule: str = "Then look for the bit that is in exactly the rows that fail."
    group_pattern: str = ""


def wording_for(code: Code) -> Wording:
    wordings: dict[type, Callable[[Code], Wording]] = {
        PositionalMethod: _positional,
        EquationsMethod: _equations,
    }
    return wordings.get(type(method_for(code)), _matrix)(code)


def _positional(code: Code) -> Wording:
    p1, p2, p4 = check_names(code)[:3]
    return Wording(
        "Each parity bit checks its own group of bits, shown in its row. Every position is a "
        "sum of 1, 2 and 4 in just one way, which is its number in binary. That sum names "
        f"its groups: 5 = 4 + 1, so {p4} and {p1} check position 5.",
        f"Pick every position that {p2} checks, its own too.",
        "In binary it is the bad bit's position: 110 would be 4 + 2 = 6.",
        lambda position: f"{binary_sum_text(position)} = {position}",
        "Then add up the positions of the parity bits that fail. Some courses recompute the "
        "parity bits and see which differ, which comes to the same.",
        f"From position 2 on, {p2} takes two and skips two. ",
    )


def _equations(code: Code) -> Wording:
    first, second = check_names(code)[:2]
    return Wording(
        f"{_SEVERAL_CHECKS} Your code has an equation for each check, which names the bits in its "
        f"group. The first is {code.equations[0]}, and its check is called {first}.",
        f"The second is {code.equations[1]}. Pick every position that {second} checks.",
        "The bad bit is in every equation that fails, and in no other.",
        lambda position: f"the pattern of {bit_names(code)[position]}",
    )


def _matrix(code: Code) -> Wording:
    first, second = check_names(code)[:2]
    return Wording(
        f"{_SEVERAL_CHECKS} Your code lists them in a matrix, H: a row for each check, with a 1 at "
        f"each of its bits. Row 1 is {code.check_matrix[0]}, and its check is called {first}.",
        f"Row 2 is {code.check_matrix[1]}. Pick every position that {second} checks.",
        "The bad bit is in just the rows that fail: its column of H is the syndrome.",
        lambda position: f"column {position} of H",
    )
