"""The sentences with which a question describes its code to a reader who cannot see the board.

They state the layout, but never the members of a parity group, which a question may ask for.
"""

from collections.abc import Iterator, Sequence

from hamtui.codec.code import Code
from hamtui.codec.convention import numbering_side
from hamtui.codec.description import code_name
from hamtui.codec.labels import bit_names, check_names, has_bit_names
from hamtui.codec.wording import listed, numbered

MATRIX_NAMES = {"G": "generator matrix G", "H": "parity-check matrix H"}


def overall_bit_sentence(code: Code) -> str:
    """Describe the code for a question that asks for its size."""
    if code.secded:
        return "The code is an extended Hamming code (SECDED), which has an overall parity bit."
    return "The code is a Hamming code with no overall parity bit."


def powers_sentences(code: Code) -> tuple[str, ...]:
    """Describe the code for a question that treats words as polynomials, without positions."""
    if not code.systematic:
        return (*_definition(code, ()), *_layout(code, with_names=False))
    side = "before" if code.lowest_power_first else "after"
    return (*_definition(code, ()), f"In a codeword, the check bits come {side} the data bits.")


def positions_sentences(
    code: Code, matrices: Sequence[str], labels: Sequence[str]
) -> tuple[str, ...]:
    """Describe the code for a question that gives these matrices and uses these names."""
    names_a_check = bool({*labels} & {*check_names(code)} - {*bit_names(code).values()})
    side, first = numbering_side(code.convention), min(code.positions)
    return (
        *_definition(code, matrices),
        f"Positions are numbered from the {side}, starting at {first}.",
        *_layout(code, with_names=bool(labels) and not names_a_check),
        *([_checks_sentence(code)] if names_a_check else []),
        *_final_steps(code, matrices),
    )


def full_code_name(code: Code) -> str:
    """Return the code's name as a sentence has it, such as "(12,8) shortened Hamming code"."""
    if not code.has_hamming_groups:
        return code_name(code)
    shortened = "shortened " if code.length - code.secded < 2**code.syndrome_bits - 1 else ""
    family = "extended Hamming code (SECDED)" if code.secded else "Hamming code"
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
        if "H" in matrices:
            yield f"Each row of H is a check with {code.convention.parity} parity."
            if code.overall_position is not None:
                yield "The last row of H is the overall parity check."


def _layout(code: Code, with_names: bool) -> Iterator[str]:
    """Yield the sentences that say where the parity bits and the data bits are."""
    overall = code.overall_position
    parity = sorted(position for position in code.parity_positions if position != overall)
    if code.message_transform:
        g = code.generator_polynomial
        encoder = f"multiplies the data by g({g.letter})" if g else "does not copy the data bits"
        yield f"The code is not systematic: the encoder {encoder}."
    else:
        places = numbered("position", parity, limit=len(parity))
        names = ""
        if with_names and has_bit_names(code):
            names = f" {listed(bit_names(code)[position] for position in parity)}"
        if not parity[1:]:
            yield f"The parity bit{names} is at {places}."
        elif names:
            yield f"The parity bits{names} are at {places}, in that order."
        elif code.syndrome_is_position:
            yield "The parity bits are at the positions that are powers of two (1, 2, 4, ...)."
        else:
            yield f"The parity bits are at {places}."
        if with_names and not names:
            yield "Each bit is named after its position: bit 2 is at position 2."
    if overall is not None:
        whole = "odd" if code.odd_parity else "even"
        yield f"An overall parity bit at position {overall} gives the whole word {whole} parity."
        if code.generator_polynomial:
            yield "The overall parity bit is not one of the coefficients."
    if code.has_hamming_groups or code.equations:
        yield "The data bits fill the remaining positions from left to right."
    if code.has_hamming_groups and not code.syndrome_is_position:
        yield (
            "The Hamming number of a bit is its position in the usual layout, "
            "where the parity bits are at the powers of two."
        )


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
