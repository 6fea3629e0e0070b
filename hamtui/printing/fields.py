"""What JSON says of a code and of a word."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from hamtui.codec.code import Code, Decoded

if TYPE_CHECKING:
    from hamtui.explain.step import Step

Fields = dict[str, object]


def code_fields(code: Code) -> Fields:
    """The convention, and whatever else it takes to fix this code."""
    fields: Fields = {"convention": vars(code.convention)}
    if not code.syndrome_is_position:
        fields["check_matrix"] = code.shown_checks
        fields["corrects"] = code.corrects
    if code.by_polynomial:
        powers = code.origin.powers
        fields["polynomial"] = f"{code.origin.polynomial:b}"[:: 1 if powers == "high" else -1]
        fields |= {"powers": powers, "non_systematic": bool(code.message_transform)}
    if code.origin.names:
        fields["names"] = code.origin.names
    if code.origin.layout:
        fields["layout"] = code.origin.layout
    if code.inverted:
        fields["invert"] = f"{code.inverted:0{code.length}b}"
    if not code.origin.first:
        fields["index_from"] = 0
    return fields


def encoded_fields(code: Code, data: str) -> Fields:
    return {"data": data, "codeword": code.encode(data), **code_fields(code)}


def decoded_fields(code: Code, result: Decoded) -> Fields:
    names = "received", "status", "syndrome", "position", "corrected", "data"
    checks = [
        {"parity_position": check.parity_position, "holds": check.holds, "overall": check.overall}
        for check in result.checks
    ]
    return {name: getattr(result, name) for name in names} | code_fields(code) | {"checks": checks}


def working_fields(steps: Sequence[Step]) -> Fields:
    return {"working": [step.text for step in steps]} if steps else {}
