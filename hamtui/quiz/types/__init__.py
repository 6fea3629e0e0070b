"""Every kind of question. One listed here appears in the app, line mode, packs and worksheets."""

from collections.abc import Iterable
from dataclasses import replace
from typing import NamedTuple

from hamtui.quiz.question import Question, QuestionType, Spec
from hamtui.quiz.types import further
from hamtui.quiz.types.decoding import DECODE, FIND_ERROR, SECDED
from hamtui.quiz.types.distance import DISTANCE
from hamtui.quiz.types.encoding import CHECK_BITS, ENCODE
from hamtui.quiz.types.fill_in import FILL_IN
from hamtui.quiz.types.layout import COVERAGE, PARITY_COUNT
from hamtui.quiz.types.matrix import MATRIX


class Topic(NamedTuple):
    title: str
    kinds: tuple[QuestionType, ...]


TOPICS = {
    # A seed deals from these, in this order, for good.
    "basics": Topic(
        "Basics",
        (
            *(FIND_ERROR, DECODE, ENCODE, PARITY_COUNT, MATRIX),
            *(SECDED, DISTANCE, CHECK_BITS, FILL_IN, COVERAGE),
        ),
    ),
    "coding-theory": Topic(
        "Coding theory", (further.SYSTEMATIC, further.MIN_DISTANCE, further.BOUND)
    ),
    "communications": Topic(
        "Communications", (further.POLYNOMIAL, further.PROBABILITY, further.MESSAGE)
    ),
}
BASICS = ("basics",)
QUESTION_TYPES = {kind.name: kind for topic in TOPICS.values() for kind in topic.kinds}


def kinds_in(topics: Iterable[str]) -> list[str]:
    chosen = set(topics)
    return [kind.name for name, topic in TOPICS.items() if name in chosen for kind in topic.kinds]


def ask(spec: Spec) -> Question:
    """Build the question, or raise `InputError` if what is given has no single right answer."""
    question = QUESTION_TYPES[spec.kind].ask(spec.notation, spec.given)
    if not spec.wording:
        return question
    # The task says what is given and what is asked, so a pack's wording only leads up to it.
    return replace(question, lead=spec.wording.removesuffix(question.task).strip())
