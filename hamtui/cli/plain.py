"""Line mode: the quiz as plain prompts, for screen readers, dumb terminals and pipes."""

import math
import sys
from contextlib import suppress

from hamtui.cli.output import Output
from hamtui.codec.errors import InputError, counted
from hamtui.codec.words import MAX_TYPED
from hamtui.files.text import decode_text
from hamtui.quiz.attempt import Attempt
from hamtui.quiz.exam import Exam, start
from hamtui.quiz.plan import Plan
from hamtui.quiz.session import Practice, Session
from hamtui.storage.progress import Progress


def read_line() -> str:
    """The next line, trimmed. Raises `EOFError` at the end of input, and on `quit`."""
    if sys.stdin and sys.stdin.isatty():
        print("> ", end="")
    sys.stdout.flush()
    try:
        raw = sys.stdin.buffer.readline(MAX_TYPED) if sys.stdin else b""
    except OSError as error:  # the terminal has gone
        raise EOFError from error
    line = decode_text(raw).strip()
    if not raw or line.lower() in ("q", "quit", "exit"):
        raise EOFError
    return line


def plain_quiz(plan: Plan, output: Output) -> int:
    progress = Progress()
    _LineMode(output, progress).run(start(plan, progress))
    return 0


class _LineMode:
    def __init__(self, output: Output, progress: Progress) -> None:
        self._output, self._progress, self._say = output, progress, output.say

    def run(self, session: Practice | Exam) -> None:
        try:
            if isinstance(session, Exam):
                self._sit(session)
            else:
                self._practise(session)
        except (EOFError, KeyboardInterrupt) as stop:
            if isinstance(session, Exam):
                session.save()
                self._say("", "The exam is not handed in. Run the same command to resume it.")
            else:
                self._summarise(session)
            self._report_storage()
            if isinstance(stop, KeyboardInterrupt):
                raise
            return
        self._summarise(session)
        if session.missed and sys.stdin.isatty():
            self._say(f"Try the {len(session.missed)} missed again? Type yes or no.")
            with suppress(EOFError):
                if read_line().lower() in ("y", "yes"):
                    self.run(session.retry())

    def _practise(self, session: Practice) -> None:
        self._say(f"{session.title}. Type an answer, or hint, guide or quit.")
        while not session.finished:
            attempt = session.attempt
            self._ask(session)
            while attempt.result is None:
                if prompt := session.prompt:
                    self._say(f"{prompt.text} Type {prompt.form.hint}.")
                try:
                    self._take(session, read_line())
                except InputError as error:
                    self._say(str(error))
            self._feedback(attempt)
            self._say(
                f"So far {session.score:g} of {len(session.results)}, streak {session.streak}."
            )
            session.advance()

    def _take(self, session: Practice, line: str) -> None:
        if line.lower() in ("h", "hint", "?", "help"):
            self._output.steps([session.attempt.hint()])
        elif line.lower() in ("g", "guide", "guided"):
            if not session.attempt.question.guide:
                raise InputError("This question has no guided steps. Type hint for help.")
            session.guided = not session.guided
        elif session.prompt:
            entry = session.enter(line)
            self._say("Yes." if entry.correct else f"No, it is {entry.prompt.answer}.")
            self._output.steps([entry.prompt.step])
            if not session.prompt:
                self._say(f"Now answer with {session.attempt.question.form.hint}.")
        else:
            session.submit(line)

    def _sit(self, exam: Exam) -> None:
        self._say(f"{exam.title}. Type an answer, or skip, back, finish or quit.")
        if exam.resumed:
            self._say(f"Resumed, with {counted(exam.blanks, 'question')} open.")
        shown = None
        while exam.blanks and not exam.finished:
            if shown is not exam.attempt:
                shown = exam.attempt
                self._ask(exam)
            if (left := exam.seconds_left) is not None:
                self._say(f"{counted(math.ceil(left / 60), 'minute')} left.")
            line = read_line()
            if line.lower() == "finish":
                break
            if line.lower() == "skip":
                exam.skip()
            elif line.lower() == "back":
                exam.go_to(exam.index - 1)
            else:
                try:
                    exam.submit(line)
                except InputError as error:
                    self._say(str(error))
        if exam.finished:
            self._say("Time is up.")
        else:
            exam.hand_in()
        for index in range(exam.total):
            attempt = exam.review(index)
            self._say("", f"Review of question {index + 1}", *attempt.question.statement[:-1])
            self._feedback(attempt)

    def _ask(self, session: Session) -> None:
        self._report_storage()
        heading = f"Question {session.index + 1} of {session.total}"
        self._say("", heading, *session.attempt.question.statement)

    def _feedback(self, attempt: Attempt) -> None:
        self._say(": ".join(attempt.verdict), *attempt.notes)
        self._output.steps(attempt.question.steps)

    def _summarise(self, session: Session) -> None:
        self._report_storage()
        self._say("", session.summary)

    def _report_storage(self) -> None:
        if problem := self._progress.notice():
            self._output.warn(problem)
