"""A clock for the event loop that jumps to the next timer when nothing else is left to do.

A test on this clock never sleeps, and a busy machine does not change the order of its events.
"""

import asyncio
import threading
from contextlib import contextmanager
from unittest.mock import patch

_TURN_SECONDS = 0.00005  # each turn of the loop takes this long, so timers fire in a busy loop too
_THREAD_TIMEOUT = 60


class VirtualClock:
    def __init__(self, loop):
        self.now = loop.time()
        self.waits_for_threads = True  # a test that blocks a thread on purpose turns this off
        self._loop, self._real_select = loop, loop._selector.select
        self._older_threads = set(threading.enumerate())
        self._idle, self._horizon = None, 0

    async def idle(self, seconds):
        """Return when no task or thread has work, and no timer is due within `seconds` of now."""
        self._idle, self._horizon = self._loop.create_future(), self.now + seconds
        await self._idle

    def select(self, timeout):
        """Stand in for the selector, where the loop would sleep for `timeout` seconds."""
        if timeout == 0:
            self.now += _TURN_SECONDS
            return self._real_select(0)
        joined = self.waits_for_threads and self._join_threads()
        if (ready := self._real_select(0)) or joined or self._loop._ready:
            return ready
        awaited = self._idle and not self._idle.done()
        if awaited and (timeout is None or self.now + timeout > self._horizon):
            self.now = max(self.now, self._horizon)
            self._idle.set_result(None)
        elif timeout is None:
            return self._real_select(None)
        else:
            self.now += timeout
        return []

    def run_in_executor(self, _executor, job, *arguments):
        """Run the job at once, because an executor's threads never end."""
        future = self._loop.create_future()
        try:
            future.set_result(job(*arguments))
        except Exception as error:
            future.set_exception(error)
        return future

    def _join_threads(self):
        """Wait for the app's threads to end, and return whether there were any."""
        started = set(threading.enumerate()) - self._older_threads
        working = [t for t in started if t.is_alive() and not isinstance(t, threading.Timer)]
        for thread in working:
            thread.join(_THREAD_TIMEOUT)
            assert not thread.is_alive(), f"{thread.name} never ended"
        return bool(working)


@contextmanager
def virtual_time():
    """Put the running loop and Textual's timers on a `VirtualClock`, and yield the clock."""
    loop = asyncio.get_running_loop()
    clock = VirtualClock(loop)
    with (
        patch.object(loop, "time", lambda: clock.now),
        patch.object(loop, "run_in_executor", clock.run_in_executor),
        patch.object(loop._selector, "select", clock.select),
        patch("textual._time.get_time", lambda: clock.now),
    ):
        yield clock
