"""size: the parity bits for some data bits, or the data bits for some parity bits."""

from argparse import Namespace

from hamtui.cli.inputs import code_from, notation_from
from hamtui.codec.analysis import bounds
from hamtui.codec.definitions.positional import require_size
from hamtui.codec.errors import InputError
from hamtui.codec.notation import Notation
from hamtui.codec.wording import counted
from hamtui.explain.math_text import large
from hamtui.explain.step import Step
from hamtui.explain.theory.bounds import data_bits_steps, parity_bits_steps
from hamtui.explain.working.method import size_steps
from hamtui.printing.fields import working_fields
from hamtui.printing.output import Output


def size(arguments: Namespace, output: Output) -> int:
    if (arguments.k is None) == (arguments.parity_bits is None):
        raise InputError(
            "Give either the number of data bits, as in hamtui size 16, or of parity bits, as in "
            "hamtui size --parity-bits 5."
        )
    notation = notation_from(arguments, output.warn)
    own_code = notation.has_own_code or notation.invert
    by_the_bound = arguments.parity_bits is not None or arguments.corrects is not None
    if by_the_bound and notation.has_own_code:
        output.warn(
            "The bound is for any code, so your own is not used. For that, see hamtui code."
        )
    if arguments.parity_bits is not None:
        k, r, lines, steps = _data_bits(
            arguments.parity_bits, _corrects(arguments), notation.secded
        )
    elif own_code and not by_the_bound:
        k, r, lines, steps = _of_own_code(arguments.k, notation, output)
    else:
        k, r, lines, steps = _parity_bits(arguments.k, _corrects(arguments), notation.secded)
    steps = steps if arguments.explain else []
    if arguments.json:
        output.json({"data_bits": k, "parity_bits": r, "length": k + r} | working_fields(steps))
    else:
        output.say(*lines)
        output.working(steps)
    return 0


Sized = tuple[int, int, list[str], list[Step]]  # k, r, what to say, and the working


def _corrects(arguments: Namespace) -> int:
    corrects: int = 1 if arguments.corrects is None else arguments.corrects
    bounds.require_within("--corrects", corrects, bounds.MAX_CORRECTED)
    return corrects


def _of_own_code(k: int, notation: Notation, output: Output) -> Sized:
    code = code_from(k, notation, output.warn)
    r, usual = len(code.groups), not notation.has_own_code
    line = _exactly(k, r, code.overall_position is not None)
    source = "power of g below its highest" if code.generator_polynomial else "check"
    note = f"There is a parity bit for each {source}: {code.syndrome_bits}."
    own = [Step("Count", (note,)), *_overall_steps(code.overall_position is not None, k, r)]
    return k, r, [line], size_steps(k, notation.secded) if usual else own


def _parity_bits(k: int, corrects: int, secded: bool) -> Sized:
    require_size(k, bounds.MAX_BOUND_DATA_BITS)
    r = bounds.least_parity_bits(k, corrects) + secded
    if corrects == 1:
        return k, r, [_exactly(k, r, secded)], size_steps(k, secded)
    line = f"For {counted(k, 'data bit')}: at least {r} parity bits{_included(secded)}."
    steps = parity_bits_steps(k, corrects) + _overall_steps(secded, k, r)
    return k, r, [line, *_caution(k, r, corrects)], steps


def _data_bits(r: int, corrects: int, secded: bool) -> Sized:
    bounds.require_within("--parity-bits", r, bounds.MAX_BOUND_PARITY_BITS)
    if not (k := bounds.most_data_bits(r - secded, corrects)):
        raise InputError(
            f"With {counted(r, 'parity bit')}, no code can correct {counted(corrects, 'error')}"
            f"{' and detect one more' if secded else ''}. Give at least {2 * corrects + secded}."
        )
    lines = [
        f"For {r} parity bits{_included(secded)}: at most {large(k)} data "
        f"bit{'s' if k > 1 else ''}."
    ]
    if corrects == 1:
        lines[0] += f" The code is ({k + r},{k})."
        lines.append("That is the Hamming bound, and a Hamming code reaches it.")
    else:
        lines += _caution(k, r, corrects)
    return k, r, lines, data_bits_steps(r - secded, corrects) + _overall_steps(secded, k, r)


def _exactly(k: int, r: int, overall: bool) -> str:
    return (
        f"For {counted(k, 'data bit')}: {r} parity bits{_included(overall)}. "
        f"The code is ({k + r},{k})."
    )


def _included(overall: bool) -> str:
    return ", the overall bit included" if overall else ""


def _caution(k: int, r: int, corrects: int) -> list[str]:
    return [
        f"That is the Hamming bound for {corrects} errors. No code does better,",
        f"but the bound alone does not show that such a ({k + r},{k}) code exists.",
    ]


def _overall_steps(secded: bool, k: int, r: int) -> list[Step]:
    note = f"It comes on top, to detect one error more: {r} parity bits, and n = {large(k + r)}."
    return [Step("Overall bit", (note,))] if secded else []
