"""Keys that arrive as other characters, because of Caps Lock or the keyboard's language.

A terminal sends characters and not keys. So Textual's binding for `q` ignores `Q` and `ｑ`, and
nothing can tell which key sent `й`: that differs between the layouts of one alphabet.
"""

import re

from textual import events
from textual.app import App
from textual.binding import Binding
from textual.widgets import Input

from hamtui.codec.errors import InputError
from hamtui.codec.readers.characters import normalise_characters

_SWITCH_LAYOUT = "If your keyboard is set to another language, switch it to English."
_OTHER_LAYOUTS_PUNCTUATION = (";", "/", "'")  # Greek and Hebrew have these in place of q and w
_KEY_NAMES = {" ": "space", ",": "comma"}  # a binding cannot be written with these characters
# What a slow link leaves of an arrow key, a function key or a mouse report that it has split.
_SPLIT_KEY = re.compile(r"(\[[<\d;]*[A-Z;]|\x1bO[A-DFHP-S]?)\Z")
_REMEMBERED_CHARACTERS = 16


class Keyboard:
    """The app's helper that finds the key which the student meant, where that is certain.

    A letter is changed only after the screen has had no use for it, so any text can be typed.
    """

    def __init__(self, app: App[None]) -> None:
        self._app = app
        self._latest_characters = ""
        self._doubtful = ""  # the last character, if it may have been meant as a command

    def prepare(self, event: events.Key) -> events.Key:
        """Return the key to deliver. Outside a text field, a digit of any script is that digit."""
        character = event.character or ("\x1b" if event.key == "escape" else "\0")
        # Textual reads Esc and a letter, which is how some arrow keys begin, as Alt and the letter.
        sent = f"\x1b{character}" if event.key.startswith("alt+") else character
        self._latest_characters = (self._latest_characters + sent)[-_REMEMBERED_CHARACTERS:]
        self._doubtful = ""
        if (character.isascii() and not character.isupper()) or self._is_typing(event):
            return event
        plain = normalise_characters(character)
        if plain != character and len(plain) == 1 and not plain.isalpha():
            return _key_event(plain, event)
        is_command = plain.lower() in self._app.screen.active_bindings
        if is_command or (plain.isalpha() and not plain.isascii()):
            self._doubtful = character
        return event

    def substitute(self, event: events.Key) -> events.Key | None:
        """Return the key to try in place of one that no widget took. Raise a hint if it is unknown.

        A capital that has a binding of its own keeps it.
        """
        character = event.character if event.is_printable else None
        if not character or event.key.startswith("alt+"):
            return None
        is_unknown = not character.isascii() or character in _OTHER_LAYOUTS_PUNCTUATION
        if not (is_unknown or character.isupper()) or event.key in self._app.screen.active_bindings:
            return None
        if _SPLIT_KEY.search(self._latest_characters):
            if self._doubtful:
                raise InputError(
                    f"{character} was ignored, because it may be a part of an arrow key. "
                    "Press the key again."
                )
            return None
        plain = normalise_characters(character)
        if plain.isascii() and plain.isalpha():
            return _key_event(plain.lower(), event)
        raise InputError(f"That key does nothing here. {_SWITCH_LAYOUT}")

    def check_first_letter(self, changed: Input.Changed) -> None:
        """Raise a hint if a letter has begun an answer, but may have been meant as a command."""
        character, self._doubtful = self._doubtful, ""
        if not character or changed.value != character:
            return
        if character.isascii():
            raise InputError(
                f"You typed a capital {character}. If Caps Lock is on, turn it off. "
                f"Then erase the {character} and press {character.lower()} again."
            )
        raise InputError(f"That letter is now in your answer. {_SWITCH_LAYOUT}")

    def _is_typing(self, event: events.Key) -> bool:
        focused = self._app.focused
        return focused is not None and focused.check_consume_key(event.key, event.character)


def _key_event(character: str, original: events.Key) -> events.Key:
    (binding,) = Binding.make_bindings([(_KEY_NAMES.get(character, character), "")])
    event = events.Key(binding.key, character)
    event.time = original.time
    return event
