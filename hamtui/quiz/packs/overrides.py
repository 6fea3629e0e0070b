"""What a pack's questions do not take from the student's flags, course or settings."""

from collections.abc import Collection, Iterator

from hamtui.codec.notation import Notation
from hamtui.codec.wording import listed, numbered
from hamtui.quiz.packs.entries import PackEntry
from hamtui.quiz.selection.plan import Plan
from hamtui.quiz.types import QUESTION_TYPES, ask

_OF_EVERY_COURSE = ("order", "parity", "labels")
_NOUNS = {
    "order": "direction of counting",
    "parity": "parity",
    "secded": "choice of an overall bit",
    "overall": "place for the overall bit",
    "labels": "names for the bits",
    "layout": "layout",
    "index_from": "first position",
    "powers": "order of powers",
}


def override_warnings(plan: Plan, flags: Collection[str] = (), course: str = "") -> list[str]:
    """A sentence for each thing. `flags` are the keys of those that were given."""
    student, flags = plan.notation, {*flags, *(["secded"] if "overall" in flags else [])}
    by_cause: dict[tuple[str, str], list[int]] = {}
    unflagged = f"--course {course}" if course else "Your notation"
    chosen = {
        key for key, usual in Notation._field_defaults.items() if getattr(student, key) != usual
    }
    if course or chosen - set(flags):
        chosen |= set(_OF_EVERY_COURSE)
    chosen |= set(flags) - {"course"}
    known: dict[int, list[tuple[str, str]]] = {}
    for number, entry in enumerate(plan.entries[: plan.total], 1):
        if id(entry) not in known:
            known[id(entry)] = [
                (_flag(key, student) if key in flags else unflagged, _NOUNS.get(key, "code"))
                for key in _overruled(entry, student, chosen)
            ]
            if _keeps_its_size(entry, plan):
                known[id(entry)].append(("The number of data bits", "size"))
        for cause in dict.fromkeys(known[id(entry)]):
            by_cause.setdefault(cause, []).append(number)
    nouns: dict[tuple[str, str], list[str]] = {}
    for (what, noun), numbers in by_cause.items():
        nouns.setdefault((what, numbered("question", numbers)), []).append(noun)
    notes = [
        f"{what} is set aside in {where}, for the pack's own {listed(instead)}."
        for (what, where), instead in nouns.items()
    ]
    if plan.count and plan.count > plan.total:
        notes.append(f"The pack has only {plan.total:,} such questions, not {plan.count:,}.")
    return notes


def _flag(key: str, student: Notation) -> str:
    return "--no-secded" if key == "secded" and not student.secded else f"--{key.replace('_', '-')}"


def _overruled(entry: PackEntry, student: Notation, chosen: Collection[str]) -> Iterator[str]:
    if not chosen:
        return
    spec = entry.sample(student)
    question = ask(spec)
    if not question.has_convention:
        return
    # A kind may have its own say too: a secded question always has an overall bit.
    order, parity, overall = vars(question.word_code.convention).values()
    used = spec.notation._replace(order=order, parity=parity, secded=overall != "none")
    for key in Notation._fields if question.is_about_a_word else ["secded"]:
        if key in chosen and getattr(used, key) != getattr(student, key):
            yield key


def _keeps_its_size(entry: PackEntry, plan: Plan) -> bool:
    if plan.data_bits is None:
        return False
    if entry.given:
        return ask(entry.sample(plan.notation)).data_bits != plan.data_bits
    code = (
        entry.notation(plan.notation).given_code
        if QUESTION_TYPES[entry.kind].uses_own_code
        else None
    )
    return code is not None and code.data_bits != plan.data_bits
