"""Finding packs: the shipped ones, and those in the user's own folder."""

import os
import re
from pathlib import Path

from hamtui.codec.errors import InputError, unknown
from hamtui.files.text import one_line
from hamtui.quiz.packs import Pack, read_pack
from hamtui.storage.home import packs_folder

_PACKAGE = Path(__file__).parent.parent


def shipped_folder() -> Path:
    """A checkout has the packs beside the package; a wheel has them inside it."""
    checkout = _PACKAGE.parent / "quizzes"
    return _PACKAGE / "quizzes" if (_PACKAGE / "quizzes").is_dir() else checkout


def _name(path: Path) -> str:
    """A number in front of the file's name only orders the list."""
    return one_line(re.sub(r"^\d+-(?=.)", "", path.stem)).lower()


def pack_files() -> dict[str, Path]:
    """Each pack's name and file. A name that is taken gets `my-` in front."""
    files: dict[str, Path] = {}
    for folder in shipped_folder(), Path(packs_folder()):
        try:
            paths = sorted(folder.iterdir())
        except OSError:
            continue
        for path in paths:
            if path.suffix.lower() == ".toml" and not path.name.startswith("."):
                name = _name(path)
                while name in files:
                    name = f"my-{name}"
                files[name] = path
    return files


def list_packs() -> tuple[list[Pack], list[str]]:
    """The sound packs, and the faults of the others."""
    packs, faults = [], []
    for name, path in pack_files().items():
        try:
            packs.append(read_pack(path, name))
        except InputError as error:
            faults += str(error).splitlines()
    return packs, faults


def find_pack(wanted: str) -> Pack:
    """Open a pack by name or by path."""
    files, name = pack_files(), wanted.strip().lower()
    if name in files:
        return read_pack(files[name], name)
    if os.path.exists(wanted) or name.endswith(".toml") or os.sep in wanted:
        names = {os.path.realpath(path): name for name, path in files.items()}
        real = os.path.realpath(wanted)
        return read_pack(Path(wanted), names.get(real, real))
    raise unknown("pack", wanted, files)
