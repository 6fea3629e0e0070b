"""The faulty procedures for making a codeword."""

from collections.abc import Iterator
from functools import partial

from hamtui.codec.bits import invert
from hamtui.codec.code import Code
from hamtui.codec.convention import overall_is_leftmost
from hamtui.codec.labels import bit_names
from hamtui.explain.diagnosis.cyclic import polynomial_encoding_faults
from hamtui.explain.diagnosis.mistakes import (
    SINGLE_SLIP,
    Fault,
    Findings,
    Pitfalls,
    bit_guess_probability,
    confusable_codes,
    miscount_faults,
    parity_positions_of,
)
from hamtui.explain.working import method_for


def codeword_pitfalls(code: Code, data: str) -> Pitfalls:
    expected, method = code.encode(data), method_for(code)

    def findings_for(answer: str) -> Findings:
        if len(answer) != code.length:
            difference = f"Your answer has {len(answer)} bits, and the codeword has {code.length}."
            return Findings(list(_too_few_parity_faults(code, data, answer)), difference)
        remainder_alone = code.with_bits(expected, code.data_positions, "0" * code.data_bits)
        if not method.checks_by_groups and code.systematic and answer == remainder_alone:
            difference = "That is the remainder alone. The codeword has the data too."
            return Findings(difference=difference)
        groups, wrong = (
            code.group_indexes(code.failing_checks(answer)),
            code.differing_positions(answer, expected),
        )
        misplaced = [position for position in wrong if position in code.data_positions]
        if misplaced and code.systematic:
            position = misplaced[0]
            name, bit = bit_names(code)[position], code.bits_at(expected, [position])
            difference = (
                f"The data goes in first: position {position} should hold {name}, which is {bit}."
            )
            return Findings((), difference, parity_positions_of(code, groups))
        return _findings(code, data, answer, answer, method.encodes_by_groups)

    def guess_probability(answer: str) -> float:
        # A student who places the data correctly has only the parity bits to guess.
        if len(answer) == code.length and code.extract_data(answer) == data:
            parity = code.parity_positions
            return bit_guess_probability(
                code.bits_at(expected, parity), code.bits_at(answer, parity)
            )
        return bit_guess_probability(expected, answer if len(answer) == code.length else "")

    faults = partial(_encoding_faults, code, data)
    return Pitfalls(expected, faults, findings_for, guess_probability, whole_codeword=True)


def check_bits_pitfalls(code: Code, data: str) -> Pitfalls:
    """Return the pitfalls of a question that asks only for the parity bits, in written order."""
    parity, codeword = code.parity_positions, code.encode(data)
    expected, by_groups = code.bits_at(codeword, parity), method_for(code).checks_by_groups

    def faults() -> Iterator[Fault]:
        if not by_groups:
            for fault in _encoding_faults(code, data):
                yield fault._replace(answer=code.bits_at(fault.answer or codeword, parity))
            return
        yield Fault("reversed-order", "backwards", expected[::-1], "written backwards", 0.5)
        for other, fault in confusable_codes(code):
            other_codeword = other.encode(data)
            yield fault._replace(answer=other.bits_at(other_codeword, other.parity_positions))
            yield fault._replace(answer=other.bits_at(other_codeword, parity), switch=None)

    def findings_for(answer: str) -> Findings:
        return _findings(code, data, answer, code.with_bits(codeword, parity, answer), by_groups)

    return Pitfalls(expected, faults, findings_for, partial(bit_guess_probability, expected))


def _encoding_faults(code: Code, data: str) -> Iterator[Fault]:
    for other, fault in confusable_codes(code, any_length=True):
        yield fault._replace(answer=other.encode(data))
    faults = _group_faults if method_for(code).checks_by_groups else polynomial_encoding_faults
    yield from faults(code, data)


def _group_faults(code: Code, data: str) -> Iterator[Fault]:
    """Yield the faults of a student who places the data, and computes a bit for each group."""
    expected = code.encode(data)
    yield Fault("reversed-order", "backwards", expected[::-1], "written backwards", 0.2)
    detail = "the data put in backwards"
    yield Fault("reversed-order", "data backwards", code.encode(data[::-1]), detail, 0.2)
    inner = [p for p in code.parity_positions if p != code.overall_position]
    swapped = code.with_bits(expected, inner[::-1], code.bits_at(expected, inner))
    detail = "the parity bits in the opposite order"
    yield Fault("reversed-syndrome", "parity bits", swapped, detail, 0.05)
    if (overall := code.overall_position) is not None:
        word = code.with_bits(expected, [overall], str((data.count("1") + code.odd_parity) % 2))
        yield Fault("overall-bit", "from the data", word, "it covers the parity bits too", 0.7)
        yield Fault("overall-bit", "misjudged", code.flip(expected, overall), "", 0.3)
        for variant, flipped in ("in the groups", inner), ("in every bit", code.parity_positions):
            word = code.flip(expected, *flipped)
            yield Fault("opposite-parity", variant, word, "in the groups", 0.3)
    if not (code.syndrome_is_position or code.message_transform):
        data_bits = code.bits_at(expected, code.data_positions)
        parity = code.bits_at(expected, code.parity_positions)
        for word in sorted({data_bits + parity, parity + data_bits} - {expected}):
            yield Fault("reversed-order", "other end", word, "the parity bits put elsewhere", 0.5)
    if code.syndrome_is_position and not code.inversion_mask:
        from_zero = [[p for p in code.data_positions if (p - 1) & parity] for parity in inner]
        bits = "".join(str(code.bits_at(expected, group).count("1") % 2) for group in from_zero)
        word = code.with_bits(expected, inner, invert(bits) if code.odd_parity else bits)
        yield Fault("off-by-one", "groups from zero", word, "groups formed from 0", 0.05)


def _too_few_parity_faults(code: Code, data: str, answer: str) -> Iterator[Fault]:
    """Yield the fault behind a short answer, going only by its length and where the data is."""
    r = len(answer) - code.data_bits - code.secded
    if not (code.syndrome_is_position and 0 < r < code.syndrome_bits):
        return
    inner = answer
    if code.secded:
        inner = answer[1:] if overall_is_leftmost(code.convention) else answer[:-1]
    step = 1 if code.convention.order == "ltr" else -1
    data_read = [bit for p, bit in enumerate(inner[::step], 1) if p & (p - 1) or p >= 2**r]
    detail = f"{r}, leaving position {2**r} without its own"
    probability = 1 if "".join(data_read)[::step] == data else 0.1
    yield Fault("too-few-parity-bits", SINGLE_SLIP, answer, detail, probability)


def _findings(code: Code, data: str, answer: str, word: str, by_groups: bool) -> Findings:
    """Find the first step of the encoding at which `word`, the student's codeword, is incorrect."""
    groups, wrong = (
        code.group_indexes(code.failing_checks(word)),
        code.differing_positions(word, code.encode(data)),
    )
    one_offs = miscount_faults(code, groups, answer) if by_groups else []
    place, quoted_group = f"position {wrong[0]}.", None
    for step in method_for(code).encoding_steps(data):
        position = None if step.group is None else code.groups[step.group].parity_position
        if position is not None and position in wrong:
            place, quoted_group = f"{bit_names(code)[position]}. {' '.join(step.notes)}", step.group
            break
    difference = f"Your answer first differs at {place}"
    return Findings(
        one_offs, difference, parity_positions_of(code, groups), quoted_group=quoted_group
    )
