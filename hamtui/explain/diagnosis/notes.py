"""What a student's notes on the checks add to a diagnosis."""

from collections.abc import Mapping, Sequence

from hamtui.codec.code import Code
from hamtui.explain.diagnosis.facts import check_fact
from hamtui.explain.diagnosis.mistakes import (
    SINGLE_SLIP,
    Fault,
    Findings,
    miscount_faults,
    parity_positions_of,
)

Notes = Mapping[int, str]  # by group: "1" if the student noted that its check fails, or "0"


def apply_notes(
    code: Code, word: str, notes: Notes, causes: Sequence[Fault], findings: Findings, answer: str
) -> tuple[list[Fault], Findings]:
    """Return the causes that agree with the notes, and the findings in the light of the notes."""
    failing = code.failing_checks(word)
    agreeing = [f for f in causes if _agree(notes, failing if f.failing is None else f.failing)]
    wrong = [group for group in sorted(notes) if not _agree({group: notes[group]}, failing)]
    if not wrong:
        if len(notes) < len(code.groups) and findings.first_group not in notes:
            return agreeing, findings
        difference = f"{findings.difference} Your notes on the checks are correct."
        return agreeing, Findings(difference=difference.strip())
    if not agreeing and any(_agree(notes, other) for other in _alternative_notes(code, word)):
        return list(causes), findings
    inner = [group for group in wrong if group < code.syndrome_bits]
    one_offs = miscount_faults(code, inner, answer) or [Fault("overall-bit", SINGLE_SLIP, answer)]
    first = wrong[0]
    note = int(notes[first])
    difference = f"{check_fact(code, word, first)} So your note should be {1 - note}, not {note}."
    if len(notes) == len(code.groups) and not agreeing:
        difference += " Also, your answer does not follow from your notes."
    positions = parity_positions_of(code, inner)
    return agreeing or one_offs, Findings((), difference, positions, first, seen_in_notes=True)


def _agree(notes: Notes, failing: int) -> bool:
    return all(int(note) == failing >> group & 1 for group, note in notes.items())


def _alternative_notes(code: Code, word: str) -> list[int]:
    """Return what else a student may note for each group: its XOR, or its recomputed parity bit."""
    sums = sum(check.ones % 2 << group for group, check in enumerate(code.checks(word)))
    reencoded = code.encode(code.extract_data(word))
    recomputed = sum(
        int(code.bits_at(reencoded, [group.parity_position])) << index
        for index, group in enumerate(code.groups)
        if group.parity_position is not None
    )
    return [sums, recomputed]
