"""The faulty procedures for finding an error, taking the data and encoding."""

from collections.abc import Iterator

from hamtui.codec.bits import invert
from hamtui.codec.code import Code, Decoded
from hamtui.codec.convention import every_convention, first_side, overall_is_leftmost
from hamtui.codec.errors import counted
from hamtui.codec.positional import positional_code
from hamtui.explain.diagnosis import Diagnosis, Fault, diagnose, miscounted, parity_positions
from hamtui.explain.working import encoding_steps

_PARTS = "Your answer leaves the working"


def outcome(result: Decoded) -> str:
    """A decoder's conclusion as an answer: a position, none, double or uncorrectable."""
    if result.position is not None:
        return str(result.position)
    return "none" if result.status == "clean" else result.status


def other_conventions(code: Code) -> Iterator[tuple[Code, Fault]]:
    """Each other convention's code, with the fault of having used it (its answer left open)."""
    own = code.convention
    for other in every_convention() if code.positional else []:
        changed = {key: value for key, value in vars(other).items() if value != getattr(own, key)}
        if not changed:
            continue
        switch = " ".join(f"--{key} {value}" for key, value in changed.items())
        if "order" in changed:
            mistake, what = "reversed-order", f"counted positions from the {first_side(other)}"
        elif "parity" in changed:
            mistake, what = "opposite-parity", f"used {other.parity} parity"
        elif own.secded and other.secded:
            mistake, what = "overall-bit", "put the overall bit at the other end"
        else:
            mistake, what = (
                "overall-bit",
                f"{'left out the' if own.secded else 'added an'} overall bit",
            )
        if "order" in changed and "parity" in changed:
            what += f", with {other.parity} parity"
        chance = 0.7 * 0.05 ** (len(changed) - 1)
        fault = Fault(mistake, None, what, chance, switch.replace("--overall none", "--no-secded"))
        yield positional_code(code.data_bits, other, code.labels), fault


def _locating_faults(code: Code, word: str) -> Iterator[Fault]:
    result = code.decode(word)
    for other, fault in other_conventions(code):
        if other.length == code.length:
            theirs = other.decode(word)
            yield fault._replace(answer=outcome(theirs))
            if theirs.position is None:  # a student reads the syndrome as a position all the same
                yield fault._replace(answer=_as_position(theirs.syndrome), switch="")
    if (position := result.position) is not None:
        mirrored = code.positions[::-1][code.index(position)]
        what = "found the right bit, but counted its position from the other end"
        yield Fault("reversed-order", str(mirrored), what, 0.3)
        yield Fault("off-by-one", str(position - 1), "counted from 0", 0.6)
        yield Fault("off-by-one", str(position + 1), "counted one too far", 0.4)
        if position in code.data_positions:
            what = "gave the bit's place among the data bits, not its position"
            yield Fault(
                "data-index", str(sorted(code.data_positions).index(position) + 1), what, 0.9
            )
            yield Fault("data-index", str(code.data_positions.index(position) + 1), what, 0.1)
    backwards = result.syndrome[::-1]
    what = f"read the syndrome {result.syndrome} backwards, as {backwards}"
    if not code.positional:
        for position, column in code.column.items():
            if code.spell_syndrome(column) == backwards:
                yield Fault("reversed-syndrome", str(position), what)
        return
    yield Fault("reversed-syndrome", _as_position(backwards), what)
    if 2 ** (code.syndrome_bits - 1) >= code.data_bits:
        what = f"left out the check of {code.group_names[code.syndrome_bits - 1]}"
        yield Fault("too-few-parity-bits", _as_position(result.syndrome[1:]), what, 0.25)
    if code.overall_position is not None:
        yield Fault("overall-bit", _as_position(result.syndrome), "left out the overall check")
        misread = code.decode(code.flip(word, code.overall_position))
        yield Fault("overall-bit", outcome(misread), "got the overall check wrong", 0.8)


def _as_position(syndrome: str) -> str:
    return str(int(syndrome, 2) or "none")


def _groups_behind(code: Code, word: str, answer: str) -> list[int]:
    """The groups that the student must have got wrong to arrive at this answer."""
    claimed = 0 if answer == "none" else None
    if answer.isdigit():
        claimed = code.column.get(int(answer), int(answer) if code.positional else None)
    return [] if claimed is None else code.groups_in(claimed ^ code.failing(word))


def _parting(code: Code, word: str, groups: list[int]) -> str:
    if not groups:
        return ""
    check = code.checks(word)[groups[0]]
    return (
        f"{_PARTS} at {code.group_names[groups[0]]}: its group has {counted(check.ones, 'one')}, "
        f"so it {'holds' if check.holds else 'fails'}."
    )


def diagnose_position(code: Code, word: str, answer: str) -> Diagnosis:
    faults = list(_locating_faults(code, word))
    if answer == "0" and 0 not in code.column:  # either counted from 0, or a syndrome of zero
        faults += [f._replace(answer="0") for f in faults if f.answer == "none"]
    groups = _groups_behind(code, word, answer)
    faults.append(miscounted(code, groups, answer))
    parting = _parting(code, word, groups)
    if not groups and code.overall_position is not None:
        parting = _parting(code, word, [len(code.groups) - 1])
    return diagnose(answer, faults, parting, parity_positions(code, groups))


def diagnose_data(code: Code, word: str, answer: str) -> Diagnosis:
    result = code.decode(word)
    uncorrected = code.data_of(word)
    faults = [
        Fault("not-corrected", uncorrected, "took the data without flipping the bad bit"),
        Fault("reversed-order", (result.data or "")[::-1], "wrote the data backwards", 0.3),
    ]
    for other, fault in other_conventions(code):
        if other.length == code.length:
            faults.append(fault._replace(answer=other.decode(word).data))
    after = {str(position): code.data_of(code.flip(word, position)) for position in code.positions}
    for fault in _locating_faults(code, word):
        if not fault.switch:
            faults.append(fault._replace(answer=after.get(fault.answer or "", uncorrected)))
    blamed = [position for position, data in after.items() if data == answer != uncorrected]
    groups = _groups_behind(code, word, blamed[0]) if blamed else []
    faults.append(miscounted(code, groups, answer))
    parting = _parting(code, word, groups)
    if answer == uncorrected:
        parting = f"Your data still has the flipped bit, from position {result.position}."
    return diagnose(answer, faults, parting, parity_positions(code, groups))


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
            f"{_PARTS} in placing the data: position "
            f"{misplaced[0]} should hold {code.label[misplaced[0]]}, which is "
            f"{invert(code.bits_at(answer, misplaced[:1]))}."
        )
    else:
        faults.append(miscounted(code, groups, answer))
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


def diagnose_syndrome(code: Code, word: str, answer: str) -> Diagnosis:
    right = code.decode(word).syndrome
    groups = sorted(i for i, a, b in zip(code.syndrome_order, answer, right, strict=True) if a != b)
    faults = [
        Fault("reversed-syndrome", right[::-1], "wrote the syndrome backwards"),
        Fault("opposite-parity", invert(right), "swapped odd and even parity"),
        miscounted(code, groups, answer),
    ]
    return diagnose(answer, faults, _parting(code, word, groups), parity_positions(code, groups))


def _encoding_parting(code: Code, data: str, wrong: list[int]) -> str:
    for step in encoding_steps(code, data):
        position = None if step.group is None else code.groups[step.group].parity_position
        if position is not None and position in wrong:
            return f"{_PARTS} at {code.label[position]}. {' '.join(step.notes)}"
    return f"{_PARTS} at position {wrong[0]}."
