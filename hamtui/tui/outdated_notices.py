"""Removing the notices that are no longer true after an undo or another change."""

from typing import Any

from textual.app import App

from hamtui.tui.notices import NoticePresenter


def dismiss_outdated_notices(app: App[Any]) -> None:
    """Remove the replies to earlier keys. A lasting notice, such as a storage problem, stays."""
    notices: NoticePresenter = app.notices  # type: ignore[attr-defined]  # see BaseApp
    while notices.queue.shown and not notices.queue.shown.is_lasting:
        notices.dismiss()
