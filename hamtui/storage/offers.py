"""The record that longer words have been offered. The file's existence is the record."""

import os
from contextlib import suppress

from hamtui.codec.errors import InputError
from hamtui.storage.atomic import replace_file
from hamtui.storage.paths import offer_path

VERSION = 1


def record_first_offer() -> bool:
    """Record that longer words are being offered, and return whether this is the first time."""
    path = offer_path()
    if os.path.exists(path):
        return False
    with suppress(InputError):  # at worst, they are offered again after the next launch
        replace_file(path, lambda _: f"version = {VERSION}\n")
    return True
