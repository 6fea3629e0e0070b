"""Warnings about likely mistakes in a valid pack, including its description and its prompts."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress

from hamtui.codec.convention import numbering_side
from hamtui.codec.description import why_it_cannot_correct
from hamtui.codec.errors import InputError
from hamtui.codec.notation import Notation
from hamtui.codec.options import with_secded
from hamtui.codec.polynomials import format_polynomial
from hamtui.codec.readers.polynomials import read_polynomial
from hamtui.codec.wording import counted, listed
from hamtui.quiz.packs.entries import PackEntry
from hamtui.quiz.packs.pack import Pack
from hamtui.quiz.question import Question, QuestionSpec, marks_text
from hamtui.quiz.selection.dealer import Dealer
from hamtui.quiz.selection.generator import AskedQuestions
from hamtui.quiz.selection.plan import Plan
from hamtui.quiz.types import QUESTION_TYPES, ask

_USUAL_DATA_BITS = (4, 7, 8, 11, 16, 26, 32, 57, 64, 120, 128, 247, 256)
# Words with which a prompt asks for something, and does not only introduce a question.
_TASK_WORDS = (
    r"\?|\b(syndrome|codewords?|encode|decode|detects?|corrects?|between|covers?|checks|reduce"
    r"|remainder|check bits|perfect)\b"
)
_ASKS_FOR_HEX = r"\b(answer|give|write)\b[^.?]{0,80} in hex"
_SIDE = (
    r"\b(?:(?:position|bit) 1 (?:is )?(?:(?:on|at) )?(?:the )?"
    r"|(?:counted|numbered|(?:count|number) (?:the )?(?:bits|positions)) from the )(left|right)"
)
_TERM = r"(?:[a-z](?:\^\d+|[⁰¹²³⁴-⁹]+)?|1)(?!\w)"


def lint_pack(pack: Pack) -> list[str]:
    notes: dict[str, None] = {}
    for entry in pack.entries:
        entry.notation(Notation(), notes.setdefault)
    fixed, warnings, questions = AskedQuestions(), list(notes), []
    for number, entry in enumerate(pack.entries, 1):
        spec = entry.sample(Notation())
        question = ask(spec)
        found = list(_lint_length(spec, question)) if entry.given else []
        found += _lint_prompt(entry, question)
        if entry.given:
            if spec in fixed:
                found.append("It is the same as an earlier one. Change its word, or remove it.")
            fixed.add(spec)
        warnings += [f"question {number}: {warning}" for warning in found]
        questions.append(question)
    warnings += _lint_description(pack, questions)
    # A polynomial that only detects errors is a CRC, which is not a mistake.
    codes = (question.required_code for question in questions if question.is_about_a_word)
    other_codes = (code for code in codes if not code.generator_polynomial)
    return [*warnings, *dict.fromkeys(filter(None, map(why_it_cannot_correct, other_codes)))]


def lint_repeats(pack: Pack) -> list[str]:
    """Deal the pack, and return a warning for each entry whose generated questions repeat."""
    plan = Plan(pack=pack, seed=0)
    dealer = Dealer(plan)
    dealer.deal_all()
    pairs = zip(plan.entries, dealer.dealt, strict=True)
    repeating = {id(entry) for entry, dealt in pairs if dealt.is_repeat and not entry.given}
    return [
        f"question {number}: There are too few different {entry.kind} questions of this size, so "
        "some will repeat. Ask fewer, or change data_bits."
        for number, entry in enumerate(pack.entries, 1)
        if id(entry) in repeating
    ]


def _lint_length(spec: QuestionSpec, question: Question) -> Iterator[str]:
    """Warn if a word would have a usual size if its overall bit were added or removed."""
    question_type, code = QUESTION_TYPES[spec.kind], question.code
    word = next((v for key, v in spec.given.items() if question_type.keys[key].is_full_length), "")
    if not (word and code and code.has_hamming_groups) or code.data_bits in _USUAL_DATA_BITS:
        return
    with suppress(InputError):
        other = with_secded(spec.notation, not code.secded).code_of_length(len(word))
        if other.data_bits in _USUAL_DATA_BITS:
            size, usual = (f"({each.length},{each.data_bits})" for each in (code, other))
            start = f"Its {len(word)} bits are read as a {size} word"
            if not code.secded:
                yield f"{start}, with no overall bit. If it is {usual} SECDED, add secded = true."
            else:
                fix = "add that bit" if question_type.always_secded else "add secded = false"
                yield f"{start}, with an overall bit. If it is a {usual} word without one, {fix}."


def _lint_description(pack: Pack, questions: Sequence[Question]) -> Iterator[str]:
    text = pack.description.lower()
    yield from _lint_convention(text, questions, "description", "no question has")
    total = pack.total_marks or pack.question_count
    stated = re.findall(r"\b(?:total(?: of|:)?|out of) (\d{1,6}(?:\.\d+)?) marks", text)
    if stated and round(total, 2) not in map(float, stated):
        yield f"The description has {stated[0]} marks, and the questions {total:g}. Check both."
    stated = re.findall(r"\b(?:time(?: allowed)?:?|you have) (\d{1,6}) minutes", text)
    if stated and pack.minutes and pack.minutes not in map(int, stated):
        yield f"The description has {stated[0]} minutes, and the exam {pack.minutes}. Check both."


def _lint_prompt(entry: PackEntry, question: Question) -> Iterator[str]:
    prompt, tasks = entry.prompt.lower(), QUESTION_TYPES[entry.kind].task_keys
    if tasks and not (entry.given or entry.task) and re.search(_TASK_WORDS, prompt):
        choices = listed((f'"{task}"' for task in tasks), "or")
        yield (
            f"The prompt asks for one thing, but the task of a {entry.kind} question varies. "
            f"To choose it, add given = {choices}."
        )
    stated = re.findall(r"[\[(](\d{1,4}(?:\.\d+)?) marks?[\])]", prompt)
    if entry.marks and stated and entry.marks != sum(map(float, stated)):
        yield f"The prompt's marks are not the question's {marks_text(entry.marks)}. Check both."
    if not question.has_convention:
        return
    yield from _lint_convention(prompt, [question], "prompt", "the question has not")
    yield from _lint_word(entry, prompt)
    yield from _lint_polynomial(entry, prompt, question)
    yield from _lint_size(entry, prompt, question)
    if question.answer_format.bit_count and re.search(_ASKS_FOR_HEX, prompt):
        yield "The prompt asks for hex, but the sheet and its key have bits. Ask for bits."


def _lint_word(entry: PackEntry, prompt: str) -> Iterator[str]:
    for key, value in entry.given.items():
        if not (nouns := QUESTION_TYPES[entry.kind].keys[key].prompt_nouns):
            continue
        words = re.findall(rf"\b(?:{nouns})(?: word| bits)?(?: is)?:? ([01]{{4,}})\b", prompt)
        if value not in prompt and (others := [word for word in words if len(word) == len(value)]):
            yield f"The prompt has the word {others[0]}, but {key} is {value}. Check both."


def _lint_polynomial(entry: PackEntry, prompt: str, question: Question) -> Iterator[str]:
    match = re.search(rf"\bg ?\([a-z]\) ?= ?({_TERM}(?: ?\+ ?{_TERM})+)", prompt)
    if not match or not (generator := question.required_code.generator_polynomial):
        return
    with suppress(InputError):
        named, pack_g = (read_polynomial(match[1]).value, entry.notation(Notation()).polynomial)
        if named != generator.value or not (pack_g or entry.given):
            remedy = "Check both" if pack_g else f'Add polynomial = "{format_polynomial(named)}"'
            yield f"The prompt names a g(x) that the question is not sure to have. {remedy}."


def _lint_size(entry: PackEntry, prompt: str, question: Question) -> Iterator[str]:
    code, is_set = question.required_code, bool(entry.given or entry.data_bits)
    if "shorten" in prompt:  # it gives the size of the code before shortening
        return
    sizes = {int(size) for size in re.findall(r"\b(\d{1,3}) (?:data|message) bits", prompt)}
    sizes |= {int(size) for size in re.findall(r"\(\d{1,3}, ?(\d{1,3})\)", prompt)}
    is_random = not (is_set or len(QUESTION_TYPES[entry.kind].sizes[0]) == 1)
    if len(sizes) == 1 and (is_random or code.data_bits not in sizes):
        size = sizes.pop()
        has = "gets a random number" if is_random else f"has {code.data_bits}"
        remedy = "Check both" if is_set else f"Add data_bits = {size}"
        yield f"The prompt speaks of {counted(size, 'data bit')}, but the question {has}. {remedy}."
    lengths = re.findall(r"\b(\d{1,3})-bit (?:hamming )?codeword", prompt)
    if lengths and not is_random and str(code.length) not in lengths:
        yield (
            f"The prompt speaks of a codeword of {lengths[0]} bits, but {code.data_bits} data bits "
            f"make one of {code.length}. Check both."
        )


def _lint_convention(
    text: str, questions: Sequence[Question], place: str, denial: str
) -> Iterator[str]:
    """Warn if the text states a parity or an order that none of the questions has."""
    conventions = [q.required_code.convention for q in questions if q.is_about_a_word]
    parities = set(re.findall(r"\b(odd|even)[ -]parity", text))
    if conventions and parities and parities.isdisjoint(each.parity for each in conventions):
        parity = parities.pop()
        yield f'The {place} says {parity} parity, and {denial}. Add parity = "{parity}".'
    sides = set(re.findall(_SIDE, text))
    if conventions and sides and sides.isdisjoint(map(numbering_side, conventions)):
        side = sides.pop()
        order = "ltr" if side == "left" else "rtl"
        yield f'The {place} has positions from the {side}, and {denial}. Add order = "{order}".'
