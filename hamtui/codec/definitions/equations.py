"""Codes given by parity equations, whose names become the labels."""

from dataclasses import replace
from functools import lru_cache

from hamtui.codec.bits import first_dependent, reduce_rows
from hamtui.codec.code import Code
from hamtui.codec.convention import LAYOUTS, Convention
from hamtui.codec.definitions.checks import assemble, own_bits, require_shape, solved
from hamtui.codec.errors import InputError
from hamtui.codec.origin import Equation, Origin, OriginKind
from hamtui.codec.readers.equations import copies_in, in_order_of_name, read_equations
from hamtui.codec.wording import listed


@lru_cache(maxsize=16)
def equations_code(text: str, layout: str, convention: Convention, labels: str, first: int) -> Code:
    """`layout` is empty, one of `LAYOUTS`, or the names with spaces between."""
    equations = read_equations(text)
    if layout and layout not in LAYOUTS:
        equations = _without_copies(equations, layout.lower().split())
    names = in_order_of_name({name for equation in equations for name in equation.names})
    parity = _parity_names(equations, names)
    word = _laid_out(equations, names, parity, layout, convention)
    require_shape(len(word) - len(parity), len(parity))
    bit, rows = _bits(word), _rows(equations, word)
    parity_bits = [bit[name] for name in parity]
    own = own_bits(rows, parity_bits)
    own |= {index: bit[e.subject] for index, e in enumerate(equations) if e.subject}
    data_bits = [bit[name] for name in word if name not in parity]
    if convention.parity == "odd":
        equations = tuple(equation._replace(odd=True) for equation in equations)
    origin = Origin(OriginKind.EQUATIONS, labels, first, equations=equations)
    code = assemble(rows, own, _in_turn(rows, parity_bits), data_bits, convention, origin)
    if code.overall_position is not None:
        word.insert(code.index(code.overall_position), _overall_name(word, parity))
    return replace(
        code,
        origin=origin._replace(names=tuple(word)),
        odd_groups=sum(equation.odd << index for index, equation in enumerate(equations)),
    )


def _without_copies(equations: tuple[Equation, ...], layout: list[str]) -> tuple[Equation, ...]:
    """With c3 = m1 and a layout that lists c3 alone, c3 is that data bit itself."""
    copies = {old: new for old, new in copies_in(equations).items() if old.lower() not in layout}
    rest = tuple(
        equation._replace(terms=tuple(copies.get(name, name) for name in equation.terms))
        for equation in equations
        if equation.subject not in copies.values()
    )
    # Read again, so that what the renaming has spoilt is refused.
    return read_equations("; ".join(map(str, rest))) if rest else equations


def _bits(word: list[str]) -> dict[str, int]:
    return {name: bit for bit, name in enumerate(reversed(word))}


def _rows(equations: tuple[Equation, ...], word: list[str]) -> list[int]:
    bit = _bits(word)
    return [sum(1 << bit[name] for name in equation.names) for equation in equations]


def _parity_names(equations: tuple[Equation, ...], names: list[str]) -> list[str]:
    """Those that the equations define and, for the rest, those that the fewest equations have."""
    rows, bit = _rows(equations, names), _bits(names)
    if (index := first_dependent(rows)) is not None:
        raise InputError(
            f"Equation {index + 1} is a sum of those before it, so it repeats or contradicts them. "
            "Check it for a slip, or leave it out."
        )
    if len(names) == len(equations):
        raise InputError("The equations fix every bit, and leave none for data. Give fewer.")
    subjects = [equation.subject for equation in equations if equation.subject]
    found = [names[-1 - b] for b in solved(rows, len(names), (bit[name] for name in subjects))]
    if circular := [name for name in subjects if name not in found]:
        raise InputError(
            f"The equations define {circular[0]} in a circle. Write it as a sum of data bits."
        )
    return subjects + in_order_of_name(set(found) - set(subjects))


def _laid_out(
    equations: tuple[Equation, ...],
    names: list[str],
    parity: list[str],
    layout: str,
    convention: Convention,
) -> list[str]:
    data = [name for name in names if name not in parity]
    if layout and layout not in LAYOUTS:
        return _as_listed(layout.split(), names)
    if layout == "mixed":
        return _mixed(data, parity, convention)
    if not layout and not all(equation.subject for equation in equations):
        return list(names)
    return parity + data if layout == "parity-first" else data + parity


def _mixed(data: list[str], parity: list[str], convention: Convention) -> list[str]:
    """Counting from position 1: the parity bits at the powers of two, while the data lasts."""
    word = list(data)
    for index, name in enumerate(parity):
        word.insert(2**index - 1, name)
    return word if convention.order == "ltr" else word[::-1]


def _as_listed(layout: list[str], names: list[str]) -> list[str]:
    """A name that no equation has is a data bit that nothing checks."""
    spelling = {name.lower(): name for name in names}
    word = [spelling.get(name.lower(), name) for name in layout]
    if missing := in_order_of_name(set(names) - set(word)):
        raise InputError(
            f"The layout leaves out {listed(missing[:8])}{', and more' if missing[8:] else ''}. "
            f"List every name in the equations, or give {listed(LAYOUTS, 'or')}."
        )
    return word


def _in_turn(rows: list[int], parity_bits: list[int]) -> dict[int, int]:
    """The equations as given, each once it has one unknown left; the rest, solved together."""
    rules: dict[int, int] = {}
    for _ in parity_bits:
        for row in rows:
            unknown = [bit for bit in parity_bits if row >> bit & 1 and bit not in rules]
            if len(unknown) == 1:
                rules[unknown[0]] = row
                break
    return rules | {b: row for b, row in reduce_rows(rows, parity_bits).items() if b not in rules}


def _overall_name(word: list[str], parity: list[str]) -> str:
    """The parity bits' letters, with the next number that is free."""
    stem, taken = parity[-1].rstrip("0123456789"), {name.lower() for name in word}
    used = [int(n[len(stem) :]) for n in word if n.startswith(stem) and n[len(stem) :].isdigit()]
    numbers = range(max(used, default=-1) + 1, max(used, default=0) + len(word) + 2)
    return next(name for number in numbers if (name := f"{stem}{number}").lower() not in taken)
