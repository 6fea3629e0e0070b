"""The faulty procedures for finding an error and taking the data."""

from collections.abc import Iterator

from hamtui.codec.bits import invert
from hamtui.codec.code import Code, Decoded
from hamtui.codec.errors import counted
from hamtui.explain.diagnosis import (
    PARTS,
    Diagnosis,
    Fault,
    diagnose,
    miscounted,
    other_conventions,
    parity_positions,
)

_FLIPPED_BY = {
    "data-index": "flipped the wrong bit, mixing up positions and places among the data bits",
    "reversed-order": "flipped the wrong bit, counting from the other end",
}


def outcome(result: Decoded) -> str:
    """A decoder's conclusion as an answer: a position, none, double or uncorrectable."""
    if result.position is not None:
        return str(result.position)
    return "none" if result.status == "clean" else result.status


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
        f"{PARTS} at {code.group_names[groups[0]]}: its group has {counted(check.ones, 'one')}, "
        f"so it {'holds' if check.holds else 'fails'}."
    )


def _diagnosis(
    code: Code, answer: str, faults: list[Fault], parting: str, groups: list[int]
) -> Diagnosis:
    diagnosis = diagnose(answer, faults, parting, parity_positions(code, groups))
    return diagnosis._replace(first_group=min(groups, default=None))


def diagnose_position(code: Code, word: str, answer: str) -> Diagnosis:
    faults = list(_locating_faults(code, word))
    if answer == "0" and 0 not in code.column:  # either counted from 0, or a syndrome of zero
        faults += [f._replace(answer="0") for f in faults if f.answer == "none"]
    groups = _groups_behind(code, word, answer)
    faults.append(miscounted(code, groups, answer))
    parting = _parting(code, word, groups)
    if not groups and code.overall_position is not None:
        parting = _parting(code, word, [len(code.groups) - 1])
    return _diagnosis(code, answer, faults, parting, groups)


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
            data = after.get(fault.answer or "", uncorrected)
            what = _FLIPPED_BY.get(fault.mistake, fault.what)
            faults.append(fault._replace(answer=data, what=what))
    blamed = [position for position, data in after.items() if data == answer != uncorrected]
    groups = _groups_behind(code, word, blamed[0]) if blamed else []
    faults.append(miscounted(code, groups, answer))
    parting = _parting(code, word, groups)
    if answer == uncorrected:
        parting = f"Your data still has the flipped bit, from position {result.position}."
    return _diagnosis(code, answer, faults, parting, groups)


def diagnose_syndrome(code: Code, word: str, answer: str) -> Diagnosis:
    right = code.decode(word).syndrome
    groups = sorted(i for i, a, b in zip(code.syndrome_order, answer, right, strict=True) if a != b)
    faults = [
        Fault("reversed-syndrome", right[::-1], "wrote the syndrome backwards"),
        Fault("opposite-parity", invert(right), "swapped odd and even parity"),
        miscounted(code, groups, answer),
    ]
    return _diagnosis(code, answer, faults, _parting(code, word, groups), groups)
