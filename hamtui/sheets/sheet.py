"""A worksheet, before it is put in any format."""

import shlex
from collections import Counter
from dataclasses import replace
from typing import NamedTuple

from hamtui.codec.convention import first_side
from hamtui.files.text import one_line
from hamtui.quiz.dealer import Dealer
from hamtui.quiz.dice import Dice
from hamtui.quiz.kinds import ask
from hamtui.quiz.plan import Plan
from hamtui.quiz.question import Question
from hamtui.render.palette import to_ascii


class Item(NamedTuple):
    number: int
    kind: str
    question: Question

    @property
    def key(self) -> str:
        return f"Answer: {self.question.form.say(self.question.answer)}"


class Sheet(NamedTuple):
    title: str
    description: str
    convention: str
    command: str
    seed: int
    items: list[Item]


def make_sheet(plan: Plan, pack: str | None, form: str, ascii_only: bool) -> Sheet:
    spell = to_ascii if ascii_only else str
    seed = Dice().below(100_000) if plan.seed is None else plan.seed
    items = []
    for number, spec in enumerate(Dealer(replace(plan, seed=seed)).deal_all(), 1):
        question = ask(spec._replace(wording=spell(spec.wording)))
        steps = [step._replace(notes=tuple(map(spell, step.notes))) for step in question.steps]
        items.append(Item(number, spec.kind, replace(question, steps=steps)))

    words = ["hamtui", "worksheet", *plan.arguments(pack, seed), "--format", form]
    words += ["--ascii"] if ascii_only else []

    title, description = (
        (plan.pack.title, plan.pack.description) if plan.pack else ("Hamming codes", "")
    )
    texts = title, description, _convention(items), one_line(shlex.join(words))
    title, description, convention, command = map(spell, texts)
    return Sheet(title, description, convention, command, seed, items)


def _convention(items: list[Item]) -> str:
    """The commonest one. Each question states its own as well."""
    used = Counter(item.question.code.convention for item in items)
    most = used.most_common(1)[0][0]
    overall = {
        "none": "no overall bit",
        "end": "overall bit at the end",
        "zero": "overall bit at position 0",
    }
    text = f"{most.parity} parity, positions counted from the {first_side(most)}, "
    text += overall[most.overall]
    return text + (", except where a question says otherwise" if len(used) > 1 else "")
