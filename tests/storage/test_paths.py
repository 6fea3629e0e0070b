import subprocess

import pytest

from tests.marks import slow_after
from tests.pseudo_terminal import HAMTUI


@pytest.mark.parametrize("value", slow_after(1, ["~/data", "data"]))
def test_a_relative_xdg_folder_is_ignored(tmp_path, value):
    (work := tmp_path / "work").mkdir()
    environment = {"HOME": str(tmp_path), "XDG_DATA_HOME": value}
    subprocess.run(
        [HAMTUI, "quiz", "--kind", "find-error", "--plain"],
        input=b"3\n",
        cwd=work,
        env=environment,
        check=True,
    )
    assert list(work.iterdir()) == [] and list(tmp_path.glob(".local/share/hamtui/progress*"))
