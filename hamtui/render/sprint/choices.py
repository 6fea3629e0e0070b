"""The size and the time of the next sprint, which the student can click."""

from hamtui.quiz.rounds.sprint import SprintPlan
from hamtui.render.targets import DataSizeTarget, IndexTarget, Target
from hamtui.render.text import Line, Span, flow


def choice_lines(plan: SprintPlan, width: int) -> list[Line]:
    """Draw the sizes and the times. The target of a time is its index in `plan.time_choices`."""
    sizes = [
        _choice(code.length, code.data_bits == plan.code.data_bits, DataSizeTarget(code.data_bits))
        for code in (each.code for each in plan.size_choices)
    ]
    times = [
        _choice(each.seconds, each.seconds == plan.seconds, IndexTarget(index))
        for index, each in enumerate(plan.time_choices)
    ]
    rows = [[Span("Bits (b)    ", "faint"), *sizes], [Span("Seconds (s) ", "faint"), *times]]
    return flow(rows, width, 4)


def _choice(number: int, is_chosen: bool, target: Target) -> Span:
    if is_chosen:
        return Span(f" [{number}] ", "chip-accent", target)
    return Span(f"  {number}  ", "", target)
