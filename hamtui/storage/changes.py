"""The changes that are made to the progress file. Each is plain data, so that it can wait."""

import json
import sqlite3
import time
from collections.abc import Callable, Sequence
from enum import Enum, unique
from typing import Any, NamedTuple

from hamtui.quiz.rounds.attempt import AttemptResult
from hamtui.quiz.rounds.exam import EXAM_ID_LENGTH
from hamtui.quiz.rounds.sprint_records import SprintRecord
from hamtui.quiz.selection.mastery import Skill
from hamtui.storage.database import CREATE_SPRINTS_TABLE, check_row
from hamtui.storage.errors import Cause, cause_of

# Pending files store these names, and the argument names of the functions in `_APPLY`.
ADD, OPEN_EXAM, SAVE_EXAM, CLOSE_EXAM = "add", "open exam", "save exam", "close exam"
SAVE_SPRINT = "save sprint"
ANSWER_COLUMNS = (
    "at", "kind", "question", "answer", "correct", "helped", "retry", "seconds", "mistake",
)  # fmt: skip
SKILL_COLUMNS, SKILL_TYPES = ", ".join(Skill._fields), (int, int, float, int, int, float)
MAX_ANSWER_SECONDS = 600  # a question that is left open for hours must not distort the average
_OWN_EXAM = f"name = :name OR :take_over AND substr(name, 1, {EXAM_ID_LENGTH}) = :id"
Row = dict[str, Any]


@unique
class ExamConflict(Enum):
    """What another terminal has done to an exam. Its value is the notice for the student."""

    HANDED_IN = "This exam was handed in from another terminal. Only the answers given there count."
    TAKEN_OVER = (
        "This exam was continued or handed in from another terminal. "
        "Only the answers given there count."
    )


class Change(NamedTuple):
    name: str
    values: dict[str, Any]

    def follows(self, earlier: "Change", operation: str) -> bool:
        """Return whether an earlier change is the given operation, on the same exam."""
        return earlier.name == operation and earlier.values.get("name") == self.values.get("name")


class BatchOutcome(NamedTuple):
    applied: list[tuple[Change, ExamConflict | None]]
    rejected: list[Change]
    error: tuple[Cause, Exception] | None  # why the last change to fail did so


def append_or_merge(changes: list[Change], change: Change) -> None:
    """Append a change. Of two saves of an exam in a row, only the later state is kept."""
    if changes and change.name == SAVE_EXAM and change.follows(changes[-1], SAVE_EXAM):
        take_over = changes.pop().values.get("take_over") or change.values.get("take_over")
        change = Change(SAVE_EXAM, change.values | {"take_over": take_over})
    changes.append(change)


def apply_changes(
    changes: Sequence[Change],
    connection: sqlite3.Connection,
    rejected_before: Sequence[Change] = (),
    prepare: Callable[[Change, sqlite3.Connection], Change] = lambda change, _: change,
) -> BatchOutcome:
    """Apply each change whole or not at all, so that one that fails does not stop the others.

    An error of the disk or of the whole file is raised, because no change can succeed after it.
    """
    applied, rejected, failure = [], list(rejected_before), None
    for change in changes:
        if any(change.follows(earlier, OPEN_EXAM) for earlier in rejected):
            append_or_merge(rejected, change)  # without its row, the exam would seem handed in
            continue
        connection.execute("SAVEPOINT change")
        try:
            conflict = _APPLY[change.name](connection, **prepare(change, connection).values)
        except Exception as error:
            # SQLite does all the input and output here, so an `OSError` is not the disk's.
            cause = Cause.BUG if isinstance(error, OSError) else cause_of(error)
            if cause not in (Cause.BUG, Cause.BAD_ROW):
                raise
            connection.execute("ROLLBACK TO change")
            append_or_merge(rejected, change)
            failure = cause, error
        else:
            applied.append((change, conflict))
            # An older state of the exam must not overwrite this one in a later run.
            rejected = [earlier for earlier in rejected if not change.follows(earlier, SAVE_EXAM)]
        connection.execute("RELEASE change")
    return BatchOutcome(applied, rejected, failure)


def without_saved_answers(change: Change, connection: sqlite3.Connection) -> Change:
    """Return a pending change without its answers, if the database already has them.

    That happens when a run is killed after its commit, and before it removes the pending file.
    """
    answers = change.values.get("answers")
    query = "SELECT 1 FROM answers WHERE at = :at AND seconds = :seconds AND question = :question"
    if answers and connection.execute(query, answers[0]).fetchone():
        return Change(change.name, change.values | {"answers": []})
    return change


