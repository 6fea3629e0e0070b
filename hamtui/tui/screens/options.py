"""Choosing a notation, by hand or from a worked example, with a live preview."""

from __future__ import annotations

from functools import partial
from typing import TYPE_CHECKING

from hamtui.codec.courses import COURSES
from hamtui.codec.errors import InputError
from hamtui.codec.labels import LABELS
from hamtui.codec.notation import choose, course_notation
from hamtui.codec.words import read_word
from hamtui.explain.match import match
from hamtui.render.board import board
from hamtui.render.scene import Scene
from hamtui.render.text import Line, Span, Target, choice, fit, paragraph, shorten, width_of
from hamtui.storage.settings import save_settings
from hamtui.tui.field import Field
from hamtui.tui.flags import split_flags
from hamtui.tui.screens.base import Key, Layout, Screen

if TYPE_CHECKING:
    from hamtui.tui.shell import Shell

_NAME_WIDTH = 20
_CHOICES = {
    "course": ("Course", {name: course.title for name, course in COURSES.items()}),
    "order": ("Position 1", {"ltr": "left", "rtl": "right"}),
    "parity": ("Parity", {"even": "even", "odd": "odd"}),
    "overall": ("Overall bit", {"none": "none", "end": "at the end", "zero": "at position 0"}),
    "labels": ("Labels", {name: name for name in LABELS}),
}
_FIELDS = {
    "data": ("Example data", "Not sure? Copy a worked example from your notes."),
    "codeword": ("Example codeword", "Enter finds the convention that it follows."),
    "generator": ("Generator G", "Rows, with commas between."),
    "check_matrix": ("Check matrix H", "Give G, H or both."),
}
_MATRICES = ("generator", "check_matrix")
_ROWS = (*_CHOICES, *_FIELDS)


class OptionsScreen(Screen):
    title = "Options"

    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self._row = "course"
        self._course = ""  # the last one picked, as two courses can share a notation
        self._report: list[str] = []
        self._fields = {name: Field() for name in _FIELDS}
        self._show_matrices()

    @property
    def typing(self) -> bool:
        return self._row in _FIELDS

    def corner(self) -> list[str]:
        return self.shell.lab.corner()

    def keys(self) -> list[Key]:
        keys = [
            Key("down tab", "next", partial(self._select, 1), "Go to the next option"),
            Key("up shift+tab", "", partial(self._select, -1), "Go to the option before"),
        ]
        if self.typing:
            return [
                Key("enter", "apply", self._apply),
                *keys,
                Key("escape", "close", self.shell.close),
            ]
        return [
            Key("right space", "change", partial(self._change, 1), "Take the next value"),
            Key("left", "", partial(self._change, -1), "Take the value before"),
            *keys,
            Key("enter s", "save", self._save, "Keep these as your settings, and close"),
            Key("escape o", "use without saving", self.shell.close, "Use them until you quit"),
        ]

    def edit(self, key: str, character: str | None) -> bool:
        return self.typing and self._fields[self._row].press(key, character)

    def paste(self, text: str) -> None:
        if self.typing:
            self._fields[self._row].insert(text.strip())

    def click(self, target: Target, secondary: bool) -> None:
        row, value = target
        if row in _ROWS:
            self._row = row
            if isinstance(value, int):
                self._change(value)
            elif value:
                self._set(value)

    def draw(self, width: int, height: int) -> Layout:
        body: list[Line] = []
        keep = 0
        for row in _ROWS:
            body += [[]] * (row in ("data", "generator") and height > 16)
            keep = len(body) if row == self._row else keep
            body.append(fit(self._line(row, width), width))
            if row == "codeword" and self._report:
                body += [line for text in self._report for line in paragraph(text, width, "bold")]
                keep = len(body) - 1
        experiment = self.shell.lab.experiment
        code = experiment.code
        scene = Scene(code, code.encode(experiment.likely_data), "codeword")
        body += [
            [],
            [Span(f"Preview, for the data {shorten(experiment.likely_data, 16)}", "faint")],
        ]
        return Layout(body + board(scene, width, max(height - len(body), 2)), keep=keep)

    def _line(self, row: str, width: int) -> Line:
        here, name = row == self._row, (_CHOICES.get(row) or _FIELDS[row])[0]
        name = f"{'►' if here else ' '} {name}".ljust(_NAME_WIDTH)
        line = [Span(name, "accent" if here else "", (row, ""))]
        room = width - width_of(line)
        if row in _FIELDS:
            field = self._fields[row]
            if not (here or field.text):
                return [*line, Span(_FIELDS[row][1], "faint", (row, ""))]
            return line + field.draw(min(room, 56), here, (row, ""))
        values, current = _CHOICES[row][1], self._value(row)
        chips = [choice(title, value == current, (row, value)) for value, title in values.items()]
        if width_of(chips) <= min(room, 56):
            return line + chips
        chip = Span(f" {values.get(current, 'your own')} ", "chip-accent", (row, 1))
        return [*line, Span("◄ ", "accent", (row, -1)), chip, Span(" ►", "accent", (row, 1))]

    def _value(self, row: str) -> str:
        notation = self.shell.notation
        if row == "course":
            fitting = [name for name in COURSES if course_notation(name) == notation]
            return self._course if self._course in fitting else next(iter(fitting), "")
        return notation.labels if row == "labels" else str(getattr(notation.convention, row))

    def _select(self, step: int) -> None:
        self._row, self._report = _ROWS[(_ROWS.index(self._row) + step) % len(_ROWS)], []

    def _change(self, step: int) -> None:
        values, current = list(_CHOICES[self._row][1]), self._value(self._row)
        self._set(values[(values.index(current) + step) % len(values) if current else 0])

    def _set(self, value: str) -> None:
        self._course = value if self._row == "course" else self._course
        self.shell.use_notation(choose(self.shell.notation, {self._row: value}))
        self._report = []
        self._show_matrices()

    def _show_matrices(self) -> None:
        for name in _MATRICES:
            self._fields[name] = Field(",".join(getattr(self.shell.notation, name)))

    def _apply(self) -> None:
        texts = {name: field.text for name, field in self._fields.items() if field.text.strip()}
        if self._row in _MATRICES:
            matrices = {key: text for key, text in texts.items() if key in _MATRICES}
            self.shell.use_notation(choose(self.shell.notation.without_matrix(), matrices))
            self._row, self._report = "course", []
        elif self._row == "data":
            self._select(1)
        elif not {"data", "codeword"} <= set(texts):
            raise InputError("An example needs both its data and its codeword. Type both.")
        else:
            typed = split_flags(texts["data"], "bits")
            found = match(
                read_word(typed.word, typed.form, typed.width),
                texts["codeword"],
                self.shell.notation,
            )
            self._report = found.report
            if len(found.notations) == 1:
                self.shell.use_notation(found.notations[0])
                self._show_matrices()
                self._row = "course"

    def _save(self) -> None:
        path = save_settings(self.shell.notation)
        self.shell.close()
        self.shell.tell(f"Saved in {path}")
