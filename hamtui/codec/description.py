"""A code in words."""

from hamtui.codec.code import Code
from hamtui.codec.convention import first_side
from hamtui.codec.labels import bit_names

_WAYS = {"matrix": "matrix code", "equations": "by equations"}
_SHORTER = {"matrix code": "matrix", "by equations": "equations"}


def describe(code: Code, short: bool = False) -> str:
    """The convention, such as '(7,4), even parity, position 1 left'."""
    origin, parity = code.origin, code.convention.parity
    parts = [f"({code.length},{code.data_bits}){' SECDED' if code.secded else ''}"]
    if not code.corrects:
        parts.append("detects only")
    if (way := _WAYS.get(origin.way)) and (code.corrects or not short):
        parts.append(_SHORTER[way] if short else way)
    if code.by_polynomial:
        parts.append("polynomial" if short else f"{origin.powers}est power left")
    if code.has_hamming_groups or code.odd:
        parts.append(parity if short else f"{parity} parity")
    if origin.layout:
        parts.append(origin.layout.replace("-", " "))
    if code.inverted:
        parts.append("inverted")
    parts.append(f"position {min(code.positions)} {first_side(code.convention)}")
    if code.overall_position is not None and not short:
        parts.append(f"overall bit {code.overall_position}")
    return ", ".join(parts)


def why_it_cannot_correct(code: Code) -> str:
    """Why a code cannot correct one error; empty for one that can."""
    if code.corrects:
        return ""
    noun = "" if code.origin.names else "position "
    name = bit_names(code) if code.origin.names else {p: str(p) for p in code.positions}
    seen: dict[int, int] = {}
    for position, column in sorted(code.column.items(), key=lambda item: (item[1] > 0, item[0])):
        if not column:
            cause = f"no check covers {noun}{name[position]}, so an error there even goes unseen"
            break
        if (twin := seen.setdefault(column, position)) != position:
            cause = f"errors at {noun}{name[twin]} and {noun}{name[position]} give one syndrome"
            break
    return f"This code detects errors, but cannot correct one: {cause}."
