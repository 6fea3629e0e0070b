import json
import time
from random import Random

import pytest

from hamtui import InputError
from hamtui.codec.notation import Notation
from hamtui.quiz.question import QuestionSpec
from hamtui.quiz.rounds.attempt import Attempt
from hamtui.quiz.rounds.practice import Practice
from hamtui.quiz.selection.mastery import Skill, practice_weights
from hamtui.quiz.selection.plan import Plan
from hamtui.quiz.stable_random import StableRandom
from hamtui.quiz.types import DEFAULT_TOPICS, QUESTION_TYPES, type_names_in
from hamtui.storage.progress import Progress
from tests.habits import HABITS, NoLog, habitual
from tests.marks import slow_after
from tests.solver import miss, solve_attempt
from tests.students import share_of_weak_skill, start

FIND = ("find-error",)


@pytest.mark.parametrize("weak", type_names_in(DEFAULT_TOPICS))
def test_a_weak_skill_gets_twice_its_share(weak):
    assert share_of_weak_skill(weak) >= 2 / len(type_names_in(DEFAULT_TOPICS))


def test_a_skill_left_for_weeks_comes_back():
    known = Skill(answered=9, correct=9, mastery=0.99)
    skills = {"encode": known, "decode": known._replace(practised=30 * 86400)}
    need = practice_weights(skills, skills, now=30 * 86400)
    assert need["encode"] > 3 * need["decode"]


def test_words_grow_with_success_and_shrink_with_failure_from_one_launch_to_the_next():
    sizes = []
    for number in range(17):
        session = start(Plan(kinds=FIND), Progress())
        sizes.append(session.attempt.question.code.data_bits)
        session.submit((solve_attempt if number < 12 else miss)(session.attempt))
    assert sizes[:3] == [4] * 3 and sizes[6:14] == [11] * 8
    assert sizes[14] in (7, 8) and sizes[16] == 4


def test_the_first_question_is_always_a_flipped_bit():
    plans = [Plan(seed=seed) for seed in (None, None, 1, 2, 3)]
    assert {start(plan, Progress()).attempt.spec.kind for plan in plans} == {"find-error"}


def test_help_halves_the_mark_and_leaves_mastery_alone():
    session = start(Plan(kinds=FIND), Progress())
    session.attempt.reveal_hint()
    session.submit(solve_attempt(session.attempt))
    skill = Progress().skills()["find-error"]
    assert (session.score, skill.correct, skill.mastery) == (0.5, 1, Skill().mastery)


def test_malformed_input_costs_nothing():
    session = start(Plan(kinds=FIND), Progress())
    with pytest.raises(InputError):
        session.submit("banana")
    assert (session.results, Progress().skills()) == ([], {})


def test_guided_mode_fades_after_a_question_without_mistakes():
    session = start(Plan(kinds=FIND), Progress())
    session.guided = True
    while guided_step := session.guided_step:
        assert session.enter(guided_step.answer).correct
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
    assert (resumed.score, len(resumed.missed), Progress().report().answered) == (1, 2, 3)


def test_an_answer_after_the_time_limit_does_not_count(monkeypatch):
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


@pytest.mark.parametrize("answer", [solve_attempt, miss])
@pytest.mark.parametrize("seed", slow_after(1, range(5)))
def test_the_first_two_rounds_reach_every_question_type(answer, seed):
    for _ in range(2):
        session = Practice(Plan(), Progress(), rng=StableRandom(str(seed)))
        while not session.finished:
            session.submit(answer(session.attempt))
            session.advance()
    assert set(Progress().skills()) == set(type_names_in(DEFAULT_TOPICS))


def test_an_ambiguous_mistake_is_followed_by_a_question_that_identifies_it():
    """For an error at 5, the data index and odd parity both give 2. At 3, 6 and 7 they differ."""
    for seed in range(10):
        session = Practice(Plan(), NoLog(), rng=StableRandom(str(seed)))
        session.attempt = Attempt(QuestionSpec("find-error", Notation(), {"received": "0110111"}))
        session.submit("2")
        session.advance()
        assert session.attempt.spec.kind == "find-error"
        assert solve_attempt(session.attempt) in ("3", "6", "7")


