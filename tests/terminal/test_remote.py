"""Through a real OpenSSH client and server on a loopback port, and inside tmux and GNU screen."""

import os
import re
import shlex
import shutil
import socket
import subprocess
import tempfile
import time
from pathlib import Path

import pytest

from hamtui.storage.progress import Progress
from tests.marks import slow_after
from tests.pseudo_terminal import HAMTUI, RIGHT, TIMEOUT, Terminal
from tests.reference import locate

SSHD = shutil.which("sshd", path=f"{os.environ['PATH']}:/usr/sbin")


def becomes_true(condition):
    deadline = time.monotonic() + TIMEOUT
    while not condition() and time.monotonic() < deadline:
        time.sleep(0.02)
    return condition()


def running(pid):
    state = subprocess.run(["ps", "-o", "stat=", "-p", pid], capture_output=True, text=True).stdout
    return state.strip()[:1] not in ("", "Z")


@pytest.fixture
def ssh(tmp_path):
    """Start a temporary SSH server, and yield the command that connects to it."""
    if not (SSHD and shutil.which("ssh")) or (os.geteuid() == 0 and not os.path.isdir("/run/sshd")):
        pytest.skip("needs OpenSSH's client and server, which .ci/run installs")
    for name in "host", "user":
        subprocess.run(
            ["ssh-keygen", "-q", "-t", "ed25519", "-N", "", "-f", tmp_path / name], check=True
        )
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    (tmp_path / "known").write_text(f"[127.0.0.1]:{port} {(tmp_path / 'host.pub').read_text()}")
    (tmp_path / "config").write_text(
        f"ListenAddress 127.0.0.1:{port}\nHostKey {tmp_path}/host\nPidFile none\nStrictModes no\n"
        f"AuthorizedKeysFile {tmp_path}/user.pub\nAuthenticationMethods publickey\nUsePAM no\n"
        "DisableForwarding yes\n"
    )
    log = tmp_path / "log"
    log.touch()
    with subprocess.Popen([SSHD, "-D", "-f", tmp_path / "config", "-E", log]) as server:
        try:
            assert becomes_true(lambda: "listening" in log.read_text()), log.read_text()
            options = f"UserKnownHostsFile={tmp_path}/known IdentitiesOnly=yes"
            options += " IdentityAgent=none BatchMode=yes"
            yield [
                "ssh",
                "-F",
                "none",
                "-t",
                "-p",
                str(port),
                "-i",
                str(tmp_path / "user"),
                *(f"-o{o}" for o in options.split()),
                "127.0.0.1",
            ]
        finally:
            server.terminate()


def remote(home, *words):
    command = shlex.join(["env", f"HAMTUI_HOME={home}", "LANG=C.UTF-8", HAMTUI, *words])
    return f"echo $$ > {shlex.quote(str(home / 'pid'))}; exec {command}"


def use_the_lab(terminal):
    terminal.wait_for("No error")
    terminal.expect(RIGHT * 4 + " ", "Error at position 5")
    terminal.click(*terminal.cell(4))
    terminal.wait_for("No error")
    terminal.write("q")
    assert terminal.finish() == 0


def test_keys_and_mouse_over_ssh(ssh, home):
    with Terminal([*ssh, remote(home, "lab", "1011")]) as terminal:
        use_the_lab(terminal)


@pytest.mark.parametrize("exam", [[], ["--exam"]], ids=["practice", "exam"])
@pytest.mark.slow
def test_a_connection_cut_mid_quiz_loses_nothing(ssh, home, exam):
    command = [*ssh, remote(home, "quiz", "--kind", "find-error", *exam)]
    with Terminal(command) as terminal:
        terminal.wait_for("Answer")
        word = re.search("Received: ([01]+)", terminal.text)[1]
        terminal.expect(f"{locate(word)}\r", "Question 2" if exam else "Correct")
        pid = (home / "pid").read_text().strip()
        assert running(pid)
        terminal.process.kill()
        assert becomes_true(lambda: not running(pid))
    if exam:
        with Terminal(command) as terminal:
            terminal.wait_for("exam continues")
            terminal.expect("xy", "Score: 1 of 10")
    assert Progress().report().correct == 1


@pytest.mark.parametrize("name", slow_after(1, ["tmux", "screen"]))
def test_inside_a_multiplexer(name):
    if not shutil.which(name):
        pytest.skip(f"needs {name}, which .ci/run installs")
    with tempfile.TemporaryDirectory() as folder:  # short, as a socket's path must be
        start = ["screen", "-U", "-c", os.devnull]
        if name == "tmux":
            start = ["tmux", "-S", str(Path(folder) / "socket"), "-f", os.devnull, "new-session"]
        with Terminal([*start, HAMTUI, "lab", "1011"], env={"SCREENDIR": folder}) as terminal:
            use_the_lab(terminal)
