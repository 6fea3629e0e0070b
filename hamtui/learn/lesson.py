"""The lesson's two parts. Each has its steps, and ends with a formula sheet."""

from collections.abc import Callable
from typing import NamedTuple

from hamtui.codec.notation import Notation
from hamtui.explain.step import Step
from hamtui.learn.basics import basic_steps
from hamtui.learn.coding_theory import theory_steps
from hamtui.learn.exercise import LessonStep
from hamtui.learn.formulas import basic_formulas, theory_formulas


class Part(NamedTuple):
    title: str
    steps: Callable[[Notation], list[LessonStep]]
    formulas: Callable[[Notation], list[Step]]


FIRST = Part("Lesson", basic_steps, basic_formulas)
FURTHER = Part("Going further", theory_steps, theory_formulas)
