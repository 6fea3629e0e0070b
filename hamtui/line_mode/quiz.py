"""The quiz in line mode."""

import math
from contextlib import suppress

from hamtui.codec.errors import InputError
from hamtui.codec.wording import counted, listed
from hamtui.explain.diagnosis.mistakes import ConventionSwitch
from hamtui.line_mode.lesson import FORMULA_COMMANDS, LESSON_COMMANDS, play_lesson, print_formulas
from hamtui.line_mode.reader import EndlessInput, LineReader
from hamtui.printing.output import Output
from hamtui.quiz.rounds.attempt import Attempt
from hamtui.quiz.rounds.exam import Exam, start_session
from hamtui.quiz.rounds.practice import Practice, second_try
from hamtui.quiz.rounds.session import Session
from hamtui.quiz.selection.longer_words import offer_text
from hamtui.quiz.selection.plan import Plan
from hamtui.quiz.selection.topic_round import plan_for_topics
from hamtui.quiz.types import TOPICS
from hamtui.storage.offers import record_first_offer
from hamtui.storage.pack_files import find_pack
from hamtui.storage.progress import Progress
from hamtui.storage.settings import save_switch
from hamtui.storage.topics import parse_topics, save_topics


def plain_quiz(plan: Plan, output: Output, reader: LineReader | None = None) -> int:
    quiz = _PlainQuiz(output, reader or LineReader())
    try:
        quiz.run(start_session(plan, quiz.progress, find_pack))
    except EndlessInput as stop:
        output.warn(str(stop))
        return 2
    finally:
        quiz.close()
    return 0


