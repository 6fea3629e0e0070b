"""Warnings about the student's flags, course or settings that a pack overrides."""

from collections.abc import Collection, Iterator

from hamtui.codec.notation import Notation
from hamtui.codec.wording import counted, listed, numbered
from hamtui.quiz.packs.entries import PackEntry
from hamtui.quiz.selection.plan import Plan
from hamtui.quiz.types import QUESTION_TYPES, ask

_COURSE_KEYS = ("order", "parity", "labels")
_NOUNS = {
    "order": "numbering direction",
    "parity": "parity",
    "secded": "SECDED setting",
    "overall": "position for the overall parity bit",
    "labels": "bit labels",
    "layout": "layout",
    "index_from": "first position number",
    "powers": "order of powers",
}


def override_warnings(plan: Plan, flags: Collection[str] = (), course: str = "") -> list[str]:
    """Return a warning for each overridden option. `flags` has the keys of the given flags."""
    student, flags = plan.notation, {*flags, *(["secded"] if "overall" in flags else [])}
    by_cause: dict[tuple[str, str], list[int]] = {}
    other_source = f"--course {course}" if course else "Your notation"
    chosen = {
        key for key, default in Notation._field_defaults.items() if getattr(student, key) != default
    }
    if course or chosen - set(flags):
        chosen |= set(_COURSE_KEYS)
    chosen |= set(flags) - {"course"}
    causes_by_entry: dict[int, list[tuple[str, str]]] = {}
    for number, entry in enumerate(plan.entries[: plan.total], 1):
        if id(entry) not in causes_by_entry:
            causes_by_entry[id(entry)] = [
                (_flag(key, student) if key in flags else other_source, _NOUNS.get(key, "code"))
                for key in _overridden_keys(entry, student, chosen)
            ]
            if _overrides_size(entry, plan):
                causes_by_entry[id(entry)].append(("The number of data bits", "size"))
        for cause in dict.fromkeys(causes_by_entry[id(entry)]):
            by_cause.setdefault(cause, []).append(number)
    nouns: dict[tuple[str, str], list[str]] = {}
    for (source, noun), numbers in by_cause.items():
        nouns.setdefault((source, numbered("question", numbers)), []).append(noun)
    warnings = [
        f"{source} is overridden in {where}, where the pack uses its own {listed(overriding)}."
        for (source, where), overriding in nouns.items()
    ]
    if plan.count and plan.count > plan.total:
        of_type = f" of the type {listed(plan.kinds, 'or')}" if plan.kinds else ""
        warnings.append(
            f"You asked for {plan.count:,} questions, but the pack has only "
            f"{counted(plan.total, 'question')}{of_type}."
        )
    return warnings


def _flag(key: str, student: Notation) -> str:
    return "--no-secded" if key == "secded" and not student.secded else f"--{key.replace('_', '-')}"


def _overridden_keys(entry: PackEntry, student: Notation, chosen: Collection[str]) -> Iterator[str]:
    if not chosen:
        return
    spec = entry.sample(student)
    question = ask(spec)
    if not question.has_convention:
        return
    # A question type can override an option too, as when it always has an overall bit.
    order, parity, overall = vars(question.required_code.convention).values()
    used = spec.notation._replace(order=order, parity=parity, secded=overall != "none")
    for key in Notation._fields if question.is_about_a_word else ["secded"]:
        if key in chosen and getattr(used, key) != getattr(student, key):
            yield key


def _overrides_size(entry: PackEntry, plan: Plan) -> bool:
    if plan.data_bits is None:
        return False
    if entry.given:
        return ask(entry.sample(plan.notation)).data_bits != plan.data_bits
    if not QUESTION_TYPES[entry.kind].uses_custom_code:
        return False
    code = entry.notation(plan.notation).fixed_size_code
    return code is not None and code.data_bits != plan.data_bits
