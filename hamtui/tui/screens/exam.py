"""A mock exam: skip and return, a clock, and no feedback."""

from functools import partial

from textual.app import ComposeResult
from textual.binding import Binding
from textual.timer import Timer

from hamtui.codec.errors import InputError
from hamtui.codec.wording import counted
from hamtui.files.text import harmless
from hamtui.quiz.rounds.exam import Exam
from hamtui.render.quiz.rounds import clock_choices, exam_map
from hamtui.render.targets import Item
from hamtui.tui.dialogs.confirm import Confirm
from hamtui.tui.messages import RoundChanged
from hamtui.tui.state.app import Study
from hamtui.tui.widgets.diagram import Diagram
from hamtui.tui.widgets.panel import Panel
from hamtui.tui.widgets.question import MARK, QuestionScreen

_SAVE_AFTER_SECONDS = 0.5  # of quiet, to spare the disk a write for every key


class ExamScreen(QuestionScreen):
    BARE = True
    BINDINGS = [
        Binding("x", "hand_in", "hand in", tooltip="Hand in the exam"),
        Binding("tab", "turn(1)", "skip", tooltip="Go to the next question"),
        Binding("shift+tab", "turn(-1)", "back", tooltip="Go to the question before"),
        MARK,
    ]

    def __init__(self, study: Study, exam: Exam) -> None:
        super().__init__(study, exam)
        self.exam = exam
        self._map = Diagram(study.palette)
        self._saving: Timer | None = None

    def compose_desk(self) -> ComposeResult:
        yield from (self.paper, self.bar, Panel(self._map, title=self.exam.title, id="below"))

    def on_mount(self) -> None:
        self._turn_to_question()
        if self.exam.seconds_left is not None:
            self.set_interval(1, self._tick)
        if self.exam.resumed:
            notice = self.exam.pack_notice
            self.notify(
                f"Resumed where you left off. {notice}".strip(), timeout=20 if notice else 4
            )

    @property
    def kept(self) -> str | None:
        return self.exam.answers[self.exam.index]

    def notation_chosen(self) -> None:
        self.notify("This exam keeps the notation that it began in.")

    def scratched(self) -> None:
        super().scratched()
        if self._saving:
            self._saving.stop()
        self._saving = self.set_timer(_SAVE_AFTER_SECONDS, self._save)

    def pick(self, answer: str) -> None:
        """Stay on the question, or a double click would answer the next one too."""
        self.exam.keep(answer)
        self._turn_to_question()

    def submit(self, text: str) -> None:
        had_blanks = self.exam.blanks
        self.exam.submit(text)
        if self.exam.finished:
            self._end()
            return
        self._turn_to_question()
        if had_blanks and not self.exam.blanks:
            self.action_hand_in()

    def action_clear(self) -> None:
        self.exam.withdraw()
        super().action_clear()
        self._show_status()

    def action_turn(self, step: int) -> None:
        self._keep_draft()
        self.exam.go_to(self.exam.index + step)
        self._turn_to_question()
        self.scratched()

    def action_hand_in(self) -> None:
        self._keep_draft()
        self._show_status()
        blanks = self.exam.blanks
        state = (
            f"{counted(blanks, 'question')} still open."
            if blanks
            else "Every question is answered."
        )
        dialog = Confirm(f"{state} Hand in the exam?", "hand in", default=not blanks)
        self.app.push_screen(dialog, self._hand_in)

    def on_diagram_picked(self, picked: Diagram.Picked) -> None:
        if isinstance(picked.target, Item):
            self.action_turn(picked.target.number - self.exam.index)

    def _keep_draft(self) -> None:
        """Text that is no answer stays on its question, but would get no mark."""
        self.exam.keep_draft()
        try:
            if text := self.attempt.scratch.text:
                self.attempt.question.answer_format.read(text)
        except InputError as error:
            warning = f"Question {self.exam.index + 1}: {error}"
            self.notify(harmless(warning), severity="error", markup=False)

    def _hand_in(self, sure: bool | None) -> None:
        if sure and not self.exam.finished:
            self.exam.hand_in()
            self.post_message(RoundChanged())

    def _save(self) -> None:
        if not self.exam.finished:
            self.exam.save(written_on=True)

    def _tick(self) -> None:
        if self.exam.finished or self.study.session is not self.exam:
            return
        if self.exam.seconds_left == 0:
            self.exam.keep_draft()
        if self.exam.tick():
            self._end()
        self._show_status()

    def _end(self) -> None:
        self.notify("Time is up.")
        self.post_message(RoundChanged())

    def _turn_to_question(self) -> None:
        self.paper.retitle(self.exam.heading)
        self.open(self.exam.attempt)
        self._show_status()

    def _show_status(self) -> None:
        self.show_corner(*clock_choices(self.exam))
        self._map.show(partial(exam_map, self.exam))
