"""A worksheet, before it is put in any format."""

import shlex
import zlib
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

from hamtui.codec.wording import counted, numbered
from hamtui.files.text import one_line
from hamtui.quiz.question import Question, Spec, marks_text
from hamtui.quiz.selection.dealer import Dealer, Dealt
from hamtui.quiz.selection.generator import identity
from hamtui.quiz.selection.plan import Plan
from hamtui.quiz.stable_random import StableRandom
from hamtui.quiz.types import ask
from hamtui.render.palette import to_ascii
from hamtui.sheets.heading import shared_convention
from hamtui.sheets.versions import version_name, versions_of

KEYS = ("end", "none", "only")


class SheetOptions(NamedTuple):
    format: str = "md"
    key: str = "end"
    versions: int | None = None
    ascii_only: bool = False


class SheetQuestion(NamedTuple):
    number: int
    kind: str
    question: Question
    marks: float | None

    @property
    def answer(self) -> str:
        """As the key words it."""
        return self.question.answer_format.say(self.question.answer)


class Paper(NamedTuple):
    version: str  # empty on a sheet that has no versions
    items: list[SheetQuestion]

    @property
    def mark(self) -> str:
        return f"Version {self.version}" if self.version else ""

    @property
    def stamp(self) -> str:
        """The same on a paper and on its key, which may be printed apart. It tells no answer."""
        questions = (item.question for item in self.items)
        text = repr([(q.task, *(fact.value for fact in q.facts)) for q in questions])
        return f"{zlib.crc32(text.encode()) & 0xFFFF:04X}"


class Sheet(NamedTuple):
    title: str
    description: str
    terms: str  # how many questions, marks and minutes
    convention: str  # what holds in every question
    arguments: list[str]  # that make it again, less --key
    seed: int
    key: str
    papers: list[Paper]
    notices: list[str]  # for whoever makes it

    @property
    def has_questions(self) -> bool:
        return self.key != "only"

    @property
    def has_key(self) -> bool:
        return self.key != "none"

    @property
    def command(self) -> str:
        return self.command_for(self.key)

    def command_for(self, key: str) -> str:
        key_flag = [] if key == "end" else ["--key", key]
        return one_line(shlex.join(["hamtui", "worksheet", *self.arguments, *key_flag]))


def make_sheet(plan: Plan, pack: str | None, options: SheetOptions) -> Sheet:
    """`pack` is the name or path by which the plan's pack was asked for."""
    spell = to_ascii if options.ascii_only else str
    seed = StableRandom().below(100_000) if plan.seed is None else plan.seed
    dealer = Dealer(replace(plan, seed=seed))
    versions = [dealer.deal_all()]
    if options.versions:
        versions = list(islice(versions_of(dealer.dealt, seed), options.versions))
    papers = [
        Paper(version_name(index) if options.versions else "", _items(specs, spell))
        for index, specs in enumerate(versions)
    ]
    arguments = [*plan.arguments(pack, seed), "--format", options.format]
    arguments += ["--versions", str(options.versions)] if options.versions else []
    arguments += ["--ascii"] if options.ascii_only else []
    return Sheet(
        title=spell(plan.pack.title if plan.pack else "Hamming codes"),
        description=spell(plan.pack.description if plan.pack else ""),
        terms=_terms(plan, papers[0].items),
        convention=shared_convention([item.question for item in papers[0].items]),
        arguments=list(map(spell, arguments)),
        seed=seed,
        key=options.key,
        papers=papers,
        notices=[*_on_repeats(dealer.dealt), *_on_versions(plan, versions)],
    )


def _items(specs: Sequence[Spec], spell: Callable[[str], str]) -> list[SheetQuestion]:
    items = []
    for number, spec in enumerate(specs, 1):
        question = ask(spec._replace(wording=spell(spec.wording))).unaided
        steps = [step._replace(notes=tuple(map(spell, step.notes))) for step in question.steps]
        facts = [fact._replace(value=spell(fact.value)) for fact in question.facts]
        question = replace(question, steps=steps, facts=facts)
        items.append(SheetQuestion(number, spec.kind, question, spec.marks))
    return items


def _terms(plan: Plan, items: Sequence[SheetQuestion]) -> str:
    terms = [counted(len(items), "question")]
    if marks := sum(item.marks or 0 for item in items):
        terms.append(marks_text(marks))
    if plan.minutes:
        terms.append(counted(round(plan.minutes), "minute"))
    return ", ".join(terms)


def _on_repeats(dealt: Sequence[Dealt]) -> Iterator[str]:
    if numbers := [number for number, one in enumerate(dealt, 1) if one.repeat and one.source]:
        yield (
            f"There is a repeat in {numbered('question', numbers)}, as no different question of "
            "that kind and size is left. Ask for fewer, or for another size."
        )


def _on_versions(plan: Plan, versions: Sequence[Sequence[Spec]]) -> Iterator[str]:
    places = enumerate(zip(*versions, strict=True), 1)
    alike = [number for number, specs in places if len(set(map(identity, specs))) < len(specs)]
    fixed = [number for number in alike if plan.pack and plan.entries[number - 1].given]
    if fixed:
        yield (
            f"The pack fixes {numbered('question', fixed)}, so every version has the same. "
            "Leave out a question's word to make it vary."
        )
    if few := [number for number in alike if number not in set(fixed)]:
        yield (
            f"Some versions share {numbered('question', few)}, as there are too few different "
            "ones of that task and size."
        )
