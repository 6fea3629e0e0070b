"""The formula sheets of the lesson's two parts. Each has all that an exam needs, on one screen."""

from hamtui.codec.code import Code
from hamtui.codec.labels import bit_names, has_bit_names
from hamtui.codec.notation import Notation
from hamtui.codec.options import with_secded
from hamtui.explain.step import Step
from hamtui.explain.working import method_for
from hamtui.explain.working.phrases import syndrome_names
from hamtui.learn.codes import example_code, sheet_notation


def basic_formulas(notation: Notation) -> list[Step]:
    code = sheet_code(notation)
    parity, method = code.convention.parity, method_for(code)
    place = method.overall_bit_place(first=notation.overall == "zero")
    rules = [rule for rule in code.parity_rules if rule[0] != code.overall_position]
    size = (
        "k data bits need the least r with 2^r >= k + r + 1.",
        "r = 2, 3, 4, 5, 6, 7 serve up to k = 1, 4, 11, 26, 57, 120.",
    )
    decoding = (
        f"A check fails unless its group has an {parity} number of ones.",
        f"The syndrome is {syndrome_names(code)}, with 1 for fails.",
        f"All 0: no error. Otherwise {method.syndrome_meaning}.",
    )
    secded = (
        f"A bit at {place} makes the whole word {parity}.",
        "Its check fails: one error (its own, if the syndrome is 0).",
        "It holds, but the syndrome is not 0: two errors.",
    )
    distance = (
        "Distance d detects d - 1 errors or corrects (d - 1) / 2,",
        "rounded down. A Hamming code has d = 3, and SECDED d = 4.",
    )
    matrices = (
        "G: ⊕ the rows that the data's ones pick, for the codeword.",
        "H: a row for each group. "
        + (
            "Both as if the parity were even."
            if code.odd_parity
            else "H times the word is the syndrome."
        ),
    )
    return [
        Step("Size", size),
        Step("Layout", _layout_notes(code)),
        Step("XOR", ("⊕ gives 1 for an odd number of ones, and 0 for an even one.",)),
        Step("Encode", tuple(_equation_text(code, position, mask) for position, mask in rules)),
        Step("Decode", decoding),
        Step("SECDED", secded),
        Step("Distance", distance),
        Step("Matrices", matrices),
    ]


def theory_formulas(notation: Notation) -> list[Step]:
    form = "data, then remainder" if notation.powers == "high" else "remainder, then data"
    sheet = {
        "Systematic": ("G = [I P] goes with H = [P^T I], and G = [P I] with [I P^T].",),
        "Distance": (
            "In a linear code, the least weight of a codeword but zero;",
            "also the fewest columns of H that sum to zero.",
        ),
        "Bound": (
            "To correct t errors, 2^r >= 1 + n + C(n,2) + ... + C(n,t).",
            "A code that makes the two sides equal is perfect.",
        ),
        "Polynomial": (
            f"Divide x^r m(x) by g(x), and send {form}.",
            "Or send m(x) g(x). The syndrome is the word's remainder.",
            "A primitive g corrects an error in up to 2^r - 1 bits.",
        ),
        "Channel": (
            "j errors in n bits: C(n,j) p^j (1 - p)^(n - j).",
            "Decoded correctly: (1 - p)^n + n p (1 - p)^(n - 1).",
            "Undetected: the sum of p^w (1 - p)^(n - w) over the",
            "codewords but zero, where w is the weight.",
        ),
        "Practise": ("Ctrl+N, or topics in line mode, turns these topics on.",),
    }
    return [Step(title, notes) for title, notes in sheet.items()]


def sheet_code(notation: Notation) -> Code:
    """Return the code that the formula sheet uses as its example."""
    return example_code(with_secded(sheet_notation(notation), notation.secded))


def _layout_notes(code: Code) -> tuple[str, ...]:
    names = [bit_names(code)[p] for p in code.positions]
    if not has_bit_names(code):
        names = ["data" if p in code.data_positions else "par." for p in code.positions]
    width = max(map(len, names)) + 1
    rows = ["".join(f"{cell:<{width}}" for cell in row).rstrip() for row in (code.positions, names)]
    return *rows, method_for(code).layout_summary()


def _equation_text(code: Code, position: int, mask: int) -> str:
    terms = [bit_names(code)[p] for p in code.positions_in(mask) if p != position]
    equation = (
        f"{bit_names(code)[position]} = {' ⊕ '.join([*terms, '1'] if code.odd_parity else terms)}"
    )
    pattern = f"   (take {position}, skip {position})" if code.syndrome_is_position else ""
    return equation + pattern
