import gc
import io
import json
import sys
from typing import NamedTuple

import pytest
from hypothesis import settings

from hamtui.cli.main import main

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, max_examples=200
)
settings.load_profile("seeded")


def pytest_configure():
    """Collect garbage rarely, and cache bytecode so that no module is compiled twice."""
    gc.set_threshold(500_000)
    sys.dont_write_bytecode = False


def pytest_collection_finish():
    """Keep the garbage collector from scanning the imported modules again."""
    gc.freeze()


@pytest.fixture(autouse=True)
def collect_garbage():
    """Collect after each test, when most of its objects are dead and need only one pass."""
    yield
    gc.collect(0)


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    """Every test has a folder of its own for settings and progress, and a known terminal."""
    monkeypatch.setenv("HAMTUI_HOME", str(tmp_path / "home"))
    monkeypatch.setenv("LANG", "C.UTF-8")
    monkeypatch.setenv("TERM", "xterm-256color")
    for name in "LC_ALL", "LC_CTYPE", "NO_COLOR", "COLORTERM", "COLUMNS", "LINES", "TMUX", "STY":
        monkeypatch.delenv(name, raising=False)
    # Without cached bytecode, each command that a test starts would compile the package again.
    monkeypatch.delenv("PYTHONDONTWRITEBYTECODE", raising=False)
    (tmp_path / "home").mkdir()
    return tmp_path / "home"


class Ran(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


@pytest.fixture
def run(capsys, monkeypatch):
    """Run a command in this process."""

    def run(*words, stdin=b""):
        raw = stdin.encode() if isinstance(stdin, str) else stdin
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BufferedReader(io.BytesIO(raw))))
        try:
            status = main([str(word) for word in words])
        except SystemExit as stop:
            status = stop.code
        return Ran(status, *capsys.readouterr())

    return run
