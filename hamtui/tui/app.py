"""The app: a mode for each tab, and the keys and dialogs that work on all of them."""

import gc
import os
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial
from typing import Any

from textual.binding import Binding
from textual.command import CommandPalette
from textual.screen import Screen

from hamtui.codec.errors import InputError
from hamtui.codec.notation import Notation
from hamtui.explain.lab.experiment import initial_experiment
from hamtui.files.text import escape_controls
from hamtui.render.palette import Palette, detect_colour_mode
from hamtui.storage.lesson import is_first_launch, save_completed_steps
from hamtui.storage.paths import progress_path
from hamtui.storage.settings import save_settings, save_switch
from hamtui.tui import routes
from hamtui.tui.actions import NEW_ROUND, NEXT_TAB, NOTATION, SPRINT, palette_only
from hamtui.tui.background import show_problem, wait_briefly, when_done
from hamtui.tui.base_app import BaseApp
from hamtui.tui.messages import (
    LabRequested,
    NotationChosen,
    RoundRequested,
    StorageFailed,
    SwitchRequested,
    TopicRoundRequested,
    showing_errors,
)
from hamtui.tui.screens.tab_screen import TabScreen
from hamtui.tui.state.app import AppState
from hamtui.tui.state.history import UndoHistory
from hamtui.tui.widgets.bars import TAB_TITLES, AppTab

_NOTE_SECONDS = 6
_DISABLED_IN_DIALOGS = ("go", "next_tab", "notation", "new_round", "sprint", "help")
_SPRINT_MODE = "sprint"  # it belongs to the Quiz tab, and leaves the round there as it is


