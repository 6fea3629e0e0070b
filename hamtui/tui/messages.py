"""What a screen asks of the app, which it does not know."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from textual.message import Message

if TYPE_CHECKING:
    from hamtui.explain.diagnosis.mistakes import Switch
    from hamtui.quiz.selection.plan import Plan


class RoundChanged(Message):
    """The study's session has ended, or is another one: the Quiz tab needs another screen."""


@dataclass
class RoundWanted(Message):
    plan: Plan
    resume: bool = False
    topics: tuple[str, ...] | None = None  # to turn on from now, if they have changed
    notes: Sequence[str] = ()  # to show once it has begun


@dataclass
class SwitchWanted(Message):
    switch: Switch


class NewsArrived(Message):
    """From the disk's thread: there is something to tell about saving."""
