"""Which step of the working a wrong answer calls for first."""

from hamtui.codec.wording import listed
from hamtui.explain.math_text import xor_text
from hamtui.explain.step import Step, StepKind
from hamtui.explain.working import method_for
from hamtui.quiz.rounds.attempt import Attempt
from hamtui.quiz.types import QUESTION_TYPES

# Mistakes that are made after the checks, and the step that shows each.
_AFTER_THE_CHECKS = {
    "reversed-syndrome": StepKind.SYNDROME,
    "off-by-one": StepKind.SYNDROME,
    "data-index": StepKind.SYNDROME,
    "not-corrected": StepKind.CORRECTION,
}


def key_step(attempt: Attempt) -> Step | None:
    """None for a right answer, a blank one, or one that no single step explains."""
    result, question = attempt.result, attempt.question
    if result is None or result.correct or result.answer is None:
        return None
    by_groups = question.code is None or method_for(question.code).checks_by_groups
    if not (QUESTION_TYPES[attempt.spec.kind].has_key_step and by_groups):
        return None  # its steps build on each other, so no one of them stands alone
    if slip := next((entry for entry in attempt.entries if not entry.correct), None):
        return slip.prompt.step
    if theirs := question.filled(result.answer):
        return _in_the_cells(attempt, theirs)
    if question.received:
        return _in_decoding(attempt, result.mistake)
    return question.steps[0 if question.blanks else -1]


def _in_the_cells(attempt: Attempt, theirs: str) -> Step:
    question, code = attempt.question, attempt.question.word_code
    if question.data is None:  # missing bits: a check that the student's own word fails
        checks = zip(method_for(code).group_steps(theirs), code.checks(theirs), strict=True)
        step = next(step for step, check in checks if not check.holds)
        return step._replace(notes=(f"With your bits: {step.notes[0]}",))
    if not any(step.lit for step in question.steps):  # by G, in one go
        position = code.differences(theirs, question.codeword or "")[0]
        rows = [row for row, bit in enumerate(question.data) if bit == "1"]
        bits = "".join(code.bits_at(code.generator[row], [position]) for row in rows)
        picked = f"The data picks row{'s' if rows[1:] else ''} {listed(row + 1 for row in rows)}"
        note = f"{picked}: {xor_text(bits)}." if rows else "The data picks no row, so it is 0."
        return Step(f"Column {position}", (note,))
    return next(
        step
        for step in question.steps
        if any(bit not in ("?", own) for bit, own in zip(step.word, theirs, strict=False))
    )


def _in_decoding(attempt: Attempt, mistake: str | None) -> Step:
    question, code = attempt.question, attempt.question.word_code
    by_kind = {step.kind: step for step in question.steps}
    if mistake in _AFTER_THE_CHECKS and (step := by_kind.get(_AFTER_THE_CHECKS[mistake])):
        return step
    checks = {step.group: step for step in question.steps}
    group = attempt.diagnosis.first_group
    overall = len(code.groups) - 1
    # With a note on it, the diagnosis knows whether that check went wrong, or its use.
    if (
        mistake == "overall-bit"
        and code.overall_position is not None
        and overall not in attempt.scratch.notes
    ):
        group = overall
    if group is not None and group in checks:
        return checks[group]
    return question.steps[-1] if question.answer_format.bits else by_kind[StepKind.SYNDROME]
