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
from hamtui.explain.theory.bounds import data_bits_steps, parity_bits_steps
from hamtui.explain.working import method_for
from hamtui.explain.working.method import size_steps
from hamtui.printing.output import Output

_Result = tuple[int, int, list[str], list[Step]]  # k, r, the lines to print, and the working


def size(arguments: Namespace, output: Output) -> int:
    if (arguments.k is None) == (arguments.parity_bits is None):
        raise InputError(
            "Give either the number of data bits, as in hamtui size 16, or of parity bits, as in "
            "hamtui size --parity-bits 5."
        )
    notation = notation_from(arguments, output.warn)
    uses_bound = arguments.parity_bits is not None or arguments.corrects is not None
    if uses_bound and notation.has_custom_code:
        output.warn(
            "The bound is for any code, so your own is not used. For that, see hamtui code."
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
        output.print(*lines)
        output.print_working(steps)
    return 0


def _size_of_own_code(k: int, notation: Notation, output: Output) -> _Result:
    code = code_from(k, notation, output.warn)
    r, overall = len(code.groups), code.overall_position is not None
    lines = [_size_sentence(k, r, overall)]
    if not notation.has_custom_code:  # Hamming's code with a mask
        return k, r, lines, size_steps(k, notation.secded)
    source = method_for(code).parity_bit_source
    note = f"There is a parity bit for each {source}: {code.syndrome_bits}."
    return k, r, lines, [Step("Count", (note,)), *_overall_steps(overall, k, r)]


def _parity_bits_needed(k: int, corrects: int, secded: bool) -> _Result:
    require_data_bits(k, bounds.MAX_BOUND_DATA_BITS)
    r = bounds.min_parity_bits(k, corrects) + secded
    if corrects == 1:
        return k, r, [_size_sentence(k, r, secded)], size_steps(k, secded)
    line = f"For {counted(k, 'data bit')}: at least {r} parity bits{_overall_clause(secded)}."
    steps = parity_bits_steps(k, corrects) + _overall_steps(secded, k, r)
    return k, r, [line, *_bound_caveat(k, r, corrects)], steps


def _data_bits_allowed(r: int, corrects: int, secded: bool) -> _Result:
    bounds.require_in_range("--parity-bits", r, bounds.MAX_BOUND_PARITY_BITS)
    if not (k := bounds.max_data_bits(r - secded, corrects)):
        raise InputError(
            f"With {counted(r, 'parity bit')}, no code can correct {counted(corrects, 'error')}"
            f"{' and detect one more' if secded else ''}. Give at least {2 * corrects + secded}."
        )
    noun = "data bits" if k > 1 else "data bit"
    line = f"For {r} parity bits{_overall_clause(secded)}: at most {large_number_text(k)} {noun}."
    if corrects == 1:
        reached = "That is the Hamming bound, and a Hamming code reaches it."
        lines = [f"{line} The code is ({k + r},{k}).", reached]
    else:
        lines = [line, *_bound_caveat(k, r, corrects)]
    return k, r, lines, data_bits_steps(r - secded, corrects) + _overall_steps(secded, k, r)


def _size_sentence(k: int, r: int, overall: bool) -> str:
    return (
        f"For {counted(k, 'data bit')}: {r} parity bits{_overall_clause(overall)}. "
        f"The code is ({k + r},{k})."
    )


def _overall_clause(overall: bool) -> str:
    return ", the overall bit included" if overall else ""


def _bound_caveat(k: int, r: int, corrects: int) -> list[str]:
    return [
        f"That is the Hamming bound for {corrects} errors. No code does better,",
        f"but the bound alone does not show that such a ({k + r},{k}) code exists.",
    ]


def _overall_steps(secded: bool, k: int, r: int) -> list[Step]:
    n = large_number_text(k + r)
    note = f"It comes on top, to detect one error more: {r} parity bits, and n = {n}."
    return [Step("Overall bit", (note,))] if secded else []
