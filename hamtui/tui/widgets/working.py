"""The panel under a question, which holds its hints and then its working."""

from functools import partial

from textual.binding import Binding
from textual.message import Message

from hamtui.quiz.rounds.attempt import Attempt
from hamtui.render.palette import Palette
from hamtui.render.quiz.feedback import hint_lines
from hamtui.render.quiz.working import working
from hamtui.render.text import plain_text
from hamtui.tui.widgets.diagram import Diagram, Prose
from hamtui.tui.widgets.panel import Page, Panel

_BORDER_LINES = 2
_HINT_LINES = 3  # that one hint or guided step usually takes


class WorkingPage(Page):
    """A page that gives up its border if the checks, or a hint, would not fit with it."""

    BINDINGS = [Binding("down", "more_below", "more below")]

    class GuideRequested(Message):
        """The student clicked the offer of guided mode."""

    def __init__(self, palette: Palette) -> None:
        self._text = Prose(palette)
        super().__init__(self._text, title="Working")
        self._marked: Attempt | None = None
        self.display = False

    def show_hints(self, attempt: Attempt, guided: bool) -> None:
        self._marked = None
        self.set_title("Hints")
        self.display = True
        self.can_focus = bool(attempt.hints or attempt.guided_entries)
        self._text.show_text(partial(hint_lines, attempt, guided))
        self._choose_border()

    def scroll_to_last_hint(self, attempt: Attempt) -> None:
        """Show the last hint from its first line, which is the only one that is not indented."""
        top = 0
        if attempt.hints or attempt.guided_entries:
            lines = hint_lines(attempt, False, self._text_width)
            top = max(y for y, line in enumerate(lines) if plain_text(line)[:1].strip())
        self.scroll_to(y=top, animate=False)

    def show_working(self, attempt: Attempt) -> None:
        self._marked = attempt
        self.set_title("Working")
        self.display = self.can_focus = True
        self._text.show_text(lambda width: working(attempt, width).lines)
        self.scroll_home(animate=False, immediate=True)
        self._choose_border()
        self.call_after_refresh(self._scroll_to_start)

    def watch_scroll_y(self, old_value: float, new_value: float) -> None:
        super().watch_scroll_y(old_value, new_value)
        if self._marked:
            self.set_title("Working (↑ more above)" if new_value else "Working")

    @property
    def has_more_below(self) -> bool:
        """A page without hints has nothing to scroll, even before it is laid out again."""
        return self.can_focus and super().has_more_below

    def on_resize(self) -> None:
        self._choose_border()

    def on_diagram_clicked(self, clicked: Diagram.Clicked) -> None:
        clicked.stop()
        self.post_message(self.GuideRequested())

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return action != "more_below" or self._panel_with_more is not None

    def action_more_below(self) -> None:
        if panel := self._panel_with_more:
            panel.scroll_lines(1)

    @property
    def _panel_with_more(self) -> Panel | None:
        """Return this page if it can scroll down. On a short screen, the whole body scrolls."""
        panels = (node for node in self.ancestors_with_self if isinstance(node, Panel))
        return next((panel for panel in panels if panel.has_more_below), None)

    def _scroll_to_start(self) -> None:
        """Scroll past the steps before the checks, or before the key step."""
        if self._marked:
            top = working(self._marked, self._text_width).first_line(self.size.height)
            self.scroll_to(y=top, animate=False)

    @property
    def _text_width(self) -> int:
        return max(self._text.size.width, 20)

    def _choose_border(self) -> None:
        needed = _HINT_LINES if self.can_focus else 0
        if self._marked:
            needed = working(self._marked, self._text_width).check_count
        is_too_low = 0 < needed > self.outer_size.height - _BORDER_LINES
        self.set_class(is_too_low and not self.styles.is_auto_height, "-bare")
