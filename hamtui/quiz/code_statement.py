"""The sentences with which a question describes its code to a reader who cannot see the board.

They state the layout, but never the members of a parity group, which a question may ask for.
"""

from collections.abc import Iterator, Sequence

from hamtui.codec.code import Code
from hamtui.codec.convention import numbering_side
from hamtui.codec.labels import bit_names, check_names, has_bit_names
from hamtui.codec.polynomials import period
from hamtui.codec.wording import listed, numbered


def overall_bit_statement(code: Code) -> str:
    """Return the statement for a question that asks for the size of a Hamming code."""
    if code.secded:
        return "The code is an extended Hamming code (SECDED), so it has an overall parity bit."
    return "The code is a Hamming code with no overall parity bit."


def powers_statement(code: Code) -> str:
    """Return the statement for a question that treats words as polynomials, without positions."""
    sentences = [*_definition(code, ())]
    if code.systematic:
        side = "before" if code.lowest_power_first else "after"
        sentences.append(f"In a codeword, the check bits come {side} the data bits.")
    else:
        sentences += _layout(code, with_names=False)
    return " ".join(sentences)


def full_statement(code: Code, matrices: Sequence[str], labels: Sequence[str]) -> str:
    """Return the statement for a question that gives these matrices and uses these names."""
    names_a_check = bool({*labels} & {*check_names(code)} - {*bit_names(code).values()})
    first, last, side = min(code.positions), max(code.positions), numbering_side(code.convention)
    sentences = [
        *_definition(code, matrices),
        f"Positions are numbered {first} to {last} from the {side}.",
        *_layout(code, with_names=bool(labels) and not names_a_check),
        *([_checks_sentence(code)] if names_a_check else []),
        *_final_steps(code, matrices),
    ]
    return " ".join(sentences)


def code_name(code: Code) -> str:
    """Return the code's size and family, such as "(7,4) Hamming code"."""
    if code.has_hamming_groups:
        shortened = "shortened " if code.length - code.secded < 2**code.syndrome_bits - 1 else ""
        family = shortened + ("extended Hamming code (SECDED)" if code.secded else "Hamming code")
    elif generator := code.generator_polynomial:
        cycle = period(generator.value)
        is_cyclic = cycle and code.length % cycle == 0 and code.overall_position is None
        family = "cyclic code" if is_cyclic else "polynomial code"
    else:
        family = "code" if code.offset else "linear code"
    return f"({code.length},{code.data_bits}) {family}"


def _definition(code: Code, matrices: Sequence[str]) -> Iterator[str]:
    opening = f"The code is the {code_name(code)} with"
    if code.has_hamming_groups:
        yield f"{opening} {code.convention.parity} parity."
    elif code.generator_polynomial:
        _, x, powers = code.generator_polynomial
        yield f"{opening} the generator polynomial g({x})."
        yield f"Bits are the coefficients of a polynomial, {powers}est power first."
    elif code.equations:
        yield f"{opening} the given parity equations, in which ⊕ is XOR."
    else:
        names = {"G": "the generator matrix G", "H": "the parity-check matrix H"}
        yield f"{opening} {listed(names[symbol] for symbol in matrices)}."
        if "H" in matrices:
            yield f"Each row of H is a check with {code.convention.parity} parity."


def _layout(code: Code, with_names: bool) -> Iterator[str]:
    """Yield the sentences that say where the parity bits and the data bits are."""
    overall = code.overall_position
    parity = sorted(position for position in code.parity_positions if position != overall)
    if code.message_transform:
        g = code.generator_polynomial
        encoder = f"multiplies the data by g({g.letter})" if g else "does not copy the data bits"
        yield f"The code is not systematic: the encoder {encoder}."
    else:
        names, order = "", ""
        if with_names and has_bit_names(code):
            names = f" {listed(bit_names(code)[position] for position in parity)}"
            order = ", in that order"
        places = numbered("position", parity, limit=len(parity))
        if parity[1:]:
            yield f"The parity bits{names} are at {places}{order}."
        else:
            yield f"The parity bit{names} is at {places}."
        if with_names and not has_bit_names(code):
            yield "Bit n means the bit at position n."
    if overall is not None:
        whole = "odd" if code.odd_parity else "even"
        yield f"An overall parity bit at position {overall} gives the whole word {whole} parity."
    if code.has_hamming_groups:
        yield "The data bits fill the other positions from left to right."
        if not code.syndrome_is_position:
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
        yield "For odd parity, the encoder then adds the given offset to the codeword, by XOR."
    if code.inversion_mask:
        yield "After setting the parity bits, the encoder XORs the word with the inversion mask."
