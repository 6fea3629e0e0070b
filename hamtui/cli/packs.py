"""The packs command: listing the quiz packs, or checking pack files."""

from argparse import Namespace

from hamtui.cli.stats import open_progress
from hamtui.codec.errors import InputError
from hamtui.codec.wording import counted
from hamtui.printing.output import Output
from hamtui.quiz.packs.lint import lint_pack, lint_repeats
from hamtui.quiz.packs.pack import Pack
from hamtui.quiz.question import marks_text
from hamtui.storage.pack_files import find_pack, list_packs
from hamtui.storage.paths import packs_folder


def packs(arguments: Namespace, output: Output) -> int:
    if arguments.files:
        return max([_check_pack(name, output) for name in arguments.files])
    found, errors = list_packs()
    with open_progress(output) as progress:
        best = progress.best_scores()
    width = max((len(pack.name) for pack in found), default=0)
    for pack in found:
        score = f", best {best[pack.name]:.0%}" if pack.name in best else ""
        output.print(f"{pack.name:<{width}}  {pack.title} ({_size_text(pack)}{score})")
    output.print(
        "",
        "To start a pack, run: hamtui quiz NAME",
        f"To add your own pack to this list, put its file in {packs_folder()}",
    )
    output.warn("\n".join(errors))
    for pack in found:
        _print_warnings(pack, pack.name, output)
    return 0


def _check_pack(name: str, output: Output) -> int:
    try:
        pack = find_pack(name)
    except InputError as error:
        output.warn(str(error))
        return 2
    warnings = _print_warnings(pack, name, output)
    verdict = f"ok, with {counted(warnings, 'warning')}" if warnings else "ok"
    output.print(f"{name}: {verdict}. {pack.title} ({_size_text(pack)})")
    return 0


def _print_warnings(pack: Pack, name: str, output: Output) -> int:
    """Print the warnings about a pack, and return how many there are."""
    problems = *lint_pack(pack), *lint_repeats(pack)
    warnings = [*pack.notices, *(f"{name}: {problem}" for problem in problems)]
    output.warn("\n".join(warnings))
    return len(warnings)


def _size_text(pack: Pack) -> str:
    marks = f", {marks_text(pack.total_marks)}" if pack.total_marks else ""
    return counted(pack.question_count, "question") + marks
