"""Moving the sentences that all the Hamming codes on a paper share into its heading."""

from collections.abc import Sequence
from dataclasses import replace

from hamtui.quiz.question import ConventionScope, Question

RULES_LABEL = "Rules for the Hamming codes"
_POINTER = "The rules at the start of the paper apply."
# With fewer questions or sentences, the sentences are easier to read in each question.
_MIN_QUESTIONS, _MIN_SENTENCES = 3, 2


def split_statements(questions: Sequence[Question]) -> tuple[str, list[str]]:
    """Return the rules for the heading, and what each question must still say about its code.

    A question keeps its first sentence, which names the code, and then points to the rules.
    """
    rules = _shared_sentences([question for question in questions if _follows_rules(question)])
    statements = []
    for question in questions:
        sentences = list(question.code_sentences)
        if rules and _follows_rules(question):
            sentences[1:] = [_POINTER, *(one for one in sentences[1:] if one not in rules)]
        statements.append(" ".join(sentences))
    return " ".join(rules), statements


def _follows_rules(question: Question) -> bool:
    return question.scope is ConventionScope.FULL and question.required_code.has_hamming_groups


def _shared_sentences(questions: Sequence[Question]) -> list[str]:
    """Return the sentences that are true of every question, if they are worth a heading."""
    if len(questions) < _MIN_QUESTIONS:
        return []
    # Without the names of its bits, a question describes its layout as the others do.
    first, *others = (replace(question, labels=()).code_sentences for question in questions)
    shared = [one for one in first[1:] if all(one in other for other in others)]
    return shared if len(shared) >= _MIN_SENTENCES else []
