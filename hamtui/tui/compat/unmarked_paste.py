"""Recognising a paste that arrives as keys, and giving it to the screen as text.

Some terminals, and `tmux paste-buffer`, do not mark where a paste starts and ends. Textual then
reads each line end as Enter, and each letter as a command. Keys that were typed ahead on a slow
link also arrive all at once, so the text of a burst of keys decides which of the two it is.

A screen asks for this by having a handler for `UnmarkedPaste`.
"""

import asyncio
import re
from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Any

from textual import events
from textual.app import App
from textual.message import Message
from textual.screen import Screen

_KEY_GAP_SECONDS = 0.03  # keys that are closer together than this came in one burst
_DOUBT_SECONDS = 0.3  # how long a burst that may be the start of a paste waits for the next part
_STALL_SECONDS = 5  # how long after one part of a paste a burst is taken as its next part
_MAX_TYPED_AHEAD = 200  # a burst with more keys is a paste, whatever its text is
_MAX_FOR_NEXT_SCREEN = 5  # after a command, more keys than this that do nothing here are text
_SHORTEST_ROW = 4  # a line end after this many keys that did nothing is not Enter
_WHITESPACE = {"enter": "\r", "ctrl+j": "\n", "tab": "\t", "space": " "}


@dataclass
class UnmarkedPaste(Message, bubble=False):
    """A paste, or as much of it as has arrived."""

    text: str
    replaces_previous: bool  # the previous message had only the first part of this text


class PasteJoiner:
    """The input queue's helper, which takes each unmarked paste from the front of the queue."""

    def __init__(self, app: App[None], waiting: deque[events.Event]) -> None:
        self._app, self._waiting = app, waiting
        self._earlier = ""  # the last paste, or else the last keys if they did nothing
        self._earlier_time = float("-inf")
        self._earlier_was_posted = False
        self._typed_until = float("-inf")  # the end of the last burst that was not a paste

    def may_be_pasted(self, event: events.Event) -> bool:
        """Return whether the event must wait for `take_paste`. Any other event ends a paste."""
        screens = self._app.screen_stack
        if _text_of(event) and screens and hasattr(screens[-1], UnmarkedPaste.handler_name):
            return True
        if not isinstance(event, events.MouseMove):
            self._earlier, self._earlier_was_posted = "", False
        return False

    async def take_paste(self) -> bool:
        """Post the paste at the front of the queue to the screen. Return False if there is none."""
        if not self.may_be_pasted(self._waiting[0]):
            return False
        if self._waiting[0].time - self._earlier_time > _STALL_SECONDS:
            self._earlier, self._earlier_was_posted = "", False
        self._app.app_focus = True  # in an inactive window, no widget has the focus
        screen = self._app.screen
        keys = await self._burst()
        if not keys:  # Ctrl+C has discarded them
            return False
        if not (self._continues_paste(keys) or _is_paste(keys, screen)):
            longer = [*keys, *await self._next_part(keys)]
            if not self._waiting or self._waiting[0] is not keys[0]:
                return False
            if not _is_paste(longer, screen):
                self._pass_on(keys, screen)
                return False
            keys = longer
        self._earlier += "".join(_text_of(self._waiting.popleft()) for _ in keys)
        screen.post_message(UnmarkedPaste(self._earlier, self._earlier_was_posted))
        self._earlier_time, self._earlier_was_posted = keys[-1].time, True
        return True

    def _continues_paste(self, keys: Sequence[events.Key]) -> bool:
        """Return whether the keys are the next part of a paste. A single key may be typed."""
        if self._earlier_was_posted:
            return len(keys) > 1 or _text_of(keys[0]) == "\n"
        return len(self._earlier) >= _SHORTEST_ROW and _text_of(keys[0]) in "\r\n"

    def _pass_on(self, keys: Sequence[events.Key], screen: Screen[Any]) -> None:
        """Let the first key be a key. If it does nothing, keep it, as a paste may start with it."""
        first = keys[0]
        if self._earlier_was_posted or _is_typing(screen) or _is_command(first, screen):
            self._earlier, self._earlier_was_posted = "", False
        else:
            self._earlier, self._earlier_time = self._earlier + _text_of(first), first.time
        self._typed_until = keys[-1].time

    async def _next_part(self, keys: Sequence[events.Key]) -> list[events.Key]:
        """Return the burst that soon follows a doubtful one, such as a line and its line end."""
        is_plain_typing = _is_typing(self._app.screen) and not re.search("[\r\t]", _joined(keys))
        if len(keys) < 3 or is_plain_typing or keys[-1].time <= self._typed_until:
            return []
        if len(self._waiting) == len(keys):
            await asyncio.sleep(_DOUBT_SECONDS)
        following = await self._burst(start=len(keys))
        is_part = len(following) > 1 and following[0].time - keys[-1].time < _DOUBT_SECONDS
        return following if is_part else []

    async def _burst(self, start: int = 0) -> list[events.Key]:
        """Return the text keys from `start`, up to a pause or an event of another type."""
        keys: list[events.Key] = []
        while True:
            count = len(keys)
            for event in islice(self._waiting, start + count, None):
                is_late = keys and event.time - keys[-1].time > _KEY_GAP_SECONDS
                if is_late or not (isinstance(event, events.Key) and _text_of(event)):
                    return keys
                keys.append(event)
            if len(keys) == count or keys[-1].time <= self._typed_until:
                return keys
            await asyncio.sleep(_KEY_GAP_SECONDS)
            if len(self._waiting) <= start or self._waiting[start] is not keys[0]:
                return []


def _text_of(event: events.Event) -> str:
    """Return the character that an event stands for in a paste, or "" if it has none."""
    if not isinstance(event, events.Key):
        return ""
    character = event.character or ""
    is_text = len(character) == 1 and character >= " " and character != "\x7f"
    return _WHITESPACE.get(event.key, character if is_text else "")


def _joined(keys: Sequence[events.Key]) -> str:
    return "".join(map(_text_of, keys))


def _is_typing(screen: Screen[Any]) -> bool:
    return screen.focused is not None and screen.focused.check_consume_key("a", "a")


def _is_command(key: events.Key, screen: Screen[Any]) -> bool:
    return key.key in _WHITESPACE or key.key.lower() in screen.active_bindings


def _is_paste(keys: Sequence[events.Key], screen: Screen[Any]) -> bool:
    """Return whether a burst is pasted text, and not keys that were typed ahead.

    A doubtful burst counts as a paste, because that saves nothing and can be undone.
    """
    text = _joined(keys)
    if len(keys) > _MAX_TYPED_AHEAD:
        return True
    if _is_typing(screen):
        # A student may type a word, Tab and another word, and then Enter.
        is_typed = re.fullmatch(r"[^\r\n\t]*(\t[^\r\n\t]*)?\r?|[\r\t ]*", text)
        return not is_typed
    unused = sum(not _is_command(key, screen) for key in keys)
    if not _is_command(keys[0], screen):
        return len(keys) > 2 or unused < len(keys)
    if re.fullmatch(r"\t[^\r\n]*\r?", text):  # Tab may lead to a text field, so decide after it
        return False
    # A few keys that follow a command, such as Enter, are meant for the screen that comes next.
    return unused > _MAX_FOR_NEXT_SCREEN or "=" in text or bool(re.match(r"\s+[01]{4}", text))
