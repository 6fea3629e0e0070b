"""From the arguments of quiz and worksheet to a plan."""

from argparse import Namespace

from hamtui.cli.inputs import flags_of, notation_from
from hamtui.codec.choosing import Tell
from hamtui.codec.errors import InputError, pick
from hamtui.quiz.entries import MAX_QUESTIONS
from hamtui.quiz.kinds import KINDS
from hamtui.quiz.packs import MAX_MINUTES
from hamtui.quiz.plan import Plan
from hamtui.storage.shelf import find_pack


def plan_from(arguments: Namespace, warn: Tell, tell: Tell | None = None) -> Plan:
    notation, flags = notation_from(arguments, warn, tell), flags_of(arguments)
    pack = None if arguments.pack is None else find_pack(arguments.pack)
    kinds = tuple(dict.fromkeys(pick("kind", kind, KINDS) for kind in arguments.kind))
    if arguments.count is not None and not 1 <= arguments.count <= MAX_QUESTIONS:
        raise InputError(
            f"--count is {arguments.count}. Give a number from 1 to {MAX_QUESTIONS:,}."
        )
    exam = getattr(arguments, "exam", False) or bool(pack and pack.exam)
    minutes = getattr(arguments, "minutes", None)
    if minutes is not None and not exam:
        raise InputError("--minutes times an exam. Add --exam.")
    if minutes is not None and not 0 < minutes <= MAX_MINUTES:
        raise InputError(
            f"--minutes is {minutes:g}. Give more than 0, and at most {MAX_MINUTES:,}."
        )
    minutes = minutes or (pack.minutes if pack else None)
    plan = Plan(
        notation, pack, kinds, arguments.data_bits, arguments.count, arguments.seed, exam, minutes
    )
    if pack:
        from hamtui.quiz.set_aside import set_aside

        for note in *pack.notices, *set_aside(plan, flags, str(flags.get("course", ""))):
            (tell or warn)(note)
    return plan
