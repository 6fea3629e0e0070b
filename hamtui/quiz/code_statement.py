"""The sentences with which a question describes its code to a reader who cannot see the board.

They state the layout, but never the members of a parity group, which a question may ask for.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from hamtui.codec.code import Code
from hamtui.codec.convention import numbering_side
from hamtui.codec.description import code_name
from hamtui.codec.labels import bit_names, check_names, has_bit_names
from hamtui.codec.wording import listed, numbered

MATRIX_NAMES = {"G": "generator matrix G", "H": "parity-check matrix H"}
_TABLE_WIDTH = 54  # in characters, without the labels


class CodeUse(NamedTuple):
    """What a question does with its code, which decides what must be said about the code."""

    matrices: Sequence[str]  # the symbols of the matrices that it gives
    labels: Sequence[str]  # the names of bits or checks that its text uses
    asks_for_error: bool  # the answer may be the position of an error
    asks_for_positions: bool  # the answer may be any position, or a list of positions
    names_highest_first: bool  # it names the parity bits in the order of the syndrome


def powers_sentences(code: Code) -> tuple[str, ...]:
    """Describe the code for a question that treats words as polynomials, without positions."""
    return tuple(_definition(code, ()))


def positions_sentences(code: Code, use: CodeUse) -> tuple[str, ...]:
    """Describe the code for a question about one of its words or parity groups."""
    sentences = [*_definition(code, use.matrices)]
    # One matrix is all that is needed to encode data or to check a word.
    if len(use.matrices) != 1 or use.labels or use.asks_for_positions:
        sentences += _layout(code, use)
    elif code.positions[0] != 1:  # the working refers to positions
        sentences.append(_numbering(code))
    return (*sentences, *_final_steps(code, use.matrices))


def hamming_number_lines(code: Code, numbers: Sequence[str]) -> list[str]:
    """Return a table that has the Hamming number of each bit under its position."""
    width = len(str(code.length)) + 1
    columns = _TABLE_WIDTH // width
    rows = {"Position:": [*map(str, code.positions)], "Hamming number:": numbers}
    return [
        f"{label:15}" + "".join(cell.rjust(width) for cell in cells[start : start + columns])
        for start in range(0, code.length, columns)
        for label, cells in rows.items()
    ]


def full_code_name(code: Code) -> str:
    """Return the code's name as a sentence has it, such as "(12,8) shortened Hamming code"."""
    if not code.has_hamming_groups:
        return code_name(code)
    shortened = "shortened " if code.length - code.secded < 2**code.syndrome_bits - 1 else ""
    family = "extended Hamming code" if code.secded else "Hamming code"
    return f"({code.length},{code.data_bits}) {shortened}{family}"


def _definition(code: Code, matrices: Sequence[str]) -> Iterator[str]:
    opening = f"The code is the {full_code_name(code)} with"
    if code.has_hamming_groups:
        yield f"{opening} {code.convention.parity} parity."
    elif code.generator_polynomial:
        _, x, powers = code.generator_polynomial
        yield f"{opening} the generator polynomial g({x})."
        yield f"Bits are the coefficients of a polynomial, {powers}est power first."
    elif code.equations:
        yield f"{opening} the given parity equations, in which ⊕ is XOR."
    else:
        yield f"{opening} {listed(f'the {MATRIX_NAMES[symbol]}' for symbol in matrices)}."
        subject = "each matrix" if matrices[1:] else matrices[0]
        yield f"The leftmost column of {subject} belongs to the leftmost bit of a word."
        if "G" in matrices:
            yield "The top row of G belongs to the first (leftmost) data bit."
        if "H" in matrices:
            parity = code.convention.parity
            yield f"The 1s in a row of H show which bits that row checks, with {parity} parity."
            if code.overall_position is not None:
                yield "The last row of H is the overall parity check."


