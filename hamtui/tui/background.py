"""Waiting for the disk's threads, while the app goes on painting and reading keys."""

import asyncio
import time
from collections.abc import Callable
from concurrent.futures import Future
from typing import Any, TypeVar

from textual.dom import DOMNode

from hamtui.codec.errors import InputError

T = TypeVar("T")
_BRIEF_WAIT_SECONDS = 0.5
_POLL_SECONDS = 0.002
_PROBLEM_SECONDS = 20


def show_problem(node: DOMNode, text: str) -> None:
    node.app.notify(text, severity="error", timeout=_PROBLEM_SECONDS)


async def wait_briefly(future: "Future[Any]") -> bool:
    """Give a healthy disk time to finish, and return whether it has."""
    deadline = time.monotonic() + _BRIEF_WAIT_SECONDS
    while not future.done() and time.monotonic() < deadline:
        await asyncio.sleep(_POLL_SECONDS)
    return future.done()


def when_done(
    node: DOMNode, future: "Future[T]", then: Callable[[T], object] = lambda result: None
) -> None:
    """Call `then` with the result in the node's message loop, or show the `InputError`."""

    def finish() -> None:
        try:
            then(future.result())
        except InputError as error:
            show_problem(node, str(error))

    future.add_done_callback(lambda _: node.call_later(finish))
