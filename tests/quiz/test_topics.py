"""The topics that a student turns on, and the question types that they bring."""

import pytest

from hamtui.quiz.rounds.practice import Practice
from hamtui.quiz.selection.plan import Plan
from hamtui.quiz.stable_random import StableRandom
from hamtui.quiz.types import DEFAULT_TOPICS, type_names_in
from hamtui.storage.pack_files import find_pack
from hamtui.storage.progress import Progress
from tests.solver import solve_attempt


def types_asked(plan):
    session, asked = Practice(plan, Progress(), rng=StableRandom("1")), set()
    while not session.finished:
        asked.add(session.attempt.spec.kind)
        session.submit(solve_attempt(session.attempt))
        session.advance()
    return asked


def test_only_unseeded_practice_follows_the_topics(home):
    assert types_asked(Plan(count=40)) <= set(type_names_in(DEFAULT_TOPICS))
    (home / "topics.toml").write_text('topics = ["coding-theory"]')
    assert types_asked(Plan(count=20)) == set(type_names_in(["coding-theory"]))
    assert types_asked(Plan(seed=1)) == set(type_names_in(DEFAULT_TOPICS))


def test_progress_lists_a_question_type_once_its_topic_is_on_or_it_is_answered(run):
    assert list(run("stats", "--json").json["skills"]) == type_names_in(DEFAULT_TOPICS)
    run("quiz", "--plain", "--kind", "bound", "--count", 1, "--seed", 1, stdin="1\nperfect\n")
    fields = run("stats", "--json").json
    assert list(fields["skills"])[10:] == ["bound"] and fields["answered"] == 1
    assert "communications is off" in run("quiz", "--plain", stdin="topics\n").out
    run("quiz", "--plain", stdin="topics Communications\n")
    fields = run("stats", "--json").json
    assert fields["next"] in type_names_in(["communications"]) and fields["answered"] == 1


@pytest.mark.parametrize("text", ["topics = 'maths'", "topics = []", "version = 2", "topics = ["])
def test_a_broken_topics_file_is_reported_and_left_alone(run, home, text):
    (home / "topics.toml").write_text(text)
    ran = run("quiz", "--plain", stdin="topics basics\n")
    assert "topics.toml are ignored" in ran.err and "was not saved" in ran.out
    assert (home / "topics.toml").read_text() == text


@pytest.mark.parametrize("name", ["coding-theory", "communications"])
def test_a_users_pack_keeps_its_name_when_one_of_that_name_is_shipped(home, name):
    (home / "packs").mkdir()
    (home / "packs" / f"{name}.toml").write_text('title = "Mine"\n[[question]]\nkind = "encode"')
    assert find_pack(name).title == "Mine" and find_pack(f"hamtui-{name}").question_count == 12
