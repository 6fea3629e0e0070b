"""Keys and clicks in the order in which they came.

Textual hands each to the focused widget as it arrives. In a fast burst, one that moves the focus
or opens a screen has not done so yet, and the next goes to the wrong place. So each waits here
until the one before has had all its effects.
"""

import asyncio
from collections import deque
from collections.abc import Awaitable, Callable

from textual import events
from textual.app import App
from textual.dom import DOMNode

_PAINT_SECONDS = 0.012  # with nothing waiting, the screen is painted first
_PATIENCE_SECONDS = 0.1  # how often to look whether a widget has gone instead of answering
_FLOOD = 200  # so many keys are a paste that the terminal did not mark; Ctrl+C need not wait


class InputQueue:
    def __init__(self, app: App[None], deliver: Callable[[events.Event], Awaitable[None]]) -> None:
        self._app, self._deliver = app, deliver
        self._waiting: deque[events.Event] = deque()
        self._settling: asyncio.Task[None] | None = None

    async def put(self, event: events.Event) -> None:
        if isinstance(event, events.Key) and event.key == "ctrl+c" and len(self._waiting) > _FLOOD:
            self._waiting.clear()
        if self._settling:
            self._waiting.append(event)
            return
        if not isinstance(event, events.MouseMove):
            self._settling = asyncio.create_task(self._work_through())
        await self._deliver(event)

    async def drained(self) -> None:
        """Return when all input so far has had its effects."""
        await self._settle()
        while self._settling:
            await self._settling

    def close(self) -> None:
        if self._settling:
            self._settling.cancel()

    async def _work_through(self) -> None:
        await asyncio.sleep(_PAINT_SECONDS)
        await self._settle()
        while self._waiting:
            event = self._waiting.popleft()
            if isinstance(event, events.MouseDown):  # it is aimed at what is on the screen
                await self._laid_out()
            self._app.call_later(self._deliver, event)
            await (reached(self._app) if isinstance(event, events.MouseMove) else self._settle())
        self._settling = None

    async def _settle(self) -> None:
        """Follow the path along which messages bubble, until none is left anywhere."""
        app = self._app
        while app.return_code is None:
            await reached(app)
            if not app.screen_stack:
                return
            screen, focused = app.screen, app.focused
            for node in (focused or screen).ancestors_with_self:
                await reached(node)
            # The command palette searches in a worker, and Enter must find its results.
            searching = any(w.node is screen and not w.is_finished for w in app.workers)
            nodes = app, *screen.walk_children(with_self=True)
            busy = searching or any(node.message_queue_size for node in nodes)
            if not busy and screen in app.screen_stack[-1:] and focused is app.focused:
                return
            await asyncio.sleep(0.005 if searching else 0)

    async def _laid_out(self) -> None:
        done = asyncio.get_running_loop().create_future()
        self._app.call_after_refresh(lambda: done.set_result(None))
        await asyncio.wait([done], timeout=_PATIENCE_SECONDS)


async def reached(node: DOMNode) -> None:
    """Return when the node has handled every message that it has now, or has gone."""
    done = asyncio.get_running_loop().create_future()
    posted = node.call_later(lambda: done.set_result(None))
    while posted and not done.done():
        await asyncio.wait([done], timeout=_PATIENCE_SECONDS)
        posted = node.is_running
