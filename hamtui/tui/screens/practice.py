"""Practice: each answer marked at once, with hints and guided mode."""

from functools import partial

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Horizontal

from hamtui.quiz.question import GuidedStep
from hamtui.quiz.rounds.practice import Practice
from hamtui.render.quiz.feedback import help_lines
from hamtui.render.quiz.rounds import round_lines, score_choices
from hamtui.tui.background import briefly
from hamtui.tui.messages import RoundChanged
from hamtui.tui.screens.paper import SWITCH
from hamtui.tui.state.app import Study
from hamtui.tui.widgets.diagram import Diagram
from hamtui.tui.widgets.panel import Panel
from hamtui.tui.widgets.question import MARK, QuestionScreen


class PracticeScreen(QuestionScreen):
    BINDINGS = [
        Binding("enter", "answer", "answer", priority=True, tooltip="Give the answer"),
        Binding("enter", "advance", "next", priority=True, tooltip="Go on to the next question"),
        SWITCH,
        Binding("a", "another", "another like it", tooltip="Ask another question like this one"),
        Binding("h", "hint", "hint", tooltip="Hint: one more step, for half marks"),
        Binding("g", "guide(True)", "guided", tooltip="Guided mode: enter each step in turn"),
        Binding("g", "guide(False)", "unguided", tooltip="Leave guided mode"),
        Binding(
            "ctrl+n", "app.new_round", "new round", tooltip="New round: topics, a pack or an exam"
        ),
        MARK,
        Binding("o,ctrl+o", "app.notation", "notation", tooltip="Notation: choose your course's"),
        Binding("x", "finish", "end round", tooltip="End the round, and see its summary"),
    ]

    session: Practice

    def __init__(self, study: Study, session: Practice) -> None:
        super().__init__(study, session)
        # Guided bits need no Enter. Whoever presses it after each would skip the verdict.
        self._enters_after_bits = False
        self._round = Diagram(study.palette)

    def compose_desk(self) -> ComposeResult:
        yield from (self.paper, self.bar, self.verdict)
        yield Horizontal(self.page, Panel(self._round, title="This round", id="round"), id="lower")

    def on_mount(self) -> None:
        self._turn_to_question()

    def on_screen_resume(self) -> None:
        """A notation that was changed in the Lab does not take work away."""
        attempt = self.attempt
        self._use_notation(at_once=not (attempt.scratch.written_on or attempt.helped))

    def notation_chosen(self) -> None:
        self._use_notation(at_once=True)
        self.show_verdict()

    @property
    def prompt(self) -> GuidedStep | None:
        return self.session.prompt

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        marked = self.attempt.result is not None
        if action == "advance":
            return marked
        if action == "another":
            return bool(self.attempt.result and not self.attempt.result.correct)
        if action == "hint":
            return not (marked or self.prompt)
        if action == "guide":
            has_guide = bool(self.attempt.next_prompt) and not marked
            return has_guide and parameters[0] != self.session.guided
        return super().check_action(action, parameters)

    def submit(self, text: str) -> None:
        if self.prompt:
            self.session.enter(text)
            self.set_text("")
            if (whole := self.attempt.guided_answer) is None:
                self._show_new_help()
                return
            text = whole
        self.session.submit(text)
        self.call_later(self._show_result)

    async def _show_result(self) -> None:
        """An answer whose verdict was seen must survive a kill, so the disk goes first."""
        keeper = self.study.progress.writer
        if not keeper.trouble:
            await briefly(keeper.caught_up())
        self.end_the_welcome()
        self.bar.display = False
        self.page.can_focus = True
        self.show_marked()
        self._show_score()

    def action_answer(self) -> None:
        self._enters_after_bits |= bool(self.prompt and self.attempt.question.blanks)
        super().action_answer()

    def action_advance(self) -> None:
        if self._enters_after_bits and self.attempt.guided_answer:
            self._enters_after_bits = False
            return
        self.session.advance()
        if self.session.finished:
            self.post_message(RoundChanged())
        else:
            self._turn_to_question()

    def action_another(self) -> None:
        self.session.ask_another()
        self._turn_to_question()

    def action_hint(self) -> None:
        self.attempt.hint(on_paper=True)
        self._show_new_help()

    def action_guide(self, on: bool) -> None:
        self.session.guided = on
        self.session.lay_out_guide()
        self.set_focus(self.start_of_answer)
        self._show_new_help()

    def action_finish(self) -> None:
        self.session.finished = True
        self.post_message(RoundChanged())

    def _use_notation(self, at_once: bool) -> None:
        with self.refusing():
            self.session.use_notation(self.study.notation, at_once)
        if self.session.attempt is not self.attempt:
            self._turn_to_question()

    def _turn_to_question(self) -> None:
        session, self._enters_after_bits = self.session, False
        self.paper.retitle(session.heading)
        session.lay_out_guide()
        self.open(session.attempt)
        self._show_help()
        self._show_score()

    def _show_help(self) -> None:
        self.page.retitle("Hints")
        self.page.can_focus = bool(self.attempt.hints or self.attempt.entries)
        self.working.say(partial(help_lines, self.attempt, bool(self.prompt)))

    def _show_new_help(self) -> None:
        self.end_the_welcome()  # its line is needed now
        self.scratched()
        self._show_help()
        self.refresh_bindings()
        self.call_after_refresh(self.page.scroll_end, animate=False)
        self.call_after_refresh(self.query_one("#desk").scroll_end, animate=False)

    def _show_score(self) -> None:
        self.show_corner(*score_choices(self.session))
        self._round.show(partial(round_lines, self.session))
