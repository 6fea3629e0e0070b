"""The quiz in line mode."""

import math
from contextlib import suppress

from hamtui.codec.errors import InputError
from hamtui.codec.wording import counted, listed
from hamtui.explain.diagnosis.mistakes import Switch
from hamtui.line_mode.lesson import FORMULAS, LEARN, play_lesson, print_formulas
from hamtui.line_mode.lines import EndlessInput, Lines
from hamtui.printing.output import Output
from hamtui.quiz.rounds.attempt import Attempt
from hamtui.quiz.rounds.exam import Exam, start
from hamtui.quiz.rounds.practice import Practice, second_try
from hamtui.quiz.rounds.session import Session
from hamtui.quiz.selection.plan import Plan
from hamtui.quiz.types import TOPICS
from hamtui.storage.pack_files import find_pack
from hamtui.storage.progress import Progress
from hamtui.storage.settings import save_switch
from hamtui.storage.topics import read_topics, save_topics


def plain_quiz(plan: Plan, output: Output, lines: Lines | None = None) -> int:
    mode = _LineMode(output, lines or Lines())
    try:
        mode.run(start(plan, mode.progress, find_pack))
    except EndlessInput as stop:
        output.warn(str(stop))
        return 2
    finally:
        mode.close()
    return 0


class _LineMode:
    def __init__(self, output: Output, lines: Lines) -> None:
        self.progress = Progress()
        self._output, self._lines, self._say = output, lines, output.say
        self._offered: Switch | None = None
        self._exam_is_open = False

    def run(self, session: Practice | Exam) -> None:
        try:
            if isinstance(session, Exam):
                self._sit(session)
            else:
                self._practise(session)
        except (EOFError, KeyboardInterrupt) as stop:
            if isinstance(session, Exam) and not session.finished:
                session.save()
                self._exam_is_open = True
            else:
                self._summarise(session)
            if isinstance(stop, KeyboardInterrupt | EndlessInput):
                raise
            return
        self._summarise(session)
        if session.missed and self._lines.typed:
            self._say(f"Try the {len(session.missed)} missed again? Type yes or no.")
            with suppress(EOFError, InputError):
                if self._lines.read().lower() in ("y", "yes"):
                    self.run(second_try(session))

    def close(self) -> None:
        farewell = self.progress.writer.close()
        self._report_storage()
        self._output.warn(farewell.message)
        if self._exam_is_open:
            self._say("", farewell.on_an_open_exam("Run the same command to resume it."))

    def _practise(self, session: Practice) -> None:
        self._say(
            f"{session.title}. Type an answer, or hint, guide, learn, formulas, topics or quit."
        )
        shown = None
        while not session.finished:
            attempt = session.attempt
            if attempt is not shown:
                shown = attempt
                self._ask(session)
            if prompt := session.prompt:
                self._say(f"{prompt.text} Type {prompt.answer_format.hint}.")
            try:
                line = self._lines.read()
                if line.lower() in LEARN:
                    play_lesson(
                        LEARN[line.lower()], session.plan.notation, self._lines, self._output
                    )
                    shown = None
                else:
                    self._take(session, line)
            except InputError as error:
                self._say(str(error))
            if attempt.result:
                self._move_on(session)

    def _take(self, session: Practice, line: str) -> None:
        word = line.lower()
        if word in ("h", "hint", "?", "help"):
            self._output.steps([session.attempt.hint()])
        elif word in ("g", "guide", "guided"):
            if not session.attempt.question.guide:
                raise InputError("This question has no guided steps. Type hint for help.")
            session.guided = not session.guided
        elif word in FORMULAS:
            print_formulas(FORMULAS[word], session.plan.notation, self._output)
        elif word.split()[:1] in (["topics"], ["topic"]):
            self._choose_topics(session, word.partition(" ")[2])
        elif word == "another":
            session.ask_another()
        elif word == "switch" and (switch := self._offered):
            self._offered = None
            session.use_notation(switch.applied_to(session.plan.notation))
            self._say(f"Switched to {switch.words}.")
            self._say(f"Saved in {save_switch(switch)}")
        elif session.prompt:
            entry = session.enter(line)
            self._say("Yes." if entry.correct else f"No, it is {entry.prompt.answer}.")
            self._output.steps([entry.prompt.step])
            if not session.prompt:
                self._say(f"Now answer with {session.attempt.question.answer_format.hint}.")
        else:
            session.submit(line)

    def _choose_topics(self, session: Practice, names: str) -> None:
        if not names:
            for name, topic in TOPICS.items():
                kinds = ", ".join(kind.name for kind in topic.kinds)
                self._say(f"{name} is {'on' if name in self.progress.topics else 'off'}: {kinds}.")
            self._say("To choose, type topics and the names of those that you want.")
            return
        self.progress.topics = topics = read_topics(names)
        session.use_topics()
        self._say(f"Practice without a seed now draws from {listed(topics)}.")
        save_topics(topics)

    def _move_on(self, session: Practice) -> None:
        attempt = session.attempt
        if not session.on_extra:
            self._lines.got_somewhere()
        session.advance()
        self._feedback(session, attempt)
        self._say(f"So far {session.score_so_far}, streak {session.streak}.")
        if attempt.result and not attempt.result.correct and not session.finished:
            self._say("For another like it, type another.")

    def _sit(self, exam: Exam) -> None:
        self._say(f"{exam.title}. Type an answer, or skip, back, finish or quit.")
        if exam.resumed:
            blanks = counted(exam.blanks, "question")
            self._say(f"Resumed, with {blanks} open. {exam.pack_notice}".strip())
        shown = None
        while exam.blanks and not exam.finished:
            if shown is not exam.attempt:
                shown = exam.attempt
                self._ask(exam)
            if (left := exam.seconds_left) is not None:
                self._say(f"{counted(math.ceil(left / 60), 'minute')} left.")
            try:
                if (line := self._lines.read()).lower() == "finish":
                    break
                self._write_on(exam, line)
            except InputError as error:
                self._say(str(error))
        if exam.finished:
            self._say("Time is up.")
        else:
            exam.hand_in()
        for index in range(exam.total):
            attempt = exam.review(index)
            question = attempt.question
            self._say(
                "", f"Review of question {index + 1}", *question.task_lines, *question.fact_lines
            )
            self._feedback(exam, attempt)

    def _write_on(self, exam: Exam, line: str) -> None:
        if line.lower() == "skip":
            exam.skip()
        elif line.lower() == "back":
            exam.go_to(exam.index - 1)
        else:
            blanks = exam.blanks
            exam.submit(line)
            if exam.blanks < blanks:
                self._lines.got_somewhere()

    def _ask(self, session: Session) -> None:
        self._report_storage()
        self._say("", session.heading, *session.attempt.question.statement)

    def _feedback(self, session: Session, attempt: Attempt) -> None:
        assert attempt.result is not None
        diagnosis, notation = attempt.diagnosis, session.plan.notation
        flags = diagnosis.switch.flags if diagnosis.switch else ""
        remedy = f"If your course does that, use {flags}."
        if (switch := session.switch_for(attempt.result, notation)) and not session.finished:
            self._offered, remedy = (
                switch,
                f"If your course does that, type switch, or use {flags}.",
            )
        advice = session.advice(attempt.result, notation, remedy)
        notes = (note for note in (diagnosis.guess, advice, diagnosis.difference) if note)
        self._say(str(attempt.verdict), *notes)
        self._output.steps(attempt.question.steps)

    def _summarise(self, session: Session) -> None:
        self._report_storage()
        self._say("", session.summary, session.how_to_repeat)

    def _report_storage(self) -> None:
        self._output.warn("\n".join(self.progress.take_notices()))
