"""The contents of a worksheet, which every output format is written from."""

import json
import shlex
import zlib
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

from hamtui.codec.wording import counted, numbered
from hamtui.files.text import safe_line
from hamtui.quiz.question import Question, QuestionSpec, answer_instruction, marks_text
from hamtui.quiz.selection.dealer import Dealer, DealtQuestion
from hamtui.quiz.selection.generator import question_key
from hamtui.quiz.selection.plan import Plan
from hamtui.quiz.stable_random import StableRandom
from hamtui.quiz.types import ask
from hamtui.render.palette import to_ascii
from hamtui.sheets.heading import split_statements
from hamtui.sheets.leaks import find_leaks, leak_warnings
from hamtui.sheets.versions import generate_versions, version_name

KEY_PLACES = ("end", "none", "only")  # the values of --key


class SheetOptions(NamedTuple):
    format: str = "md"
    key: str = "end"
    versions: int | None = None
    ascii_only: bool = False


class SheetQuestion(NamedTuple):
    number: int
    spec: QuestionSpec
    question: Question
    code_text: str  # what a paper says about the question's code, besides what its heading says

    @property
    def kind(self) -> str:
        return self.spec.kind

    @property
    def marks(self) -> float | None:
        return self.spec.marks

    def format_instruction(self, description: str) -> str:
        """Return the "Answer with ..." sentence for a paper.

        A pack's own task gets none, because it may be in another language.
        """
        return "" if self.question.task_is_from_pack else answer_instruction(description)

    @property
    def answer(self) -> str:
        """The answer as the key prints it."""
        return self.question.answer_format.display(self.question.answer)


class Paper(NamedTuple):
    """The questions that one student gets: one version of a sheet."""

    version: str  # empty on a sheet that has no versions
    rules: str  # what every question about a Hamming code would otherwise repeat
    questions: list[SheetQuestion]

    @property
    def version_label(self) -> str:
        return f"Version {self.version}" if self.version else ""

    @property
    def sheet_number(self) -> str:
        """A checksum of the questions, which pairs a paper with its key and reveals no answer.

        It is made from their data alone, so no change of wording affects it.
        """
        specs = (entry.spec for entry in self.questions)
        data = [[s.kind, s.notation.as_options(), dict(s.given), float(s.max_marks)] for s in specs]
        text = json.dumps(data, sort_keys=True)
        return f"{zlib.crc32(text.encode()) & 0xFFFF:04X}"


class Sheet(NamedTuple):
    title: str
    description: str
    summary: str  # the number of questions, marks and minutes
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
        _make_paper(version_name(index) if options.versions else "", specs, convert)
        for index, specs in enumerate(versions)
    ]
    arguments = [*plan.arguments(pack, seed), "--format", options.format]
    arguments += ["--versions", str(options.versions)] if options.versions else []
    arguments += ["--ascii"] if options.ascii_only else []
    return Sheet(
        title=convert(plan.pack.title if plan.pack else "Hamming codes"),
        description=convert(plan.pack.description if plan.pack else ""),
        summary=_summary(plan, papers[0].questions),
        arguments=list(map(convert, arguments)),
        seed=seed,
        key=options.key,
        papers=papers,
        notices=[
            *_repeat_notices(dealer.dealt),
            *_version_notices(plan, versions),
            *_leak_notices(plan, papers, dealer.dealt),
        ],
    )


def _make_paper(
    version: str, specs: Sequence[QuestionSpec], convert: Callable[[str], str]
) -> Paper:
    questions = [_printed_question(spec, convert) for spec in specs]
    rules, statements = split_statements(questions)
    entries = [
        SheetQuestion(number, spec, question, convert(statement))
        for number, (spec, question, statement) in enumerate(
            zip(specs, questions, statements, strict=True), 1
        )
    ]
    return Paper(version, convert(rules), entries)


def _printed_question(spec: QuestionSpec, convert: Callable[[str], str]) -> Question:
    question = ask(spec).without_placed_data
    return replace(
        question,
        prompt=convert(question.prompt),
        setting=convert(question.setting),
        task=convert(question.task),
        steps=[step._replace(notes=tuple(map(convert, step.notes))) for step in question.steps],
        facts=[fact._replace(value=convert(fact.value)) for fact in question.facts],
    )


def _summary(plan: Plan, entries: Sequence[SheetQuestion]) -> str:
    parts = [counted(len(entries), "question")]
    if marks := sum(entry.marks or 0 for entry in entries):
        parts.append(marks_text(marks))
    if plan.minutes:
        parts.append(counted(round(plan.minutes), "minute"))
    return ", ".join(parts)


def _repeat_notices(dealt: Sequence[DealtQuestion]) -> Iterator[str]:
    if numbers := [
        n for n, question in enumerate(dealt, 1) if question.is_repeat and question.generator
    ]:
        yield (
            f"An earlier question is repeated in {numbered('question', numbers)}, because there "
            "are too few different questions of that type and size. Ask for fewer questions, or "
            "for another number of data bits."
        )


def _version_notices(plan: Plan, versions: Sequence[Sequence[QuestionSpec]]) -> Iterator[str]:
    by_number = enumerate(zip(*versions, strict=True), 1)
    shared = [
        number for number, specs in by_number if len(set(map(question_key, specs))) < len(specs)
    ]
    fixed = [number for number in shared if plan.pack and plan.entries[number - 1].given]
    if fixed:
        yield (
            f"The pack fixes {numbered('question', fixed)}, so the versions do not differ there. "
            "To make a question vary, remove its given values from the pack."
        )
    if too_few := [number for number in shared if number not in set(fixed)]:
        yield (
            f"Some versions share {numbered('question', too_few)}, because there are too few "
            "different questions of that type and size."
        )


def _leak_notices(
    plan: Plan, papers: Sequence[Paper], dealt: Sequence[DealtQuestion]
) -> Iterator[str]:
    leaks = {
        paper.version: list(find_leaks([(e.spec, e.question) for e in paper.questions], dealt))
        for paper in papers
    }
    return leak_warnings(leaks, from_pack=plan.pack is not None)
