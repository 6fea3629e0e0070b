"""Descriptions of a code: as data, as a short text, and as JSON fields."""

from typing import NamedTuple

from hamtui.codec.code import Code
from hamtui.codec.convention import Convention, Order, Parity, numbering_side
from hamtui.codec.labels import bit_names
from hamtui.codec.origin import OriginKind
from hamtui.codec.polynomials import divide, polynomial_to_bits


class CodeSummary(NamedTuple):
    """The size and the convention of a code, as fields that logic can compare."""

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


def is_cyclic(code: Code) -> bool:
    """Return whether g(x) divides x^n + 1, where n leaves out any overall parity bit."""
    generator = code.generator_polynomial
    if generator is None:
        return False
    return not divide(1 << len(code.power_positions) | 1, generator.value)[1]


def code_name(code: Code, short: bool = False) -> str:
    """Return the code's family and size, such as "Hamming (7,4)" or "(7,4) cyclic code"."""
    size = f"({code.length},{code.data_bits})"
    if code.has_hamming_groups:
        return f"Extended Hamming {size}" if code.secded and not short else f"Hamming {size}"
    # Odd parity or a mask can move the all-zero word out of the code, which is then not linear.
    is_linear = not code.failing_checks("0")
    if code.generator_polynomial is None:
        return f"{size} {'linear' if is_linear else 'block'} code"
    family = "cyclic" if is_linear and is_cyclic(code) else "polynomial"
    return f"{size} {'' if short or code.overall_position is None else 'extended '}{family} code"


def describe(code: Code, short: bool = False) -> str:
    """Return the code's title, such as "Hamming (7,4), even parity, numbered from the left"."""
    summary = summarise(code)
    name = code_name(code, short)
    has_usual_numbering = (summary.first_position, summary.order) == (1, "ltr")
    if short and summary.powers and not has_usual_numbering:
        name = f"({summary.length},{summary.data_bits}) code"  # to leave room for the numbering
    secded = " SECDED" if code.has_hamming_groups else " (SECDED)"
    parts = [name + secded if summary.secded else name]
    if not summary.can_correct:
        parts.append("detects only" if short else "detects errors only")
    if summary.powers and not short:
        parts.append(f"{summary.powers}est power first")
    if summary.parity:
        parts.append(f"{summary.parity} parity")
    if summary.layout:
        parts.append(summary.layout.replace("-", " " if short else " bits "))
    if summary.inverted:
        parts.append("inverted" if short else "inverted by a mask")
    if not (summary.powers or short) or not has_usual_numbering:
        start = "numbered from the" if summary.first_position else "numbered from 0 on the"
        parts.append(f"{start} {numbering_side(code.convention)}")
    # The overall parity bit is usually last. In Hamming's own layout, the only other place is 0.
    is_usual = summary.overall_position in (None, max(code.positions)) or code.syndrome_is_position
    if not (short or is_usual):
        parts.append(f"overall parity bit at position {summary.overall_position}")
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
    places = {
        p: f"in {name}" if code.given_names else f"at position {p}"
        for p, name in bit_names(code).items()
    }
    position_by_column: dict[int, int] = {}
    for position, column in sorted(
        code.check_columns.items(), key=lambda item: (item[1] > 0, item[0])
    ):
        if not column:
            return (
                "This code cannot correct errors, and it does not detect every single error: "
                f"no check fails for an error {places[position]}."
            )
        if (other := position_by_column.setdefault(column, position)) != position:
            break
    return (
        f"This code can detect errors, but it cannot correct them: an error {places[other]} gives "
        f"the same syndrome as an error {places[position]}."
    )
