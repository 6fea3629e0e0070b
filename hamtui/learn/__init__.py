"""The lesson and the formula sheet, in any notation: one text for the app and line mode."""

from collections.abc import Callable
from typing import NamedTuple

from hamtui.codec.notation import Notation
from hamtui.explain.step import Step
from hamtui.learn.basics import basic_steps
from hamtui.learn.coding_theory import theory_steps
from hamtui.learn.exercise import LessonStep
from hamtui.learn.formulas import basic_formulas, theory_formulas


class LessonPart(NamedTuple):
    title: str
    steps: Callable[[Notation], list[LessonStep]]
    formulas: Callable[[Notation], list[Step]]
    topics: tuple[str, ...] = ()  # of the round that follows; if empty, the student's own topics


BASIC_PART = LessonPart("Lesson", basic_steps, basic_formulas)
THEORY_PART = LessonPart(
    "Going further", theory_steps, theory_formulas, ("coding-theory", "communications")
)
