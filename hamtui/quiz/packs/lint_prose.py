"""Where a pack's own words seem to say something that is not true of its questions."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress

from hamtui.codec.convention import first_side
from hamtui.codec.errors import InputError
from hamtui.codec.notation import Notation
from hamtui.codec.polynomials import polynomial_text
from hamtui.codec.readers.polynomials import read_polynomial
from hamtui.codec.wording import counted, listed
from hamtui.quiz.packs.entries import PackEntry
from hamtui.quiz.packs.pack import Pack
from hamtui.quiz.question import Question, marks_text
from hamtui.quiz.types import QUESTION_TYPES

# Words with which a prompt asks for something, and not only introduces a question.
_ASKING = (
    r"\?|\b(syndrome|codewords?|encode|decode|detects?|corrects?|between|covers?|checks|reduce"
    r"|remainder|check bits|perfect)\b"
)
_SIDE = (
    r"\b(?:(?:position|bit) 1 (?:is )?(?:(?:on|at) )?(?:the )?"
    r"|(?:counted|numbered|(?:count|number) (?:the )?(?:bits|positions)) from the )(left|right)"
)
_TERM = r"(?:[a-z](?:\^\d+|[⁰¹²³⁴-⁹]+)?|1)(?!\w)"
_WORD_AFTER = {"data": "data|encode", "received": "received|decode"}


def on_the_description(pack: Pack, questions: Sequence[Question]) -> Iterator[str]:
    text = pack.description.lower()
    yield from _on_the_convention("description", text, questions)
    total = pack.marks or pack.total
    said = re.findall(r"\b(?:total(?: of|:)?|out of) (\d{1,6}(?:\.\d+)?) marks", text)
    if said and round(total, 2) not in map(float, said):
        yield f"The description has {said[0]} marks, and the questions {total:g}. Check both."
    said = re.findall(r"\b(?:time(?: allowed)?:?|you have) (\d{1,6}) minutes", text)
    if said and pack.minutes and pack.minutes not in map(int, said):
        yield f"The description has {said[0]} minutes, and the exam {pack.minutes}. Check both."


def on_the_prompt(entry: PackEntry, question: Question) -> Iterator[str]:
    prompt, tasks = entry.wording.lower(), QUESTION_TYPES[entry.kind].tasks
    if tasks and not (entry.given or entry.task) and re.search(_ASKING, prompt):
        choices = listed((f'"{task}"' for task in tasks), "or")
        yield (
            f"The prompt asks for one thing, but the task of a {entry.kind} question varies. "
            f"To choose it, add given = {choices}."
        )
    said = re.findall(r"[\[(](\d{1,4}(?:\.\d+)?) marks?[\])]", prompt)
    if entry.marks and said and entry.marks != sum(map(float, said)):
        yield f"The prompt's marks are not the question's {marks_text(entry.marks)}. Check both."
    if not question.has_convention:
        return
    yield from _on_the_convention("prompt", prompt, [question])
    yield from _on_the_word(entry, prompt)
    yield from _on_the_polynomial(entry, prompt, question)
    yield from _on_the_size(entry, prompt, question)
    if question.answer_format.bits and re.search(
        r"\b(answer|give|write)\b[^.?]{0,80} in hex", prompt
    ):
        yield "The prompt asks for hex, but the sheet and its key have bits. Ask for bits."


def _on_the_word(entry: PackEntry, prompt: str) -> Iterator[str]:
    for key, nouns in _WORD_AFTER.items():
        ours = entry.given.get(key, "")
        words = re.findall(rf"\b(?:{nouns})(?: word| bits)?(?: is)?:? ([01]{{4,}})\b", prompt)
        if ours not in prompt and (others := [word for word in words if len(word) == len(ours)]):
            yield f"The prompt has the word {others[0]}, but {key} is {ours}. Check both."


def _on_the_polynomial(entry: PackEntry, prompt: str, question: Question) -> Iterator[str]:
    found = re.search(rf"\bg ?\([a-z]\) ?= ?({_TERM}(?: ?\+ ?{_TERM})+)", prompt)
    if not found or not (generator := question.word_code.generator_polynomial):
        return
    with suppress(InputError):
        theirs, stated = read_polynomial(found[1]).value, entry.notation(Notation()).polynomial
        if theirs != generator.value or not (stated or entry.given):
            remedy = "Check both" if stated else f'Add polynomial = "{polynomial_text(theirs)}"'
            yield f"The prompt names a g(x) that the question is not sure to have. {remedy}."


def _on_the_size(entry: PackEntry, prompt: str, question: Question) -> Iterator[str]:
    code, stated = question.word_code, bool(entry.given or entry.data_bits)
    if "shorten" in prompt:  # it names the code that this one is cut from
        return
    sizes = {int(size) for size in re.findall(r"\b(\d{1,3}) (?:data|message) bits", prompt)}
    sizes |= {int(size) for size in re.findall(r"\(\d{1,3}, ?(\d{1,3})\)", prompt)}
    at_random = not (stated or len(QUESTION_TYPES[entry.kind].sizes[0]) == 1)
    if len(sizes) == 1 and (at_random or code.data_bits not in sizes):
        size = sizes.pop()
        has = "gets a random number" if at_random else f"has {code.data_bits}"
        remedy = "Check both" if stated else f"Add data_bits = {size}"
        yield f"The prompt speaks of {counted(size, 'data bit')}, but the question {has}. {remedy}."
    lengths = re.findall(r"\b(\d{1,3})-bit (?:hamming )?codeword", prompt)
    if lengths and not at_random and str(code.length) not in lengths:
        yield (
            f"The prompt speaks of a codeword of {lengths[0]} bits, but {code.data_bits} data bits "
            f"make one of {code.length}. Check both."
        )


def _on_the_convention(place: str, text: str, questions: Sequence[Question]) -> Iterator[str]:
    """Words that are true of none of the questions that they stand over."""
    conventions = [q.word_code.convention for q in questions if q.is_about_a_word]
    has = "the question has not" if place == "prompt" else "no question has"
    parities = set(re.findall(r"\b(odd|even)[ -]parity", text))
    if conventions and parities and parities.isdisjoint(one.parity for one in conventions):
        parity = parities.pop()
        yield f'The {place} says {parity} parity, and {has}. Add parity = "{parity}".'
    sides = set(re.findall(_SIDE, text))
    if conventions and sides and sides.isdisjoint(map(first_side, conventions)):
        side = sides.pop()
        order = "ltr" if side == "left" else "rtl"
        yield f'The {place} has positions from the {side}, and {has}. Add order = "{order}".'
