"""The part of the sprint screen that shows the result, and the choices for the next sprint."""

from functools import partial

from hamtui.codec.wording import counted
from hamtui.render.palette import Palette
from hamtui.render.sprint.choices import choice_lines
from hamtui.render.sprint.result import next_sprint_lines, result_lines, trend_lines
from hamtui.tui.state.sprint import SprintState
from hamtui.tui.widgets.diagram import Diagram, Prose
from hamtui.tui.widgets.panel import Panel


class SprintResult(Panel):
    """The buttons are far from where the cells were, so that a late click does not press one."""

    def __init__(self, state: SprintState, palette: Palette) -> None:
        self._state = state
        self._figures = Prose(palette)
        self._trend, self._next = Diagram(palette), Diagram(palette)
        self._summary = Panel(self._figures, id="summary")
        super().__init__(
            self._summary,
            Panel(self._trend, title="Recent scores, oldest first", id="trend"),
            Panel(self._next, title="Next sprint", id="next"),
            id="result",
        )

    def show(self) -> None:
        state, sprint = self._state, self._state.sprint
        length, _, seconds = sprint.plan.format
        self._summary.set_title(
            f"Sprint of {counted(seconds, 'second')}, with words of {length} bits"
        )
        self._figures.show_text(partial(result_lines, sprint, state.earlier_best))
        self._trend.show(partial(trend_lines, state.recent_scores))
        plan, best, misses = state.plan, state.best_for_next, len(sprint.misses)
        self._next.show(
            lambda width, height: [
                *choice_lines(plan, width),
                *next_sprint_lines(plan.format, best, misses, width),
            ]
        )
