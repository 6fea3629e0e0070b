"""The figures that are drawn from the answer log."""

import time
from collections import Counter
from collections.abc import Collection
from typing import NamedTuple

from hamtui.quiz.rounds.attempt import HELPED_CREDIT
from hamtui.quiz.selection.mastery import Skill, needs
from hamtui.quiz.types import BASICS, QUESTION_TYPES, kinds_in
from hamtui.storage.changes import LONGEST_THOUGHT, SKILL, day_of
from hamtui.storage.database import Database

_LATEST = 300  # answers: enough for each skill's last few, and quick whatever the history
_DAYS = 30


class Day(NamedTuple):
    day: str
    answered: int
    marks: float
    seconds: float


class Answer(NamedTuple):
    kind: str
    credit: float
    seconds: float


class Report(NamedTuple):
    """Marks are counted as in a round: an answer with help is half of one."""

    skills: dict[str, Skill]  # the kinds of the topics that are on, and any other with answers
    marks: dict[str, float]  # by kind
    days: list[Day]  # the latest days with answers, oldest first
    latest: list[Answer]  # oldest first
    mistakes: list[tuple[str, int]]  # commonest first
    topical: list[str]  # the kinds of the topics that are on

    @property
    def answered(self) -> int:
        return sum(skill.answered for skill in self.skills.values())

    @property
    def correct(self) -> int:
        return sum(skill.correct for skill in self.skills.values())

    @property
    def score(self) -> float:
        return sum(self.marks.values())

    @property
    def next_kind(self) -> str:
        need = needs(self.skills, self.topical, time.time())
        return max(need, key=lambda kind: need[kind])


def empty_report(topics: Collection[str] = BASICS) -> Report:
    kinds = kinds_in(topics)
    return Report(dict.fromkeys(kinds, Skill()), dict.fromkeys(kinds, 0), [], [], [], kinds)


def read_skills(database: Database) -> dict[str, Skill]:
    query = f"SELECT kind, {SKILL} FROM skills"
    rows = database.read(query, str, int, int, float, int, int, float)
    return {kind: Skill(*fields) for kind, *fields in rows}


def read_scores(database: Database) -> dict[str, float]:
    return dict(database.read("SELECT pack, best FROM scores", str, float))


def read_report(topics: Collection[str], database: Database) -> Report:
    read, stored, cost = database.read, read_skills(database), 1 - HELPED_CREDIT
    topical = kinds_in(topics)
    skills = {
        kind: stored.get(kind, Skill()) for kind in QUESTION_TYPES if kind in (*topical, *stored)
    }
    helped = read("SELECT kind, at FROM answers WHERE helped AND correct", str, float)
    by_kind, by_day = Counter(kind for kind, _ in helped), Counter(day_of(at) for _, at in helped)
    days = read(f"SELECT * FROM days ORDER BY day DESC LIMIT {_DAYS}", str, int, int, float)
    latest = read(
        f"SELECT kind, correct * (1 - {cost} * helped), min(seconds, {LONGEST_THOUGHT:.1f}) "
        f"FROM answers ORDER BY id DESC LIMIT {_LATEST}",
        *(str, float, float),
    )
    return Report(
        skills=skills,
        marks={kind: skill.correct - cost * by_kind[kind] for kind, skill in skills.items()},
        days=[
            Day(day, answered, max(correct - cost * by_day[day], 0), seconds)
            for day, answered, correct, seconds in reversed(days)
        ],
        latest=[Answer(*row) for row in reversed(latest)],
        mistakes=read("SELECT mistake, count FROM mistakes ORDER BY count DESC, mistake", str, int),
        topical=topical,
    )
