"""The topics that the student has turned on. They have a file of their own, as the theme has."""

import json
import os
from collections.abc import Collection

from hamtui.codec.errors import InputError, match_name
from hamtui.codec.options import Warn
from hamtui.codec.wording import listed
from hamtui.quiz.types import BASICS, TOPICS
from hamtui.storage.atomic import replace_file
from hamtui.storage.paths import topics_path

VERSION = 1


def read_topics(text: str) -> tuple[str, ...]:
    """
    >>> read_topics("Coding theory, basics")
    ('basics', 'coding-theory')
    """
    words = " ".join(text.lower().replace(",", " ").replace(";", " ").split())
    names = words.replace("coding theory", "coding-theory").split()
    chosen = {match_name("topic", name, TOPICS) for name in names if name != "and"}
    if not chosen:
        raise InputError(f"No topic is on. Choose at least one of {listed(TOPICS)}.")
    return tuple(name for name in TOPICS if name in chosen)


def load_topics(warn: Warn) -> tuple[str, ...]:
    """A broken file is reported, and counts as none."""
    try:
        return _loaded()
    except InputError as error:
        warn(str(error))
        return BASICS


def save_topics(topics: Collection[str]) -> None:
    """A broken file is left alone."""
    try:
        _loaded()
    except InputError as error:
        raise InputError(f"Not saved. {error} Mend or remove the file first.") from error
    text = f"version = {VERSION}\ntopics = {json.dumps(list(topics))}\n"
    replace_file(topics_path(), lambda _: text)


def _loaded() -> tuple[str, ...]:
    path = topics_path()
    if not os.path.exists(path):
        return BASICS
    from hamtui.files.toml import read_values

    try:
        values = read_values(path, VERSION, ["topics"])
        return read_topics(values["topics"]) if "topics" in values else BASICS
    except InputError as error:
        raise InputError(f"The topics in {path} are not used. {error}") from error
