"""The stats command: showing, exporting or erasing progress."""

import sys
from argparse import Namespace
from collections.abc import Iterator
from contextlib import contextmanager

from hamtui.codec.wording import counted
from hamtui.printing.output import Output
from hamtui.render.progress.report import erase_question, report_lines
from hamtui.storage.progress import Progress


@contextmanager
def open_progress(output: Output) -> Iterator[Progress]:
    """Open the progress. Closing it saves any pending changes that an earlier run left."""
    progress = Progress()
    try:
        yield progress
    finally:
        closed = progress.writer.close()
        output.warn("\n".join([*progress.take_notices(), closed.message]).strip())


def stats(arguments: Namespace, output: Output) -> int:
    with open_progress(output) as progress:
        return _run_stats(progress, arguments, output)


def _run_stats(progress: Progress, arguments: Namespace, output: Output) -> int:
    if arguments.export is not None:
        answers = counted(progress.export(arguments.export), "answer")
        output.print(f"hamtui wrote {answers} to {arguments.export}")
        if not arguments.reset:
            return 0
    report = progress.report(or_raise=True)
    if arguments.reset:
        output.print(f"{erase_question(report)} Type yes to erase them.")
        sys.stdout.flush()
        if not sys.stdin or sys.stdin.buffer.readline(80).strip().lower() not in (b"y", b"yes"):
            output.print("Nothing was erased.")
            return 0
        progress.reset()
        output.print("Your progress was erased.")
        return 0
    if arguments.json:
        skills = {
            kind: {
                "answered": skill.answered,
                "correct": skill.correct,
                "mastery": round(skill.mastery, 3) if skill.answered else None,
            }
            for kind, skill in report.skills.items()
        }
        fields = {"answered": report.answered, "correct": report.correct, "score": report.score}
        output.print_json(
            fields | {"skills": skills, "mistakes": dict(report.mistakes), "next": report.next_kind}
        )
    else:
        output.print_styled(report_lines(report, output.width, days=7))
    return 0
