"""The worksheet command."""

import sys
from argparse import Namespace

from hamtui.cli.quiz_plan import plan_from
from hamtui.codec.errors import InputError, Option, match_name
from hamtui.printing.output import Output
from hamtui.quiz.packs.entries import MAX_QUESTIONS
from hamtui.quiz.packs.lint import lint_pack
from hamtui.quiz.selection.plan import Plan
from hamtui.sheets.gift import as_gift
from hamtui.sheets.html import as_html
from hamtui.sheets.json import as_json
from hamtui.sheets.markdown import as_markdown
from hamtui.sheets.sheet import KEY_PLACES, Sheet, SheetOptions, make_sheet
from hamtui.sheets.versions import MAX_VERSIONS

_WRITERS = {"md": as_markdown, "html": as_html, "gift": as_gift, "json": as_json}


def worksheet(arguments: Namespace, output: Output) -> int:
    options = SheetOptions(
        format=match_name(Option("format"), arguments.format, _WRITERS),
        key=match_name(Option("key"), arguments.key, KEY_PLACES),
        versions=arguments.versions,
        # A file is UTF-8 whatever the locale; Moodle requires it.
        ascii_only=arguments.ascii or (output.ascii_only and sys.stdout.isatty()),
    )
    plan = plan_from(arguments, output.warn)
    _validate(options, plan)
    sheet = make_sheet(plan, arguments.pack, options)
    problems = lint_pack(plan.pack) if plan.pack else []
    notices = [*(f"{arguments.pack}: {problem}" for problem in problems), *sheet.notices]
    output.warn("\n".join([*notices, *_notes_on_separate_key(sheet, plan)]))
    sys.stdout.flush()
    sys.stdout.buffer.write(_WRITERS[options.format](sheet).encode(errors="replace"))
    return 0


def _validate(options: SheetOptions, plan: Plan) -> None:
    if options.format == "gift" and options.key != "end":
        raise InputError(
            "A GIFT file always contains both the questions and their answers, because Moodle "
            "needs both. Leave out --key."
        )
    if options.versions is None:
        return
    limit = min(MAX_VERSIONS, MAX_QUESTIONS // plan.total)
    if 1 <= options.versions <= limit:
        return
    remedy = f"Give a number from 1 to {limit}." if limit > 1 else "Leave out --versions."
    if limit < min(options.versions, MAX_VERSIONS):
        remedy = (
            f"All the versions together can have at most {MAX_QUESTIONS:,} questions, and each "
            f"version has {plan.total:,}. {remedy}"
        )
    raise InputError(f"--versions cannot be {options.versions}. {remedy}")


def _notes_on_separate_key(sheet: Sheet, plan: Plan) -> list[str]:
    """Say how to make the key for a paper, or the paper for a key, if no seed was given.

    A paper does not show its seed, because a student could then make its key.
    """
    if plan.seed is not None or sheet.key == "end":
        return []
    if sheet.key == "none":
        return [f"Keep this command. It makes the answer key: {sheet.command_for('only')}"]
    if plan.pack and all(entry.given for entry in plan.entries):
        return []
    return [
        "You gave no --seed, so this answer key is for new questions. To get the key for a paper "
        "that you already have, add that paper's seed.",
        f"This command makes the paper for this key: {sheet.command_for('none')}",
    ]
