"""Functions that make each screen and dialog, and import it when it is first opened.

To import them all would add 100 ms to the launch, mostly for tables, lists and Markdown.
"""

from typing import Any

from textual.screen import Screen

from hamtui.explain.lab.experiment import Experiment
from hamtui.render.lab.views import View
from hamtui.tui.state.app import AppState
from hamtui.tui.state.notices import Notice
from hamtui.tui.widgets.bars import AppTab


def tab_screen(tab: AppTab, state: AppState) -> Screen[Any]:
    if tab is AppTab.LAB:
        return lab_screen(state)
    if tab is AppTab.LEARN:
        from hamtui.tui.screens.learn import LearnScreen

        return LearnScreen(state)
    if tab is AppTab.PROGRESS:
        from hamtui.tui.screens.progress import ProgressScreen

        return ProgressScreen(state)
    return Screen()  # a mode's first screen cannot be replaced, so a round's is pushed over it


def lab_screen(state: AppState, question_word: Experiment | None = None) -> Screen[Any]:
    from hamtui.tui.screens.lab import LabScreen

    return LabScreen(state, _view_screen, question_word)


def _view_screen(view: View, state: AppState) -> Screen[Any]:
    if view is View.CHANNEL:
        from hamtui.tui.screens.channel import ChannelScreen

        return ChannelScreen(state)
    from hamtui.tui.screens.message import MessageScreen

    return MessageScreen(state)


def round_screen(state: AppState) -> Screen[Any]:
    if exam := state.quiz.exam:
        from hamtui.tui.screens.exam import ExamScreen

        return ExamScreen(state, exam)
    if practice := state.quiz.practice:
        from hamtui.tui.screens.practice import PracticeScreen

        return PracticeScreen(state, practice)
    from hamtui.tui.screens.summary import SummaryScreen

    assert state.quiz.session is not None
    return SummaryScreen(state, state.quiz.session)


def sprint_screen(state: AppState) -> Screen[Any]:
    from hamtui.tui.screens.sprint import SprintScreen

    return SprintScreen(state)


def confirm_dialog(text: str, verb: str) -> Screen[Any]:
    from hamtui.tui.dialogs.confirm import ConfirmDialog

    return ConfirmDialog(text, verb)


def help_dialog(screen: Screen[Any]) -> Screen[Any]:
    from hamtui.tui.dialogs.help import HelpDialog

    return HelpDialog(screen)


def notices_dialog(state: AppState, notices: list[Notice]) -> Screen[Any]:
    from hamtui.tui.dialogs.notices import NoticesDialog

    return NoticesDialog(notices, state.palette)


def new_round_dialog(state: AppState) -> Screen[Any]:
    from hamtui.tui.dialogs.new_round import NewRoundDialog

    return NewRoundDialog(state)


def notation_dialog(state: AppState) -> Screen[Any]:
    from hamtui.tui.dialogs.notation import NotationDialog

    return NotationDialog(state)
