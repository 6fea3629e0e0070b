"""The form in which an unfinished exam is stored, and finding one to resume."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Any

from hamtui.codec.errors import InputError
from hamtui.codec.notation import Notation
from hamtui.codec.options import apply_options
from hamtui.quiz.packs.pack import Pack
from hamtui.quiz.question import Spec
from hamtui.quiz.selection.dealer import Dealer
from hamtui.quiz.selection.plan import Plan

VERSION = 2
State = dict[str, Any]
FindPack = Callable[[str], Pack]


def new_state(plan: Plan) -> State:
    dealer = Dealer(plan)
    specs = dealer.deal_all()
    return {
        "version": VERSION,
        "options": _options(plan),
        "seed": dealer.seed,
        "title": plan.title,
        "pack": plan.whole_pack,
        "minutes": plan.minutes,
        "index": 0,
        "questions": [[s.kind, s.notation.as_choices(), s.given, s.wording] for s in specs],
        "marks": [spec.marks for spec in specs],
        "repeats": [index for index, dealt in enumerate(dealer.dealt) if dealt.repeat],
        "answers": [None] * len(specs),
        "seconds": [0.0] * len(specs),
        "scratch": {},
    }


def resumable(saved: Iterable[tuple[str, str]], plan: Plan) -> list[tuple[str, State]]:
    """An exam resumes under the options that began it, or under none at all.

    One with answers comes before a later one without, which a locked database may have let begin.
    """
    bare, found = plan == Plan(plan.notation, exam=True), []
    for name, text in saved:
        try:
            state = _migrated(json.loads(text))
            if state["version"] == VERSION and (bare or state["options"] == _options(plan)):
                found.append((not (any(state["answers"]) or state["scratch"]), name, state))
        except (ValueError, LookupError, TypeError):
            continue  # one that cannot be read is left where it is
    return [(name, state) for _, name, state in sorted(found, key=lambda exam: exam[0])]


def specs_of(state: State) -> list[Spec]:
    marks = state.get("marks") or [None] * len(state["questions"])
    return [
        Spec(kind, apply_options(Notation(), choices), given, wording, worth)
        for (kind, choices, given, wording), worth in zip(state["questions"], marks, strict=True)
    ]


def plan_of(state: State, find_pack: FindPack) -> Plan | None:
    """The plan that began an exam; None if its pack has gone, or now asks other questions."""
    name, choices, kinds, data_bits, count, seed, minutes = state["options"]
    try:
        pack = None if name is None else find_pack(name)
        notation = apply_options(Notation(), choices)
        plan = Plan(notation, pack, tuple(kinds), data_bits, count, seed, True, minutes)
    except InputError:
        return None
    if pack is None:
        return plan
    dealer, saved = Dealer(replace(plan, seed=state["seed"])), specs_of(state)
    if len(dealer.deal_all()) != len(saved):
        return None
    for now, then in zip(dealer.dealt, saved, strict=True):
        # Version 1.0 let a first draw repeat, and may have lost the seed that drew the word.
        drawn = then.given == now.first.given or (state["seed"] is None and now.source)
        given = then.given if drawn else now.spec.given
        if then != now.spec._replace(given=given, wording=then.wording):
            return None
    return plan


def _migrated(state: State) -> State:
    """Version 2 added `scratch`, what is written beside each answer, and the dealer's `seed`."""
    if state["version"] == 1:
        state |= {"version": 2, "scratch": {}}
        # It also reads `uncorrectable` as the double error that a secded question means by it.
        for index, (kind, *_) in enumerate(state["questions"]):
            if (kind, state["answers"][index]) == ("secded", "uncorrectable"):
                state["answers"][index] = "double"
    return {"seed": state["options"][5]} | state


def _options(plan: Plan) -> list[object]:
    pack, notation = plan.pack.name if plan.pack else None, plan.notation.as_choices()
    return [pack, notation, list(plan.kinds), plan.data_bits, plan.count, plan.seed, plan.minutes]
