"""Descriptions of a code: as data, as a short text, and as JSON fields."""

from typing import NamedTuple

from hamtui.codec.code import Code
from hamtui.codec.convention import Convention, Order, Parity, numbering_side
from hamtui.codec.labels import bit_names
from hamtui.codec.origin import OriginKind
from hamtui.codec.polynomials import polynomial_to_bits

_LONG_AND_SHORT_NAMES = {
    OriginKind.MATRIX: ("matrix code", "matrix"),
    OriginKind.EQUATIONS: ("by equations", "equations"),
}


class CodeSummary(NamedTuple):
    """The facts that `describe` states, as fields that logic can compare."""

    length: int
    data_bits: int
    secded: bool
    can_correct: bool
    kind: OriginKind
    powers: str | None  # None without a generator polynomial
    parity: Parity | None  # None where it is even and the definition does not mention it
    layout: str
    inverted: bool
    first_position: int
    order: Order
    overall_position: int | None


def summarise(code: Code) -> CodeSummary:
    generator = code.generator_polynomial
    return CodeSummary(
        code.length,
        code.data_bits,
        code.secded,
        code.can_correct,
        code.origin.kind,
        generator.powers if generator else None,
        code.convention.parity if code.has_hamming_groups or code.odd_parity else None,
        code.origin.layout,
        bool(code.inversion_mask),
        min(code.positions),
        code.convention.order,
        code.overall_position,
    )


def describe(code: Code, short: bool = False) -> str:
    """Return the code's size and convention, such as '(7,4), even parity, position 1 left'."""
    summary = summarise(code)
    parts = [f"({summary.length},{summary.data_bits}){' SECDED' if summary.secded else ''}"]
    if not summary.can_correct:
        parts.append("detects only")
    if (names := _LONG_AND_SHORT_NAMES.get(summary.kind)) and (summary.can_correct or not short):
        parts.append(names[short])
    if summary.powers:
        parts.append("polynomial" if short else f"{summary.powers}est power left")
    if summary.parity:
        parts.append(summary.parity if short else f"{summary.parity} parity")
    if summary.layout:
        parts.append(summary.layout.replace("-", " "))
    if summary.inverted:
        parts.append("inverted")
    parts.append(f"position {summary.first_position} {numbering_side(Convention(summary.order))}")
    if summary.overall_position is not None and not short:
        parts.append(f"overall bit {summary.overall_position}")
    return ", ".join(parts)


def code_json_fields(code: Code | None) -> dict[str, object]:
    """Return the JSON fields that define a code, or only the default convention for None."""
    if code is None:
        return {"convention": vars(Convention())}
    fields: dict[str, object] = {"convention": vars(code.convention)}
    if not code.syndrome_is_position:
        fields |= {"check_matrix": code.displayed_check_matrix, "corrects": code.can_correct}
    if generator := code.generator_polynomial:
        fields["polynomial"] = polynomial_to_bits(
            generator.value, generator.degree + 1, generator.powers
        )
        fields |= {"powers": generator.powers, "non_systematic": bool(code.message_transform)}
    if code.given_names:
        fields["names"] = code.given_names
    if code.origin.layout:
        fields["layout"] = code.origin.layout
    if code.inversion_mask:
        fields["invert"] = f"{code.inversion_mask:0{code.length}b}"
    if not code.first_index:
        fields["index_from"] = 0
    return fields


def why_it_cannot_correct(code: Code) -> str:
    """Return a sentence on why a code cannot correct one error, or "" if it can."""
    if code.can_correct:
        return ""
    noun = "" if code.given_names else "position "
    names = bit_names(code) if code.given_names else {p: str(p) for p in code.positions}
    position_by_column: dict[int, int] = {}
    for position, column in sorted(
        code.check_columns.items(), key=lambda item: (item[1] > 0, item[0])
    ):
        if not column:
            cause = f"no check covers {noun}{names[position]}, so an error there even goes unseen"
            break
        if (other := position_by_column.setdefault(column, position)) != position:
            cause = f"errors at {noun}{names[other]} and {noun}{names[position]} give one syndrome"
            break
    return f"This code detects errors, but cannot correct one: {cause}."
