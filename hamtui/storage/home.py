"""Where hamtui keeps its files. `os.path`, because importing pathlib would slow every command."""

import os


def _folder(kind: str) -> str:
    if home := os.environ.get("HAMTUI_HOME"):
        return os.path.expanduser(home)
    import platformdirs

    return str(getattr(platformdirs, f"user_{kind}_dir")("hamtui", appauthor=False))


def settings_path() -> str:
    return os.path.join(_folder("config"), "settings.toml")


def progress_path() -> str:
    return os.path.join(_folder("data"), "progress.sqlite3")


def packs_folder() -> str:
    return os.path.join(_folder("data"), "packs")
