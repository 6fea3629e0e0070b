"""Where the rule that makes a word of equations may not be what their author meant."""

import re
from collections.abc import Sequence

from hamtui.codec.origin import Equation
from hamtui.codec.readers.equations import copies_in, in_order_of_name
from hamtui.codec.wording import listed


def doubt_about(equations: Sequence[Equation], text: str) -> str:
    """For equations that come without a layout; empty when there is none."""
    parity = [equation.subject for equation in equations]
    if not all(parity):
        return ""
    data = in_order_of_name({name for e in equations for name in e.terms} - set(parity))
    if {_stem(name).lower() for name in parity} == {"s"}:
        return (
            f"{listed(parity)} are taken as parity bits. If they are a syndrome, set each sum = 0."
        )
    word = data + parity
    rule = f"The word is taken as {_layout(word)}."
    if len(data) > 2 and set(data) <= copies_in(equations).keys():
        whole = _layout(in_order_of_name(parity))
        return f"{rule} If the equations give the whole codeword, add --layout '{whole}'."
    numbered = {int(name[len(_stem(name)) :]): name for name in word if name != _stem(name)}
    by_number = [numbered[number] for number in sorted(numbered)]
    if len(numbered) == len(word) and by_number != word:
        return f"{rule} If the numbers are positions, add --layout '{_layout(by_number)}'."
    if re.search(r"\[0\]|&", text) and "\\" not in text:
        highest_first = _layout(in_order_of_name(data)[::-1])
        return (
            f"{rule} For bit 0 at the right, as in hardware, add "
            f"--layout '{_layout(in_order_of_name(parity)[::-1])} {highest_first}'."
        )
    return ""


def _stem(name: str) -> str:
    return name.rstrip("0123456789")


def _layout(names: Sequence[str]) -> str:
    """
    >>> _layout(["p1", "d3", "d2", "d1", "d0"])
    'p1 d3..d0'
    """
    runs: list[list[str]] = []
    for name in names:
        if runs and _continues([*runs[-1][-2:], name]):
            runs[-1].append(name)
        else:
            runs.append([name])
    return " ".join(f"{run[0]}..{run[-1]}" if run[2:] else " ".join(run) for run in runs)


def _continues(names: Sequence[str]) -> bool:
    stem = _stem(names[0])
    if any(_stem(name) != stem or name == stem for name in names):
        return False
    return abs(int(names[-1][len(stem) :]) - int(names[0][len(stem) :])) == len(names) - 1
