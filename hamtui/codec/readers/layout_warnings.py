"""Warnings for equations whose default layout may not be the one that their author meant."""

import re
from collections.abc import Sequence

from hamtui.codec.origin import Equation
from hamtui.codec.readers.equations import copied_bits, sorted_names
from hamtui.codec.wording import listed


def layout_warning(equations: Sequence[Equation], text: str, advice: str) -> str:
    """Return a warning about equations that were given without a layout, or "" if none applies.

    `advice` says how to give a layout, with {} in place of the layout.
    """
    parity = [equation.parity_bit for equation in equations]
    if not all(parity):
        return ""
    data = sorted_names({name for e in equations for name in e.terms} - set(parity))
    if {_prefix(name).lower() for name in parity} == {"s"}:
        reading = "are read as parity bits" if parity[1:] else "is read as a parity bit"
        return (
            f"{listed(parity)} {reading}. If the equations give the syndrome instead, write each "
            "of them as a sum that equals 0."
        )
    word = data + parity
    assumption = f"The bits of a codeword are assumed to be in the order {_format_layout(word)}."
    if len(data) > 2 and set(data) <= copied_bits(equations).keys():
        layout = _format_layout(sorted_names(parity))
        condition = "If the equations define every bit of the codeword"
        return f"{assumption} {condition}, {advice.format(layout)}."
    numbered = {int(name[len(_prefix(name)) :]): name for name in word if name != _prefix(name)}
    by_number = [numbered[number] for number in sorted(numbered)]
    if len(numbered) == len(word) and by_number != word:
        layout = _format_layout(by_number)
        return f"{assumption} If the numbers in the names are positions, {advice.format(layout)}."
    if re.search(r"\[0\]|&", text) and "\\" not in text:
        highest_first = _format_layout(sorted_names(data)[::-1])
        layout = f"{_format_layout(sorted_names(parity)[::-1])} {highest_first}"
        return f"{assumption} To put bit 0 on the right, as hardware does, {advice.format(layout)}."
    return ""


def _prefix(name: str) -> str:
    return name.rstrip("0123456789")


def _format_layout(names: Sequence[str]) -> str:
    """Return the names as a value for --layout, with runs written as ranges.

    >>> _format_layout(["p1", "d3", "d2", "d1", "d0"])
    'p1 d3..d0'
    """
    runs: list[list[str]] = []
    for name in names:
        if runs and _is_run([*runs[-1][-2:], name]):
            runs[-1].append(name)
        else:
            runs.append([name])
    return " ".join(f"{run[0]}..{run[-1]}" if run[2:] else " ".join(run) for run in runs)


def _is_run(names: Sequence[str]) -> bool:
    """Return whether the names have one prefix, and numbers that count up or down by one."""
    prefix = _prefix(names[0])
    if any(_prefix(name) != prefix or name == prefix for name in names):
        return False
    return abs(int(names[-1][len(prefix) :]) - int(names[0][len(prefix) :])) == len(names) - 1
