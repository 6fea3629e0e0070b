"""The formula sheet: all that an exam needs, on one screen."""

from hamtui.codec.code import Code
from hamtui.codec.convention import first_side
from hamtui.codec.notation import Notation
from hamtui.explain.working import Step, syndrome_names
from hamtui.learn.codes import first_code, for_the_lesson


def formulas(student: Notation) -> list[Step]:
    notation = for_the_lesson(student)
    code, secded = first_code(notation), first_code(notation._replace(secded=True))
    parity, overall = code.convention.parity, secded.overall_position
    place = "position 0" if overall == 0 else "the last position"
    most = ", ".join(f"{r} for {2**r - r - 1}" for r in range(4, 8))
    return [
        Step(
            "Size",
            (
                "k data bits need the least r with 2^r >= k + r + 1.",
                f"r is 3 for k up to 4, {most}.",
                "The code is (n,k), with n = k + r. Its rate is k / n.",
            ),
        ),
        Step("Layout", _layout(code)),
        Step("Encode", tuple(_equation(code, position, mask) for position, mask in code.rules)),
        Step(
            "Decode",
            (
                f"A check fails unless its group has an {parity} number of ones.",
                f"The syndrome is {syndrome_names(code)}, with 1 for a check that fails.",
                "All 0: no error. Otherwise "
                + ("it is the position, in binary." if code.positional else "find it in H."),
            ),
        ),
        Step(
            "SECDED",
            (
                f"A bit at {place} makes the whole word {parity}.",
                "Its check fails: one error (its own, if the syndrome is 0).",
                "It holds, but the syndrome is not 0: two errors.",
            ),
        ),
        Step(
            "Distance",
            (
                "Distance d detects d - 1 errors, or corrects (d - 1) / 2,",
                "rounded down. A Hamming code has d = 3, and SECDED d = 4.",
            ),
        ),
        Step("XOR", ("⊕ gives 1 for an odd number of ones, and 0 for an even one.",)),
        Step("Matrices", ("codeword = data * G and syndrome = H * word, adding with ⊕.",)),
    ]


def _layout(code: Code) -> tuple[str, ...]:
    names = [code.label[p] for p in code.positions]
    if " " in names[0]:  # "bit 5" says no more than the number does
        names = ["data" if p in code.data_positions else "par." for p in code.positions]
    width = max(map(len, names)) + 1
    rows = ["".join(f"{cell:<{width}}" for cell in row) for row in (code.positions, names)]
    remarks = (f"From the {first_side(code.convention)}, parity bits", "at the powers of two.")
    if not code.positional:
        remarks = ("", "")
    return tuple(f"{row}  {remark}".rstrip() for row, remark in zip(rows, remarks, strict=True))


def _equation(code: Code, position: int, mask: int) -> str:
    terms = [code.label[p] for p in code.positions_in(mask) if p != position]
    equation = f"{code.label[position]} = {' ⊕ '.join([*terms, '1'] if code.odd else terms)}"
    return f"{equation}   (take {position}, skip {position})" if code.positional else equation
