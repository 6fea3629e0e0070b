"""Finding the questions on a paper whose answers another question prints.

Each question has a set of values that it prints, and a set of values that would reveal its answer.
Both come from its data. A pack's own text is not searched.
"""

from collections.abc import Hashable, Iterator, Sequence
from enum import Enum
from typing import NamedTuple

from hamtui.codec.bits import Rows
from hamtui.codec.code import Code
from hamtui.codec.wording import counted, listed, numbered
from hamtui.quiz.answers.rows import split_rows
from hamtui.quiz.pack_keys import KeyRole
from hamtui.quiz.question import Question, QuestionSpec
from hamtui.quiz.selection.dealer import DealtQuestion
from hamtui.quiz.selection.generator import values_with_role
from hamtui.quiz.types.bound import BOUND
from hamtui.quiz.types.coverage import COVERAGE
from hamtui.quiz.types.message import MESSAGE
from hamtui.quiz.types.parity_count import PARITY_COUNT
from hamtui.quiz.types.probability import PROBABILITY
from hamtui.quiz.types.systematic import SYSTEMATIC

# Two equal bit strings are a coincidence unless they have at least this many bits.
_MIN_RELATED_BITS = 7  # if both belong to one code, or if the pack fixes both
_MIN_UNRELATED_BITS = 12
_MAX_WARNINGS = 5


class Leaked(Enum):
    """The thing that is printed. Each value completes "question 2 shows ..."."""

    MATRIX = "that matrix"
    CODEWORD = "that codeword"
    BITS = "those bits"
    GROUPS = "the parity groups, as the rows of H"
    SIZE = "the size (n,k) of such a code"


class Leak(NamedTuple):
    number: int  # the question whose answer is printed
    sources: tuple[int, ...]  # the questions that print it
    leaked: Leaked
    is_fixed: bool  # the question is the same with every seed


_Value = tuple[Leaked, Hashable]


def find_leaks(
    paper: Sequence[tuple[QuestionSpec, Question]], dealt: Sequence[DealtQuestion]
) -> Iterator[Leak]:
    """Yield at most one leak for each question. `dealt` says how each one was generated."""
    fixed = list(map(_is_fixed, dealt))
    printed_by: dict[_Value, list[int]] = {}
    secrets = []
    for number, ((spec, question), is_fixed) in enumerate(zip(paper, fixed, strict=True), 1):
        printed = set(_printed_values(spec, question, is_fixed))
        for value in printed:
            printed_by.setdefault(value, []).append(number)
        # A value that the question prints itself is no secret, as when an encoding is a row of G.
        revealing = list(_revealing_values(spec, question, is_fixed))
        secrets.append(revealing if printed.isdisjoint(revealing) else [])
    for number, values in enumerate(secrets, 1):
        if found := next((value for value in values if value in printed_by), None):
            yield Leak(number, tuple(printed_by[found]), found[0], fixed[number - 1])


def _is_fixed(dealt: DealtQuestion) -> bool:
    """Return whether a pack gives the question's values, or its size is all that it has."""
    return not dealt.generator or bool(
        dealt.generator.size and dealt.spec.kind == PARITY_COUNT.name
    )


def _printed_values(spec: QuestionSpec, question: Question, fixed: bool) -> Iterator[_Value]:
    code = question.code
    words = [*values_with_role(spec, KeyRole.WORD).values(), question.received or ""]
    words += split_rows(spec.given["codewords"]) if "codewords" in spec.given else ()
    for fact in question.facts:
        if fact.matrix:
            yield Leaked.MATRIX, frozenset(fact.rows)
            words += fact.rows if fact.matrix == "G" else ()
        if code and fact.matrix == "H":
            yield _groups_value(code, fact.rows)
    if code and (g := code.generator_polynomial):
        powers = (str(g.value >> power & 1) for power in range(g.degree + 1))
        words.append(code.with_bits("0" * code.length, code.power_positions, powers))
    for word in words:
        yield from _word_values(word, code, fixed)
    if code and code.can_correct and (question.is_about_a_word or _names_its_code(spec)):
        yield _size_value(code)
        if code.overall_position is not None:  # it shows the code without that bit too
            yield Leaked.SIZE, (code.length - 1, code.data_bits, 3)
    if spec.kind == BOUND.name and "length" in spec.given:
        n, k, t = (int(spec.given[key]) for key in ("length", "data_bits", "corrects"))
        yield Leaked.SIZE, (n, k, 2 * t + 1)


