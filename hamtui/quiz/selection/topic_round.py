"""A round of practice on chosen topics, such as the one that follows the lesson."""

from collections.abc import Iterable

from hamtui.codec.notation import Notation
from hamtui.quiz.selection.plan import Plan
from hamtui.quiz.types import QUESTION_TYPES, type_names_in


def plan_for_topics(topics: Iterable[str], notation: Notation) -> Plan:
    """Return one round on these topics, or on the student's saved topics if none are given."""
    names = (name for name in type_names_in(topics) if QUESTION_TYPES[name].suits(notation))
    return Plan(notation, kinds=tuple(names))
