"""The notation that is being chosen in the dialog, with all the text that has been typed."""

from collections.abc import Callable, Iterable
from functools import partial
from typing import NamedTuple

from hamtui.codec.definitions.cyclic import polynomial_warnings
from hamtui.codec.notation import Notation
from hamtui.codec.options import Warn
from hamtui.explain.lab.experiment import Experiment, require_lab_size
from hamtui.tui.dialogs import notation_form as form


class _RemovedCode(NamedTuple):
    notation: Notation
    texts: dict[str, str]
    applied: dict[str, str]


class NotationDraft:
    """What both steps show. A change returns its notes, or raises `InputError`."""

    def __init__(self, experiment: Experiment) -> None:
        self._original = self.experiment = experiment
        self.texts = dict.fromkeys(form.FIELDS, "") | form.texts_of(self.notation)
        self._applied = dict(self.texts)  # each field's text when it was last applied
        self._course = ""  # the course that was chosen last, as two can share a notation
        self._removed: _RemovedCode | None = None

    @property
    def notation(self) -> Notation:
        return self.experiment.notation

    @property
    def unread_code_fields(self) -> list[str]:
        """Return the fields of the second step whose text is not in the notation."""
        return self._changed(form.OWN_CODE)

    @property
    def has_unread_example(self) -> bool:
        return bool(self.texts["codeword"] and self._changed(form.EXAMPLE))

    @property
    def can_restore_code(self) -> bool:
        return self._removed is not None

    def value(self, name: str) -> str | None:
        """Return the value of a choice, or None if it is blank."""
        return form.value_of(self.notation, name, self._course)

    def choose(self, name: str, value: str) -> list[str]:
        make = partial(form.with_choice, self.notation, name, value)
        if name == "course":
            self._course = value
            return self._replace(make)
        before = form.texts_of(self.notation)
        notes = self._change(make)
        after = form.texts_of(self.notation)
        self._fill({field: text for field, text in after.items() if text != before[field]})
        # In another order of powers, the same bits are another polynomial.
        return self.read_code() if name == "powers" else notes

    def read_code(self) -> list[str]:
        texts = self._texts(form.OWN_CODE)
        notes = self._change(partial(form.with_texts, self.notation, texts))
        self._applied |= texts
        return notes

    def read_example(self) -> list[str]:
        data, codewords = self.texts["data"], self.texts["codeword"]
        return self._replace(partial(form.from_examples, self.notation, data, codewords))

    def remove_code(self) -> list[str]:
        return self._replace(lambda warn: self.notation.conventions_only())

    def restore_code(self) -> list[str]:
        """Return to the code that `remove_code`, a course or an example has last replaced."""
        removed, self._removed = self._removed, None
        if removed is None:
            return []
        self.texts |= removed.texts
        self._applied |= removed.applied
        return self._change(lambda warn: removed.notation)

    def _replace(self, make: Callable[[Warn], Notation]) -> list[str]:
        """Replace the whole notation. Keep the student's own code, so that it can be restored."""
        applied = {name: self._applied[name] for name in form.OWN_CODE}
        old = _RemovedCode(self.notation, self._texts(form.OWN_CODE), applied)
        notes = self._change(make)
        self._fill(form.texts_of(self.notation))
        if any(old.texts.values()) or old.notation.layout:
            self._removed = old
        return notes

    def _change(self, make: Callable[[Warn], Notation]) -> list[str]:
        notes: list[str] = []
        experiment = self._original.in_notation(make(notes.append))
        require_lab_size(experiment.code)
        self.experiment = experiment
        # An earlier example must not undo this change, or stop it from being saved.
        self._applied |= self._texts(form.EXAMPLE)
        return [*notes, *polynomial_warnings(experiment.code)]

    def _fill(self, texts: dict[str, str]) -> None:
        self.texts |= texts
        self._applied |= texts

    def _texts(self, names: Iterable[str]) -> dict[str, str]:
        return {name: self.texts[name] for name in names}

    def _changed(self, names: Iterable[str]) -> list[str]:
        return [name for name in names if self.texts[name] != self._applied[name]]
