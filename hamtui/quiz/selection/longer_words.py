"""The round that is offered to a student who does well at the largest size that adapting uses."""

from collections.abc import Iterable

from hamtui.codec.notation import Notation
from hamtui.codec.wording import listed, quoted
from hamtui.quiz.question import QuestionSpec
from hamtui.quiz.selection.plan import Plan
from hamtui.quiz.selection.sizes import practice_levels
from hamtui.quiz.types import QUESTION_TYPES, ask

LONGER_DATA_BITS = 16


def plan_with_longer_words(
    finished: Plan, mastered: Iterable[QuestionSpec], notation: Notation
) -> Plan | None:
    """Return a round on the types of these questions that can have longer words, if any can.

    There is none after a round whose size did not adapt, or for a code of one fixed size.
    """
    if not finished.is_adaptive or finished.data_bits or notation.fixed_size_code:
        return None
    names = tuple(
        spec.kind
        for spec in mastered
        if _has_largest_word(spec) and QUESTION_TYPES[spec.kind].suits(notation, LONGER_DATA_BITS)
    )
    return Plan(notation, kinds=names, data_bits=LONGER_DATA_BITS) if names else None


def offer_text(plan: Plan) -> str:
    """Return the sentences that begin the offer of this round."""
    titles = listed([quoted(QUESTION_TYPES[name].title) for name in plan.kinds])
    return (
        f"You are doing well at {titles}. "
        f"You can try longer words, with {plan.data_bits} data bits."
    )


def _has_largest_word(spec: QuestionSpec) -> bool:
    question = ask(spec)
    largest = practice_levels(spec.kind, spec.notation)[-1]
    return bool(question.word) and question.data_bits in largest