def missed_and_similar(type_name):
    """Return a missed attempt with 8 data bits, and the similar one that follows it."""
    plan = Plan(kinds=(type_name,), data_bits=8, seed=2)
    session = Practice(plan, NoLog(), rng=StableRandom("1"))
    missed = session.attempt
    session.submit(miss(missed))
    session.ask_similar()
    return missed, session.attempt


@pytest.mark.parametrize("type_name", QUESTION_TYPES)
def test_a_similar_question_has_the_same_task_and_size(type_name):
    missed, similar = missed_and_similar(type_name)
    assert similar.spec.given != missed.spec.given
    assert similar.spec.given.keys() == missed.spec.given.keys()
    assert not similar.question.is_about_a_word or similar.question.code.data_bits == 8


@pytest.mark.parametrize("type_name", ["systematic", "probability"])
def test_a_similar_question_about_a_whole_code_has_the_same_size(type_name):
    _, similar = missed_and_similar(type_name)
    assert similar.question.code.data_bits == 8


@pytest.mark.parametrize("habit", slow_after(4, HABITS))
def test_a_round_on_a_mistake_asks_what_it_would_get_wrong(habit):
    mistake, type_name, _ = HABITS[habit]
    session, caught = Practice(Plan(mistake=mistake, count=20), NoLog(), rng=StableRandom("1")), []
    while not session.finished:
        correct = solve_attempt(session.attempt)
        if session.attempt.spec.kind == type_name:
            caught.append(habitual(habit, session.attempt, Random(1)) != correct)
        session.submit(correct)
        session.advance()
    assert sum(caught) >= len(caught) / 4 > 0


def test_one_exam_open_in_two_terminals_is_counted_once():
    plan, logs = Plan(count=2, exam=True), (Progress(), Progress())
    exams = [start(plan, log) for log in logs]
    for exam in *exams, *exams:
        exam.submit(solve_attempt(exam.attempt))
    for exam in exams:
        exam.hand_in()
    assert (Progress().report().answered, Progress().unfinished_exams()) == (2, [])
    assert [len(log.take_notices()) for log in logs] == [0, 1]


def test_skipped_questions_are_recorded_as_incorrect_and_leave_mastery_alone():
    exam = start(Plan(kinds=FIND, count=4, exam=True), Progress())
    exam.submit(solve_attempt(exam.attempt))
    exam.hand_in()
    report = Progress().report()
    assert (exam.score, report.score, report.answered, report.mistakes) == (1, 1, 4, [])
    assert report.skills["find-error"].mastery > Skill().mastery


PACK = 'title = "T"\n[exam]\n[[question]]\nkind = "encode"\ndata_bits = 4\ncount = 2\n'


@pytest.mark.parametrize("named", [True, False])
@pytest.mark.parametrize(
    ("now", "changed"),
    [
        (PACK + "# a remark", False),
        (PACK.replace("= 4", "= 8"), True),
        (PACK.replace("= 2", "= 3"), True),
    ],
)
def test_a_resumed_exam_says_if_its_pack_has_changed(run, home, named, now, changed):
    (pack := home / "p.toml").write_text(PACK)
    run("quiz", pack, "--plain")
    pack.write_text(now)
    out = run("quiz", pack if named else "--exam", "--plain", stdin="finish\n").out
    assert "exam continues" in out and ("pack was changed" in out) == changed and "0 of 2" in out
    assert bool(Progress().best_scores()) != changed


def test_a_saved_exam_of_version_1_resumes_and_is_saved_as_version_2():
    exam = start(Plan(exam=True, count=2, seed=1), Progress())
    exam.submit("3")
    ((name, saved),) = Progress().unfinished_exams()
    old = {key: value for key, value in json.loads(saved).items() if key not in ("scratch", "seed")}
    Progress().save_exam(name, json.dumps(old | {"version": 1}), take_over=False)
    assert start(Plan(exam=True), Progress()).answers == ["3", None]
    assert json.loads(Progress().unfinished_exams()[0][1])["version"] == 2
