"""The statistics that are computed from the stored answers."""

import time
from collections import Counter
from collections.abc import Collection
from typing import NamedTuple

from hamtui.quiz.rounds.attempt import HELPED_CREDIT
from hamtui.quiz.selection.mastery import MIN_ANSWERS, Skill, practice_weights
from hamtui.quiz.types import DEFAULT_TOPICS, QUESTION_TYPES, type_names_in
from hamtui.storage.changes import MAX_ANSWER_SECONDS, SKILL_COLUMNS, SKILL_TYPES, day_of
from hamtui.storage.database import Database

_LATEST_ANSWERS = 300  # enough for the last few of each skill, and quick to read
_LATEST_DAYS = 30


class DayTotals(NamedTuple):
    day: str
    answered: int
    marks: float
    seconds: float


class AnswerRecord(NamedTuple):
    kind: str
    credit: float
    seconds: float


class ProgressReport(NamedTuple):
    """The student's statistics. As in a round, an answer with help earns half a mark."""

    skills: dict[str, Skill]  # for each question type that is in `enabled_kinds` or has answers
    marks: dict[str, float]  # by question type
    days: list[DayTotals]  # the latest days with answers, oldest first
    latest: list[AnswerRecord]  # oldest first
    mistakes: list[tuple[str, int]]  # commonest first
    enabled_kinds: list[str]  # the question types of the topics that are on
    unaided: dict[str, int]  # by question type: the number of answers that moved its mastery
    sprints: int = 0  # their answers are in none of the other fields
    read_error: str = ""  # why the file cannot be read; the other fields are then empty

    @property
    def answered(self) -> int:
        return sum(skill.answered for skill in self.skills.values())

    @property
    def correct(self) -> int:
        return sum(skill.correct for skill in self.skills.values())

    @property
    def score(self) -> float:
        return sum(self.marks.values())

    def knows_mastery(self, kind: str) -> bool:
        """Return whether a question type has enough answers for its mastery to be shown."""
        return self.unaided[kind] >= MIN_ANSWERS

    @property
    def next_kind(self) -> str:
        """Return the question type that most needs practice."""
        need = practice_weights(self.skills, self.enabled_kinds, time.time())
        return max(need, key=lambda kind: need[kind])


def empty_report(topics: Collection[str] = DEFAULT_TOPICS, read_error: str = "") -> ProgressReport:
    kinds = type_names_in(topics)
    return ProgressReport(
        skills=dict.fromkeys(kinds, Skill()),
        marks=dict.fromkeys(kinds, 0),
        days=[],
        latest=[],
        mistakes=[],
        enabled_kinds=kinds,
        unaided=dict.fromkeys(kinds, 0),
        read_error=read_error,
    )


def read_skills(database: Database) -> dict[str, Skill]:
    query = f"SELECT kind, {SKILL_COLUMNS} FROM skills"
    rows = database.read(query, str, *SKILL_TYPES)
    return {kind: Skill(*fields) for kind, *fields in rows}


def read_scores(database: Database) -> dict[str, float]:
    return dict(database.read("SELECT pack, best FROM scores", str, float))


def read_report(topics: Collection[str], database: Database) -> ProgressReport:
    read, stored, penalty = database.read, read_skills(database), 1 - HELPED_CREDIT
    topical = type_names_in(topics)
    skills = {
        kind: stored.get(kind, Skill()) for kind in QUESTION_TYPES if kind in (*topical, *stored)
    }
    helped = read("SELECT kind, at FROM answers WHERE helped AND correct", str, float)
    by_kind, by_day = Counter(kind for kind, _ in helped), Counter(day_of(at) for _, at in helped)
    days = read(f"SELECT * FROM days ORDER BY day DESC LIMIT {_LATEST_DAYS}", str, int, int, float)
    latest = read(
        f"SELECT kind, correct * (1 - {penalty} * helped), min(seconds, {MAX_ANSWER_SECONDS:.1f}) "
        f"FROM answers ORDER BY id DESC LIMIT {_LATEST_ANSWERS}",
        *(str, float, float),
    )
    return ProgressReport(
        skills=skills,
        marks={kind: skill.correct - penalty * by_kind[kind] for kind, skill in skills.items()},
        days=[
            DayTotals(day, answered, max(correct - penalty * by_day[day], 0), seconds)
            for day, answered, correct, seconds in reversed(days)
        ],
        latest=[AnswerRecord(*row) for row in reversed(latest)],
        mistakes=read("SELECT mistake, count FROM mistakes ORDER BY count DESC, mistake", str, int),
        enabled_kinds=topical,
        unaided=_count_unaided(database, skills),
        sprints=_count_sprints(database),
    )


def _count_unaided(database: Database, skills: dict[str, Skill]) -> dict[str, int]:
    """Count the first tries without help. The other answers are fewer, so SQLite groups those."""
    query = "SELECT kind, count(*) FROM answers WHERE answer = '' OR helped OR retry GROUP BY kind"
    others = Counter(dict(database.read(query, str, int)))
    return {kind: max(skill.answered - others[kind], 0) for kind, skill in skills.items()}


def _count_sprints(database: Database) -> int:
    query = "SELECT count(*) FROM sprints"
    return int(database.read(query, int)[0][0]) if database.has_table("sprints") else 0
