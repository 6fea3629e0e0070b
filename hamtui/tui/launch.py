"""Starting the app."""

import gc

from hamtui.tui.study import Study


def launch(study: Study) -> int:
    """Run until the user quits, and return the exit status."""
    gc.disable()  # starting makes many objects and no garbage; the app turns it on again
    from hamtui.tui.app import HamtuiApp

    app = HamtuiApp(study)
    app.run()
    if study.exam and not app.return_code:
        print("The exam is not handed in. Resume it with: hamtui quiz --exam")
    return app.return_code or 0
