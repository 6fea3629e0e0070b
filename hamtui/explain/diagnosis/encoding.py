"""The faulty procedures for making a codeword."""

from collections.abc import Iterator
from functools import partial

from hamtui.codec.bits import invert
from hamtui.codec.code import Code
from hamtui.codec.convention import overall_is_leftmost
from hamtui.codec.labels import bit_names
from hamtui.explain.diagnosis.cyclic import encoding_faults
from hamtui.explain.diagnosis.mistakes import (
    Fault,
    Findings,
    Pitfalls,
    luck_in_bits,
    miscounted,
    other_codes,
    parity_positions,
)
from hamtui.explain.working import method_for


def codeword_pitfalls(code: Code, data: str) -> Pitfalls:
    right, method = code.encode(data), method_for(code)

    def examine(answer: str) -> Findings:
        if len(answer) != code.length:
            parting = f"Your answer has {len(answer)} bits, and the codeword has {code.length}."
            return Findings(list(_too_short(code, data, answer)), parting)
        remainder_alone = code.with_bits(right, code.data_positions, "0" * code.data_bits)
        if code.generator_polynomial and code.systematic and answer == remainder_alone:
            return Findings(
                difference="That is the remainder alone. The codeword has the data too."
            )
        groups, wrong = code.groups_in(code.failing(answer)), code.differences(answer, right)
        misplaced = [position for position in wrong if position in code.data_positions]
        if misplaced and code.systematic:
            parting = (
                f"The data goes in first: position {misplaced[0]} should hold "
                f"{bit_names(code)[misplaced[0]]}, which is {code.bits_at(right, misplaced[:1])}."
            )
            return Findings((), parting, parity_positions(code, groups))
        return _findings(code, data, answer, answer, method.encodes_by_groups)

    def luck(answer: str) -> float:
        """Whoever places the data and guesses the rest has only the parity bits to get."""
        if len(answer) == code.length and code.data_of(answer) == data:
            own, theirs = (code.bits_at(word, code.parity_positions) for word in (right, answer))
            return luck_in_bits(own, theirs)
        return luck_in_bits(right, answer if len(answer) == code.length else "")

    return Pitfalls(
        right, partial(_encoding_faults, code, data), examine, luck, whole_codeword=True
    )


def check_bits_pitfalls(code: Code, data: str) -> Pitfalls:
    """For the parity bits alone, in written order."""
    parity, codeword = code.parity_positions, code.encode(data)
    right, by_groups = code.bits_at(codeword, parity), method_for(code).checks_by_groups

    def faults() -> Iterator[Fault]:
        if not by_groups:
            for fault in _encoding_faults(code, data):
                yield fault._replace(answer=code.bits_at(fault.answer or codeword, parity))
            return
        yield Fault("reversed-order", "backwards", right[::-1], "written backwards", 0.5)
        for other, fault in other_codes(code):
            theirs = other.encode(data)
            yield fault._replace(answer=other.bits_at(theirs, other.parity_positions))
            yield fault._replace(answer=other.bits_at(theirs, parity), switch=None)

    def examine(answer: str) -> Findings:
        return _findings(code, data, answer, code.with_bits(codeword, parity, answer), by_groups)

    return Pitfalls(right, faults, examine, partial(luck_in_bits, right))


def _encoding_faults(code: Code, data: str) -> Iterator[Fault]:
    right = code.encode(data)
    for other, fault in other_codes(code, any_length=True):
        yield fault._replace(answer=other.encode(data))
    if code.generator_polynomial:
        yield from encoding_faults(code, data)
        return
    yield Fault("reversed-order", "backwards", right[::-1], "written backwards", 0.2)
    detail = "the data put in backwards"
    yield Fault("reversed-order", "data backwards", code.encode(data[::-1]), detail, 0.2)
    inner = [p for p in code.parity_positions if p != code.overall_position]
    swapped = code.with_bits(right, inner[::-1], code.bits_at(right, inner))
    detail = "the parity bits in the opposite order"
    yield Fault("reversed-syndrome", "parity bits", swapped, detail, 0.05)
    if (overall := code.overall_position) is not None:
        alone = code.with_bits(right, [overall], str((data.count("1") + code.odd) % 2))
        yield Fault("overall-bit", "from the data", alone, "it covers the parity bits too", 0.7)
        yield Fault("overall-bit", "misjudged", code.flip(right, overall), "", 0.3)
        for way, flipped in ("in the groups", inner), ("in every bit", code.parity_positions):
            yield Fault("opposite-parity", way, code.flip(right, *flipped), "in the groups", 0.3)
    if not (code.syndrome_is_position or code.message_transform):
        data_bits, parity = (
            code.bits_at(right, p) for p in (code.data_positions, code.parity_positions)
        )
        for word in sorted({data_bits + parity, parity + data_bits} - {right}):
            yield Fault("reversed-order", "other end", word, "the parity bits put elsewhere", 0.5)
    if code.syndrome_is_position and not code.inverted:
        from_zero = [[p for p in code.data_positions if (p - 1) & parity] for parity in inner]
        bits = "".join(str(code.bits_at(right, group).count("1") % 2) for group in from_zero)
        word = code.with_bits(right, inner, invert(bits) if code.odd else bits)
        yield Fault("off-by-one", "groups from zero", word, "groups formed from 0", 0.05)


def _too_short(code: Code, data: str, answer: str) -> Iterator[Fault]:
    """Judged by the length and by where the data sits, whatever the parity bits came to."""
    r = len(answer) - code.data_bits - code.secded
    if not (code.syndrome_is_position and 0 < r < code.syndrome_bits):
        return
    inner = answer
    if code.secded:
        inner = answer[1:] if overall_is_leftmost(code.convention) else answer[:-1]
    step = 1 if code.convention.order == "ltr" else -1
    kept = [bit for p, bit in enumerate(inner[::step], 1) if p & (p - 1) or p >= 2**r]
    detail = f"{r}, leaving position {2**r} without its own"
    chance = 1 if "".join(kept)[::step] == data else 0.1
    yield Fault("too-few-parity-bits", "slip", answer, detail, chance)


def _findings(code: Code, data: str, answer: str, word: str, by_groups: bool) -> Findings:
    """Find the first step of the encoding at which `word`, the student's codeword, is incorrect."""
    groups, wrong = code.groups_in(code.failing(word)), code.differences(word, code.encode(data))
    slips = miscounted(code, groups, answer) if by_groups else []
    place, quoted_group = f"position {wrong[0]}.", None
    for step in method_for(code).encoding_steps(data):
        position = None if step.group is None else code.groups[step.group].parity_position
        if position is not None and position in wrong:
            place, quoted_group = f"{bit_names(code)[position]}. {' '.join(step.notes)}", step.group
            break
    difference = f"Your answer first differs at {place}"
    return Findings(slips, difference, parity_positions(code, groups), quoted_group=quoted_group)
