"""Every change that is made to the progress file. Each is plain data, so that it can wait."""

import json
import sqlite3
import time
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from hamtui.quiz.rounds.attempt import Result
from hamtui.quiz.rounds.exam import ID_LENGTH
from hamtui.quiz.selection.mastery import Skill

ANSWER = ("at", "kind", "question", "answer", "correct", "helped", "retry", "seconds", "mistake")
SKILL = ", ".join(Skill._fields)
LONGEST_THOUGHT = 600  # seconds; a question left open over lunch should not spoil the average
_OWN_EXAM = f"name = :name OR :take_over AND substr(name, 1, {ID_LENGTH}) = :id"
HANDED_IN = "This exam has been handed in from another terminal, and counts only there."
Row = dict[str, Any]


class Change(NamedTuple):
    name: str
    values: dict[str, Any]

    def apply(self, connection: sqlite3.Connection) -> str | None:
        """Return what the student should be told, if anything."""
        return _CHANGES[self.name](connection, **self.values)


def merged(first: Change, second: Change) -> Change | None:
    """One change for both, if there is one: of two saves of an exam, the later state is enough."""
    if first.name == second.name == "save exam" and first.values["name"] == second.values["name"]:
        take_over = first.values["take_over"] or second.values["take_over"]
        return second._replace(values=second.values | {"take_over": take_over})
    return None


def row_of(result: Result) -> Row:
    """A question that was left blank has the empty answer."""
    spec = result.spec
    question = json.dumps({**spec.given, **spec.notation.as_choices()}, separators=(",", ":"))
    own = {"kind": spec.kind, "question": question, "answer": result.answer or ""}
    return {name: own[name] if name in own else getattr(result, name) for name in ANSWER}


def _add(connection: sqlite3.Connection, answers: Sequence[Row], score: Sequence[Any]) -> None:
    for answer in answers:
        _insert(connection, answer)
    if score:
        pack, share = score
        pack = pack.encode(errors="replace").decode()  # a path need not be valid text
        connection.execute("INSERT OR IGNORE INTO scores VALUES (?, ?)", (pack, share))
        connection.execute("UPDATE scores SET best = max(best, ?) WHERE pack = ?", (share, pack))


def _insert(connection: sqlite3.Connection, row: Row) -> None:
    execute, kind = connection.execute, row["kind"]
    execute(f"INSERT INTO answers ({', '.join(ANSWER)}) VALUES (:{', :'.join(ANSWER)})", row)
    # Read within the transaction: another quiz may have moved the skill on.
    stored = execute(f"SELECT {SKILL} FROM skills WHERE kind = ?", (kind,)).fetchone()
    unaided = bool(row["answer"]) and not (row["helped"] or row["retry"])
    skill = Skill(*stored or ()).after(kind, row["correct"], unaided, row["at"])
    execute("REPLACE INTO skills VALUES (?, ?, ?, ?, ?, ?, ?)", (kind, *skill))
    day = day_of(row["at"])
    execute("INSERT OR IGNORE INTO days VALUES (?, 0, 0, 0)", (day,))
    execute(
        "UPDATE days SET answered = answered + 1, correct = correct + ?, seconds = seconds + ? "
        "WHERE day = ?",
        (row["correct"], min(row["seconds"], LONGEST_THOUGHT), day),
    )
    if row["mistake"]:
        execute("INSERT OR IGNORE INTO mistakes VALUES (:mistake, 0)", row)
        execute("UPDATE mistakes SET count = count + 1 WHERE mistake = :mistake", row)


def day_of(at: float) -> str:
    return time.strftime("%Y-%m-%d", time.localtime(at))


def _open_exam(connection: sqlite3.Connection, name: str, state: str) -> None:
    connection.execute("REPLACE INTO exams VALUES (?, ?, ?)", (name, time.time(), state))


def _save_exam(
    connection: sqlite3.Connection, name: str, state: str, take_over: bool
) -> str | None:
    """Never an insert: an exam that was handed in elsewhere must not come back."""
    connection.execute(
        f"UPDATE exams SET name = :name, saved = :saved, state = :state WHERE {_OWN_EXAM}",
        _exam(name, take_over) | {"saved": time.time(), "state": state},
    )
    anyones = connection.execute(f"SELECT 1 FROM exams WHERE {_OWN_EXAM}", _exam(name, True))
    return None if anyones.fetchone() else HANDED_IN


def _close_exam(
    connection: sqlite3.Connection,
    name: str,
    answers: Sequence[Row],
    score: Sequence[Any],
    take_over: bool,
) -> str | None:
    closed = connection.execute(f"DELETE FROM exams WHERE {_OWN_EXAM}", _exam(name, take_over))
    if not closed.rowcount:
        return "This exam was taken over or handed in from another terminal, and counts only there."
    _add(connection, answers, score)
    return None


def _exam(name: str, take_over: bool) -> Row:
    return {"name": name, "id": name[:ID_LENGTH], "take_over": take_over}


_CHANGES: dict[str, Callable[..., str | None]] = {
    "add": _add,
    "open exam": _open_exam,
    "save exam": _save_exam,
    "close exam": _close_exam,
}
