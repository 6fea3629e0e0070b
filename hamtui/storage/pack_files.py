"""Finds the shipped packs, and those in the user's own folder."""

import os
import re
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

from hamtui.codec.errors import InputError, unknown_name_error
from hamtui.files.text import escape_controls, safe_line
from hamtui.quiz.packs.pack import Pack, PackHeading, read_heading, read_pack
from hamtui.storage.paths import packs_folder

T = TypeVar("T")
_PACKAGE = Path(__file__).parent.parent
_ADDED_AFTER_1_0 = ("coding-theory", "communications")


def shipped_folder() -> Path:
    """Return the shipped packs' folder: beside the package in a checkout, or inside it."""
    checkout = _PACKAGE.parent / "quizzes"
    return _PACKAGE / "quizzes" if (_PACKAGE / "quizzes").is_dir() else checkout


def _pack_name(path: Path) -> str:
    """Return a file's pack name, without the leading number that only orders the list."""
    return safe_line(re.sub(r"^\d+-(?=.)", "", path.stem)).lower()


def pack_files() -> dict[str, Path]:
    """Return the file of each pack, by the pack's name.

    A user's pack gets the prefix `my-` if its name is taken. The exception is a name that was
    first shipped after version 1.0: the user may already have a best score under that name, so
    the shipped pack gets the prefix `hamtui-` instead.
    """
    shipped, own = _files_in(shipped_folder()), _files_in(Path(packs_folder()))
    later = [path for path in shipped if _pack_name(path) in _ADDED_AFTER_1_0]
    names: dict[Path, str] = {}
    for path in [*(path for path in shipped if path not in later), *own, *later]:
        name = _pack_name(path)
        while name in names.values():
            name = f"hamtui-{name}" if path in later else f"my-{name}"
        names[path] = name
    return {names[path]: path for path in shipped + own}


def _files_in(folder: Path, suffix: str = ".toml") -> list[Path]:
    try:
        paths = sorted(folder.iterdir())
    except OSError:
        return []
    return [p for p in paths if p.name.lower().endswith(suffix) and not p.name.startswith(".")]


def _txt_files() -> list[Path]:
    """Return the user's packs whose names end in .txt, which Notepad adds and Windows hides."""
    return _files_in(Path(packs_folder()), ".toml.txt")


def _rename_advice(path: Path) -> str:
    return escape_controls(
        f"{path}: hamtui does not find this pack, because the file's name ends in .txt. "
        f"Rename it to {path.stem}."
    )


def list_packs() -> tuple[list[Pack], list[str]]:
    """Return the valid packs, and the error messages for the others."""
    return _read_each(read_pack)


def list_pack_headings() -> tuple[list[PackHeading], list[str]]:
    """Return the headings that can be read, and the error messages for the other packs."""
    return _read_each(read_heading)


def open_listed_pack(heading: PackHeading) -> Pack:
    return read_pack(heading.path, heading.name)


def has_pack_file(name: str) -> bool:
    """Return whether this is the name of a pack outside the list, whose file still exists."""
    return os.path.isabs(name) and os.path.isfile(name)


def _read_each(read: Callable[[Path, str], T]) -> tuple[list[T], list[str]]:
    packs, errors = [], []
    for name, path in pack_files().items():
        try:
            packs.append(read(path, name))
        except InputError as error:
            errors += str(error).splitlines()
    return packs, [*errors, *map(_rename_advice, _txt_files())]


def find_pack(wanted: str) -> Pack:
    """Open a pack by name or by path."""
    files, name = pack_files(), wanted.strip().lower()
    if name in files and not (name in _ADDED_AFTER_1_0 and os.path.isfile(wanted)):
        return read_pack(files[name], name)
    if not os.path.exists(wanted):
        misnamed = [
            path
            for path in _txt_files()
            if name in (_pack_name(Path(path.stem)), path.stem.lower())
        ]
        for path in *misnamed, Path(f"{wanted}.txt"):
            if os.path.isfile(path):
                raise InputError(_rename_advice(path))
    if os.path.exists(wanted) or name.endswith(".toml") or os.sep in wanted:
        names = {os.path.realpath(path): name for name, path in files.items()}
        real = os.path.realpath(wanted)
        return read_pack(Path(wanted), names.get(real, real))
    raise unknown_name_error("pack", wanted, files)
