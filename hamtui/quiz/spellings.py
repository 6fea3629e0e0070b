"""The spellings of an answer, for a marker that only compares text, as Moodle does.

Many are tried, whatever the answer's form, and those are kept that the question's own reader
takes for right. So such a marker accepts nothing that hamtui would not.
"""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress

from hamtui.codec.code import Code
from hamtui.codec.definitions.cyclic import generator_of
from hamtui.codec.errors import InputError
from hamtui.codec.labels import bit_names, check_names, own_bit
from hamtui.codec.message import split
from hamtui.codec.polynomials import from_bits, polynomial_text, term_text
from hamtui.quiz.answers.format import NUMBER_WORDS
from hamtui.quiz.answers.rows import split_rows
from hamtui.quiz.question import Question

SEPARATORS = (" ", ", ", ",")
_LONGEST_NAMED = 8  # bits in an answer that is given by name
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_PLACES = (
    *("{}", "bit {}", "position {}", "bit position {}", "pos {}", "bit{}", "at position {}"),
    *("error at position {}", "error at {}", "error at bit {}", "error in bit {}"),
    *("error in position {}", "bit {} is flipped", "the bad bit is at position {}"),
)


def accepted_spellings(question: Question) -> list[str]:
    """The answer itself comes first. No two differ in case alone, which Moodle ignores."""
    key, taken = (
        question.answer_format.say(question.answer),
        {question.answer.lower(): question.answer},
    )
    texts = [key, question.answer, f"Answer: {key}", *question.spellings(question)]
    for text in *texts, *(f"{text}." for text in texts if text == key or _is_prose(text)):
        with suppress(InputError):
            if text.lower() not in taken and question.answer_format.read(text) == question.answer:
                taken[text.lower()] = text
    return list(taken.values())


def _is_prose(text: str) -> bool:
    """What a student may end with a full stop: a word or a phrase, and not a list or a sum."""
    return re.fullmatch(r"[\w-]+|[A-Za-z][A-Za-z ,-]*\d*", text) is not None


def namings(code: Code) -> list[dict[int, str]]:
    """Each position by its bit's name, and by its check's: P4 may be C4 too."""
    checks = {own_bit(code, group): name for group, name in enumerate(check_names(code))}
    names = bit_names(code)
    return [names, {position: checks.get(position, name) for position, name in names.items()}]


def number_spellings(answer: str, names: Sequence[str], units: Sequence[str]) -> Iterator[str]:
    """Yield a number in figures and in words, with each unit after it and each name before it."""
    number = int(answer)
    figures = [answer, *NUMBER_WORDS[number : number + 1]]
    yield from (*figures, "none")
    for figure in figures if number else (*figures, "no"):
        yield from (f"{figure} {unit}{'' if number == 1 else 's'}" for unit in units)
    for name in names:
        yield from (f"{name} = {number}", f"{name}={number}")


def position_spellings(question: Question, leads: Sequence[str] = ()) -> Iterator[str]:
    """Yield ways to name the position of an error, also after each of `leads`, such as "single"."""
    code, position = question.word_code, int(question.answer)
    places = [place.format(position) for place in _PLACES]
    names = list(dict.fromkeys(naming[position] for naming in namings(code)))
    if position == code.overall_position:
        names += ["overall", "overall bit", "overall parity bit", "the overall bit"]
    suffix = "th" if position % 100 // 10 == 1 else {1: "st", 2: "nd", 3: "rd"}.get(position % 10)
    ordinal = f"{position}{suffix or 'th'}"
    yield from (*places, *names, ordinal, f"{ordinal} bit", *NUMBER_WORDS[position : position + 1])
    for name in names:
        yield from (f"bit {name}", *(f"{place} ({name})" for place in places[:3]))
    for lead in leads:
        for place in *places[:3], names[0]:
            yield from (f"{lead}{gap}{place}" for gap in (" ", ", ", " at ", " in "))
    if position in code.power_positions:
        x = generator_of(code).letter
        power = term_text(code.power_positions.index(position), x)
        yield from (power, f"e({x}) = {power}")


def bit_spellings(question: Question) -> Iterator[str]:
    bits = question.answer
    spare = len(bits) % 4
    yield from (gap.join(bits) for gap in SEPARATORS)
    for gap in "", *SEPARATORS:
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
    if question.code and (generator := question.code.generator_polynomial):
        yield from _as_terms(from_bits(bits, generator.powers), generator.letter)


def _as_terms(polynomial: int, x: str) -> Iterator[str]:
    for powers in "high", "low":
        terms = polynomial_text(polynomial, x, powers)
        for text in terms, *(f"{name}({x}) = {terms}" for name in "cmsr"):
            yield from (text, text.replace(" ", ""))
        raised = re.sub(r"\^(\d+)", lambda power: power[1].translate(_RAISED), terms)
        yield from (raised, raised.replace(" ", ""))


def _names_of_bits(question: Question) -> Iterator[list[str]]:
    """The bits of a short answer may be a word's blanks, its parity or data, or the syndrome."""
    if (code := question.code) is None:
        return
    own = [own_bit(code, group) for group in code.syndrome_order]
    rows = [[check_names(code)[group] for group in code.syndrome_order]]
    for places in question.blanks, code.parity_positions, code.data_positions, own:
        rows += [[naming.get(p or 0, "") for p in places] for naming in namings(code)]
    yield from (row for row in rows if len(row) == len(question.answer) <= _LONGEST_NAMED)


def _by_name(names: Sequence[str], bits: str) -> Iterator[str]:
    yield f"{' '.join(names)} = {bits}"
    for equals, gap in ("=", " "), ("=", ", "), ("=", ","), (" = ", ", "):
        yield gap.join(f"{name}{equals}{bit}" for name, bit in zip(names, bits, strict=True))


def row_spellings(question: Question) -> Iterator[str]:
    if len(rows := split_rows(question.answer)) == 1:
        return
    spaced = [" ".join(row) for row in rows]
    yield from (gap.join(rows) for gap in (*SEPARATORS, "; ", ";", " / ", ""))
    yield from (gap.join(spaced) for gap in (", ", "; "))
    yield f"[{'; '.join(spaced)}]"
