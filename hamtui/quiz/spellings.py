"""The spellings of an answer, for a marker that only compares text, as Moodle does.

Many are tried, whatever the answer's form, and those are kept that the question's own reader
takes for right. So such a marker accepts nothing that hamtui would not.
"""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import permutations

from hamtui.codec.code import Code
from hamtui.codec.errors import InputError
from hamtui.codec.labels import bit_names, by_power, check_names, own_bit
from hamtui.codec.message import split
from hamtui.codec.polynomials import from_bits, polynomial_text, term_text
from hamtui.codec.wording import listed, runs_in
from hamtui.quiz.answers.format import NUMBER_WORDS
from hamtui.quiz.question import Question

_GAPS = (" ", ", ", ",")
_LONGEST_NAMED = 8  # bits in an answer that is given by name
_MOST_IN_ANY_ORDER = 3
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_WORDS = {
    "none": (
        *("none", "no errors", "no error found", "no error detected", "there is no error"),
        *("0 errors", "zero errors", "clean", "error-free", "error free", "valid", "ok"),
    ),
    "double": (
        *("double error", "double-bit error", "double bit error", "double errors"),
        *("double error detected", "there is a double error", "two errors", "2 errors"),
        *("two bits", "2 bits", "two bits flipped", "2-bit error", "two-bit error"),
        "uncorrectable",
    ),
    "impossible": ("not possible", "it is impossible", "cannot exist", "violated", "ruled out"),
    "perfect": ("it is perfect", "perfect code", "a perfect code", "it would be perfect"),
    "neither": ("it is neither", "possible but not perfect", "possible, but not perfect"),
}
_PLACES = (
    *("{}", "bit {}", "position {}", "bit position {}", "pos {}", "bit{}", "at position {}"),
    *("error at position {}", "error at {}", "error at bit {}", "error in bit {}"),
    *("error in position {}", "bit {} is flipped", "the bad bit is at position {}"),
)
_SINGLE = ("single", "single error", "a single error", "single bit error", "single-bit error")
_UNITS = (
    *("bit", "check bit", "parity bit", "redundant bit", "data bit"),
    *("error", "bit error", "place", "position"),
)


def spellings(question: Question) -> list[str]:
    """The answer itself comes first. No two differ in case alone, which Moodle ignores."""
    key, taken = (
        question.answer_format.say(question.answer),
        {question.answer.lower(): question.answer},
    )
    texts = [key, question.answer, f"Answer: {key}", *_candidates(question)]
    for text in *texts, *(f"{text}." for text in texts if text == key or _is_prose(text)):
        with suppress(InputError):
            if text.lower() not in taken and question.answer_format.read(text) == question.answer:
                taken[text.lower()] = text
    return list(taken.values())


def _is_prose(text: str) -> bool:
    """What a student may end with a full stop: a word or a phrase, and not a list or a sum."""
    return re.fullmatch(r"[\w-]+|[A-Za-z][A-Za-z ,-]*\d*", text) is not None


def _candidates(question: Question) -> Iterator[str]:
    answer, code = question.answer, question.code
    if question.answer_format.bits:
        yield from _bits(question)
    elif "," in answer:
        yield from _rows(answer.split(","))
    elif not answer.replace(" ", "").isdigit():
        yield from _WORDS.get(answer, ())
    elif not question.is_about_a_word:
        yield from _number(int(answer), of_errors="sure to" in question.task)
    elif question.other_answers is None:
        yield from _positions(code, list(map(int, answer.split())))
    else:
        yield from _position(code, int(answer), counted=bool(question.other_answers))


def _namings(code: Code) -> list[dict[int, str]]:
    """Each position by its bit's name, and by its check's: P4 may be C4 too."""
    checks = {own_bit(code, group): name for group, name in enumerate(check_names(code))}
    names = bit_names(code)
    return [names, {position: checks.get(position, name) for position, name in names.items()}]


def _number(number: int, of_errors: bool) -> Iterator[str]:
    figures = [str(number), *NUMBER_WORDS[number : number + 1]]
    yield from (*figures, "none")
    for figure in figures if number else (*figures, "no"):
        yield from (f"{figure} {unit}{'' if number == 1 else 's'}" for unit in _UNITS)
    for name in "r", "p", "k", "m", "d", "dmin", "d_min", "t", "e", "n - k", "d - 1", "distance":
        yield from (f"{name} = {number}", f"{name}={number}")
    yield from (f"r >= {number}", f"k <= {number}", *([f"up to {number}"] if of_errors else []))


