import pytest


@pytest.fixture
def pack(home):
    """Return a function that writes a whole pack, or a pack with the keys of one question."""

    def write(text):
        (home / "p.toml").write_text(
            text if text.startswith("title") else f'title = "T"\n[[question]]\n{text}'
        )
        return home / "p.toml"

    return write
