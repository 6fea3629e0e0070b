"""Finding packs: the shipped ones, and those in the user's own folder."""

import os
import re
from pathlib import Path

from hamtui.codec.errors import InputError, unknown_name_error
from hamtui.files.text import harmless, one_line
from hamtui.quiz.packs.pack import Pack, read_pack
from hamtui.storage.paths import packs_folder

_PACKAGE = Path(__file__).parent.parent
_SHIPPED_LATER = ("coding-theory", "communications")


def shipped_folder() -> Path:
    """A checkout has the packs beside the package; a wheel has them inside it."""
    checkout = _PACKAGE.parent / "quizzes"
    return _PACKAGE / "quizzes" if (_PACKAGE / "quizzes").is_dir() else checkout


def _name(path: Path) -> str:
    """A number in front of the file's name only orders the list."""
    return one_line(re.sub(r"^\d+-(?=.)", "", path.stem)).lower()


def pack_files() -> dict[str, Path]:
    """Each pack's name and file.

    A name that is taken gets `my-` in front. But a pack that version 1.0 did not ship gives way
    to the user's own, which may be older, and has its best score under that name.
    """
    shipped, own = _files_in(shipped_folder()), _files_in(Path(packs_folder()))
    later = [path for path in shipped if _name(path) in _SHIPPED_LATER]
    names: dict[Path, str] = {}
    for path in [*(path for path in shipped if path not in later), *own, *later]:
        name = _name(path)
        while name in names.values():
            name = f"hamtui-{name}" if path in later else f"my-{name}"
        names[path] = name
    return {names[path]: path for path in shipped + own}


def _files_in(folder: Path, ending: str = ".toml") -> list[Path]:
    try:
        paths = sorted(folder.iterdir())
    except OSError:
        return []
    return [p for p in paths if p.name.lower().endswith(ending) and not p.name.startswith(".")]


def _misnamed() -> list[Path]:
    """Notepad adds .txt to a name, and Windows then hides it."""
    return _files_in(Path(packs_folder()), ".toml.txt")


def _rename(path: Path) -> str:
    return harmless(f"{path}: Its name ends in .txt, so it is not found. Rename it to {path.stem}.")


def list_packs() -> tuple[list[Pack], list[str]]:
    """The sound packs, and the faults of the others."""
    packs, faults = [], []
    for name, path in pack_files().items():
        try:
            packs.append(read_pack(path, name))
        except InputError as error:
            faults += str(error).splitlines()
    return packs, [*faults, *map(_rename, _misnamed())]


def find_pack(wanted: str) -> Pack:
    """Open a pack by name or by path."""
    files, name = pack_files(), wanted.strip().lower()
    if name in files and not (name in _SHIPPED_LATER and os.path.isfile(wanted)):
        return read_pack(files[name], name)
    if not os.path.exists(wanted):
        near = [path for path in _misnamed() if name in (_name(Path(path.stem)), path.stem.lower())]
        for path in *near, Path(f"{wanted}.txt"):
            if os.path.isfile(path):
                raise InputError(_rename(path))
    if os.path.exists(wanted) or name.endswith(".toml") or os.sep in wanted:
        names = {os.path.realpath(path): name for name, path in files.items()}
        real = os.path.realpath(wanted)
        return read_pack(Path(wanted), names.get(real, real))
    raise unknown_name_error("pack", wanted, files)
