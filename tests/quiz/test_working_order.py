"""The working on the screen has each step once, in the order in which a student does it."""

import re

import pytest

from hamtui.quiz.rounds.attempt import Attempt
from hamtui.quiz.rounds.key_step import leading_checks
from hamtui.render.quiz.working import working
from hamtui.render.text import plain_text
from tests.quiz.test_attempts import each_notation, specs
from tests.solver import miss


@each_notation
@pytest.mark.parametrize("guided", [False, True])
def test_the_steps_keep_their_order_and_none_is_shown_twice(choices, guided):
    for attempt in map(Attempt, specs(choices)):
        question = attempt.question
        while guided and (step := attempt.next_guided_step):  # only the last entry is incorrect
            is_last = step == question.guided_steps[-1]
            attempt.enter(
                step, "10"[int(step.answer[0])] + step.answer[1:] if is_last else step.answer
            )
        attempt.mark(question.answer_format.read(miss(attempt)))
        lines = [*map(plain_text, working(attempt, 200).lines)]
        titles = [match[1] for line in lines if (match := re.match(r"(?:► |  )?(\S.*?)  ", line))]
        expected = [step.title for step in question.steps]
        expected.sort(key=lambda title: title == "Another way")
        shown = [title for title in titles if title in expected]
        if question.blanks and question.data is None:  # the student's own bits are checked first
            shown = shown[-len(expected) :]
        assert shown == expected, "\n".join(lines)
        assert sum(line.startswith("►") for line in lines) <= 1
        if count := working(attempt, 200).check_count:
            assert count == len(leading_checks(attempt))
