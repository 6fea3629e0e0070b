import time

import pytest

from hamtui import InputError
from hamtui.quiz.exam import start
from hamtui.quiz.kinds import KINDS
from hamtui.quiz.mastery import Skill, needs
from hamtui.quiz.plan import Plan
from hamtui.storage.progress import Progress
from tests.solver import miss, solve_attempt
from tests.students import share_of_weak_skill

FIND = ("find-error",)


@pytest.mark.parametrize("weak", KINDS)
def test_a_weak_skill_gets_twice_its_share(weak):
    assert share_of_weak_skill(weak) >= 2 / len(KINDS)


def test_a_skill_left_for_weeks_comes_back():
    known = Skill(answered=9, correct=9, mastery=0.99)
    skills = {"encode": known, "decode": known._replace(practised=30 * 86400)}
    need = needs(skills, skills, now=30 * 86400)
    assert need["encode"] > 3 * need["decode"]


def test_words_grow_with_success_and_shrink_with_failure():
    session, sizes = start(Plan(kinds=FIND, count=20), Progress()), []
    for number in range(20):
        sizes.append(session.attempt.question.code.data_bits)
        session.submit((solve_attempt if number < 13 else miss)(session.attempt))
        session.advance()
    assert sizes[:3] == [4] * 3 and sizes[12] >= 57 and sizes[-1] <= 8


def test_the_first_question_is_always_a_flipped_bit():
    plans = [Plan(seed=seed) for seed in (None, None, 1, 2, 3)]
    assert {start(plan, Progress()).attempt.spec.kind for plan in plans} == {"find-error"}


def test_help_halves_the_mark_and_leaves_mastery_alone():
    session = start(Plan(kinds=FIND), Progress())
    session.attempt.hint()
    session.submit(solve_attempt(session.attempt))
    skill = Progress().skills()["find-error"]
    assert (session.score, skill.correct, skill.mastery) == (0.5, 1, Skill().mastery)


def test_malformed_input_costs_nothing():
    session = start(Plan(kinds=FIND), Progress())
    with pytest.raises(InputError):
        session.submit("banana")
    assert (session.results, Progress().skills()) == ([], {})


def test_guided_mode_fades_after_a_faultless_question():
    session = start(Plan(kinds=FIND), Progress())
    session.guided = True
    while prompt := session.prompt:
        assert session.enter(prompt.answer).correct
    session.submit(solve_attempt(session.attempt))
    assert (session.score, session.guided) == (0.5, False)


def test_an_exam_resumes_under_its_own_options_or_none():
    plan = Plan(count=3, exam=True, minutes=5)
    exam = start(plan, Progress())
    answer = solve_attempt(exam.attempt)
    exam.submit(answer)
    for again in plan, Plan(exam=True):
        resumed = start(again, Progress())
        assert (resumed.answers, resumed.attempt.spec) == ([answer, None, None], exam.attempt.spec)
    assert not start(Plan(count=4, exam=True), Progress()).resumed
    resumed.hand_in()
    assert not start(plan, Progress()).resumed
    assert (resumed.score, len(resumed.missed), Progress().report().answered) == (1, 2, 1)


def test_an_answer_after_the_bell_does_not_count(monkeypatch):
    exam, later = start(Plan(exam=True, minutes=1), Progress()), time.monotonic() + 61
    monkeypatch.setattr(time, "monotonic", lambda: later)
    exam.submit(solve_attempt(exam.attempt))
    assert (exam.finished, exam.score) == (True, 0)


def test_a_process_left_behind_cannot_undo_the_resumed_exam(monkeypatch):
    plan = Plan(count=2, exam=True, minutes=1)
    stale = start(plan, Progress())
    stale.submit(solve_attempt(stale.attempt))
    resumed = start(plan, Progress())
    resumed.submit(solve_attempt(resumed.attempt))
    stale.save()
    resumed.hand_in()
    later = time.monotonic() + 61
    monkeypatch.setattr(time, "monotonic", lambda: later)
    assert stale.tick()
    assert (Progress().report().answered, Progress().unfinished_exams()) == (2, [])
