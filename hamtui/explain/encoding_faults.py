"""The faulty procedures for making a codeword."""

from collections.abc import Iterator

from hamtui.codec.bits import invert
from hamtui.codec.code import Code
from hamtui.codec.convention import overall_is_leftmost
from hamtui.explain.diagnosis import (
    PARTS,
    Diagnosis,
    Fault,
    diagnose,
    miscounted,
    other_conventions,
    parity_positions,
)
from hamtui.explain.working import encoding_steps


def _encoding_faults(code: Code, data: str) -> Iterator[Fault]:
    right = code.encode(data)
    for other, fault in other_conventions(code):
        yield fault._replace(answer=other.encode(data))
    yield Fault("reversed-order", right[::-1], "wrote the codeword backwards", 0.2)
    yield Fault("reversed-order", code.encode(data[::-1]), "put the data in backwards", 0.2)
    inner = [p for p in code.parity_positions if p != code.overall_position]
    what = "wrote the parity bits in the opposite order"
    yield Fault(
        "reversed-syndrome",
        code.with_bits(right, inner[::-1], code.bits_at(right, inner)),
        what,
        0.05,
    )
    if code.overall_position is not None:
        what = "computed the overall bit over the wrong bits: it covers the parity bits too"
        yield Fault("overall-bit", code.flip(right, code.overall_position), what)
        what = "swapped odd and even parity in the groups"
        for flipped in inner, code.parity_positions:
            yield Fault("opposite-parity", code.flip(right, *flipped), what, 0.3)
    if code.positional:
        from_zero = [
            [p for p in code.data_positions if (p - 1) & parity_position]
            for parity_position in inner
        ]
        bits = "".join(str(code.bits_at(right, group).count("1") % 2) for group in from_zero)
        word = code.with_bits(right, inner, invert(bits) if code.odd else bits)
        yield Fault("off-by-one", word, "numbered the positions from 0 when forming groups", 0.05)


def _too_short(code: Code, data: str, answer: str) -> Iterator[Fault]:
    """Judged by the length and by where the data sits, whatever the parity bits came to."""
    r = len(answer) - code.data_bits - code.secded
    if not (code.positional and 0 < r < code.syndrome_bits):
        return
    inner = answer
    if code.secded:
        inner = answer[1:] if overall_is_leftmost(code.convention) else answer[:-1]
    step = 1 if code.convention.order == "ltr" else -1
    kept = [bit for p, bit in enumerate(inner[::step], 1) if p & (p - 1) or p >= 2**r]
    what = f"used {r} parity bits, leaving position {2**r} without its own"
    yield Fault("too-few-parity-bits", answer, what, 1 if "".join(kept)[::step] == data else 0.1)


def diagnose_codeword(code: Code, data: str, answer: str) -> Diagnosis:
    faults = [*_encoding_faults(code, data), *_too_short(code, data, answer)]
    if len(answer) != code.length:
        parting = f"Your answer has {len(answer)} bits, and the codeword has {code.length}."
        return diagnose(answer, faults, parting)
    groups = code.groups_in(code.failing(answer))
    wrong = code.differences(answer, code.encode(data))
    misplaced = [position for position in wrong if position in code.data_positions]
    if misplaced and not code.mix:
        parting = (
            f"{PARTS} where the data goes: position "
            f"{misplaced[0]} should hold {code.label[misplaced[0]]}, which is "
            f"{invert(code.bits_at(answer, misplaced[:1]))}."
        )
    else:
        faults.append(miscounted(code, groups, answer if code.positional else None))
        parting = _encoding_parting(code, data, wrong)
    return diagnose(answer, faults, parting, parity_positions(code, groups))


def diagnose_check_bits(code: Code, data: str, answer: str) -> Diagnosis:
    """For the check bits alone, in written order."""
    parity, right = code.parity_positions, code.encode(data)
    faults = [
        Fault("reversed-order", code.bits_at(right, parity)[::-1], "wrote them backwards", 0.5)
    ]
    for other, fault in other_conventions(code):
        if not other.secded:
            theirs = other.encode(data)
            faults.append(fault._replace(answer=other.bits_at(theirs, other.parity_positions)))
            faults.append(fault._replace(answer=other.bits_at(theirs, parity), switch=""))
    word = code.with_bits(right, parity, answer)
    groups = code.groups_in(code.failing(word))
    faults.append(miscounted(code, groups, answer))
    parting = _encoding_parting(code, data, code.differences(word, right))
    return diagnose(answer, faults, parting, parity_positions(code, groups))


def _encoding_parting(code: Code, data: str, wrong: list[int]) -> str:
    for step in encoding_steps(code, data):
        position = None if step.group is None else code.groups[step.group].parity_position
        if position is not None and position in wrong:
            return f"{PARTS} at {code.label[position]}. {' '.join(step.notes)}"
    return f"{PARTS} at position {wrong[0]}."
