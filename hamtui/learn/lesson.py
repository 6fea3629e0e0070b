"""The lesson's two parts. Each has its steps, and ends with a formula sheet."""

from collections.abc import Callable
from typing import NamedTuple

from hamtui.codec.notation import Notation
from hamtui.explain.step import Step
from hamtui.learn.basics import lesson
from hamtui.learn.coding_theory import further_formulas, further_lesson
from hamtui.learn.exercise import LessonStep
from hamtui.learn.formulas import formulas


class Part(NamedTuple):
    title: str
    steps: Callable[[Notation], list[LessonStep]]
    formulas: Callable[[Notation], list[Step]]


FIRST = Part("Lesson", lesson, formulas)
FURTHER = Part("Going further", further_lesson, further_formulas)
