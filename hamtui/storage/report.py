"""The statistics that are computed from the stored answers."""

import math
import time
from collections import Counter, defaultdict
from collections.abc import Collection, Sequence
from typing import NamedTuple

from hamtui.quiz.rounds.attempt import HELPED_CREDIT
from hamtui.quiz.selection.mastery import MIN_ANSWERS, Skill, practice_weights
from hamtui.quiz.types import DEFAULT_TOPICS, QUESTION_TYPES, type_names_in
from hamtui.storage.changes import MAX_ANSWER_SECONDS, SKILL_COLUMNS, SKILL_TYPES, day_of
from hamtui.storage.database import Database

_LATEST_ANSWERS = 300  # enough for the last few of each skill, and quick to read
_LATEST_DAYS = 30
_SECONDS = f"min(seconds, {MAX_ANSWER_SECONDS:.1f})"
_HELP_PENALTY = 1 - HELPED_CREDIT


class DayTotals(NamedTuple):
    day: str
    answered: int
    marks: float
    seconds: float


class AnswerRecord(NamedTuple):
    kind: str
    credit: float
    seconds: float
    joins_previous: bool = False  # it was handed in with the answer before it, in one exam


class _Skip(NamedTuple):
    """A question of an exam that was handed in without an answer that could be read."""

    kind: str
    at: float
    seconds: float


class ProgressReport(NamedTuple):
    """The student's statistics. As in a round, an answer with help earns half a mark.

    `skills` and `answered` are as stored, so they count a skipped question as an incorrect answer.
    `given`, `practised`, `days` and `latest` leave it out, as it may never have been seen.
    """

    skills: dict[str, Skill]  # for each question type that is in `enabled_kinds` or has answers
    marks: dict[str, float]  # by question type
    days: list[DayTotals]  # the latest days with answers, oldest first
    latest: list[AnswerRecord]  # oldest first
    mistakes: list[tuple[str, int]]  # commonest first
    enabled_kinds: list[str]  # the question types of the topics that are on
    unaided: dict[str, int]  # by question type: the number of answers that moved its mastery
    given: dict[str, int]  # by question type: the number of questions that were not skipped
    practised: dict[str, float]  # for each question type with such answers: the time of the last
    sprints: int = 0  # their answers are in none of the other fields
    finished_sprints: int = 0
    read_error: str = ""  # why the file cannot be read; the other fields are then empty

    @property
    def answered(self) -> int:
        return sum(skill.answered for skill in self.skills.values())

    @property
    def total_given(self) -> int:
        return sum(self.given.values())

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
        given=dict.fromkeys(kinds, 0),
        practised={},
        read_error=read_error,
    )


def read_skills(database: Database) -> dict[str, Skill]:
    query = f"SELECT kind, {SKILL_COLUMNS} FROM skills"
    rows = database.read(query, str, *SKILL_TYPES)
    return {kind: Skill(*fields) for kind, *fields in rows}


def read_scores(database: Database) -> dict[str, float]:
    return dict(database.read("SELECT pack, best FROM scores", str, float))


def read_report(topics: Collection[str], database: Database) -> ProgressReport:
    read, stored, topical = database.read, read_skills(database), type_names_in(topics)
    skills = {
        kind: stored.get(kind, Skill()) for kind in QUESTION_TYPES if kind in (*topical, *stored)
    }
    helped = read("SELECT kind, at FROM answers WHERE helped AND correct", str, float)
    skipped = read(f"SELECT kind, at, {_SECONDS} FROM answers WHERE answer = ''", str, float, float)
    skips = [_Skip(*row) for row in skipped]
    helped_by_kind = Counter(kind for kind, _ in helped)
    skips_by_kind = Counter(skip.kind for skip in skips)
    given = {kind: max(skill.answered - skips_by_kind[kind], 0) for kind, skill in skills.items()}
    sprints = _read_sprint_endings(database)
    return ProgressReport(
        skills=skills,
        marks={
            kind: skill.correct - _HELP_PENALTY * helped_by_kind[kind]
            for kind, skill in skills.items()
        },
        days=_read_days(database, Counter(day_of(at) for _, at in helped), skips),
        latest=_read_latest(database),
        mistakes=read("SELECT mistake, count FROM mistakes ORDER BY count DESC, mistake", str, int),
        enabled_kinds=topical,
        unaided=_count_unaided(database, skills),
        given=given,
        practised={
            kind: _last_answer_time(database, kind) if skips_by_kind[kind] else skill.practised
            for kind, skill in skills.items()
            if given[kind]
        },
        sprints=len(sprints),
        finished_sprints=sum(sprints),
    )


def _read_days(database: Database, helped: Counter[str], skips: Sequence[_Skip]) -> list[DayTotals]:
    skipped_seconds = defaultdict(list)
    for skip in skips:
        skipped_seconds[day_of(skip.at)].append(skip.seconds)
    query = f"SELECT * FROM days ORDER BY day DESC LIMIT {_LATEST_DAYS}"
    days = [
        # The limits matter after a change of time zone, which moves some answers to another day.
        DayTotals(
            day,
            max(answered - len(skipped_seconds[day]), correct),
            max(correct - _HELP_PENALTY * helped[day], 0),
            max(seconds - sum(skipped_seconds[day]), 0),
        )
        for day, answered, correct, seconds in database.read(query, str, int, int, float)
    ]
    return [day for day in reversed(days) if day.answered]


def _read_latest(database: Database) -> list[AnswerRecord]:
    """Return the latest answers, oldest first.

    An exam's answers are all marked at the end, so each took far longer than the time since the
    one before it was marked. Outside an exam, an answer cannot take longer than that time.
    """
    rows = database.read(
        f"SELECT kind, correct * (1 - {_HELP_PENALTY} * helped), {_SECONDS}, at "
        f"FROM answers WHERE answer != '' ORDER BY id DESC LIMIT {_LATEST_ANSWERS}",
        *(str, float, float, float),
    )
    answers, previous_at = [], -math.inf
    for kind, credit, seconds, at in reversed(rows):
        answers.append(AnswerRecord(kind, credit, seconds, abs(at - previous_at) < seconds / 2))
        previous_at = at
    return answers


def _last_answer_time(database: Database, kind: str) -> float:
    query = f"SELECT at FROM answers WHERE kind = '{kind}' AND answer != '' ORDER BY id DESC"
    return max((at for (at,) in database.read(f"{query} LIMIT 1", float)), default=0)


def _count_unaided(database: Database, skills: dict[str, Skill]) -> dict[str, int]:
    """Count the first tries without help. The other answers are fewer, so SQLite groups those."""
    query = "SELECT kind, count(*) FROM answers WHERE answer = '' OR helped OR retry GROUP BY kind"
    others = Counter(dict(database.read(query, str, int)))
    return {kind: max(skill.answered - others[kind], 0) for kind, skill in skills.items()}


def _read_sprint_endings(database: Database) -> list[bool]:
    """Return, for each sprint, whether it was finished."""
    if not database.has_table("sprints"):
        return []
    return [bool(finished) for (finished,) in database.read("SELECT finished FROM sprints", int)]
