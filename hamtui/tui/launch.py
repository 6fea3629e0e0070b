"""Starting the app in a real terminal."""

import gc
import os

from hamtui.render.palette import Palette
from hamtui.tui.shell import Shell


def launch(shell: Shell, palette: Palette) -> int:
    """Run until the user quits, and return the exit status."""
    # Textual reads these when it is imported, so they come first.
    for stale in "COLUMNS", "LINES", "NO_COLOR":  # the palette has seen to NO_COLOR already
        os.environ.pop(stale, None)
    os.environ.setdefault("ESCDELAY", "200")
    os.environ["TEXTUAL_COLOR_SYSTEM"] = "256" if palette.colours == "256" else "standard"
    os.environ["TEXTUAL_THEME"] = "ansi-dark"
    gc.disable()  # importing makes many objects and no garbage
    from hamtui.tui.app import HamtuiApp

    gc.freeze()
    gc.enable()
    app = HamtuiApp(shell, palette)
    app.run()
    if shell.exam and not app.return_code:
        print("The exam is not handed in. Resume it with: hamtui quiz --exam")
    return app.return_code or 0
