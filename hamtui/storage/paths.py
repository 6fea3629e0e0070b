"""Where hamtui keeps its files."""

import os


def _folder(kind: str) -> str:
    if home := os.environ.get("HAMTUI_HOME"):
        return os.path.expanduser(home)
    import platformdirs  # 13 ms, which HAMTUI_HOME spares

    return str(getattr(platformdirs, f"user_{kind}_dir")("hamtui", appauthor=False))


def settings_path() -> str:
    return os.path.join(_folder("config"), "settings.toml")


def theme_path() -> str:
    return os.path.join(_folder("config"), "theme.toml")


def topics_path() -> str:
    return os.path.join(_folder("config"), "topics.toml")


def progress_path() -> str:
    return os.path.join(_folder("data"), "progress.sqlite3")


def lesson_path() -> str:
    return os.path.join(_folder("data"), "lesson.toml")


def packs_folder() -> str:
    return os.path.join(_folder("data"), "packs")
