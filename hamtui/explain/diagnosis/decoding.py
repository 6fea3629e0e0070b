"""The faulty procedures for finding an error, correcting it and taking the data."""

from collections.abc import Callable, Collection, Iterator
from functools import partial
from itertools import chain

from hamtui.codec.code import Code, Decoded
from hamtui.codec.description import why_it_cannot_correct
from hamtui.codec.labels import check_names
from hamtui.explain.diagnosis.mistakes import (
    Fault,
    Findings,
    Pitfalls,
    luck_in_bits,
    miscounted,
    other_codes,
    parity_positions,
    slip_chance,
)
from hamtui.explain.math_text import positions_text
from hamtui.explain.working import method_for
from hamtui.explain.working.phrases import state_of

_CLAIM_LUCK = 1 / 3  # none and double are each one of three sorts of answer


def outcome(result: Decoded) -> str:
    """A decoder's conclusion as an answer: a position, none, double or uncorrectable."""
    if result.position is not None:
        return str(result.position)
    return "none" if result.status == "clean" else result.status


def position_pitfalls(
    code: Code, word: str, offered: Collection[str] = (), any_number: bool = False
) -> Pitfalls:
    """`offered` has the verdicts that the question allows beside positions. With `any_number`, as
    in homework, all are allowed, and so is a number that the word has no position for.
    """

    def faults() -> Iterator[Fault]:
        possible = {*offered, *map(str, code.positions)}
        for fault in chain(_convention_faults(code, word), _locating_faults(code, word)):
            if any_number:
                yield fault
                if fault.answer == "none" and 0 not in code.column:  # a syndrome of zero
                    yield fault._replace(answer="0")
                continue
            if fault.answer == "uncorrectable" and code.secded:  # as a quiz reads it
                fault = fault._replace(answer="double", switch=None)
            yield fault._replace(ruled_out=fault.answer not in possible)

    def examine(answer: str) -> Findings:
        groups = _groups_behind(code, word, answer) if code.corrects else []
        if not groups and code.decode(word).status == "uncorrectable":
            cause = "No single flip gives this syndrome, and the code cannot tell how many did."
            return Findings(difference=cause if code.corrects else why_it_cannot_correct(code))
        if misread := _taken_for_a_position(code, word, answer):
            return Findings(difference=misread, wrong_groups=parity_positions(code, groups))
        if groups or code.overall_position is None:
            return _findings(code, word, answer, groups)
        overall = check_names(code)[-1]
        return Findings(difference=f"For the check {overall}, {state_of(code, word, -1)}.")

    def luck(answer: str) -> float:
        if code.secded and not answer.isdigit():
            return _CLAIM_LUCK
        return max(1 / (code.length - 1), slip_chance(code, _groups_behind(code, word, answer)))

    return Pitfalls(outcome(code.decode(word)), faults, examine, luck, checked=(code, word))


def data_pitfalls(code: Code, word: str) -> Pitfalls:
    return _repair_pitfalls(code, word, Code.data_of)


def corrected_pitfalls(code: Code, word: str) -> Pitfalls:
    return _repair_pitfalls(code, word, lambda code, word: word)


def syndrome_pitfalls(code: Code, word: str, by_name: bool = False) -> Pitfalls:
    """`by_name`: the parity bits were given apart, so no other numbering reads them otherwise."""
    right = code.decode(word).syndrome

    def faults() -> Iterator[Fault]:
        yield Fault("reversed-syndrome", "backwards", right[::-1])
        for other, fault in other_codes(code):
            if not by_name or other.positions == code.positions:
                theirs = other.decode(word).syndrome
                yield fault._replace(answer=theirs, failing=other.failing(word))

    def groups_behind(answer: str) -> list[int]:
        digits = zip(code.syndrome_order, answer, right, strict=True)
        return sorted(group for group, theirs, ours in digits if theirs != ours)

    def examine(answer: str) -> Findings:
        return _findings(code, word, answer, groups_behind(answer))

    return Pitfalls(right, faults, examine, partial(luck_in_bits, right), checked=(code, word))