class HamtuiApp(BaseApp):
    TITLE = "hamtui"
    CSS_PATH = "app.tcss"
    BINDINGS = [
        Binding("tab", "next_tab(1)", show=False, tooltip="Go to the next tab", id=NEXT_TAB),
        Binding("shift+tab", "next_tab(-1)", show=False, tooltip="Go to the previous tab"),
        *(
            palette_only(f"go('{tab}')", f"Go to the {title} tab")
            for tab, title in TAB_TITLES.items()
        ),
        Binding("o,ctrl+o", "notation", show=False, tooltip=NOTATION.tooltip),
        Binding("ctrl+n", "new_round", show=False, tooltip=NEW_ROUND.tooltip),
        Binding("t,ctrl+t", "sprint", show=False, tooltip=SPRINT.tooltip),
        Binding("question_mark", "help", "help", tooltip="Help: show the keys and the manual"),
    ]

    def __init__(self, state: AppState | None = None) -> None:
        """Make the app. Without a state, as under `textual run`, it opens on the default Lab."""
        state = state or AppState(
            UndoHistory(initial_experiment(Notation())), Palette(detect_colour_mode(os.environ))
        )
        first_tab = AppTab.QUIZ if state.has_round else AppTab.LAB
        super().__init__(state, _SPRINT_MODE if state.sprint else first_tab.value)
        self._previous_mode: str = AppTab.LAB.value
        for tab in AppTab:
            self.add_mode(tab.value, partial(routes.tab_screen, tab, state))
        self.add_mode(_SPRINT_MODE, partial(routes.sprint_screen, state))

    async def on_mount(self) -> None:  # type: ignore[override]  # Textual calls both
        self.state.on_problem = lambda: self.post_message(StorageFailed())
        if self.state.has_round:
            await self.on_round_changed()
        self.on_storage_failed()
        self._show_notes(self.state.notes)

    def on_ready(self) -> None:
        if not gc.isenabled():  # the command turns it off, to launch faster
            gc.freeze()
            gc.enable()
        if self.state.first_launch:
            self.state.io_worker.submit(_record_first_launch)

    def on_storage_failed(self) -> None:
        for problem in self.state.take_problems():
            show_problem(self, problem)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action in _DISABLED_IN_DIALOGS:
            under_palette = CommandPalette.is_open(self)  # type: ignore[arg-type]
            return not self.screen_stack[-2 if under_palette else -1].is_modal
        return super().check_action(action, parameters)

    async def action_go(self, mode: str) -> None:
        if isinstance(self.screen, TabScreen) and self.screen.over_question:
            await self.pop_screen()
        if mode == AppTab.QUIZ.value and not self.state.has_round:
            quiz = self.state.quiz
            await wait_briefly(quiz.refresh())
            quiz.start_practice(self.state.notation)
            await self.on_round_changed()
            if quiz.progress.unfinished_exams():
                self.notify("You have an unfinished exam. Press Ctrl+N to resume it.", timeout=10)
        elif mode != self.current_mode:
            self._previous_mode = self.current_mode
            await self.switch_mode(mode)

    async def action_go_back(self) -> None:
        await self.action_go(self._previous_mode)

    async def action_next_tab(self, step: int) -> None:
        modes = list(TAB_TITLES)
        tab = AppTab.QUIZ.value if self.current_mode == _SPRINT_MODE else self.current_mode
        await self.action_go(modes[(modes.index(tab) + step) % len(modes)])

    async def action_sprint(self) -> None:
        is_first = self.state.sprint is None
        sprints = self.state.sprint or self.state.start_sprints()
        await wait_briefly(sprints.log.refresh())
        if is_first:
            sprints.use_last_choices()
        with self.batch_update():
            await self.action_go(_SPRINT_MODE)
            while len(self.screen_stack) > 1:
                await self.pop_screen()
            await self.screen.run_action("open")

    async def on_round_changed(self) -> None:
        quiz = self.state.quiz
        if quiz.session and quiz.session.finished:  # save the round before its score is shown
            await wait_briefly(quiz.progress.writer.when_idle())
        with self.batch_update():
            await self.action_go(AppTab.QUIZ.value)
            while len(self.screen_stack) > 1:
                await self.pop_screen()
            await self.push_screen(routes.round_screen(self.state))

    def on_round_requested(self, request: RoundRequested | None) -> None:
        if request is None:
            return
        quiz = self.state.quiz
        if not quiz.in_progress:
            self.call_next(self._start_round, request, True)
            return
        text = "You have not finished the round on the Quiz tab."
        if quiz.exam and quiz.progress.writer.last_error:
            text = "You have not finished your exam. It is not saved, so you may lose it."
        elif quiz.exam:
            text = "You have not finished your exam. You can resume it later."
        text += " Do you want to leave it and start a new round?"
        self.push_screen(routes.confirm_dialog(text, "start"), partial(self._start_round, request))

    def on_topic_round_requested(self, request: TopicRoundRequested) -> None:
        with showing_errors(self):
            plan = self.state.quiz.topic_plan(request.topics, self.state.notation)
            self.on_round_requested(RoundRequested(plan))

    async def on_lab_requested(self, request: LabRequested) -> None:
        with showing_errors(self):
            await self.push_screen(routes.lab_screen(self.state, request.experiment))

    def on_switch_requested(self, request: SwitchRequested) -> None:
        switch = request.switch
        self._use_notation(self.screen, switch.applied_to(self.state.notation))
        saving = self.state.io_worker.submit(partial(save_switch, switch))
        text = f"Your saved notation now has {switch.description}. Press Ctrl+O to change it."
        when_done(self, saving, lambda _: self.notify(text))

    async def action_new_round(self) -> None:
        self.clear_notifications()  # one may tell the student to open this dialog
        await wait_briefly(self.state.quiz.refresh())
        await self.push_screen(routes.new_round_dialog(self.state), self.on_round_requested)

    async def action_notation(self) -> None:
        self.clear_notifications()  # one may tell the student to open this dialog
        apply = partial(self._apply_notation_choice, self.screen)
        await self.push_screen(routes.notation_dialog(self.state), apply)

    async def action_help(self) -> None:
        await self.push_screen(routes.help_dialog(self.screen))

    async def _start_round(self, request: RoundRequested, confirmed: bool | None) -> None:
        if not confirmed:
            return
        quiz = self.state.quiz
        if request.topics:
            when_done(self, quiz.choose_topics(request.topics))
        await wait_briefly(quiz.refresh())
        try:
            quiz.start_round(request.plan, request.resume)
        except InputError as error:
            show_problem(self, str(error))
        else:
            await self.on_round_changed()
            self._show_notes(request.notes)

    def _show_notes(self, notes: Sequence[str]) -> None:
        for note in notes:
            self.notify(escape_controls(note), timeout=_NOTE_SECONDS, markup=False)

    def _apply_notation_choice(self, screen: Screen[Any], choice: NotationChosen | None) -> None:
        if choice is None:
            return
        self._use_notation(screen, choice.notation)
        if choice.save:
            saving = self.state.io_worker.submit(partial(save_settings, choice.notation))
            text = "Your notation is saved in {}"
            when_done(self, saving, lambda path: self.notify(text.format(path), markup=False))

    def _use_notation(self, screen: Screen[Any], notation: Notation) -> None:
        self.state.use_notation(notation)
        if isinstance(screen, TabScreen):
            screen.apply_notation()


def launch(state: AppState, warn: Callable[[str], object]) -> int:
    """Run the app until the user quits, and return the exit status."""
    is_timed = state.sprint or (state.has_round and state.quiz.exam)
    state.first_launch = not is_timed and is_first_launch()
    state.returning = not is_timed and os.path.exists(progress_path())
    app = HamtuiApp(state)
    try:
        app.run()
    finally:
        warning, exam_message = state.close()
    with suppress(OSError):  # the terminal may have gone
        warn(warning)
        if exam_message and not app.return_code:
            print(exam_message)
    return app.return_code or 0


def _record_first_launch() -> None:
    with suppress(InputError):  # at worst, the welcome is shown again
        save_completed_steps()
