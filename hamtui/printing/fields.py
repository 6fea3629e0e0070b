"""The JSON fields that several commands share."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from hamtui.codec.code import Code, Decoded
from hamtui.codec.description import code_fields

if TYPE_CHECKING:
    from hamtui.explain.step import Step

Fields = dict[str, object]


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
