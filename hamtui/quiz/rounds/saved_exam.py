"""The format in which an unfinished exam is saved, and the search for one to resume."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Any

from hamtui.codec.errors import InputError
from hamtui.codec.notation import Notation
from hamtui.codec.options import apply_options
from hamtui.quiz.packs.pack import Pack
from hamtui.quiz.question import QuestionSpec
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
        "pack": plan.scored_pack_name,
        "minutes": plan.minutes,
        "index": 0,
        "questions": [[s.kind, s.notation.as_options(), s.given, s.prompt] for s in specs],
        "marks": [spec.marks for spec in specs],
        "tasks": [spec.task for spec in specs],
        "repeats": [index for index, dealt in enumerate(dealer.dealt) if dealt.is_repeat],
        "answers": [None] * len(specs),
        "seconds": [0.0] * len(specs),
        "scratch": {},
    }


def resumable(saved: Iterable[tuple[str, str]], plan: Plan) -> list[tuple[str, State]]:
    """Return the saved exams that began with the options of this plan, or all if it has none.

    Exams with answers come first, as a locked database may have let a later, empty one begin.
    """
    takes_any, found = plan == Plan(plan.notation, exam=True), []
    for name, text in saved:
        try:
            state = _migrated(json.loads(text))
            if state["version"] == VERSION and (takes_any or state["options"] == _options(plan)):
                found.append((not (any(state["answers"]) or state["scratch"]), name, state))
        except (ValueError, LookupError, TypeError):
            continue  # one that cannot be read is left where it is
    return [(name, state) for _, name, state in sorted(found, key=lambda exam: exam[0])]


def saved_specs(state: State) -> list[QuestionSpec]:
    """Return the questions of an exam. An earlier release may have saved no marks or tasks."""
    questions = state["questions"]
    marks = state.get("marks") or [None] * len(questions)
    tasks = state.get("tasks") or [""] * len(questions)
    return [
        QuestionSpec(name, apply_options(Notation(), choices), given, prompt, points, task)
        for (name, choices, given, prompt), points, task in zip(
            questions, marks, tasks, strict=True
        )
    ]


def original_plan(state: State, find_pack: FindPack) -> Plan | None:
    """Return the plan that began an exam, or None if its pack has gone or has changed.

    A pack whose wording alone has changed still counts as the same pack.
    """
    name, choices, type_names, data_bits, count, seed, minutes = state["options"]
    try:
        pack = None if name is None else find_pack(name)
        notation = apply_options(Notation(), choices)
        plan = Plan(notation, pack, tuple(type_names), data_bits, count, seed, True, minutes)
    except InputError:
        return None
    if pack is None:
        return plan
    dealer, saved = Dealer(replace(plan, seed=state["seed"])), saved_specs(state)
    if len(dealer.deal_all()) != len(saved):
        return None
    for dealt, old in zip(dealer.dealt, saved, strict=True):
        # Version 1.0 did not replace a repeat, and may have lost the seed of a generated word.
        is_first_try = old.given == dealt.first_spec.given or (
            state["seed"] is None and dealt.generator
        )
        given = old.given if is_first_try else dealt.spec.given
        if old != dealt.spec._replace(given=given, prompt=old.prompt, task=old.task):
            return None
    return plan


def _migrated(state: State) -> State:
    """Return the state in version 2, which added `scratch` and the dealer's `seed`."""
    if state["version"] == 1:
        state |= {"version": 2, "scratch": {}}
        # In a secded question, version 2 stores `uncorrectable` as `double`.
        for index, (type_name, *_) in enumerate(state["questions"]):
            if (type_name, state["answers"][index]) == ("secded", "uncorrectable"):
                state["answers"][index] = "double"
    return {"seed": state["options"][5]} | state


def _options(plan: Plan) -> list[object]:
    pack, notation = plan.pack.name if plan.pack else None, plan.notation.as_options()
    return [pack, notation, list(plan.kinds), plan.data_bits, plan.count, plan.seed, plan.minutes]
