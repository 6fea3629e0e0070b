"""One [[question]] of a pack: reading it, and checking it against the codec."""

from __future__ import annotations

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, replace

from hamtui.codec.choosing import Tell, choose, with_secded
from hamtui.codec.definitions.positional import require_size
from hamtui.codec.errors import InputError, listed, pick, quoted
from hamtui.codec.notation import CHOICES, Notation
from hamtui.files.text import one_line
from hamtui.files.toml import Table, require_keys, text_of, whole_number
from hamtui.quiz.answers.released import without_filler
from hamtui.quiz.given import read_given
from hamtui.quiz.kinds import KINDS, ask
from hamtui.quiz.question import MAX_QUIZ_BITS, Given, Question, Spec

MAX_QUESTIONS = 10_000
_GIVEN_KEYS = sorted({key for kind in KINDS.values() for keys in kind.keys for key in keys})
_QUESTION_KEYS = ("kind", "count", "prompt", "answer", "as", "width", *_GIVEN_KEYS, *CHOICES)


@dataclass(frozen=True)
class Entry:
    """One [[question]]: fixed if anything is `given`, otherwise generated `count` times."""

    kind: str
    choices: tuple[Mapping[str, str], ...]  # the pack's convention, then the question's
    given: Given
    data_bits: int | None = None
    count: int = 1
    wording: str = ""

    def notation(self, student: Notation, tell: Tell = lambda note: None) -> Notation:
        """A fixed word means something in one convention only, so it takes just their labels."""
        notation = Notation(labels=student.labels) if self.given else student.without_own_code()
        for choices in self.choices:
            notation = choose(notation, choices, tell)
        return notation


def read_entry(table: Table, shared: Mapping[str, str]) -> Entry:
    """Version 1.0 took hex rows at their full width, so a word written to that still opens."""
    try:
        return _read_entry(table, shared)
    except InputError as error:
        with suppress(InputError):
            return _read_entry(_at_full_width(table), _at_full_width(shared))
        raise error


def _at_full_width(table: Mapping[str, object]) -> Table:
    if "generator" not in table:
        return dict(table)
    from hamtui.codec.readers.matrices import read_matrix

    rows = read_matrix(text_of("generator", table["generator"]), "G").rows
    return {**table, "generator": ",".join(rows)}


def _read_entry(table: Table, shared: Mapping[str, str]) -> Entry:
    require_keys(table, _QUESTION_KEYS)
    values = {key: text_of(key, value) for key, value in table.items()}
    if "kind" not in values:
        raise InputError(f"It has no kind. Add one of {listed(KINDS, 'or')}.")
    kind = KINDS[pick("kind", values["kind"], KINDS)]
    own = {key: value for key, value in values.items() if key in CHOICES}
    entry = Entry(kind.name, (shared, own), {}, wording=one_line(values.get("prompt", "")))
    notation = entry.notation(Notation())
    kind.require_suited(notation)
    keys = {key for key in values if key in _GIVEN_KEYS}
    complete = any(keys == set(wanted) for wanted in kind.keys)
    if ("from_g",) in kind.keys and own.keys() & {"generator", "check_matrix"}:
        raise InputError(f"A {kind.name} question takes its matrix as from_g or from_h. Use that.")
    if keys <= {"data_bits"} and not (complete and "answer" in values):
        return _generated(entry, values, notation)
    if not complete:
        if fuller := [set(wanted) - keys for wanted in kind.keys if keys < set(wanted)]:
            least = [more for more in fuller if not any(other < more for other in fuller)]
            lacking = listed((listed(sorted(more)) for more in least), "or")
            raise InputError(f"This {kind.name} question is not complete. Add {lacking}.")
        wanted = listed((" with ".join(wanted) for wanted in kind.keys), "or")
        raise InputError(
            f"A fixed {kind.name} question takes {wanted}, not {listed(sorted(keys))}."
        )
    if whole_number("count", values.get("count", 1), 1, MAX_QUESTIONS) != 1:
        raise InputError("A fixed question is asked once. Remove count, or remove the word.")
    # A secded question has its overall bit whatever the pack's convention says.
    written = with_secded(notation, notation.secded or kind.name == "secded")
    given = {key: read_given(key, values, written) for key in sorted(keys)}
    question = ask(Spec(kind.name, notation, given))
    if kind.correcting and not question.code.corrects:
        kind.require_suited(notation, question.code.data_bits)
    require_size(question.code.data_bits, MAX_QUIZ_BITS)
    if "answer" in values and not _is_the_answer(values["answer"], question):
        raise InputError(
            f"The answer is given as {quoted(values['answer'])}, but it works out as "
            f"{question.answer}. Check the word and the convention, or remove the answer."
        )
    return replace(entry, given=given)


def _is_the_answer(text: str, question: Question) -> bool:
    with suppress(InputError):
        if question.form.read(without_filler(text)) == question.answer:
            return True
    return question.form.read(text) == question.answer


def _generated(entry: Entry, values: Mapping[str, str], notation: Notation) -> Entry:
    for key in "answer", "as", "width":
        if key in values:
            raise InputError(f"{key} needs a fixed question. Give its word, or remove {key}.")
    if word := re.search(r"\b[01]{4,}\b", entry.wording):
        raise InputError(
            f"The prompt has the word {quoted(word[0])}, but the question would get a random one. "
            f"Give it as {KINDS[entry.kind].keys[0][0]} too, or take it out of the prompt."
        )
    size = None
    if "data_bits" in values:
        size = whole_number("data_bits", values["data_bits"], 1, MAX_QUIZ_BITS)
    if (code := notation.given_code) and KINDS[entry.kind].bound_to_code:
        require_size(notation.code(size or code.data_bits).data_bits, MAX_QUIZ_BITS)
    KINDS[entry.kind].require_suited(notation, size)
    count = whole_number("count", values.get("count", 1), 1, MAX_QUESTIONS)
    return replace(entry, data_bits=size, count=count)
