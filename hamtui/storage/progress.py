"""The answer log, and the figures drawn from it."""

import json
import sqlite3
import time
from collections.abc import Sequence
from typing import NamedTuple

from hamtui.codec.errors import InputError
from hamtui.quiz.attempt import Result
from hamtui.quiz.kinds import KINDS
from hamtui.quiz.mastery import Skill, needs
from hamtui.storage.database import TABLES, Database
from hamtui.storage.home import progress_path

EXPORT_VERSION = 1
_LONGEST_THOUGHT = 600  # seconds; a question left open over lunch should not spoil the average
_SKILL = ", ".join(Skill._fields)
_ANSWER = ("at", "kind", "question", "answer", "correct", "helped", "retry", "seconds", "mistake")


class Day(NamedTuple):
    day: str
    answered: int
    correct: int
    seconds: float


class Answer(NamedTuple):
    kind: str
    correct: int
    seconds: float


class Report(NamedTuple):
    answered: int
    correct: int
    skills: dict[str, Skill]  # every kind
    days: list[Day]  # the latest days with answers, oldest first
    mistakes: list[tuple[str, int]]  # commonest first
    next_kind: str


class Progress:
    """A `quiz.session.Log` on SQLite."""

    def __init__(self, path: str | None = None) -> None:
        self._database = Database(path or progress_path())
        self._told = False

    def notice(self) -> str | None:
        """Why progress is not being saved. Given once."""
        if self._told or not self._database.problem:
            return None
        self._told = True
        return self._database.problem

    def skills(self) -> dict[str, Skill]:
        rows = self._database.read(
            f"SELECT kind, {_SKILL} FROM skills", str, int, int, float, int, int, float
        )
        return {kind: Skill(*fields) for kind, *fields in rows}

    def add(self, results: Sequence[Result], exam: str | None = None) -> None:
        """Store answers and, in the same transaction, close the exam that they come from."""

        def change(connection: sqlite3.Connection) -> None:
            for result in results:
                _insert(connection, result)
            connection.execute("DELETE FROM exams WHERE name = ?", (exam,))

        self._database.write(change)

    def add_score(self, pack: str, share: float) -> None:
        query = (
            "INSERT INTO scores VALUES (?, ?) "
            "ON CONFLICT (pack) DO UPDATE SET best = max(best, excluded.best)"
        )
        name = pack.encode(errors="replace").decode()  # a path need not be valid text
        self._database.write(lambda connection: connection.execute(query, (name, share)))

    def best_scores(self) -> dict[str, float]:
        return dict(self._database.read("SELECT pack, best FROM scores", str, float))

    def save_exam(self, name: str, state: str, replacing: str | None = None) -> None:
        def change(connection: sqlite3.Connection) -> None:
            connection.execute("DELETE FROM exams WHERE name = ?", (replacing,))
            connection.execute("REPLACE INTO exams VALUES (?, ?, ?)", (name, time.time(), state))

        self._database.write(change, again=False)

    def unfinished_exams(self) -> list[tuple[str, str]]:
        return self._database.read("SELECT name, state FROM exams ORDER BY saved DESC", str, str)

    def report(self) -> Report:
        read, stored = self._database.read, self.skills()
        need = needs(stored, KINDS, time.time())
        return Report(
            answered=sum(skill.answered for skill in stored.values()),
            correct=sum(skill.correct for skill in stored.values()),
            skills={kind: stored.get(kind, Skill()) for kind in KINDS},
            days=[
                Day(*row)
                for row in read(
                    "SELECT * FROM days ORDER BY day DESC LIMIT 30", str, int, int, float
                )
            ][::-1],
            mistakes=read(
                "SELECT mistake, count FROM mistakes ORDER BY count DESC, mistake", str, int
            ),
            next_kind=max(need, key=lambda kind: need[kind]),
        )

    def latest(self, count: int) -> list[Answer]:
        """The last answers, oldest first."""
        columns = f"kind, correct, min(seconds, {_LONGEST_THOUGHT:.1f})"
        query = f"SELECT {columns} FROM answers ORDER BY id DESC LIMIT {count:d}"
        return [Answer(*row) for row in self._database.read(query, str, int, float)][::-1]

    def export(self, path: str) -> int:
        """Write every answer to a new JSON file, and return how many there are."""
        rows = self._database.read(f"SELECT {', '.join(_ANSWER)} FROM answers ORDER BY id")
        if not rows and self._database.problem:
            raise InputError(f"Nothing was exported. {self._database.problem}")
        answers = [dict(zip(_ANSWER, row, strict=True)) for row in rows]
        for answer in answers:
            answer["question"] = json.loads(answer["question"])
            answer.update({flag: bool(answer[flag]) for flag in ("correct", "helped", "retry")})
        whole = {"version": EXPORT_VERSION, "answers": answers, "best_scores": self.best_scores()}
        try:
            with open(path, "x", encoding="utf-8") as file:
                json.dump(whole, file, indent=1)
        except OSError as error:
            cause = f"{path} cannot be written ({error.strerror})"
            raise InputError(f"Nothing was exported: {cause}. Choose another file.") from error
        return len(answers)

    def reset(self) -> None:
        def change(connection: sqlite3.Connection) -> None:
            for table in TABLES:
                connection.execute(f"DELETE FROM {table}")

        if not self._database.write(change, again=False):
            raise InputError(f"Nothing was erased. {self._database.problem}")


def _insert(connection: sqlite3.Connection, result: Result) -> None:
    spec = result.spec
    question = json.dumps({**spec.given, **spec.notation.as_choices()}, separators=(",", ":"))
    values = {"kind": spec.kind, "question": question, **result._asdict()}
    connection.execute(
        f"INSERT INTO answers ({', '.join(_ANSWER)}) VALUES ({', '.join('?' * len(_ANSWER))})",
        [values[name] for name in _ANSWER],
    )
    # Read within the transaction: another quiz may have moved the skill on.
    row = connection.execute(f"SELECT {_SKILL} FROM skills WHERE kind = ?", (spec.kind,)).fetchone()
    skill = result.applied_to(Skill(*row or ()))
    connection.execute("REPLACE INTO skills VALUES (?, ?, ?, ?, ?, ?, ?)", (spec.kind, *skill))
    day = time.strftime("%Y-%m-%d", time.localtime(result.at))
    connection.execute(
        "INSERT INTO days VALUES (?, 1, ?, ?) ON CONFLICT (day) DO UPDATE SET answered = "
        "answered + 1, correct = correct + excluded.correct, seconds = seconds + excluded.seconds",
        (day, result.correct, min(result.seconds, _LONGEST_THOUGHT)),
    )
    if result.mistake:
        connection.execute(
            "INSERT INTO mistakes VALUES (?, 1) "
            "ON CONFLICT (mistake) DO UPDATE SET count = count + 1",
            (result.mistake,),
        )