def _convention_faults(code: Code, word: str) -> Iterator[Fault]:
    result = code.decode(word)
    for other, fault in other_codes(code):
        theirs, fault = other.decode(word), fault._replace(failing=other.failing(word))
        yield fault._replace(answer=outcome(theirs))
        as_position = _as_position(theirs.syndrome)  # which a student may give all the same
        if (
            code.syndrome_is_position
            and theirs.syndrome != result.syndrome
            and theirs.position is None
            and as_position != outcome(theirs)
        ):
            yield fault._replace(
                way=f"{fault.way}, always a position", answer=as_position, switch=None
            )


def _locating_faults(code: Code, word: str) -> Iterator[Fault]:
    """Those that keep to the question's convention."""
    result = code.decode(word)
    if (position := result.position) is not None:
        mirrored = code.positions[::-1][code.index(position)]
        yield Fault("reversed-order", "mirrored", str(mirrored), "only in naming the bad bit", 0.3)
        if code.first_index:
            yield Fault("off-by-one", "from zero", str(position - 1), "from 0", 0.6)
            yield Fault("off-by-one", "too far", str(position + 1), "one too far", 0.4)
        else:
            yield Fault("off-by-one", "from one", str(position + 1), "count from 0 here")
        for way, data, chance in (
            ("ascending", sorted(code.data_positions), 0.9),
            ("as written", list(code.data_positions), 0.1),
        ):
            index = data.index(position) + code.first_index if position in data else position
            detail = f"position {position} holds data bit {index}"
            yield Fault("data-index", way, str(index), detail, chance)
    backwards = result.syndrome[::-1]
    blamed = [p for p, column in code.column.items() if code.spell_syndrome(column) == backwards]
    misread = (
        _as_position(backwards) if code.syndrome_is_position else str(blamed[0]) if blamed else None
    )
    if backwards == result.syndrome or result.status == "double":
        misread = outcome(result)
    yield Fault("reversed-syndrome", "backwards", misread, f"{backwards} for {result.syndrome}")
    if not code.syndrome_is_position:
        if position not in (None, code.overall_position):
            yield Fault("syndrome-as-position", "in binary", _as_position(result.syndrome))
        return
    for group, name in enumerate(check_names(code)[: code.syndrome_bits]):
        seeming = code.failing(word) ^ 1 << group
        answer = _verdict_from(code, seeming)
        yield Fault("miscounted-group", f"group {group}", answer, name, 0.1, failing=seeming)
    if 2 ** (code.syndrome_bits - 1) >= code.data_bits:
        detail = f"no check of {check_names(code)[code.syndrome_bits - 1]}"
        answer = _verdict_from(code, code.failing(word) & ~(1 << code.syndrome_bits - 1))
        yield Fault("too-few-parity-bits", "from k alone", answer, detail, 0.25)
    if code.overall_position is not None:
        yield from _overall_faults(code, word, code.overall_position)


def _overall_faults(code: Code, word: str, overall: int) -> Iterator[Fault]:
    """When decoding, the overall check covers every bit as it was received."""
    result, data = code.decode(word), code.data_of(word)
    yield Fault("overall-bit", "left out", _as_position(result.syndrome), "its check not used")
    misjudged = code.flip(word, overall)
    yield Fault(
        "overall-bit",
        "misjudged",
        outcome(code.decode(misjudged)),
        "its check misjudged",
        0.3,
        failing=code.failing(misjudged),
    )
    for way, bit in (
        ("from the data", str((data.count("1") + code.odd) % 2)),
        ("from a new codeword", code.bits_at(code.encode(data), [overall])),
    ):
        seems_to_fail = bit != code.bits_at(word, [overall])
        seen = word if seems_to_fail != code.checks(word)[-1].holds else misjudged
        answer, detail = outcome(code.decode(seen)), "recomputed from the data alone"
        yield Fault("overall-bit", way, answer, detail, 0.4, failing=code.failing(seen))


