"""The contents of a worksheet, which every output format is written from."""

import shlex
import zlib
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

from hamtui.codec.convention import numbering_side
from hamtui.codec.wording import counted, numbered
from hamtui.files.text import safe_line
from hamtui.quiz.question import ConventionScope, Question, QuestionSpec, marks_text
from hamtui.quiz.selection.dealer import Dealer, DealtQuestion
from hamtui.quiz.selection.generator import question_key
from hamtui.quiz.selection.plan import Plan
from hamtui.quiz.stable_random import StableRandom
from hamtui.quiz.types import ask
from hamtui.render.palette import to_ascii
from hamtui.sheets.versions import generate_versions, version_name

KEY_PLACES = ("end", "none", "only")  # the values of --key
_OVERALL_SENTENCES = {
    "none": "There is no overall parity bit.",
    "end": "The overall parity bit has the last position.",
    "zero": "The overall parity bit is at position 0.",
}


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
        """The answer as the key prints it."""
        return self.question.answer_format.display(self.question.answer)


class Paper(NamedTuple):
    """The questions that one student gets: one version of a sheet."""

    version: str  # empty on a sheet that has no versions
    questions: list[SheetQuestion]

    @property
    def version_label(self) -> str:
        return f"Version {self.version}" if self.version else ""

    @property
    def sheet_number(self) -> str:
        """A checksum of the questions, which pairs a paper with its key and reveals no answer."""
        questions = (entry.question for entry in self.questions)
        text = repr([(q.task, *(fact.value for fact in q.facts)) for q in questions])
        return f"{zlib.crc32(text.encode()) & 0xFFFF:04X}"


class Sheet(NamedTuple):
    title: str
    description: str
    summary: str  # the number of questions, marks and minutes
    convention: str  # the part of the convention that every question shares
    arguments: list[str]  # the arguments that make this sheet again, without --key
    seed: int
    key: str  # one of `KEY_PLACES`
    papers: list[Paper]
    notices: list[str]  # warnings for the teacher, which are not on the sheet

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
        return safe_line(shlex.join(["hamtui", "worksheet", *self.arguments, *key_flag]))


def make_sheet(plan: Plan, pack: str | None, options: SheetOptions) -> Sheet:
    """Generate a sheet. `pack` is the name or path of the plan's pack, as the user gave it."""
    convert = to_ascii if options.ascii_only else str
    seed = StableRandom().below(100_000) if plan.seed is None else plan.seed
    dealer = Dealer(replace(plan, seed=seed))
    versions = [dealer.deal_all()]
    if options.versions:
        versions = list(islice(generate_versions(dealer.dealt, seed), options.versions))
    papers = [
        Paper(version_name(index) if options.versions else "", _sheet_questions(specs, convert))
        for index, specs in enumerate(versions)
    ]
    arguments = [*plan.arguments(pack, seed), "--format", options.format]
    arguments += ["--versions", str(options.versions)] if options.versions else []
    arguments += ["--ascii"] if options.ascii_only else []
    return Sheet(
        title=convert(plan.pack.title if plan.pack else "Hamming codes"),
        description=convert(plan.pack.description if plan.pack else ""),
        summary=_summary(plan, papers[0].questions),
        convention=_shared_convention([entry.question for entry in papers[0].questions]),
        arguments=list(map(convert, arguments)),
        seed=seed,
        key=options.key,
        papers=papers,
        notices=[*_repeat_notices(dealer.dealt), *_version_notices(plan, versions)],
    )


def _sheet_questions(
    specs: Sequence[QuestionSpec], convert: Callable[[str], str]
) -> list[SheetQuestion]:
    entries = []
    for number, spec in enumerate(specs, 1):
        question = ask(spec._replace(prompt=convert(spec.prompt))).without_placed_data
        steps = [step._replace(notes=tuple(map(convert, step.notes))) for step in question.steps]
        facts = [fact._replace(value=convert(fact.value)) for fact in question.facts]
        question = replace(question, steps=steps, facts=facts)
        entries.append(SheetQuestion(number, spec.kind, question, spec.marks))
    return entries


def _summary(plan: Plan, entries: Sequence[SheetQuestion]) -> str:
    parts = [counted(len(entries), "question")]
    if marks := sum(entry.marks or 0 for entry in entries):
        parts.append(marks_text(marks))
    if plan.minutes:
        parts.append(counted(round(plan.minutes), "minute"))
    return ", ".join(parts)


def _shared_convention(questions: Sequence[Question]) -> str:
    """Return sentences on the convention that are true of every question that has one."""
    codes = [question.required_code for question in questions if question.has_convention]
    word_codes = [question.required_code for question in questions if question.is_about_a_word]
    sentences: list[str | None] = []  # None for a point on which the questions differ
    if any(code.has_hamming_groups or code.odd_parity for code in word_codes):
        parity, *others = {code.convention.parity for code in word_codes}
        has_mask = any(code.inversion_mask for code in word_codes)
        sentences.append(None if others or has_mask else f"Parity is {parity}.")
    if any(question.scope is ConventionScope.FULL for question in questions):
        mixed = len({code.convention.order for code in word_codes}) > 1
        side = numbering_side(word_codes[0].convention)
        sentences.append(None if mixed else f"Positions are counted from the {side}.")
    if any(code.has_hamming_groups or code.secded for code in codes):
        mixed = len({code.convention.overall for code in codes}) > 1
        sentences.append(None if mixed else _OVERALL_SENTENCES[codes[0].convention.overall])
    if not any(sentences):
        return "Each question states its own." if codes else ""
    if None in sentences:
        sentences.append("Each question states the rest.")
    return " ".join(filter(None, sentences))


def _repeat_notices(dealt: Sequence[DealtQuestion]) -> Iterator[str]:
    if numbers := [
        n for n, question in enumerate(dealt, 1) if question.is_repeat and question.generator
    ]:
        yield (
            f"There is a repeat in {numbered('question', numbers)}, as no different question of "
            "that kind and size is left. Ask for fewer, or for another size."
        )


def _version_notices(plan: Plan, versions: Sequence[Sequence[QuestionSpec]]) -> Iterator[str]:
    by_number = enumerate(zip(*versions, strict=True), 1)
    shared = [
        number for number, specs in by_number if len(set(map(question_key, specs))) < len(specs)
    ]
    fixed = [number for number in shared if plan.pack and plan.entries[number - 1].given]
    if fixed:
        yield (
            f"The pack fixes {numbered('question', fixed)}, so every version has the same. "
            "Leave out a question's word to make it vary."
        )
    if too_few := [number for number in shared if number not in set(fixed)]:
        yield (
            f"Some versions share {numbered('question', too_few)}, as there are too few different "
            "ones of that task and size."
        )