def _layout(code: Code, use: CodeUse) -> Iterator[str]:
    """Yield the sentences that say where the bits are, and what the parity bits do."""
    yield _numbering(code)
    if code.overall_position is not None:
        yield from _overall_bit(code, code.overall_position)
    names_a_check = bool({*use.labels} & {*check_names(code)} - {*bit_names(code).values()})
    if not code.message_transform:
        yield from _parity_bits(code, use, with_names=bool(use.labels) and not names_a_check)
    elif not code.generator_polynomial:  # a polynomial code has a fact that gives its form
        yield "The code is not systematic: the encoder does not copy the data bits."
    if code.has_hamming_groups:
        yield (
            "Each parity bit checks a group of bits, including itself, and makes the number of 1s "
            f"in its group {code.convention.parity}."
        )
    if code.has_hamming_groups or code.equations:
        yield from _data_bits(numbering_side(code.convention))
    if code.has_hamming_groups and not code.syndrome_is_position:
        yield from _hamming_numbers(use)
    if names_a_check:
        yield _checks_sentence(code)
    if use.asks_for_error and code.overall_position is not None:
        yield "A single error can also be in the overall parity bit."


def _numbering(code: Code) -> str:
    side = numbering_side(code.convention)
    return f"Positions are numbered from the {side}, starting at {min(code.positions)}."


def _data_bits(side: str) -> Iterator[str]:
    if side == "left":
        yield "The data bits fill the positions that have no parity bit, from left to right."
    else:
        yield "The data bits fill the positions that have no parity bit."
        yield "They keep their order, so the leftmost data bit has the highest data position."
        yield "When you write a word or its data, start with the leftmost bit."


def _overall_bit(code: Code, position: int) -> Iterator[str]:
    whole = "odd" if code.odd_parity else "even"
    name = f", {bit_names(code)[position]}," if code.equations else ""
    yield (
        f"The overall parity bit{name} at position {position} makes the number of 1s in "
        f"the whole word {whole}."
    )
    if code.has_hamming_groups:
        yield "No other parity bit checks the overall parity bit."
    elif code.generator_polynomial:
        yield "The overall parity bit is not one of the coefficients."


def _parity_bits(code: Code, use: CodeUse, with_names: bool) -> Iterator[str]:
    parity = [position for position in code.parity_positions if position != code.overall_position]
    parity.sort(key=(lambda position: -position) if use.names_highest_first else code.index)
    subject = "The parity bit" if code.overall_position is None else "The other parity bit"
    subject, verb = (f"{subject}s", "are") if parity[1:] else (subject, "is")
    if with_names and has_bit_names(code):
        named = (f"{bit_names(code)[position]} at position {position}" for position in parity)
        yield f"{subject} {verb} {listed(named)}."
        return
    yield f"{subject} {verb} at {numbered('position', sorted(parity), limit=len(parity))}."
    if with_names:
        yield "Each bit is named after its position: bit 2 is at position 2."


def _hamming_numbers(use: CodeUse) -> Iterator[str]:
    yield "The table gives each bit a second number, its Hamming number."
    yield (
        "Split that number into powers of two: the parity bits with those Hamming numbers "
        "check the bit."
    )
    if use.asks_for_positions:
        yield 'In your answer, use the row "Position", not the row "Hamming number".'


def _checks_sentence(code: Code) -> str:
    """Return the sentence that explains the names of the checks, such as C4 or S1."""
    names = check_names(code)[: code.syndrome_bits]
    if code.has_hamming_groups:
        places = listed(group.parity_position for group in code.groups[: code.syndrome_bits])
        return f"{listed(names)} are the checks of the parity bits at positions {places}."
    if code.equations:
        return "Each equation is a check, and the name of the check is written in front of it."
    return f"The check in the top row of H is {names[0]}" + (
        f", the next is {names[1]}, and so on." if names[1:] else "."
    )


def _final_steps(code: Code, matrices: Sequence[str]) -> Iterator[str]:
    """Yield a sentence on each fixed word that the encoder adds."""
    if code.odd_parity and ("G" in matrices or code.generator_polynomial):
        yield "To get odd parity, the encoder XORs the word with the odd-parity offset."
    if code.inversion_mask:
        yield "After setting the parity bits, the encoder XORs the word with the inversion mask."
