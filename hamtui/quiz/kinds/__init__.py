"""Every kind of question. One listed here appears in the app, line mode, packs and worksheets."""

from dataclasses import replace

from hamtui.quiz.kinds.decoding import DECODE, FIND_ERROR, SECDED
from hamtui.quiz.kinds.distance import DISTANCE
from hamtui.quiz.kinds.encoding import CHECK_BITS, ENCODE
from hamtui.quiz.kinds.fill_in import FILL_IN
from hamtui.quiz.kinds.layout import COVERAGE, PARITY_COUNT
from hamtui.quiz.kinds.matrix import MATRIX
from hamtui.quiz.question import Question, Spec

KINDS = {
    kind.name: kind
    for kind in (
        FIND_ERROR,
        DECODE,
        ENCODE,
        PARITY_COUNT,
        MATRIX,
        SECDED,
        DISTANCE,
        CHECK_BITS,
        FILL_IN,
        COVERAGE,
    )
}


def ask(spec: Spec) -> Question:
    """Build the question, or raise `InputError` if what is given has no single right answer."""
    question = KINDS[spec.kind].ask(spec.notation, spec.given)
    return replace(question, task=spec.wording) if spec.wording else question
