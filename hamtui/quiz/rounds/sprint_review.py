"""The incorrect answers of a sprint, as a finished round that can be reviewed."""

from hamtui.quiz.rounds.attempt import Attempt
from hamtui.quiz.rounds.history import History
from hamtui.quiz.rounds.session import ProgressStore, Session
from hamtui.quiz.rounds.sprint import Sprint


def review_of(sprint: Sprint, store: ProgressStore) -> Session:
    """Return a round with the sprint's incorrect answers. Nothing is added to the store.

    Hurried answers say little about habits, so they are never mixed with those from practice.
    """
    session = Session(sprint.plan.questions, store, "Sprint", len(sprint.misses))
    history = History()
    for answer in sprint.answers:
        attempt = Attempt(answer.spec)
        result = attempt.mark(str(answer.position), history, answer.seconds or 0)
        if not answer.correct:
            session.attempt = attempt
            session.results.append(result)
    session.finished = True
    return session
