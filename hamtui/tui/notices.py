"""The part of the app that shows what is passed to `notify`, on whichever screen is in front."""

from functools import partial
from typing import Any

from textual.app import App
from textual.notifications import Notification
from textual.timer import Timer

from hamtui.files.text import escape_controls
from hamtui.render.palette import Palette
from hamtui.tui.state.notices import Notice, NoticeQueue
from hamtui.tui.widgets.notice_bar import NoticeBar


class NoticePresenter:
    """The app's helper that keeps a `NoticeBar` in step with the queue, and times each notice."""

    def __init__(self, app: App[Any], palette: Palette) -> None:
        self.queue = NoticeQueue()
        self._app, self._palette = app, palette
        self._bar: NoticeBar | None = None
        self._timer: Timer | None = None
        self._showing: tuple[object, ...] = ()  # all that the bar was made from

    def add(self, notification: Notification) -> None:
        """Queue a notification as plain text. It is lasting if it asks for extra time."""
        notice = Notice(
            escape_controls(notification.message),
            is_warning=notification.severity != "information",
            min_seconds=notification.timeout,
            is_lasting=notification.timeout > self._app.NOTIFICATION_TIMEOUT,
        )
        self.queue.add(notice)
        self._show_next()

    def dismiss(self) -> None:
        self.queue.dismiss()
        self._show_next()

    def dismiss_all(self) -> None:
        self.queue.pending.clear()
        self._show_next()

    def update_bar(self) -> None:
        """Put a bar for the shown notice on the screen in front, unless it is there already."""
        notice, waiting = self.queue.shown, len(self.queue.pending) - 1
        screen = self._app.screen if self._app.screen_stack else None
        if (notice, waiting, screen) == self._showing:
            return
        if self._bar:
            self._bar.remove()
        self._bar, self._showing = None, ()
        if notice and screen and screen.is_attached and self._app.return_code is None:
            self._bar = NoticeBar(self._palette, notice, waiting)
            self._showing = notice, waiting, screen
            screen.mount(self._bar)

    def _show_next(self) -> None:
        if self._timer:
            self._timer.stop()
        if notice := self.queue.shown:
            self._timer = self._app.set_timer(notice.seconds, partial(self._expire, notice))
        self.update_bar()

    def _expire(self, notice: Notice) -> None:
        if notice is self.queue.shown:  # another may have replaced it just now
            self.dismiss()
