"""The steps of guided mode, which asks for the working one step at a time."""

from collections.abc import Sequence

from hamtui.codec.code import Code
from hamtui.explain.math_text import parity_word, positions_text
from hamtui.explain.step import Step, StepKind
from hamtui.explain.working.phrases import syndrome_names
from hamtui.quiz.answers.bits import bits_format, check_result_format, syndrome_format
from hamtui.quiz.answers.names import named_indexes
from hamtui.quiz.question import GuidedStep


def checking_guide(code: Code, word: str, steps: Sequence[Step]) -> list[GuidedStep]:
    """Return the guided steps that start a decoding: each parity check, then the syndrome."""
    guided_steps = []
    for step, check in zip(steps[: len(code.groups)], code.checks(word), strict=True):
        where = "all the bits" if check.overall else positions_text(check.positions)
        mistake = "overall-bit" if check.overall else "miscounted-group"
        answer = "0" if check.holds else "1"
        odd = (check.ones % 2 == 1) == check.holds
        where += "" if odd == code.odd_parity else f", which must be {parity_word(odd)}"
        guided_steps.append(
            GuidedStep(f"{step.title}: {where}.", check_result_format(), answer, step, mistake)
        )
    syndrome_step = next(step for step in steps if step.kind is StepKind.SYNDROME)
    # The later notes would reveal the position.
    step = Step(syndrome_step.title, syndrome_step.notes[:1], word)
    answer_format, syndrome = syndrome_format(code), code.decode(word).syndrome
    text = f"Write the syndrome, as {syndrome_names(code)}."
    return [*guided_steps, GuidedStep(text, answer_format, syndrome, step, "reversed-syndrome")]


def encoding_guide(code: Code, steps: Sequence[Step]) -> list[GuidedStep]:
    """Return a guided step for each parity bit."""
    guided_steps = []
    for step in steps:
        position = None if step.group is None else code.groups[step.group].parity_position
        if position is not None:
            others = [p for p in step.highlighted if p != position]
            overall = position == code.overall_position
            inputs = "all the other bits" if overall else positions_text(others)
            text = f"{step.title} from {inputs}."
            bit = code.bits_at(step.word, [position])
            mistake = "overall-bit" if overall else "miscounted-group"
            answer_format = bits_format("0 or 1", 1, indexes=named_indexes(code, [position]))
            guided_steps.append(GuidedStep(text, answer_format, bit, step, mistake, position))
    return guided_steps
