"""The convention that heads a sheet: only what is true of every question on it."""

from collections.abc import Sequence

from hamtui.codec.convention import first_side
from hamtui.quiz.question import ConventionScope, Question

_OVERALL = {
    "none": "There is no overall parity bit.",
    "end": "The overall parity bit has the last position.",
    "zero": "The overall parity bit is at position 0.",
}


def shared_convention(questions: Sequence[Question]) -> str:
    """Empty where no question has a convention."""
    codes = [question.word_code for question in questions if question.has_convention]
    worded = [question.word_code for question in questions if question.is_about_a_word]
    aspects = []
    if any(code.has_hamming_groups or code.odd for code in worded):
        aspects.append(
            {"" if code.inverted else f"Parity is {code.convention.parity}." for code in worded}
        )
    if any(question.scope is ConventionScope.FULL for question in questions):
        sides = (first_side(code.convention) for code in worded)
        aspects.append({f"Positions are counted from the {side}." for side in sides})
    if any(code.has_hamming_groups or code.secded for code in codes):
        aspects.append({_OVERALL[code.convention.overall] for code in codes})
    shared = [one for one, *others in aspects if one and not others]
    if codes and (len(shared) < len(aspects) or not shared):
        shared.append(
            "Each question states the rest." if shared else "Each question states its own."
        )
    return " ".join(shared)
