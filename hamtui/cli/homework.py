"""--answer: marking a student's own homework."""

import re
from contextlib import suppress
from typing import NamedTuple

from hamtui.codec.code import Code, Decoded
from hamtui.codec.errors import InputError
from hamtui.codec.readers.words import MAX_LENGTH
from hamtui.codec.wording import counted, listed, quoted
from hamtui.explain.diagnosis.decoding import (
    corrected_pitfalls,
    data_pitfalls,
    position_pitfalls,
    syndrome_pitfalls,
)
from hamtui.explain.diagnosis.diagnose import Diagnosis, diagnose
from hamtui.explain.diagnosis.encoding import codeword_pitfalls
from hamtui.explain.diagnosis.mistakes import Pitfalls
from hamtui.explain.working.phrases import syndrome_names
from hamtui.quiz.answers.bits import (
    codeword_format,
    data_format,
    noun_in_front,
    read_bits,
    syndrome_format,
)
from hamtui.quiz.answers.format import AnswerFormat
from hamtui.quiz.answers.legacy import without_filler
from hamtui.quiz.answers.polynomial import position_of_power
from hamtui.quiz.answers.position import position_format

_WANTED = "a position, none or double; or the syndrome, the corrected word or the data"
# What an answer may be taken as: its name in JSON, and in a sentence.
_NAMES = {
    "position": "the position of the error",
    "syndrome": "the syndrome",
    "corrected": "the corrected word",
    "data": "the data",
}


class Marking(NamedTuple):
    taken_as: str
    correct: bool
    verdict: str
    diagnosis: Diagnosis
    remark: str = ""  # on how it was taken

    @property
    def lines(self) -> list[str]:
        diagnosis = self.diagnosis
        name = _NAMES.get(self.taken_as)
        taken = f"Your answer is taken as {name}. {self.remark}".strip() if name else ""
        flags = diagnosis.switch.flags if diagnosis.switch else ""
        advice = diagnosis.advice(f"If your course does that, add {flags}.")
        return [
            s for s in (taken, self.verdict, diagnosis.guess, advice, diagnosis.difference) if s
        ]


def mark_encoding(code: Code, data: str, text: str) -> Marking:
    """A codeword of the wrong length is an answer here: nothing has shown the right one."""
    form = codeword_format(code, also=range(MAX_LENGTH + 1))
    return _mark("codeword", form, form.read(text), codeword_pitfalls(code, data))


def mark_decoding(code: Code, word: str, text: str) -> Marking:
    """A word in front says what the answer is. Without one it is a position if it can be."""
    result = code.decode(word)
    position = position_format(code, _WANTED, counts=code.secded, homework=result.status)
    in_bits = {
        "syndrome": (
            syndrome_format(code, f"as {syndrome_names(code)}"),
            syndrome_pitfalls,
        ),
        "corrected": (codeword_format(code), corrected_pitfalls),
        "data": (data_format(code), data_pitfalls),
    }
    try:
        answer = _position(position, text)
    except InputError as refusal:
        if marked := _error_pattern(code, result, text):
            return mark_decoding(code, word, marked)
        name = _which(text, {name: form for name, (form, _) in in_bits.items()}, refusal)
        form, pitfalls = in_bits[name]
        return _mark(name, form, form.read(text), pitfalls(code, word))
    # Where no position 0 exists, 0 can only be a syndrome.
    if answer == "0" and result.status == "clean" and 0 not in code.column:
        answer = "none"
    marking = _mark("position", position, answer, position_pitfalls(code, word, any_number=True))
    if "0b" in text.lower():
        return marking._replace(remark="0b writes a position in binary; for bits, leave it out.")
    return marking


def _error_pattern(code: Code, result: Decoded, text: str) -> str | None:
    """The position that a pattern such as e = 0000100 marks. Without e, only the right one does."""
    rest = re.sub(r"(?i)^\s*(?:e ?=|(?:error )?(?:pattern|vector)\b ?[:=]?)", "", text)
    if (power := position_of_power(code, text)) is not None:
        named = text.lstrip().lower().startswith("e")
        return str(power) if named or power == result.position else None
    with suppress(InputError):
        bits = read_bits(rest)
        if len(bits) == code.length and bits.count("1") == 1 and bits != result.corrected:
            position = code.positions[bits.index("1")]
            return str(position) if rest != text or position == result.position else None
    return None


def _position(form: AnswerFormat, text: str) -> str:
    """What the release took for a position still is one, unless it may count the errors."""
    try:
        return form.read(text)
    except InputError:
        short, counts = without_filler(text), re.search(r"\w (bits|errors)\b", text.lower())
        small = short in ("0", "1", "2") and not re.search(r"\b(at|pos|^number)", text.lower())
        if counts or small or not _reads(form, short):
            raise
        return form.read(short)


def _which(text: str, forms: dict[str, AnswerFormat], not_a_position: InputError) -> str:
    noun, rest = noun_in_front(text)
    name = "corrected" if noun == "codeword" else noun
    if name in forms:
        return name
    try:
        length = len(read_bits(rest))
    except InputError:
        length = None
    fitting = [name for name, form in forms.items() if form.bits == length]
    if not fitting:  # bits by name, or hex with zeros to spare
        fitting = [name for name, form in forms.items() if _reads(form, text)]
    if len(fitting) == 1:
        return fitting[0]
    if fitting:
        raise InputError(
            f"{quoted(text)} may be {listed([_NAMES[name] for name in fitting], 'or')}. "
            f"Say which, as in --answer {fitting[-1]} {rest[:20]}"
        )
    if length is None:
        raise not_a_position
    sizes = listed([f"{_NAMES[name]} has {form.bits}" for name, form in forms.items()])
    raise InputError(
        f"{quoted(text)} is no position, and has {counted(length, 'bit')}, while {sizes}. "
        "Check for a missing or extra bit."
    )


def _reads(form: AnswerFormat, text: str) -> bool:
    try:
        return bool(form.read(text))
    except InputError:
        return False


def _mark(taken_as: str, form: AnswerFormat, answer: str, pitfalls: Pitfalls) -> Marking:
    if answer == pitfalls.right:
        return Marking(taken_as, True, str(form.verdict(answer, answer)), Diagnosis())
    verdict = str(form.verdict(answer, pitfalls.right))
    if not pitfalls.right:
        verdict = "Not quite: more than one bit is flipped, so the word cannot be corrected."
    return Marking(taken_as, False, verdict, diagnose(pitfalls, answer)[0])