def _position(code: Code, position: int, counted: bool) -> Iterator[str]:
    places = [place.format(position) for place in _PLACES]
    names = list(dict.fromkeys(naming[position] for naming in _namings(code)))
    if position == code.overall_position:
        names += ["overall", "overall bit", "overall parity bit", "the overall bit"]
    suffix = "th" if position % 100 // 10 == 1 else {1: "st", 2: "nd", 3: "rd"}.get(position % 10)
    ordinal = f"{position}{suffix or 'th'}"
    yield from (*places, *names, ordinal, f"{ordinal} bit", *NUMBER_WORDS[position : position + 1])
    for name in names:
        yield from (f"bit {name}", *(f"{place} ({name})" for place in places[:3]))
    for single in _SINGLE if counted else ():
        for place in *places[:3], names[0]:
            yield from (f"{single}{gap}{place}" for gap in (" ", ", ", " at ", " in "))
    if code.by_polynomial and position in by_power(code):
        power = term_text(by_power(code).index(position), code.origin.letter)
        yield from (power, f"e({code.origin.letter}) = {power}")


def _positions(code: Code, positions: list[int]) -> Iterator[str]:
    few = len(positions) <= _MOST_IN_ANY_ORDER
    for order in permutations(positions) if few else (positions, positions[::-1]):
        numbers = list(map(str, order))
        for row in numbers, *([naming[p] for p in order] for naming in _namings(code)):
            yield from (gap.join(row) for gap in _GAPS)
            yield from (listed(row).replace(" and", last) for last in (" and", ", and", " &"))
        yield from (" + ".join(numbers), "+".join(numbers))
    for gap in _GAPS[:2]:
        numbers_text = gap.join(map(str, positions))
        yield from (f"{noun} {numbers_text}" for noun in ("positions", "position", "bits", "bit"))
    runs = [f"{run[0]}-{run[-1]}" if run[1:] else str(run[0]) for run in runs_in(positions)]
    yield from (gap.join(runs) for gap in _GAPS)
    yield " and ".join(run.replace("-", " to ") for run in runs)


def _bits(question: Question) -> Iterator[str]:
    bits, code = question.answer, question.code
    spare = len(bits) % 4
    yield from (gap.join(bits) for gap in _GAPS)
    for gap in "", *_GAPS:
        yield from (f"[{gap.join(bits)}]", f"({gap.join(bits)})")
    yield from (f"0b{bits}", f"0x{int(bits, 2):X}", f"0x{int(bits, 2):0{-(-len(bits) // 4)}X}")
    yield " ".join(split(bits, 4))
    yield " ".join([bits[:spare], *split(bits[spare:], 4)]).strip()
    for noun in "data", "codeword", "syndrome", "remainder":
        yield from (f"{noun}{gap}{bits}" for gap in (" ", ": ", " = "))
    for row in bits, f"[{' '.join(bits)}]":
        yield from (f"{letter}{equals}{row}" for letter in "cs" for equals in ("=", " = "))
    yield f"{bits} = {int(bits, 2)}"
    yield question.codeword or bits  # the whole word, where some of its bits are asked for
    for names in _names_of_bits(question):
        yield from _by_name(names, bits)
        yield from _by_name(names[::-1], bits[::-1])
    for powers in ("high", "low") if code.by_polynomial else ():
        x = code.origin.letter
        terms = polynomial_text(from_bits(bits, code.origin.powers), x, powers)
        for text in terms, *(f"{name}({x}) = {terms}" for name in "cmsr"):
            yield from (text, text.replace(" ", ""))
        raised = re.sub(r"\^(\d+)", lambda power: power[1].translate(_RAISED), terms)
        yield from (raised, raised.replace(" ", ""))


def _names_of_bits(question: Question) -> Iterator[list[str]]:
    """The bits of a short answer may be a word's blanks, its parity or data, or the syndrome."""
    code = question.code
    own = [own_bit(code, group) for group in code.syndrome_order]
    rows = [[check_names(code)[group] for group in code.syndrome_order]]
    for places in question.blanks, code.parity_positions, code.data_positions, own:
        rows += [[naming.get(p or 0, "") for p in places] for naming in _namings(code)]
    yield from (row for row in rows if len(row) == len(question.answer) <= _LONGEST_NAMED)


def _by_name(names: Sequence[str], bits: str) -> Iterator[str]:
    yield f"{' '.join(names)} = {bits}"
    for equals, gap in ("=", " "), ("=", ", "), ("=", ","), (" = ", ", "):
        yield gap.join(f"{name}{equals}{bit}" for name, bit in zip(names, bits, strict=True))


def _rows(rows: Sequence[str]) -> Iterator[str]:
    spaced = [" ".join(row) for row in rows]
    yield from (gap.join(rows) for gap in (*_GAPS, "; ", ";", " / ", ""))
    yield from (gap.join(spaced) for gap in (", ", "; "))
    yield f"[{'; '.join(spaced)}]"
