"""Moving the sentences that several questions share into the heading of a paper."""

from collections.abc import Hashable, Sequence
from dataclasses import replace
from typing import NamedTuple

from hamtui.codec.wording import consecutive_runs, numbered
from hamtui.quiz.question import Question

_MIN_SHARING = 3  # with fewer questions, the sentences are easier to read in each question
_MAX_RUNS = 60  # of question numbers, so that a label takes only a few lines


class HeadingNote(NamedTuple):
    label: str  # names the questions that the text is true of
    text: str


def split_statements(questions: Sequence[Question]) -> tuple[list[HeadingNote], list[str]]:
    """Return the notes for the heading, and what each question must still say about its code.

    A question always keeps its first sentence, which names the code.
    """
    notes = []
    in_heading: dict[int, list[str]] = {}
    for numbers in _groups_with_one_layout(questions):
        # Without the names of its bits, a question describes its layout as the others do.
        first, *others = (replace(questions[n - 1], labels=()).code_sentences for n in numbers)
        if shared := [one for one in first[1:] if all(one in other for other in others)]:
            label = numbered("Question", numbers, limit=len(numbers))
            is_all = len(numbers) == len(questions)
            notes.append(HeadingNote("All questions" if is_all else label, " ".join(shared)))
            in_heading |= dict.fromkeys(numbers, shared)
    statements = [
        " ".join(one for one in question.code_sentences if one not in in_heading.get(number, ()))
        for number, question in enumerate(questions, 1)
    ]
    return notes, statements


def _groups_with_one_layout(questions: Sequence[Question]) -> list[list[int]]:
    """Return the numbers of the questions in each group that is worth a note."""
    groups: dict[Hashable, list[int]] = {}
    for number, question in enumerate(questions, 1):
        if question.is_about_a_word:
            code = question.required_code
            # In Hamming's own layout, one rule places the parity bits at every size.
            places = () if code.syndrome_is_position else code.parity_positions
            groups.setdefault((question.scope, places), []).append(number)
    return [
        numbers
        for numbers in groups.values()
        if len(numbers) >= _MIN_SHARING and len(consecutive_runs(numbers)) <= _MAX_RUNS
    ]
