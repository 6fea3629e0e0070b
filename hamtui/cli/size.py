"""The size command: the parity bits for k data bits, or the data bits for r parity bits."""

from argparse import Namespace

from hamtui.cli.inputs import code_from, notation_from
from hamtui.codec.analysis import bounds
from hamtui.codec.definitions.positional import require_data_bits
from hamtui.codec.errors import InputError
from hamtui.codec.notation import Notation
from hamtui.codec.wording import counted
from hamtui.explain.math_text import large_number_text
from hamtui.explain.step import Step
from hamtui.explain.theory.bounds import data_bits_steps, existence_text, parity_bits_steps
from hamtui.explain.working import method_for
from hamtui.explain.working.method import size_steps
from hamtui.printing.output import Output
from hamtui.render.text import paragraph

_Result = tuple[int, int, list[str], list[Step]]  # k, r, the paragraphs to print, and the working


def size(arguments: Namespace, output: Output) -> int:
    if (arguments.k is None) == (arguments.parity_bits is None):
        raise InputError(
            "Give either the number of data bits, as in hamtui size 16, or the number of parity "
            "bits, as in hamtui size --parity-bits 5."
        )
    notation = notation_from(arguments, output.warn)
    uses_bound = arguments.parity_bits is not None or arguments.corrects is not None
    if uses_bound and notation.has_custom_code:
        output.warn(
            "The Hamming bound applies to every code, so the definition of your code is ignored. "
            "To see the properties of your code, run hamtui code."
        )
    corrects = 1 if arguments.corrects is None else arguments.corrects
    bounds.require_in_range("--corrects", corrects, bounds.MAX_BOUND_ERRORS)
    if arguments.parity_bits is not None:
        k, r, lines, steps = _data_bits_allowed(arguments.parity_bits, corrects, notation.secded)
    elif (notation.has_custom_code or notation.invert) and not uses_bound:
        k, r, lines, steps = _size_of_own_code(arguments.k, notation, output)
    else:
        k, r, lines, steps = _parity_bits_needed(arguments.k, corrects, notation.secded)
    steps = steps if arguments.explain else []
    if arguments.json:
        output.print_json({"data_bits": k, "parity_bits": r, "length": k + r}, steps)
    else:
        output.print_styled([line for text in lines for line in paragraph(text, output.width)])
        output.print_working(steps)
    return 0


def _size_of_own_code(k: int, notation: Notation, output: Output) -> _Result:
    code = code_from(k, notation, output.warn)
    r, overall = len(code.groups), code.overall_position is not None
    lines = _size_sentences(k, r, overall)
    if not notation.has_custom_code:  # Hamming's code with a mask
        return k, r, lines, size_steps(k, notation.secded)
    source = method_for(code).parity_bit_source
    note = (
        f"There is one parity bit for each {source}. "
        f"That gives {counted(code.syndrome_bits, 'parity bit')}."
    )
    return k, r, lines, [Step("Count", (note,)), *_overall_steps(overall, k, r)]


def _parity_bits_needed(k: int, corrects: int, secded: bool) -> _Result:
    require_data_bits(k, bounds.MAX_BOUND_DATA_BITS)
    r = bounds.min_parity_bits(k, corrects) + secded
    if corrects == 1:
        return k, r, _size_sentences(k, r, secded), size_steps(k, secded)
    line = (
        f"For {counted(k, 'data bit')}, the code needs at least {r} parity bits"
        f"{_overall_clause(secded)}."
    )
    steps = parity_bits_steps(k, corrects) + _overall_steps(secded, k, r)
    return k, r, [line, _bound_note(k, r, corrects, secded)], steps


def _data_bits_allowed(r: int, corrects: int, secded: bool) -> _Result:
    bounds.require_in_range("--parity-bits", r, bounds.MAX_BOUND_PARITY_BITS)
    if not (k := bounds.max_data_bits(r - secded, corrects)):
        raise InputError(
            f"With {counted(r, 'parity bit')}, no code can correct {counted(corrects, 'error')}"
            f"{f' and detect {corrects + 1}' if secded else ''}. "
            f"Give at least {2 * corrects + secded} parity bits."
        )
    noun = "data bits" if k > 1 else "data bit"
    line = (
        f"With {r} parity bits{_overall_clause(secded)}, the code has at most "
        f"{large_number_text(k)} {noun}."
    )
    steps = data_bits_steps(r - secded, corrects) + _overall_steps(secded, k, r)
    if secded:
        note = (
            f"One of the {r} parity bits is the overall parity bit. Leave it out at first, so that "
            f"r = {r} - 1 = {r - 1}."
        )
        steps.insert(0, Step("Find r", (note,)))
    return k, r, [line, _bound_note(k, r, corrects, secded)], steps


def _size_sentences(k: int, r: int, overall: bool) -> list[str]:
    return [
        f"For {counted(k, 'data bit')}, the code uses {counted(r, 'parity bit')}"
        f"{_overall_clause(overall)}.",
        f"The size of the code is ({k + r},{k}).",
    ]


def _overall_clause(overall: bool) -> str:
    return ", including the overall parity bit" if overall else ""


def _bound_note(k: int, r: int, corrects: int, secded: bool) -> str:
    """Return sentences on whether a code of the size that the Hamming bound allows exists."""
    n = k + r - secded
    note = (
        f"The Hamming bound for {counted(corrects, 'error')} allows the size ({n},{k}). "
        f"{existence_text(n, k, corrects)}"
    )
    return f"{note} With the overall parity bit, the size is ({n + 1},{k})." if secded else note


def _overall_steps(secded: bool, k: int, r: int) -> list[Step]:
    note = (
        f"The overall parity bit is one more parity bit. That gives {r - 1} + 1 = {r} parity bits, "
        f"and the length n = {large_number_text(k + r)}."
    )
    return [Step("Overall bit", (note,))] if secded else []
