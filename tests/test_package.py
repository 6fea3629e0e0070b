import shutil
import subprocess
import sys

import pytest

from tests.pseudo_terminal import Terminal
from tests.reference import ROOT

PIP = [sys.executable, "-m", "pip", "-q"]
OFFLINE = ["--no-deps", "--no-index", "--no-build-isolation"]


@pytest.mark.parametrize("source", ["wheel", pytest.param("git", marks=pytest.mark.slow)])
def test_an_install_outside_the_checkout_has_its_styles_manual_and_packs(
    source, tmp_path, monkeypatch
):
    if source == "wheel":
        subprocess.run([*PIP, "wheel", *OFFLINE, "-w", tmp_path, ROOT], check=True)
        (what,) = tmp_path.glob("*.whl")
    elif shutil.which("git") and (ROOT / ".git").exists():
        what = f"git+{ROOT.as_uri()}"
    else:
        pytest.skip("needs git and a clone")
    site = tmp_path / "site"
    subprocess.run([*PIP, "install", *OFFLINE, "--target", site, what], check=True)
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("PYTHONPATH", str(site))
    script = "from hamtui.storage.pack_files import shipped_folder; print(shipped_folder())"
    assert str(site) in subprocess.check_output([sys.executable, "-c", script], text=True)
    assert (site / "hamtui" / "py.typed").exists()
    command = str(site / "bin" / "hamtui")
    assert b"@page" in subprocess.check_output([command, "worksheet", "--format", "html"])
    with Terminal([command]) as terminal:
        terminal.wait_for("No error")
        terminal.expect("\x1b[Z", "One parity bit")
        terminal.expect("?\t", "to open the app")
        terminal.expect("?\x0e", "First steps")
