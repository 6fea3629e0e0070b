"""The lesson, its formula sheets and its glossary: one text for the app and for line mode."""

from collections.abc import Callable
from typing import NamedTuple

from hamtui.codec.notation import Notation
from hamtui.explain.step import Step
from hamtui.learn.chapters import basic_steps, theory_steps
from hamtui.learn.exercise import LessonStep
from hamtui.learn.formulas import basic_formulas, theory_formulas


class LessonPart(NamedTuple):
    title: str
    steps: Callable[[Notation], list[LessonStep]]
    formulas: Callable[[Notation], list[Step]]
    topics: tuple[str, ...] = ()  # of the round that follows; if empty, the student's own topics


BASIC_PART = LessonPart("First chapter", basic_steps, basic_formulas)
THEORY_PART = LessonPart(
    "Going further", theory_steps, theory_formulas, ("coding-theory", "communications")
)
