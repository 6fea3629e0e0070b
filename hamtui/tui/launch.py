"""Starting the app."""

import gc
from collections.abc import Callable
from contextlib import suppress

from hamtui.storage.lesson import is_first_launch
from hamtui.tui.state.app import Study


def launch(study: Study, warn: Callable[[str], object]) -> int:
    """Run until the user quits, and return the exit status."""
    gc.disable()  # starting makes many objects and no garbage; the app turns it on again
    from hamtui.tui.app import HamtuiApp

    study.first_launch = study.exam is None and is_first_launch()
    app = HamtuiApp(study)
    try:
        app.run()
    finally:
        warning, exam = study.close()
    with suppress(OSError):  # the terminal may have gone
        warn(warning)
        if exam and not app.return_code:
            print(exam)
    return app.return_code or 0
