"""A queue that makes keys and clicks take effect in the order in which they came.

Textual sends each key to the focused widget as it arrives. In a fast burst, a key that moves the
focus or opens a screen has not done so yet, and the next key goes to the wrong widget. So each
event waits here until the one before has had all its effects.
"""

import asyncio
from collections import deque
from collections.abc import Awaitable, Callable

from textual import events
from textual.app import App
from textual.dom import DOMNode

from hamtui.tui.compat.unmarked_paste import PasteJoiner

_PAINT_SECONDS = 0.012  # lets Textual paint an event's effects before the queue checks them
_TIMEOUT_SECONDS = 0.1  # how long to wait for a widget, which may have been removed
_FLOOD_SIZE = 200  # more keys than this are an unmarked paste, which Ctrl+C discards


class InputQueue:
    def __init__(self, app: App[None], deliver: Callable[[events.Event], Awaitable[None]]) -> None:
        self._app, self._deliver = app, deliver
        self._waiting: deque[events.Event] = deque()
        self._settling: asyncio.Task[None] | None = None
        self._pastes = PasteJoiner(app, self._waiting)

    async def put(self, event: events.Event) -> None:
        if (
            isinstance(event, events.Key)
            and event.key == "ctrl+c"
            and len(self._waiting) > _FLOOD_SIZE
        ):
            self._waiting.clear()
        if self._settling:
            self._waiting.append(event)
            return
        if not isinstance(event, events.MouseMove):
            self._settling = asyncio.create_task(self._deliver_waiting())
        if self._pastes.may_be_pasted(event):
            self._waiting.append(event)
        else:
            await self._deliver(event)

    async def drained(self) -> None:
        """Return when all input so far has had its effects."""
        await self._settle()
        while self._settling:
            await self._settling

    def close(self) -> None:
        if self._settling:
            self._settling.cancel()

    async def _deliver_waiting(self) -> None:
        await asyncio.sleep(_PAINT_SECONDS)
        await self._settle()
        while self._waiting:
            if await self._pastes.take_paste():
                await self._settle()
                continue
            event = self._waiting.popleft()
            if isinstance(
                event, events.MouseDown
            ):  # a click needs the final layout to find its widget
                await self._wait_for_layout()
            self._app.call_later(self._deliver, event)
            await (
                wait_for_messages(self._app)
                if isinstance(event, events.MouseMove)
                else self._settle()
            )
        self._settling = None

    async def _settle(self) -> None:
        """Wait until no message is left, by following the path along which messages bubble."""
        app = self._app
        while app.return_code is None:
            await wait_for_messages(app)
            if not app.screen_stack:
                return
            screen, focused = app.screen, app.focused
            for node in (focused or screen).ancestors_with_self:
                await wait_for_messages(node)
            # The command palette searches in a worker, and Enter must find its results.
            searching = any(w.node is screen and not w.is_finished for w in app.workers)
            nodes = app, *screen.walk_children(with_self=True)
            busy = searching or any(node.message_queue_size for node in nodes)
            if not busy and screen in app.screen_stack[-1:] and focused is app.focused:
                return
            await asyncio.sleep(0.005 if searching else 0)

    async def _wait_for_layout(self) -> None:
        done = asyncio.get_running_loop().create_future()
        self._app.call_after_refresh(lambda: done.set_result(None))
        await asyncio.wait([done], timeout=_TIMEOUT_SECONDS)


async def wait_for_messages(node: DOMNode) -> None:
    """Return when the node has handled every message that it has now, or has gone."""
    done = asyncio.get_running_loop().create_future()
    posted = node.call_later(lambda: done.set_result(None))
    while posted and not done.done():
        await asyncio.wait([done], timeout=_TIMEOUT_SECONDS)
        posted = node.is_running