class _PlainQuiz:
    def __init__(self, output: Output, reader: LineReader) -> None:
        self.progress = Progress()
        self._output, self._reader, self._print = output, reader, output.print
        self._offered_switch: ConventionSwitch | None = None
        self._exam_is_open = False

    def run(self, session: Practice | Exam) -> None:
        next_plan = None
        try:
            if isinstance(session, Exam):
                self._run_exam(session)
            else:
                next_plan = self._run_practice(session)
        except (EOFError, KeyboardInterrupt) as stop:
            if isinstance(session, Exam) and not session.finished:
                session.save()
                self._exam_is_open = True
            else:
                self._print_summary(session)
            if isinstance(stop, KeyboardInterrupt | EndlessInput):
                raise
            return
        if next_plan is None or session.results:
            self._print_summary(session)
        if next_plan:
            self.run(start_session(next_plan, self.progress, find_pack))
        elif session.missed and self._reader.interactive:
            missed = counted(len(session.missed), "question")
            self._print(f"You missed {missed}. Do you want to try again? Type yes or no.")
            with suppress(EOFError, InputError):
                if self._reader.read().lower() in ("y", "yes"):
                    self.run(second_try(session))

    def close(self) -> None:
        closed = self.progress.writer.close()
        self._print_storage_notices()
        self._output.warn(closed.message)
        if self._exam_is_open:
            self._print("", closed.open_exam_message("Run the same command to resume it."))

    def _run_practice(self, session: Practice) -> Plan | None:
        """Run a round. If the student finishes a lesson that has its own round, return its plan."""
        self._print(
            f"{session.title}. Type your answer to each question.",
            "You can also type hint, guide, learn, formulas, glossary, topics or quit.",
        )
        shown = None
        while not session.finished:
            attempt = session.attempt
            if attempt is not shown:
                shown = attempt
                self._print_question(session)
            if guided_step := session.guided_step:
                self._print(f"{guided_step.text} Type {guided_step.answer_format.description}.")
            try:
                line = self._reader.read()
                if part := LESSON_COMMANDS.get(line.lower()):
                    notation = session.plan.notation
                    if play_lesson(part, notation, self._reader, self._output) and part.topics:
                        return plan_for_topics(part.topics, notation)
                    shown = None
                else:
                    self._handle_practice_line(session, line)
            except InputError as error:
                self._print(str(error))
            if attempt.result:
                self._finish_question(session)
        return None

    def _handle_practice_line(self, session: Practice, line: str) -> None:
        command = line.lower()
        if command in ("h", "hint", "?", "help"):
            self._output.print_steps([session.attempt.reveal_hint()])
        elif command in ("g", "guide", "guided"):
            if not session.attempt.question.guided_steps:
                raise InputError("This question has no guided steps. Type hint for help.")
            session.guided = not session.guided
        elif command in FORMULA_COMMANDS:
            print_formulas(FORMULA_COMMANDS[command], session.plan.notation, self._output)
        elif command.split()[:1] in (["topics"], ["topic"]):
            self._choose_topics(session, command.partition(" ")[2])
        elif command == "another":
            session.ask_similar()
        elif command == "switch" and (switch := self._offered_switch):
            self._offered_switch = None
            session.use_notation(switch.applied_to(session.plan.notation))
            self._print(f"You now use the convention with {switch.description}.")
            self._print(f"This choice is saved in {save_switch(switch)}")
        elif session.guided_step:
            entry = session.enter(line)
            # Only the verdict on the whole question may start with "Correct".
            correction = f"the answer is {entry.guided_step.answer}, not {entry.answer}."
            result = "correct." if entry.correct else f"incorrect: {correction}"
            self._print(f"That step is {result}")
            self._output.print_steps([entry.guided_step.step])
            if session.attempt.next_guided_step is None:
                self._print(
                    f"Now answer with {session.attempt.question.answer_format.description}."
                )
        else:
            session.submit(line)

    def _choose_topics(self, session: Practice, names: str) -> None:
        if not names:
            for name, topic in TOPICS.items():
                state = "on" if name in self.progress.topics else "off"
                types = listed(question_type.name for question_type in topic.question_types)
                self._print(f"The topic {name} is {state}. Its question types are {types}.")
            self._print(
                "To choose, type topics and their names, as in: topics basics coding-theory"
            )
            return
        self.progress.topics = topics = parse_topics(names)
        session.use_topics()
        self._print(f"Practice without a seed now asks questions from {listed(topics)}.")
        save_topics(topics)

    def _finish_question(self, session: Practice) -> None:
        attempt = session.attempt
        if not session.on_extra_question:
            self._reader.note_progress()
        session.advance()
        self._print_feedback(session, attempt)
        streak = (
            f" You have {session.streak} correct answers in a row." if session.streak > 1 else ""
        )
        self._print(f"Your score so far is {session.score_so_far}.{streak}")
        if attempt.result and not attempt.result.correct and not session.finished:
            self._print("To try a similar question, type another.")

    def _run_exam(self, exam: Exam) -> None:
        self._print(
            f"{exam.title}. Type your answer to each question.",
            "You can also type skip, back, finish or quit.",
        )
        if exam.resumed:
            blanks = counted(exam.unanswered_count, "question")
            self._print(f"Your exam continues, with {blanks} to answer. {exam.pack_notice}".strip())
        shown = None
        while exam.unanswered_count and not exam.finished:
            if shown is not exam.attempt:
                shown = exam.attempt
                self._print_question(exam)
            if (seconds := exam.seconds_left) is not None:
                self._print(f"You have {counted(math.ceil(seconds / 60), 'minute')} left.")
            try:
                if (line := self._reader.read()).lower() == "finish":
                    break
                self._handle_exam_line(exam, line)
            except InputError as error:
                self._print(str(error))
        if exam.finished:
            self._print("Time is up.")
        else:
            exam.hand_in()
        for index in range(exam.total):
            attempt = exam.review(index)
            question = attempt.question
            self._print("", f"Review of question {index + 1}", *question.introduction_lines)
            self._print(*question.fact_lines, *question.task.splitlines())
            self._print_feedback(exam, attempt)

    def _handle_exam_line(self, exam: Exam, line: str) -> None:
        if line.lower() == "skip":
            exam.go_to_unanswered()
        elif line.lower() == "back":
            exam.go_to(exam.index - 1)
        else:
            blanks = exam.unanswered_count
            exam.submit(line)
            if exam.unanswered_count < blanks:
                self._reader.note_progress()

    def _print_question(self, session: Session) -> None:
        self._print_storage_notices()
        self._print("", session.heading, *session.attempt.question.statement)

    def _print_feedback(self, session: Session, attempt: Attempt) -> None:
        assert attempt.result is not None
        diagnosis, notation = attempt.diagnosis, session.plan.notation
        flags = diagnosis.switch.flags if diagnosis.switch else ""
        remedy = f"If your course uses that convention, add {flags} to the command."
        if (switch := session.switch_for(attempt.result, notation)) and not session.finished:
            self._offered_switch = switch
            remedy = f"If your course uses that convention, type switch, or add {flags} next time."
        advice = session.advice(attempt.result, notation, remedy)
        self._print(str(attempt.verdict), *diagnosis.feedback(advice))
        self._output.print_steps(attempt.question.steps)

    def _print_summary(self, session: Session) -> None:
        self._print_storage_notices()
        self._print("", *filter(None, (session.score_line, session.how_to_repeat)))
        longer = session.longer_round(session.plan.notation)
        # A script must not use up the one offer.
        if longer and self._reader.interactive and record_first_offer():
            flag = f"--data-bits {longer.data_bits}"
            self._print(f"{offer_text(longer)} To do so, add {flag} to the command.")

    def _print_storage_notices(self) -> None:
        self._output.warn("\n".join(self.progress.take_notices()))
