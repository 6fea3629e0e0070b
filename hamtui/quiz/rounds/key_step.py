"""The steps of the working to point out after an answer: the checks, and the key step."""

from hamtui.codec.wording import numbered
from hamtui.explain.math_text import xor_text
from hamtui.explain.step import Step, StepKind
from hamtui.explain.working import method_for
from hamtui.quiz.rounds.attempt import Attempt
from hamtui.quiz.types import QUESTION_TYPES

# Mistakes that are made after the checks, and the step that shows each.
_STEP_FOR_MISTAKE = {
    "reversed-syndrome": StepKind.SYNDROME,
    "off-by-one": StepKind.SYNDROME,
    "data-index": StepKind.SYNDROME,
    "not-corrected": StepKind.CORRECTION,
}


def leading_checks(attempt: Attempt) -> list[Step]:
    """Return the step for each parity group, if the feedback should begin with them.

    Missing bits are checked with the student's answer in their place.
    """
    result, question = attempt.result, attempt.question
    steps = [step for step in question.steps if step.kind in (StepKind.CHECK, StepKind.PARITY_BIT)]
    if result is None or not steps or question.code is None:
        return []
    if not question.blanks and steps[0] == question.steps[0]:
        return steps
    if result.correct:  # there is nothing to look for, so the working keeps its order
        return []
    if question.blanks and question.data is None:
        word = question.word_with_answer(result.answer or "")
        return method_for(question.code).group_steps(word) if word else []
    return steps


def key_step(attempt: Attempt) -> Step | None:
    """Return the step that explains an incorrect answer, or None if no single step does."""
    result, question = attempt.result, attempt.question
    if result is None or result.correct or result.answer is None:
        return None
    by_groups = question.code is None or method_for(question.code).checks_by_groups
    if not (QUESTION_TYPES[attempt.spec.kind].has_standalone_step and by_groups):
        return None  # its steps build on each other, so no one of them stands alone
    if incorrect := next((entry for entry in attempt.guided_entries if not entry.correct), None):
        step = incorrect.guided_step.step  # the working's step for the syndrome says more
        same = (
            s for s in question.steps if s.kind and (s.kind, s.group) == (step.kind, step.group)
        )
        return next(same, step)
    if word := question.word_with_answer(result.answer):
        return _step_for_cells(attempt, word)
    if question.received:
        return _step_for_decoding(attempt, result.mistake)
    return question.steps[0 if question.blanks else -1]


def _step_for_cells(attempt: Attempt, word: str) -> Step:
    question, code = attempt.question, attempt.question.required_code
    if question.data is None:  # without data to encode, show a check that the word fails
        checks = zip(method_for(code).group_steps(word), code.checks(word), strict=True)
        step = next(step for step, check in checks if not check.holds)
        return step._replace(notes=("This is the check with your bits.", step.notes[0]))
    # An encoding with G has no step for each bit.
    if not any(step.highlighted for step in question.steps):
        position = code.differing_positions(word, question.codeword or "")[0]
        rows = [row for row, bit in enumerate(question.data) if bit == "1"]
        bits = "".join(code.bits_at(code.generator_matrix[row], [position]) for row in rows)
        note = "The data selects no row of G, so this column gives 0."
        if rows:
            selected = numbered("row", [row + 1 for row in rows])
            note = f"The data selects {selected} of G. This column gives {xor_text(bits)}."
        return Step(f"Column {position}", (note,))
    return next(
        step
        for step in question.steps
        if any(bit not in ("?", entered) for bit, entered in zip(step.word, word, strict=False))
    )


def _step_for_decoding(attempt: Attempt, mistake: str | None) -> Step:
    question, code = attempt.question, attempt.question.required_code
    by_kind = {step.kind: step for step in question.steps}
    if mistake in _STEP_FOR_MISTAKE and (step := by_kind.get(_STEP_FOR_MISTAKE[mistake])):
        return step
    checks = {step.group: step for step in question.steps}
    group = attempt.diagnosis.first_group
    overall = len(code.groups) - 1
    # If the student noted the overall check, the diagnosis has already chosen the group.
    if (
        mistake == "overall-bit"
        and code.overall_position is not None
        and overall not in attempt.scratch.notes
    ):
        group = overall
    if group is not None and group in checks:
        return checks[group]
    return question.steps[-1] if question.answer_format.bit_count else by_kind[StepKind.SYNDROME]
