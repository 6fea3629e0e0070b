"""The formula sheets of the lesson's two chapters. Each fits on one screen."""

from hamtui.codec.code import Code
from hamtui.codec.convention import numbering_side
from hamtui.codec.labels import bit_names, has_bit_names
from hamtui.codec.notation import Notation
from hamtui.codec.options import with_secded
from hamtui.explain.step import Step
from hamtui.explain.working.phrases import syndrome_names
from hamtui.learn.codes import example_code, sheet_notation


def basic_formulas(notation: Notation) -> list[Step]:
    code = sheet_code(notation)
    parity, zero = code.convention.parity, "0" * code.syndrome_bits
    overall = example_code(with_secded(sheet_notation(notation), True)).overall_position
    sheet = {
        "Size": (
            "k data bits need the smallest r for which 2^r >= k + r + 1.",
            "With r = 3, 4, 5, 6, 7, k can be up to 4, 11, 26, 57, 120.",
        ),
        "Layout": _layout_notes(code),
        "XOR": ("⊕ gives 1 for an odd number of 1s, and 0 for an even number.",),
        "Encode": tuple(
            _equation_text(code, position, mask)
            for position, mask in code.parity_rules
            if position != code.overall_position
        ),
        "Decode": (
            f"A check passes if its group has an {parity} number of 1s.",
            f"The syndrome is {syndrome_names(code)}. A failed check gives 1.",
            f"If it is not {zero}, it is the position of the error, in binary."
            if code.syndrome_is_position
            else f"If it is not {zero}, the wrong bit is in exactly the failed groups.",
        ),
        "SECDED": (
            f"The overall parity bit (position {overall}) makes the count of 1s {parity}.",
            f"Its check fails: one error (in that bit if the syndrome is {zero}).",
            f"Its check passes, but the syndrome is not {zero}: two errors.",
        ),
        "Distance": (
            "Minimum distance d corrects (d - 1) / 2 errors, rounded down, or",
            "only detects d - 1. Hamming codes have d = 3; SECDED has d = 4.",
        ),
        "Matrices": (
            "The codeword is the XOR of the rows of G whose data bits are 1.",
            "H × word is the syndrome. Both rules are for even parity only."
            if code.odd_parity
            else f"H × word is the syndrome{', then the overall check' * notation.secded}.",
        ),
    }
    return [Step(title, notes) for title, notes in sheet.items()]


def theory_formulas(notation: Notation) -> list[Step]:
    place = "after" if notation.powers == "high" else "before"
    sheet = {
        "Matrices": (
            "If G = [I P], H = [P^T I]. If G = [P I], H = [I P^T].",
            "With one error, the syndrome equals that bit's column of H.",
        ),
        "Distance": (
            "In a linear code, d is the smallest weight of a non-zero codeword.",
            "It is also the smallest number of columns of H whose XOR is zero.",
        ),
        "Bound": (
            "Correcting t errors needs 2^r >= 1 + C(n,1) + ... + C(n,t).",
            "The code is perfect if the two sides are equal.",
        ),
        "Encode": (
            "Not systematic: multiply the data by g(x). Systematic: multiply it",
            f"by x^r, divide by g(x), and put the remainder {place} the data.",
        ),
        "Decode": (
            "The syndrome is the remainder of the word divided by g(x).",
            "A primitive g(x) can correct one error in up to 2^r - 1 bits.",
        ),
        "Cyclic": ("In a cyclic code, g(x) h(x) = x^n + 1.",),
        "Channel": (
            "P(exactly j errors in n bits) = C(n,j) p^j (1 - p)^(n - j).",
            "A Hamming code has P(correct) = (1 - p)^n + n p (1 - p)^(n - 1).",
            "For P(undetected), add p^w (1 - p)^(n - w) for every non-zero",
            "codeword, where w is the weight of that codeword.",
            "Keep all the digits, and round only the final result.",
        ),
        "Blocks": (
            "m words are all decoded correctly with probability P(correct)^m.",
            "Interleaving m Hamming codewords corrects a burst of m errors.",
        ),
    }
    return [Step(title, notes) for title, notes in sheet.items()]


def sheet_code(notation: Notation) -> Code:
    """Return the code that the formula sheet uses as its example."""
    return example_code(with_secded(sheet_notation(notation), notation.secded))


def _layout_notes(code: Code) -> tuple[str, ...]:
    names = [bit_names(code)[p] for p in code.positions]
    if not has_bit_names(code):
        names = ["data" if p in code.data_positions else "parity" for p in code.positions]
    width = max(map(len, names)) + 1
    rows = ["".join(f"{cell:<{width}}" for cell in row).rstrip() for row in (code.positions, names)]
    if code.syndrome_is_position:
        side = numbering_side(code.convention)
        return *rows, f"Number from the {side}. The parity bits are at the powers of two."
    h = code.displayed_check_matrix[: code.syndrome_bits]
    overall = ", and a row of 1s" if code.overall_position is not None else ""
    return *rows, f"Rows of H: {', '.join(h)}{overall}."


def _equation_text(code: Code, position: int, mask: int) -> str:
    terms = [bit_names(code)[p] for p in code.positions_in(mask) if p != position]
    equation = (
        f"{bit_names(code)[position]} = {' ⊕ '.join([*terms, '1'] if code.odd_parity else terms)}"
    )
    pattern = f"   (take {position}, skip {position})" if code.syndrome_is_position else ""
    return equation + pattern
