"""--answer: marking a student's own homework."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from hamtui.codec.code import Code
from hamtui.codec.words import MAX_LENGTH
from hamtui.explain.decoding_faults import diagnose_position, outcome
from hamtui.explain.diagnosis import Diagnosis
from hamtui.explain.encoding_faults import diagnose_codeword
from hamtui.quiz.forms import Form, bits_form, position_form


class Marking(NamedTuple):
    correct: bool
    verdict: str
    diagnosis: Diagnosis


def mark_codeword(code: Code, data: str, text: str) -> Marking:
    form = bits_form("your codeword, in bits", code.length, range(MAX_LENGTH + 1))
    return _mark(form, form.read(text), code.encode(data), partial(diagnose_codeword, code, data))


def mark_position(code: Code, word: str, text: str) -> Marking:
    form = position_form(code, "a position, none, double or uncorrectable", any_syndrome=True)
    answer, right = form.read(text), outcome(code.decode(word))
    # Where no position 0 exists, 0 can only be a syndrome. And a double error is uncorrectable.
    if (answer, right) == ("uncorrectable", "double") or (
        (answer, right) == ("0", "none") and 0 not in code.column
    ):
        answer = right
    return _mark(form, answer, right, partial(diagnose_position, code, word))


def _mark(form: Form, answer: str, right: str, diagnose: Callable[[str], Diagnosis]) -> Marking:
    correct, verdict = answer == right, ": ".join(form.verdict(answer, right))
    return Marking(correct, verdict, Diagnosis() if correct else diagnose(answer))
