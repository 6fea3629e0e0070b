"""What practice, exams and reviews share: one question on its paper, and the working under it."""

from functools import partial

from textual.app import ComposeResult
from textual.binding import Binding

from hamtui.codec.notation import notation_of
from hamtui.explain.diagnosis.mistakes import Switch
from hamtui.explain.lab.experiment import Experiment
from hamtui.quiz.rounds.attempt import Attempt
from hamtui.quiz.rounds.session import Session
from hamtui.render.quiz.feedback import verdict_lines, working_lines
from hamtui.render.quiz.question import marked_scene
from hamtui.tui.messages import SwitchWanted
from hamtui.tui.screens.tab_screen import Frame
from hamtui.tui.state.app import Study
from hamtui.tui.state.lab import Bench
from hamtui.tui.widgets.diagram import Prose
from hamtui.tui.widgets.panel import Page, Panel
from hamtui.tui.widgets.paper import Paper

SWITCH = Binding("s", "switch", "switch", tooltip="Switch to the convention that your answers fit")
HOW_TO_SWITCH = "If your course does that, press s to switch."


class PaperScreen(Frame):
    CSS_PATH = "question.tcss"
    BINDINGS = [
        SWITCH,
        Binding("l", "open_lab", "in the Lab", tooltip="Open this word in the Lab"),
        Binding("y", "copy_word", show=False, tooltip="Copy the question's word"),
    ]

    attempt: Attempt

    def __init__(self, study: Study, session: Session) -> None:
        super().__init__(study)
        self.session = session
        self.paper = Paper(study.palette)
        self.verdict = Prose(study.palette, id="verdict")
        self.working = Prose(study.palette)
        self.page = Page(self.working, title="Working", id="below")

    def compose_body(self) -> ComposeResult:
        with Panel(id="desk"):
            yield from self.compose_desk()

    def compose_desk(self) -> ComposeResult:
        yield from (self.paper, self.verdict, self.page)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        question = self.attempt.question
        if action == "switch":
            return self._offered_switch is not None
        if action == "open_lab":
            return bool(self.attempt.result and (question.received or question.codeword))
        return bool(self._word()) if action == "copy_word" else True

    def show_marked(self) -> None:
        self.paper.show(self.attempt, marked_scene(self.attempt), self.study.notation)
        self.verdict.display = True
        self.show_verdict()
        self.page.retitle("Working")
        self.working.say(partial(working_lines, self.attempt))
        self.page.scroll_home(animate=False, immediate=True)
        self.set_focus(self.page, scroll_visible=False)
        self.call_after_refresh(self.verdict.scroll_visible, animate=False)

    def show_verdict(self) -> None:
        if result := self.attempt.result:
            advice = self.session.advice(result, self.study.notation, HOW_TO_SWITCH)
            self.verdict.say(partial(verdict_lines, self.attempt, advice))
            self.refresh_bindings()

    def notation_chosen(self) -> None:
        self.show_verdict()

    def action_switch(self) -> None:
        if switch := self._offered_switch:
            self.post_message(SwitchWanted(switch))

    def action_copy_word(self) -> None:
        self.copy_word(self._word())

    async def action_open_lab(self) -> None:
        from hamtui.tui.screens.lab import LabScreen

        question, code = self.attempt.question, self.attempt.question.word_code
        if question.received:
            experiment = Experiment.receiving(notation_of(code), question.received)
        else:
            experiment = Experiment.sending(
                notation_of(code), code.data_of(question.codeword or "")
            )
        await self.app.push_screen(LabScreen(self.study, Bench(experiment)))

    @property
    def _offered_switch(self) -> Switch | None:
        result = self.attempt.result
        return self.session.switch_for(result, self.study.notation) if result else None

    def _word(self) -> str:
        """The last of the facts: the received word, or the data."""
        question = self.attempt.question
        words = [fact.value for fact in question.facts if not fact.matrix]
        return question.received or (words[-1] if words else "")