def _names_its_code(spec: QuestionSpec) -> bool:
    return spec.kind == PROBABILITY.name and spec.given["event"].lower() != "uncoded"


def _revealing_values(spec: QuestionSpec, question: Question, fixed: bool) -> Iterator[_Value]:
    code, given = question.code, spec.given
    if spec.kind == SYSTEMATIC.name:
        yield Leaked.MATRIX, frozenset(split_rows(question.answer))
    elif spec.kind == PARITY_COUNT.name:
        yield _size_value(question.required_code)
    elif spec.kind == BOUND.name and "length" not in given:
        k, r = (int(given.get(key, question.answer)) for key in ("data_bits", "parity_bits"))
        yield Leaked.SIZE, (k + r, k, 2 * int(given["corrects"]) + 1)
    elif spec.kind == COVERAGE.name:
        yield _groups_value(question.required_code, question.required_code.check_matrix)
    elif question.codeword and not question.received:  # the answer is all or part of it
        yield from _word_values(question.codeword, code, fixed)
    elif question.answer_format.bit_count or spec.kind == MESSAGE.name:
        yield from _word_values("".join(split_rows(question.answer)), code, fixed)


def _word_values(word: str, code: Code | None, fixed: bool) -> Iterator[_Value]:
    """Yield a value for each context in which an equal word would not be a coincidence."""
    same_code = (frozenset(code.check_matrix), code.offset) if code else None
    if code and len(word) == code.length:
        yield Leaked.CODEWORD, (word, same_code)
    if len(word) >= _MIN_UNRELATED_BITS:
        yield Leaked.BITS, word
    elif len(word) >= _MIN_RELATED_BITS:
        if code:
            yield Leaked.BITS, (word, same_code)
        if fixed:
            yield Leaked.BITS, word


def _groups_value(code: Code, check_matrix: Rows) -> _Value:
    return Leaked.GROUPS, frozenset(code.positions_in(int(row, 2)) for row in check_matrix)


def _size_value(code: Code) -> _Value:
    """Return n, k and the minimum distance that a code of this size is built for."""
    return Leaked.SIZE, (code.length, code.data_bits, 4 if code.secded else 3)


def leak_warnings(leaks_by_version: dict[str, list[Leak]], from_pack: bool) -> Iterator[str]:
    """Yield a warning for each of the first few leaks, with the versions that have it."""
    versions_with: dict[Leak, list[str]] = {}
    for version, leaks in leaks_by_version.items():
        for leak in leaks:
            versions_with.setdefault(leak, []).append(version)
    for leak, versions in list(versions_with.items())[:_MAX_WARNINGS]:
        start = "The sheet was written, but the answer"
        if len(versions) < len(leaks_by_version):
            named = f"version{'s' if versions[1:] else ''} {listed(versions)}"
            start = f"The sheet was written, but in {named} the answer"
        sources, verb = numbered("question", leak.sources), "show" if leak.sources[1:] else "shows"
        yield (
            f"{start} to question {leak.number} can be read from {sources}, which {verb} "
            f"{leak.leaked.value}. {_remedy(leak, from_pack)}"
        )
    if (more := len(versions_with) - _MAX_WARNINGS) > 0:
        yield f"{counted(more, 'more answer')} can also be read from other questions."


def _remedy(leak: Leak, from_pack: bool) -> str:
    if from_pack:
        start = "Change" if leak.is_fixed else "Try another --seed, or change"
        return f"{start} question {leak.number} in the pack."
    if leak.is_fixed:
        return "Leave out --data-bits, or choose other question types with --kind."
    return "Try another --seed, or ask for fewer questions."
