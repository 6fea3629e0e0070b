"""Packs: quizzes written as TOML. The format is described in quizzes/README.md."""

from __future__ import annotations

import os
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import TypeVar

from hamtui.codec.errors import InputError
from hamtui.codec.notation import DEFINITION_KEYS, OPTION_KEYS, Notation
from hamtui.codec.options import Warn, apply_options
from hamtui.files.attached import is_attached, path_in, with_files
from hamtui.files.text import harmless, in_lines, one_line
from hamtui.files.toml import Table, read_toml
from hamtui.files.values import (
    number_in,
    require_keys,
    require_version,
    text_of,
    texts_of,
    whole_number,
)
from hamtui.quiz.packs.entries import MAX_QUESTIONS, PackEntry, read_entry

VERSION = 1
MAX_MINUTES = 1440

_TOP_KEYS = ("version", "title", "description", "convention", "exam", "question")
T = TypeVar("T")


@dataclass(frozen=True)
class Pack:
    name: str  # what opens it: its name on the shelf, or its path
    title: str
    description: str
    entries: tuple[PackEntry, ...]
    exam: bool = False
    minutes: int | None = None
    notices: tuple[str, ...] = ()  # on how its file was read, for whoever opens it

    @property
    def marks(self) -> float:
        """In all; 0 if it gives none."""
        return sum((entry.marks or 0) * entry.count for entry in self.entries)

    @property
    def total(self) -> int:
        return sum(entry.count for entry in self.entries)


def read_pack(path: Path, name: str) -> Pack:
    """Read and check a pack, or raise `InputError` with every fault, a line each."""
    faults: list[str] = []
    notices: list[str] = []

    def attempt(where: str, read: Callable[[], T]) -> T | None:
        try:
            return read()
        except FileNotFoundError:
            faults.append("There is no such file. Check the path.")
        except InputError as error:
            faults.append(f"{where}{error}")
        return None

    table = attempt("", lambda: _read_outline(path, notices.append))
    if table is not None:
        attempt("", lambda: _require_top_keys(table))
        title = attempt("", lambda: _title(table))
        description = attempt("", lambda: text_of("description", table.get("description", "")))
        minutes = attempt("[exam]: ", lambda: _minutes(_section(table, "exam")))
        files = _Files(path.parent)
        shared = attempt("[convention]: ", lambda: _convention(table, files))
        entries = [
            attempt(f"question {number}: ", partial(_entry, question, shared, files))
            for number, question in enumerate(table["question"], 1)
            if shared is not None
        ]
    if faults or table is None:
        raise InputError("\n".join(harmless(f"{path}: {fault}") for fault in faults))
    sound = tuple(filter(None, entries))
    if any(entry.marks for entry in sound):
        sound = tuple(replace(entry, marks=entry.marks or 1) for entry in sound)
    about, told = in_lines(description or ""), tuple(harmless(f"{path}: {n}") for n in notices)
    return Pack(name, title or "", about, sound, "exam" in table, minutes, told)


class _Files:
    """Those that a pack names as @FILE. A pack comes from someone else, so they lie beside it."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._texts: dict[str, str] = {}

    def into(self, table: Table) -> Table:
        named = {key: table[key] for key in DEFINITION_KEYS if is_attached(table.get(key))}
        for key, name in named.items():
            path = Path(os.path.realpath(path_in(name, str(self._folder))))
            if not path.is_relative_to(self._folder.resolve()):
                raise InputError(f"{key} names a file outside the pack's folder. Put it inside.")
            if name not in self._texts:
                self._texts[name] = with_files({key: name}, str(self._folder))[key]
        return table | {key: self._texts[name] for key, name in named.items()}


def _entry(question: Table, shared: dict[str, str], files: _Files) -> PackEntry:
    return read_entry(files.into(question), shared)


def _read_outline(path: Path, warn: Warn) -> Table:
    table = read_toml(str(path), prose=("title", "description", "prompt"), warn=warn)
    require_version(table, VERSION)
    questions = table.get("question", [])
    table["question"] = questions = [questions] if isinstance(questions, dict) else questions
    if not (
        questions and isinstance(questions, list) and all(isinstance(q, dict) for q in questions)
    ):
        require_keys(table, _TOP_KEYS)
        raise InputError("It has no questions. Start each with a line that says [[question]].")
    if sum(number_in(str(question.get("count"))) or 1 for question in questions) > MAX_QUESTIONS:
        raise InputError(
            f"It has more than {MAX_QUESTIONS:,} questions. Split it into smaller packs."
        )
    return table


def _require_top_keys(table: Table) -> None:
    for key in table:
        if key in (*OPTION_KEYS, "minutes"):
            section = "exam" if key == "minutes" else "convention"
            raise InputError(f"{key} is in the wrong place. Put a line [{section}] above it.")
    require_keys(table, _TOP_KEYS)


def _title(table: Table) -> str:
    if title := one_line(text_of("title", table.get("title", ""))):
        return title
    raise InputError('It has no title. Put title = "..." above the first question.')


def _section(table: Table, name: str) -> Table:
    section = table.get(name, {})
    if not isinstance(section, dict):
        raise InputError(f"It should be a table. Write [{name}] on a line of its own.")
    return section


def _minutes(exam: Table) -> int | None:
    require_keys(exam, ["minutes"])
    return whole_number("minutes", exam["minutes"], 1, MAX_MINUTES) if exam else None


def _convention(whole: Table, files: _Files) -> dict[str, str]:
    table = files.into(_section(whole, "convention"))
    require_keys(table, OPTION_KEYS)
    choices = texts_of(table)
    apply_options(Notation(), choices)
    return choices
