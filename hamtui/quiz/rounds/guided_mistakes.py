"""What a student's answers to the guided steps add to a diagnosis."""

from collections.abc import Sequence

from hamtui.codec.wording import listed
from hamtui.explain.diagnosis.diagnose import NAMING_ODDS, Diagnosis, cause_text
from hamtui.explain.diagnosis.evidence import Evidence
from hamtui.explain.diagnosis.mistakes import MISTAKES, Fault, miscount_probability
from hamtui.quiz.question import GuidedStep, Question

Entries = Sequence[tuple[GuidedStep, str]]  # each step, and the student's answer to it


def with_guided_mistakes(diagnosis: Diagnosis, question: Question, entries: Entries) -> Diagnosis:
    """Return the diagnosis with the evidence of any incorrect entries.

    A step's own mistake is named only if no other step shows a mistake, and if it is much likelier
    than the other faulty procedures that give the same entries.
    """
    incorrect = [(step, answer) for step, answer in entries if answer != step.answer]
    if not incorrect:
        return diagnosis
    seen = [
        step.mistake
        for step, answer in incorrect
        if step.mistake != "reversed-syndrome" or answer == step.answer[::-1]
    ]
    weight = Evidence().weight
    rivals = [
        fault
        for fault in question.pitfalls.faults()
        if fault.mistake not in seen and _gives_entries(fault, question, entries)
    ]
    rivals.sort(key=weight, reverse=True)
    is_favoured = len(seen) == 1 and (
        MISTAKES[seen[0]].prior * miscount_probability(question.required_code, [0])
        > NAMING_ODDS * sum(map(weight, rivals))
    )
    ranked = [*([] if is_favoured else (f.mistake for f in rivals)), *seen, *diagnosis.mistakes]
    titles = listed(f'"{step.step.title}"' for step, _ in incorrect)
    fact = f"You made a mistake in the guided step{'s' if incorrect[1:] else ''} {titles}."
    diagnosis = diagnosis._replace(
        mistakes=tuple(dict.fromkeys(ranked))[:3],
        difference=f"{diagnosis.difference} {fact}".strip(),
    )
    if not is_favoured or diagnosis.named_mistake:
        return diagnosis
    cause = cause_text(MISTAKES[seen[0]].clause)
    return diagnosis._replace(named_mistake=seen[0], likely_cause=cause)


def _gives_entries(fault: Fault, question: Question, entries: Entries) -> bool:
    """Return whether the fault gives each entry for a check or a parity bit, with one incorrect."""
    code = question.required_code
    entries = [(step, answer) for step, answer in entries if step.step.group is not None]
    if all(answer == step.answer for step, answer in entries):
        return False
    for step, answer in entries:
        if step.position is not None:
            word = question.word_with_answer(fault.answer or "")
            if not word or code.bits_at(word, [step.position]) != answer:
                return False
        elif fault.failing is None or str(fault.failing >> (step.step.group or 0) & 1) != answer:
            return False
    return True
