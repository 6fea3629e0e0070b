"""The sprint screen, which runs the clock, and shows first the words and then the result."""

import asyncio
from collections.abc import Sequence

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Vertical
from textual.timer import Timer

from hamtui.quiz.rounds.sprint import SprintPlan
from hamtui.quiz.rounds.sprint_review import review_of
from hamtui.render.sprint.result import AGAIN, REVIEW
from hamtui.render.targets import DataSizeTarget, IndexTarget
from hamtui.tui.actions import NOTATION
from hamtui.tui.background import wait_briefly, when_done
from hamtui.tui.messages import showing_errors
from hamtui.tui.screens.review import ReviewScreen
from hamtui.tui.screens.tab_screen import TabScreen
from hamtui.tui.state.app import AppState
from hamtui.tui.widgets.diagram import Diagram
from hamtui.tui.widgets.sprint_play import SprintPlay
from hamtui.tui.widgets.sprint_result import SprintResult

_LATE_CLICK_SECONDS = 1  # a click this soon after the end was meant for a cell
_TICK_DELAY_SECONDS = 0.005  # so that a tick comes after its second has ended, and never before


class SprintScreen(TabScreen):
    """No key that answers a word does anything on the result, so a late answer cannot close it.

    The clock also runs while a dialog or another tab is open, or the word could be solved there.
    """

    CSS_PATH = "sprint.tcss"
    GREETS = False
    BINDINGS = [
        Binding("a", "again", "again", tooltip="Start a new sprint"),
        Binding("r", "review", "review", tooltip="Review your incorrect answers, with the working"),
        Binding("b", "next_size", "bits", tooltip="Choose the number of bits in a word"),
        Binding("s", "next_time", "seconds", tooltip="Choose the number of seconds"),
        NOTATION,
        Binding("escape", "app.go_back", "back", tooltip="Go back to the tab that you came from"),
    ]

    def __init__(self, state: AppState) -> None:
        super().__init__(state)
        assert state.sprint is not None
        self._sprints = state.sprint
        self._now = asyncio.get_running_loop().time  # the clock of the timers
        self._timer: Timer | None = None
        self._ended_at: float | None = None
        self._result_is_unseen = self._was_left_running = False
        self._play = SprintPlay(self._sprints, state.palette)
        self._result = SprintResult(self._sprints, state.palette)

    def compose_body(self) -> ComposeResult:
        yield Vertical(self._play, self._result, id="body")

    def on_mount(self) -> None:
        self._prepare()

    def action_open(self) -> None:
        """Show a word, unless a sprint is running or its result came while the student was away."""
        if self._result_is_unseen:
            self._result_is_unseen = False
        elif self._ended_at is not None:
            self.action_again()
        elif not self._clock_runs:
            self.apply_notation()

    def on_screen_resume(self) -> None:
        if self._was_left_running:  # the notice about that is no longer true
            self._was_left_running = False
            self.app.clear_notifications()

    def on_screen_suspend(self) -> None:
        if self._clock_runs and not self.is_current:
            self._was_left_running = True
            self.notify("The sprint's clock is still running. Press Ctrl+T to go back to it.")

    def apply_notation(self) -> None:
        if self.state.notation == self._sprints.plan.notation:
            return
        with showing_errors(self):
            plan = self._sprints.plan.in_notation(self.state.notation)
            if self._clock_runs:
                self.notify("The sprint has started again, because the notation has changed.")
            self._choose(plan)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        sprints = self._sprints
        match action:
            case "again":
                return sprints.sprint.started
            case "review":
                return bool(sprints.last_finished and sprints.last_finished.misses)
            case "next_size":
                return not self._clock_runs and len(sprints.plan.size_choices) > 1
            case "next_time":
                return not self._clock_runs
        return True

    def on_sprint_play_answered(self, answered: SprintPlay.Answered) -> None:
        if self._sprints.sprint.time_is_up:
            return
        with showing_errors(self):
            self._sprints.answer(answered.text)
            self._play.show_next_word()
            if self._timer is None:
                self._sprints.last_finished = None
                self._schedule_tick()
                self.refresh_bindings()

    def on_diagram_clicked(self, clicked: Diagram.Clicked) -> None:
        if self._ended_at is not None and self._now() - self._ended_at < _LATE_CLICK_SECONDS:
            return
        plan = self._sprints.plan
        match clicked.target:
            case DataSizeTarget(size):
                self._choose(next(p for p in plan.size_choices if p.code.data_bits == size))
            case IndexTarget(index):
                self._choose(plan.time_choices[index])
            case target if target == AGAIN:
                self.action_again()
            case target if target == REVIEW:
                self.action_review()

    def action_again(self) -> None:
        sprints = self._sprints
        sprints.plan = sprints.plan.in_notation(self.state.notation)
        self._prepare()
        when_done(self, sprints.log.refresh(), lambda _: self._play.show_clock())

    def action_review(self) -> None:
        assert self._sprints.last_finished is not None
        review = review_of(self._sprints.last_finished, self.state.quiz.progress)
        self.app.push_screen(ReviewScreen(self.state, review, 0))

    def action_next_size(self) -> None:
        self._choose_next(self._sprints.plan.size_choices)

    def action_next_time(self) -> None:
        self._choose_next(self._sprints.plan.time_choices)

    @property
    def _clock_runs(self) -> bool:
        return self._sprints.sprint.started and self._ended_at is None

    def _choose_next(self, plans: Sequence[SprintPlan]) -> None:
        formats = [plan.format for plan in plans]
        self._choose(plans[(formats.index(self._sprints.plan.format) + 1) % len(plans)])

    def _choose(self, plan: SprintPlan) -> None:
        """Use this plan for the next sprint, which starts at once unless a result is shown."""
        self._sprints.plan = plan
        if self._ended_at is None:
            self._prepare()
        else:
            self._result.show()

    def _prepare(self) -> None:
        if self._timer:
            self._timer.stop()
        self._timer = self._ended_at = None
        self._sprints.prepare(self._now)
        self._play.begin()
        self._play.display, self._result.display = True, False
        self.set_focus(self._play)
        self.refresh_bindings()

    def _schedule_tick(self) -> None:
        until_next_second = self._sprints.sprint.seconds_left % 1
        self._timer = self.set_timer(until_next_second + _TICK_DELAY_SECONDS, self._tick)

    async def _tick(self) -> None:
        sprint = self._sprints.sprint
        if not self._clock_runs:
            return
        if not sprint.time_is_up:
            self._play.show_clock()
            self._schedule_tick()
            return
        await wait_briefly(self._sprints.store())  # so that a result on the screen is never lost
        if sprint is self._sprints.sprint:  # the student may have started again meanwhile
            self._show_result()

    def _show_result(self) -> None:
        self._ended_at, self._result_is_unseen = self._now(), not self.is_current
        self._sprints.last_finished = self._sprints.sprint
        self._result.show()
        self._play.display, self._result.display = False, True
        self._result.scroll_home(animate=False)
        self.set_focus(None)
        self.refresh_bindings()
