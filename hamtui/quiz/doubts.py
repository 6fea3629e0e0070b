"""Likely slips in a pack that is sound: what its author should look at again."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress

from hamtui.codec.choosing import with_secded
from hamtui.codec.convention import first_side
from hamtui.codec.description import weakness
from hamtui.codec.errors import InputError, counted, listed
from hamtui.codec.notation import Notation
from hamtui.quiz.dealer import Dealer
from hamtui.quiz.dice import Dice
from hamtui.quiz.drawing import Asked
from hamtui.quiz.entries import Entry
from hamtui.quiz.kinds import KINDS, ask
from hamtui.quiz.packs import Pack
from hamtui.quiz.plan import Plan
from hamtui.quiz.question import Question, Spec

_USUAL_DATA_BITS = (4, 7, 8, 11, 16, 26, 32, 57, 64, 120, 128, 247, 256)
# Words with which a prompt asks for something, and not only introduces a question.
_ASKING = (
    r"\?|\b(syndrome|codewords?|encode|decode|detects?|corrects?|between|covers?|checks|reduce"
    r"|remainder|check bits|perfect)\b"
)
_SIDE = (
    r"\b(?:(?:position|bit) 1 (?:is )?(?:(?:on|at) )?(?:the )?|(?:counted|numbered) from the )"
    r"(left|right)"
)


def doubts_about(pack: Pack) -> list[str]:
    notes: dict[str, None] = {}
    for entry in pack.entries:
        entry.notation(Notation(), notes.setdefault)
    fixed, doubts, questions = Asked(), list(notes), []
    for number, entry in enumerate(pack.entries, 1):
        spec = Spec(entry.kind, entry.notation(Notation()), entry.given)
        question = ask(spec if entry.given else entry.source(Notation()).draw(Dice("sample")))
        found = [*_on_the_length(spec, question), *_on_the_prompt(entry, question)]
        if entry.given:
            if spec in fixed:
                found.append("It is the same as an earlier one. Change its word, or remove it.")
            fixed.add(spec)
        doubts += [f"question {number}: {doubt}" for doubt in found]
        questions.append(question)
    doubts += _on_the_convention("description", pack.description, questions)
    # A polynomial that only detects is a CRC, and no slip.
    own = (q.code for q in questions if q.is_about_a_word and not q.code.by_polynomial)
    return [*doubts, *dict.fromkeys(filter(None, map(weakness, own)))]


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
    if not (word and code.by_hamming) or code.data_bits in _USUAL_DATA_BITS:
        return
    with suppress(InputError):
        other = with_secded(spec.notation, not code.secded).code_of_length(len(word))
        if other.data_bits in _USUAL_DATA_BITS:
            ours, theirs = (f"({one.length},{one.data_bits})" for one in (code, other))
            has = f"Its {len(word)} bits are read as a {ours} word"
            if not code.secded:
                yield f"{has}, with no overall bit. If it is {theirs} SECDED, add secded = true."
            else:
                remedy = "add that bit" if spec.kind == "secded" else "add secded = false"
                yield f"{has}, with an overall bit. If it is a {theirs} word without one, {remedy}."


def _on_the_prompt(entry: Entry, question: Question) -> Iterator[str]:
    prompt, code, tasks = entry.wording.lower(), question.code, KINDS[entry.kind].tasks
    if tasks and not (entry.given or entry.task) and re.search(_ASKING, prompt):
        choices = listed((f'"{task}"' for task in tasks), "or")
        yield (
            f"The prompt asks for one thing, but the task of a {entry.kind} question varies. "
            f"To choose it, add given = {choices}."
        )
    if not question.convention:
        return
    yield from _on_the_convention("prompt", prompt, [question])
    if question.form.bits and re.search(r"\b(answer|give|write)\b[^.?]* in hex", prompt):
        yield "The prompt asks for hex, but the sheet and its key have bits. Ask for bits."
    sizes = {int(size) for size in re.findall(r"\b(\d{1,3}) (?:data|message) bits", prompt)}
    sizes |= {int(size) for size in re.findall(r"\(\d{1,3}, ?(\d{1,3})\)", prompt)}
    at_random = not (entry.given or entry.data_bits or len(KINDS[entry.kind].sizes[0]) == 1)
    if len(sizes) == 1 and (at_random or code.data_bits not in sizes):
        size = sizes.pop()
        has = "gets a random number" if at_random else f"has {code.data_bits}"
        remedy = "Check both" if entry.given else f"Add data_bits = {size}"
        yield f"The prompt speaks of {counted(size, 'data bit')}, but the question {has}. {remedy}."


def _on_the_convention(place: str, text: str, questions: Sequence[Question]) -> Iterator[str]:
    """Words that are true of none of the questions that they stand over."""
    conventions = [question.code.convention for question in questions if question.is_about_a_word]
    has = "the question has not" if place == "prompt" else "no question has"
    parities = set(re.findall(r"\b(odd|even)[ -]parity", text.lower()))
    if conventions and parities and parities.isdisjoint(one.parity for one in conventions):
        parity = parities.pop()
        yield f'The {place} says {parity} parity, and {has}. Add parity = "{parity}".'
    sides = set(re.findall(_SIDE, text.lower()))
    if conventions and sides and sides.isdisjoint(map(first_side, conventions)):
        side = sides.pop()
        order = "ltr" if side == "left" else "rtl"
        yield f'The {place} has positions from the {side}, and {has}. Add order = "{order}".'