def _repair_pitfalls(code: Code, word: str, take: Callable[[Code, str], str]) -> Pitfalls:
    """For an answer that `take` gets from the word once a bit has been flipped back."""
    result, untouched = code.decode(word), take(code, word)
    right = take(code, result.corrected) if result.corrected else ""

    def after(verdict: str | None) -> str:
        if verdict and verdict.isdigit() and int(verdict) in code.column:
            return take(code, code.flip(word, int(verdict)))
        return untouched

    def faults() -> Iterator[Fault]:
        yield Fault("not-corrected", "as received", untouched)
        yield Fault("reversed-order", "backwards", right[::-1], "written backwards", 0.3)
        for other, fault in other_codes(code):
            theirs = other.decode(word).corrected
            yield fault._replace(
                answer=take(other, theirs or word),
                switch=fault.switch if theirs else None,
                failing=other.failing(word),
            )
        for fault in _locating_faults(code, word):
            detail = "" if fault.way == "mirrored" else fault.detail
            yield fault._replace(answer=after(fault.answer), detail=detail)

    def examine(answer: str) -> Findings:
        if not right:
            return Findings()
        if answer == untouched:
            return Findings(
                difference=f"Your answer still has the flipped bit, "
                f"from position {result.position}."
            )
        blamed = next((p for p in code.positions if after(str(p)) == answer), None)
        if blamed is not None:
            return _findings(code, word, answer, _groups_behind(code, word, str(blamed)))
        if len(answer) == code.length:
            changed = positions_text(code.differences(answer, word))
            return Findings(
                difference=f"Your word changes {changed}. A decoder flips one bit at most."
            )
        return Findings(difference="No single flip of the received word gives your data.")

    def luck(answer: str) -> float:
        return max(luck_in_bits(right, answer), luck_in_bits(untouched, answer))

    return Pitfalls(right, faults, examine, luck, checked=(code, word))


def _taken_for_a_position(code: Code, word: str, answer: str) -> str:
    """For an answer that is the syndrome as a number, in a code where that is no position."""
    result = code.decode(word)
    if (
        code.syndrome_is_position
        or result.position is None
        or answer != _as_position(result.syndrome)
    ):
        return ""
    if result.position == code.overall_position:
        return ""
    return (
        f"The syndrome {result.syndrome} is {answer} in binary, but in this code that is no "
        f"position. {method_for(code).error_location(result.position)}"
    )


def _verdict_from(code: Code, failing: int) -> str:
    """What a student concludes from these checks, in a positional code."""
    syndrome = _as_position(code.spell_syndrome(failing))
    if code.overall_position is None or not failing:
        return syndrome
    if not failing >> code.syndrome_bits:
        return "double"
    return str(code.overall_position) if syndrome == "none" else syndrome


def _as_position(syndrome: str) -> str:
    return str(int(syndrome, 2) or "none")


def _groups_behind(code: Code, word: str, answer: str) -> list[int]:
    """The groups that the student must have got wrong to arrive at this answer."""
    claimed = 0 if answer == "none" else None
    if answer.isdigit():
        claimed = code.column.get(int(answer), int(answer) if code.syndrome_is_position else None)
    return [] if claimed is None else code.groups_in(claimed ^ code.failing(word))


def _findings(code: Code, word: str, answer: str, groups: list[int]) -> Findings:
    if not groups:
        return Findings()
    if not method_for(code).checks_by_groups:
        claimed = code.spell_syndrome(code.failing(word) ^ sum(1 << group for group in groups))
        found = code.decode(word).syndrome
        return Findings(difference=f"Your answer needs the remainder {claimed}, but it is {found}.")
    first, failing = groups[0], code.failing(word)
    parting = (
        f"Your answer needs {check_names(code)[first]} to "
        f"{'hold' if failing >> first & 1 else 'fail'}, but {state_of(code, word, first)}."
    )
    slips = miscounted(code, groups, answer, failing)
    return Findings(slips, parting, parity_positions(code, groups), first)
