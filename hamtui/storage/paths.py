"""Where hamtui keeps its files."""

import os
from collections.abc import Callable

from platformdirs import user_config_dir, user_data_dir


def _folder(default: Callable[..., str]) -> str:
    home = os.environ.get("HAMTUI_HOME")
    return os.path.expanduser(home) if home else default("hamtui", appauthor=False)


def settings_path() -> str:
    return os.path.join(_folder(user_config_dir), "settings.toml")


def theme_path() -> str:
    return os.path.join(_folder(user_config_dir), "theme.toml")


def topics_path() -> str:
    return os.path.join(_folder(user_config_dir), "topics.toml")


def progress_path() -> str:
    return os.path.join(_folder(user_data_dir), "progress.sqlite3")


def lesson_path() -> str:
    return os.path.join(_folder(user_data_dir), "lesson.toml")


def round_choices_path() -> str:
    return os.path.join(_folder(user_data_dir), "new-round.toml")


def offer_path() -> str:
    return os.path.join(_folder(user_data_dir), "longer-words-offered.toml")


def packs_folder() -> str:
    return os.path.join(_folder(user_data_dir), "packs")
