"""The part of the New round dialog with the size, the length, the exam and the seed."""

import re

from textual.app import ComposeResult
from textual.containers import VerticalGroup
from textual.widgets import Input, Label

from hamtui.codec.errors import InputError
from hamtui.codec.wording import quoted
from hamtui.quiz.pack_keys import MAX_QUIZ_BITS
from hamtui.quiz.packs.entries import MAX_QUESTIONS
from hamtui.quiz.packs.pack import MAX_MINUTES, PackHeading
from hamtui.quiz.selection.plan import DEFAULT_COUNT
from hamtui.quiz.selection.round_choices import RoundChoices
from hamtui.render.palette import Palette
from hamtui.tui.compat.widgets import Field
from hamtui.tui.widgets.lists import Tick
from hamtui.tui.widgets.stepper import Stepper

_USUAL_DATA_BITS = 4, 7, 8, 11, 16, 26, 32, 57, 64
_USUAL_COUNTS = 3, 5, 10, 15, 20, 30, 50
_USUAL_MINUTES = 5, 10, 15, 20, 30, 45, 60, 90
_AS_IN_PACK = "as in the pack"


class RoundOptions(VerticalGroup):
    def __init__(self, palette: Palette) -> None:
        super().__init__()
        self._data_bits, self._count = Field(id="size"), Field(id="count")
        self._minutes, self._seed = Field(id="minutes"), Field("random", id="seed")
        self._data_bits_stepper = Stepper(self._data_bits, _USUAL_DATA_BITS, palette)
        self._count_stepper = Stepper(self._count, _USUAL_COUNTS, palette)
        self._minutes_stepper = Stepper(self._minutes, _USUAL_MINUTES, palette)
        self._exam = Tick("marked at the end", id="exam")
        self._suggested = RoundChoices()

    def compose(self) -> ComposeResult:
        yield from (Label("Data bits"), self._data_bits_stepper)
        yield from (Label("Questions"), self._count_stepper)
        yield from (Label("Exam"), self._exam)
        yield from (Label("Minutes"), self._minutes_stepper)
        yield from (Label("Seed"), self._seed)

    def on_input_changed(self, changed: Input.Changed) -> None:
        if changed.input is self._minutes and changed.value:
            self._exam.value = True

    def suggest(self, choices: RoundChoices) -> None:
        """Show the choices that go with a source, but keep each that the student has changed.

        So a size that was chosen for the last round never changes the questions of a pack.
        """
        before, self._suggested = self._suggested, choices
        for field, old, new in (
            (self._data_bits, before.data_bits, choices.data_bits),
            (self._count, before.count, choices.count),
            (self._minutes, before.minutes, choices.minutes),
        ):
            if field.text == str(old or ""):
                field.fill(str(new or ""))
        if self._exam.value == before.exam:
            self._exam.value = choices.exam or bool(self._minutes.text)

    def show_defaults(self, pack: PackHeading | None) -> None:
        """Show what each empty field stands for, in a listed pack or in a round without one."""
        self._data_bits_stepper.set_default(_AS_IN_PACK if pack else "automatic")
        self._count_stepper.set_default(pack.question_count if pack else DEFAULT_COUNT)
        self._minutes_stepper.set_default(pack.minutes if pack and pack.minutes else "no limit")

    def show_file_defaults(self) -> None:
        """Show no numbers for a pack in a file, which is not read until the round starts."""
        for stepper in self._data_bits_stepper, self._count_stepper, self._minutes_stepper:
            stepper.set_default(_AS_IN_PACK)

    def clear(self) -> None:
        for field in self.query(Field):
            field.fill("")
        self._exam.value, self._suggested = False, RoundChoices()

    def read_choices(self) -> RoundChoices:
        """Return the choices in these fields, or raise `InputError` for a bad number."""
        data_bits = _read_number(self._data_bits, "Data bits", MAX_QUIZ_BITS)
        count = _read_number(self._count, "Questions", MAX_QUESTIONS)
        minutes = _read_number(self._minutes, "Minutes", MAX_MINUTES)
        return RoundChoices(
            data_bits=data_bits, count=count, exam=self._exam.value, minutes=minutes
        )

    def read_seed(self) -> int | None:
        text = self._seed.text.strip()
        if text and not re.fullmatch("-?[0-9]{1,99}", text):
            raise InputError(
                f"The Seed field cannot be {quoted(text)}. "
                "Type a whole number, or leave the field empty."
            )
        return int(text) if text else None


def _read_number(field: Field, name: str, most: int) -> int | None:
    text = field.text.strip()
    if text and not (re.fullmatch("[0-9]{1,9}", text) and 1 <= int(text) <= most):
        raise InputError(
            f"The {name} field cannot be {quoted(text)}. "
            f"Type a whole number from 1 to {most:,}, or leave the field empty."
        )
    return int(text) if text else None
