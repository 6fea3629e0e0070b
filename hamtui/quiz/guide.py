"""The entries of guided mode: the working, asked for one step at a time."""

from collections.abc import Sequence

from hamtui.codec.code import Code
from hamtui.explain.math_text import parity_word, positions_text
from hamtui.explain.step import Step, StepKind
from hamtui.explain.working.phrases import syndrome_names
from hamtui.quiz.answers.bits import bits_format, check_result_format, syndrome_format
from hamtui.quiz.answers.names import names_at
from hamtui.quiz.question import GuidedStep


def checking_guide(code: Code, word: str, steps: Sequence[Step]) -> list[GuidedStep]:
    """Each parity check, then the syndrome: the steps with which a decoding starts."""
    prompts = []
    for step, check in zip(steps[: len(code.groups)], code.checks(word), strict=True):
        where = "all the bits" if check.overall else positions_text(check.positions)
        mistake = "overall-bit" if check.overall else "miscounted-group"
        answer = "0" if check.holds else "1"
        odd = (check.ones % 2 == 1) == check.holds
        where += "" if odd == code.odd else f", which must be {parity_word(odd)}"
        prompts.append(
            GuidedStep(f"{step.title}: {where}.", check_result_format(), answer, step, mistake)
        )
    reading = next(step for step in steps if step.kind is StepKind.SYNDROME)
    step = Step(reading.title, reading.notes[:1], word)  # the rest would give the position away
    form = syndrome_format(code)
    text = f"Write the syndrome, as {syndrome_names(code)}."
    return [*prompts, GuidedStep(text, form, code.decode(word).syndrome, step, "reversed-syndrome")]


def encoding_guide(code: Code, steps: Sequence[Step]) -> list[GuidedStep]:
    """Each parity bit."""
    prompts = []
    for step in steps:
        position = None if step.group is None else code.groups[step.group].parity_position
        if position is not None:
            others = [p for p in step.lit if p != position]
            overall = position == code.overall_position
            text = (
                f"{step.title} from {'all the other bits' if overall else positions_text(others)}."
            )
            bit = code.bits_at(step.word, [position])
            mistake = "overall-bit" if overall else "miscounted-group"
            form = bits_format("0 or 1", 1, places=names_at(code, [position]))
            prompts.append(GuidedStep(text, form, bit, step, mistake, position))
    return prompts
