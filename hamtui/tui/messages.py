"""The messages that screens and widgets post to the app, which they do not import."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import TYPE_CHECKING

from textual.dom import DOMNode
from textual.message import Message

from hamtui.codec.errors import InputError
from hamtui.codec.notation import Notation
from hamtui.explain.lab.experiment import Experiment

if TYPE_CHECKING:
    from hamtui.explain.diagnosis.mistakes import ConventionSwitch
    from hamtui.quiz.selection.plan import Plan


class RoundChanged(Message):
    """The round has ended or was replaced, so the Quiz tab needs another screen."""


@dataclass
class RoundRequested(Message):
    plan: Plan
    resume: bool = False
    topics: tuple[str, ...] | None = None  # the topics to use from now on, if they have changed
    notes: Sequence[str] = ()  # are shown once the round has begun


@dataclass
class SwitchRequested(Message):
    """The student wants to switch to the convention that their answers fit."""

    switch: ConventionSwitch


@dataclass
class TopicRoundRequested(Message):
    """The student wants one round on these topics. The saved topics do not change."""

    topics: tuple[str, ...]


@dataclass
class LabRequested(Message):
    """The student wants to see a question's word in the Lab."""

    experiment: Experiment


@dataclass
class NotationChosen(Message):
    notation: Notation
    save: bool


class StorageFailed(Message):
    """The disk's thread has a problem to report."""


@dataclass
class InputRejected(Message):
    """An error message that bubbles up from the focused widget until something shows it."""

    text: str


@contextmanager
def showing_errors(node: DOMNode) -> Iterator[None]:
    """Catch an `InputError`, and post its message as `InputRejected` on the current screen."""
    try:
        yield
    except InputError as error:
        target = node.app.screen.focused or node.app.screen
        # A message stops bubbling when it reaches its sender, which must not be an ancestor.
        target.post_message(InputRejected(str(error)).set_sender(target))
