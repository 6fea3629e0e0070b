"""What a student's own notes on the checks show. A note is 1 for a check that fails."""

from collections.abc import Mapping, Sequence

from hamtui.codec.code import Code
from hamtui.codec.labels import check_names
from hamtui.explain.diagnosis.mistakes import Fault, Findings, miscounted, parity_positions
from hamtui.explain.working.phrases import state_of

Notes = Mapping[int, str]  # by group


def weigh_notes(
    code: Code, word: str, notes: Notes, causes: Sequence[Fault], findings: Findings, answer: str
) -> tuple[list[Fault], Findings]:
    """The causes of a wrong answer that agree with the notes, and what the notes add."""
    failing = code.failing(word)
    agreeing = [f for f in causes if _agree(notes, failing if f.failing is None else f.failing)]
    wrong = [group for group in sorted(notes) if not _agree({group: notes[group]}, failing)]
    if not wrong:
        if len(notes) < len(code.groups) and findings.first_group not in notes:
            return agreeing, findings
        rest = "so the slip came after them" if len(notes) == len(code.groups) else "so far"
        return agreeing, Findings(difference=f"Your notes on the checks are right, {rest}.")
    if not agreeing and any(_agree(notes, other) for other in _other_uses(code, word)):
        return list(causes), findings
    inner = [group for group in wrong if group < code.syndrome_bits]
    seen = miscounted(code, inner, answer) or [Fault("overall-bit", "slip", answer)]
    first = wrong[0]
    parting = (
        f"Your note on {check_names(code)[first]} is {notes[first]}, "
        f"but {state_of(code, word, first)}."
    )
    if len(notes) == len(code.groups) and not agreeing:
        parting += " Nor does your answer follow from your notes."
    return agreeing or seen, Findings((), parting, parity_positions(code, inner), first)


def _agree(notes: Notes, failing: int) -> bool:
    return all(int(note) == failing >> group & 1 for group, note in notes.items())


def _other_uses(code: Code, word: str) -> list[int]:
    """The boxes are the student's own: they may hold each group's XOR, or its parity bit afresh."""
    sums = sum(check.ones % 2 << group for group, check in enumerate(code.checks(word)))
    afresh = code.encode(code.data_of(word))
    recomputed = sum(
        int(code.bits_at(afresh, [group.parity_position])) << index
        for index, group in enumerate(code.groups)
        if group.parity_position is not None
    )
    return [sums, recomputed]
