"""stats: show, export or erase progress."""

import sys
from argparse import Namespace
from collections.abc import Iterator
from contextlib import contextmanager

from hamtui.codec.wording import counted
from hamtui.printing.output import Output
from hamtui.render.progress.report import report_lines
from hamtui.storage.progress import Progress


@contextmanager
def opened_progress(output: Output) -> Iterator[Progress]:
    """Even a reader saves what an earlier run has set aside."""
    progress = Progress()
    try:
        yield progress
    finally:
        farewell = progress.writer.close()
        output.warn("\n".join([*progress.take_notices(), farewell.message]).strip())


def stats(arguments: Namespace, output: Output) -> int:
    with opened_progress(output) as progress:
        return _stats(progress, arguments, output)


def _stats(progress: Progress, arguments: Namespace, output: Output) -> int:
    if arguments.export is not None:
        output.say(
            f"Wrote {counted(progress.export(arguments.export), 'answer')} to {arguments.export}"
        )
    report = progress.report(or_refuse=True)
    if arguments.reset:
        output.say(
            f"Erase {counted(report.answered, 'answer')} and all best scores? Type yes to do so."
        )
        sys.stdout.flush()
        if not sys.stdin or sys.stdin.buffer.readline(80).strip().lower() not in (b"y", b"yes"):
            output.say("Nothing was erased.")
            return 0
        progress.reset()
        output.say("Erased.")
    if arguments.reset or arguments.export is not None:
        return 0
    if arguments.json:
        skills = {
            kind: {
                "answered": s.answered,
                "correct": s.correct,
                "mastery": round(s.mastery, 3) if s.answered else None,
            }
            for kind, s in report.skills.items()
        }
        fields = {"answered": report.answered, "correct": report.correct, "score": report.score}
        output.json(
            fields | {"skills": skills, "mistakes": dict(report.mistakes), "next": report.next_kind}
        )
    else:
        output.show(report_lines(report, output.width, days=7))
    return 0
