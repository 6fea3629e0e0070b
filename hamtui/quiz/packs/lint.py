"""Likely slips in a pack that is sound: what its author should look at again."""

from collections.abc import Iterator
from contextlib import suppress

from hamtui.codec.description import why_it_cannot_correct
from hamtui.codec.errors import InputError
from hamtui.codec.notation import Notation
from hamtui.codec.options import with_secded
from hamtui.quiz.packs.lint_prose import on_the_description, on_the_prompt
from hamtui.quiz.packs.pack import Pack
from hamtui.quiz.question import Question, Spec
from hamtui.quiz.selection.dealer import Dealer
from hamtui.quiz.selection.generator import AskedQuestions
from hamtui.quiz.selection.plan import Plan
from hamtui.quiz.types import QUESTION_TYPES, ask

_USUAL_DATA_BITS = (4, 7, 8, 11, 16, 26, 32, 57, 64, 120, 128, 247, 256)


def lint_pack(pack: Pack) -> list[str]:
    notes: dict[str, None] = {}
    for entry in pack.entries:
        entry.notation(Notation(), notes.setdefault)
    fixed, doubts, questions = AskedQuestions(), list(notes), []
    for number, entry in enumerate(pack.entries, 1):
        spec = entry.sample(Notation())
        question = ask(spec)
        found = list(_on_the_length(spec, question)) if entry.given else []
        found += on_the_prompt(entry, question)
        if entry.given:
            if spec in fixed:
                found.append("It is the same as an earlier one. Change its word, or remove it.")
            fixed.add(spec)
        doubts += [f"question {number}: {doubt}" for doubt in found]
        questions.append(question)
    doubts += on_the_description(pack, questions)
    # A polynomial that only detects is a CRC, and no slip.
    codes = (question.word_code for question in questions if question.is_about_a_word)
    own = (code for code in codes if not code.generator_polynomial)
    return [*doubts, *dict.fromkeys(filter(None, map(why_it_cannot_correct, own)))]


def too_few(pack: Pack) -> list[str]:
    """On generated questions that must repeat, found by dealing the pack."""
    plan = Plan(pack=pack, seed=0)
    dealer = Dealer(plan)
    dealer.deal_all()
    pairs = zip(plan.entries, dealer.dealt, strict=True)
    short = {id(entry) for entry, dealt in pairs if dealt.repeat and not entry.given}
    return [
        f"question {number}: There are too few different {entry.kind} questions of this size, so "
        "some will repeat. Ask fewer, or change data_bits."
        for number, entry in enumerate(pack.entries, 1)
        if id(entry) in short
    ]


def _on_the_length(spec: Spec, question: Question) -> Iterator[str]:
    """A word that would have a usual size with its overall bit the other way."""
    code, word = question.code, spec.given.get("received") or spec.given.get("word")
    if not (word and code and code.has_hamming_groups) or code.data_bits in _USUAL_DATA_BITS:
        return
    with suppress(InputError):
        other = with_secded(spec.notation, not code.secded).code_of_length(len(word))
        if other.data_bits in _USUAL_DATA_BITS:
            ours, theirs = (f"({one.length},{one.data_bits})" for one in (code, other))
            has = f"Its {len(word)} bits are read as a {ours} word"
            if not code.secded:
                yield f"{has}, with no overall bit. If it is {theirs} SECDED, add secded = true."
            else:
                always = QUESTION_TYPES[spec.kind].always_secded
                remedy = "add that bit" if always else "add secded = false"
                yield f"{has}, with an overall bit. If it is a {theirs} word without one, {remedy}."
