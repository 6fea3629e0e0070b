"""The kinds of the topics that a student must turn on.

Each is defined in a file of its name, which is imported when the kind is first asked: together
they would add about 60 ms to every launch of the quiz.
"""

from collections.abc import Callable
from importlib import import_module
from typing import Any

from hamtui.quiz.question import QuestionType


def _in(module: str) -> dict[str, Any]:
    def late(name: str) -> Callable[..., object]:
        return lambda *given: getattr(import_module(f"hamtui.quiz.types.{module}"), name)(*given)

    return {"draw": late("draw"), "ask": late("ask")}


SYSTEMATIC = QuestionType(
    name="systematic",
    title="Systematic form",
    frequency=6,
    sizes=((3, 4), (4,), (4, 5)),
    keys=(("from_g",), ("from_h",), ("to_reduce",)),
    tasks=("from_g", "from_h", "to_reduce"),
    mistakes=("not-transposed", "identity-misplaced", "half-reduced"),
    bound_to_code=False,
    **_in("systematic"),
)
MIN_DISTANCE = QuestionType(
    name="min-distance",
    title="Minimum distance",
    frequency=4,
    sizes=((2, 3), (3,), (3, 4)),
    keys=(("codewords",), ("from_g",), ("from_h",)),
    tasks=("codewords", "from_g", "from_h"),
    mistakes=("closest-missed",),
    bound_to_code=False,
    **_in("min_distance"),
)
BOUND = QuestionType(
    name="bound",
    title="Hamming bound",
    frequency=3,
    sizes=(range(1, 13), range(4, 27), range(12, 65)),
    keys=(
        ("data_bits", "corrects"),
        ("parity_bits", "corrects"),
        ("length", "data_bits", "corrects"),
    ),
    tasks=("length", "parity_bits", "data_bits"),
    mistakes=("no-error-case", "worst-case-only"),
    bound_to_code=False,
    **_in("bound"),
)
POLYNOMIAL = QuestionType(
    name="polynomial",
    title="Polynomials",
    frequency=4,
    sizes=((4,), (4, 6), (7, 11)),
    keys=(("data",), ("received",)),
    tasks=("data", "received"),
    mistakes=("reversed-powers", "not-shifted", "quotient-kept", "other-form"),
    bound_to_code=False,
    **_in("polynomial"),
)
PROBABILITY = QuestionType(
    name="probability",
    title="Noisy channel",
    frequency=3,
    sizes=((4,), (4, 8), (4, 11, 26)),
    keys=(("data_bits", "p", "event"), ("data_bits", "p", "event", "words")),
    mistakes=(
        *("no-error-case", "one-error-case", "one-place-only"),
        *("opposite-event", "data-bits-only"),
    ),
    bound_to_code=False,
    **_in("probability"),
)
MESSAGE = QuestionType(
    name="message",
    title="Messages",
    frequency=1,
    sizes=((4,), (4,), (4, 8)),
    keys=tuple(
        (bits, "block", *more) for bits in ("message", "line") for more in ((), ("interleave",))
    ),
    tasks=("message", "line"),
    mistakes=("interleaving",),
    correcting=True,
    **_in("message"),
)
