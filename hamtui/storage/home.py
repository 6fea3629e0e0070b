"""Where hamtui keeps its files. `os.path`, because importing pathlib would slow every command."""

import os
import sys


def _folder(kind: str) -> str:
    if home := os.environ.get("HAMTUI_HOME"):
        return os.path.expanduser(home)
    if sys.platform == "linux":  # as platformdirs has it, without the cost of importing that
        base = os.environ.get(f"XDG_{kind.upper()}_HOME", "").strip()
        usual = "~/.config" if kind == "config" else "~/.local/share"
        return os.path.join(base or os.path.expanduser(usual), "hamtui")
    import platformdirs

    return str(getattr(platformdirs, f"user_{kind}_dir")("hamtui", appauthor=False))


def settings_path() -> str:
    return os.path.join(_folder("config"), "settings.toml")


def theme_path() -> str:
    return os.path.join(_folder("config"), "theme.toml")


def progress_path() -> str:
    return os.path.join(_folder("data"), "progress.sqlite3")


def packs_folder() -> str:
    return os.path.join(_folder("data"), "packs")
