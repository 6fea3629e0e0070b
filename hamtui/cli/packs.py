"""packs: list them, or check files."""

from argparse import Namespace

from hamtui.cli.stats import opened_progress
from hamtui.codec.errors import InputError
from hamtui.codec.wording import counted
from hamtui.printing.output import Output
from hamtui.quiz.packs.lint import lint_pack, too_few
from hamtui.quiz.packs.pack import Pack
from hamtui.quiz.question import marks_text
from hamtui.storage.pack_files import find_pack, list_packs
from hamtui.storage.paths import packs_folder


def packs(arguments: Namespace, output: Output) -> int:
    if arguments.files:
        return max([_check(name, output) for name in arguments.files])
    found, faults = list_packs()
    with opened_progress(output) as progress:
        best = progress.best_scores()
    width = max((len(pack.name) for pack in found), default=0)
    for pack in found:
        score = f", best {best[pack.name]:.0%}" if pack.name in best else ""
        output.say(f"{pack.name:<{width}}  {pack.title} ({_extent(pack)}{score})")
    output.say("", f"Start one with hamtui quiz NAME. Your own go in {packs_folder()}")
    output.warn("\n".join(faults))
    for pack in found:
        _warn_of_slips(pack, pack.name, output)
    return 0


def _check(name: str, output: Output) -> int:
    try:
        pack = find_pack(name)
    except InputError as error:
        output.warn(str(error))
        return 2
    warnings = _warn_of_slips(pack, name, output)
    verdict = f"ok, with {counted(warnings, 'warning')}" if warnings else "ok"
    output.say(f"{name}: {verdict}. {pack.title} ({_extent(pack)})")
    return 0


def _warn_of_slips(pack: Pack, name: str, output: Output) -> int:
    doubts = (f"{name}: {doubt}" for doubt in (*lint_pack(pack), *too_few(pack)))
    warnings = [*pack.notices, *doubts]
    output.warn("\n".join(warnings))
    return len(warnings)


def _extent(pack: Pack) -> str:
    marks = f", {marks_text(pack.marks)}" if pack.marks else ""
    return counted(pack.total, "question") + marks