def row_of(result: AttemptResult) -> Row:
    """Return a result as a row of `answers`. A skipped question has the empty answer."""
    spec = result.spec
    question = json.dumps({**spec.given, **spec.notation.as_options()}, separators=(",", ":"))
    converted = {"kind": spec.kind, "question": question, "answer": result.answer or ""}
    return {
        name: converted[name] if name in converted else getattr(result, name)
        for name in ANSWER_COLUMNS
    }


def _add(connection: sqlite3.Connection, answers: Sequence[Row], score: Sequence[Any]) -> None:
    for answer in answers:
        _add_answer(connection, answer)
    if score:
        pack, share = score
        pack = pack.encode(errors="replace").decode()  # a path need not be valid text
        connection.execute("INSERT OR IGNORE INTO scores VALUES (?, ?)", (pack, share))
        connection.execute("UPDATE scores SET best = max(best, ?) WHERE pack = ?", (share, pack))


def _add_answer(connection: sqlite3.Connection, row: Row) -> None:
    execute, kind = connection.execute, row["kind"]
    # The skill is read within the transaction, because another quiz may have changed it.
    stored = execute(f"SELECT {SKILL_COLUMNS} FROM skills WHERE kind = ?", (kind,)).fetchone()
    check_row((kind, *(stored or ())), (str, *SKILL_TYPES))
    columns, parameters = ", ".join(ANSWER_COLUMNS), ", :".join(ANSWER_COLUMNS)
    execute(f"INSERT INTO answers ({columns}) VALUES (:{parameters})", row)
    unaided = bool(row["answer"]) and not (row["helped"] or row["retry"])
    skill = Skill(*stored or ()).after_answer(kind, row["correct"], unaided, row["at"])
    execute("REPLACE INTO skills VALUES (?, ?, ?, ?, ?, ?, ?)", (kind, *skill))
    day = day_of(row["at"])
    execute("INSERT OR IGNORE INTO days VALUES (?, 0, 0, 0)", (day,))
    execute(
        "UPDATE days SET answered = answered + 1, correct = correct + ?, seconds = seconds + ? "
        "WHERE day = ?",
        (row["correct"], min(row["seconds"], MAX_ANSWER_SECONDS), day),
    )
    if row["mistake"]:
        execute("INSERT OR IGNORE INTO mistakes VALUES (:mistake, 0)", row)
        execute("UPDATE mistakes SET count = count + 1 WHERE mistake = :mistake", row)


def day_of(at: float) -> str:
    """Return the local date of a time, as the key of the `days` table."""
    return time.strftime("%Y-%m-%d", time.localtime(at))


def _open_exam(connection: sqlite3.Connection, name: str, state: str) -> None:
    connection.execute("REPLACE INTO exams VALUES (?, ?, ?)", (name, time.time(), state))


def _save_exam(
    connection: sqlite3.Connection, name: str, state: str, take_over: bool
) -> ExamConflict | None:
    """Update an exam. It is never inserted, so that one handed in elsewhere cannot come back."""
    connection.execute(
        f"UPDATE exams SET name = :name, saved = :saved, state = :state WHERE {_OWN_EXAM}",
        _exam_parameters(name, take_over) | {"saved": time.time(), "state": state},
    )
    query = f"SELECT 1 FROM exams WHERE {_OWN_EXAM}"
    is_open = connection.execute(query, _exam_parameters(name, take_over=True)).fetchone()
    return None if is_open else ExamConflict.HANDED_IN


def _close_exam(
    connection: sqlite3.Connection,
    name: str,
    answers: Sequence[Row],
    score: Sequence[Any],
    take_over: bool,
) -> ExamConflict | None:
    closed = connection.execute(
        f"DELETE FROM exams WHERE {_OWN_EXAM}", _exam_parameters(name, take_over)
    )
    if not closed.rowcount:
        return ExamConflict.TAKEN_OVER
    _add(connection, answers, score)
    return None


def _exam_parameters(name: str, take_over: bool) -> Row:
    return {"name": name, "id": name[:EXAM_ID_LENGTH], "take_over": take_over}


def _save_sprint(connection: sqlite3.Connection, **record: Any) -> None:
    connection.execute(CREATE_SPRINTS_TABLE)
    connection.execute("REPLACE INTO sprints VALUES (?, ?, ?, ?, ?, ?, ?)", SprintRecord(**record))


_APPLY: dict[str, Callable[..., ExamConflict | None]] = {
    ADD: _add,
    OPEN_EXAM: _open_exam,
    SAVE_EXAM: _save_exam,
    CLOSE_EXAM: _close_exam,
    SAVE_SPRINT: _save_sprint,
}
