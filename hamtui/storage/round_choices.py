"""The last choices in the New round dialog, which are saved in their own file."""

import json
import os
from dataclasses import asdict

from hamtui.codec.errors import InputError, match_name
from hamtui.files.text import escape_controls
from hamtui.files.toml import read_settings_file, read_toml
from hamtui.files.values import integer_in_range, parse_toml_number
from hamtui.quiz.pack_keys import MAX_QUIZ_BITS
from hamtui.quiz.packs.entries import MAX_QUESTIONS
from hamtui.quiz.packs.pack import MAX_MINUTES
from hamtui.quiz.selection.round_choices import RoundChoices
from hamtui.storage.atomic import replace_file
from hamtui.storage.paths import round_choices_path

VERSION = 1


def load_round_choices() -> RoundChoices:
    """Return the saved choices, or else the defaults. Raise `InputError` if the file is broken."""
    path = round_choices_path()
    if not os.path.exists(path):
        return RoundChoices()
    try:
        return _choices_from(read_settings_file(path, VERSION, [*asdict(RoundChoices())]))
    except InputError as error:
        # Advice on how to write the file would not help, as the student did not write it.
        problem = (
            "comes from a newer version of hamtui. Upgrade hamtui to use them."
            if _is_newer(path)
            else "cannot be read. Start a round to save new choices."
        )
        raise InputError(f"Your last choices are ignored, because {path} {problem}") from error


def save_round_choices(choices: RoundChoices) -> None:
    """Replace the file, unless a newer release wrote it.

    A broken file is replaced too. Unlike the settings, it holds nothing that the student wrote.
    """
    path = round_choices_path()
    if _is_newer(path):
        return
    values = {"version": VERSION, **asdict(choices), "pack": escape_controls(choices.pack)}
    lines = [f"{key} = {json.dumps(v, ensure_ascii=False)}\n" for key, v in values.items() if v]
    replace_file(path, lambda _: "".join(lines))


def _choices_from(values: dict[str, str]) -> RoundChoices:
    def number(key: str, most: int) -> int | None:
        return integer_in_range(key, values[key], 1, most) if key in values else None

    minutes = number("minutes", MAX_MINUTES)
    exam = match_name("value of exam", values.get("exam", "false"), ("true", "false")) == "true"
    return RoundChoices(
        pack=values.get("pack", ""),
        kinds=tuple(values.get("kinds", "").lower().replace(";", " ").replace(",", " ").split()),
        data_bits=number("data_bits", MAX_QUIZ_BITS),
        count=number("count", MAX_QUESTIONS),
        exam=exam,
        minutes=minutes if exam else None,
    )


def _is_newer(path: str) -> bool:
    try:
        version = parse_toml_number(str(read_toml(path).get("version")))
    except (InputError, FileNotFoundError):
        return False
    return (version or 0) > VERSION
