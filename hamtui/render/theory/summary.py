"""The labelled lines that summarise a code, or a list of words."""

from hamtui.codec.analysis.properties import CodeProperties
from hamtui.codec.analysis.word_list import WordList, hamming_distance
from hamtui.codec.definitions.from_checks import MAX_CHECKS
from hamtui.codec.description import describe
from hamtui.codec.wording import counted, listed
from hamtui.explain.math_text import terms_text
from hamtui.explain.theory.capability import capability_text, decoder_text
from hamtui.render.text import Line, Span, wrap

_NAME_WIDTH = 11


def rate_text(rate: float) -> str:
    """Return a rate to three significant figures, or to six if three would round it to 1."""
    return f"{rate:.{3 if rate < 0.9995 else 6}g}"


def code_summary(properties: CodeProperties, width: int) -> list[Line]:
    code, distance = properties.code, properties.minimum_distance
    n, k, r = code.length, code.data_bits, len(code.groups)
    facts = {"Code": describe(code)}
    if generator := code.generator_polynomial:
        facts[f"g({generator.letter})"] = terms_text(generator.value, generator)
    if code.given_names:
        facts["Bit order"] = " ".join(code.given_names)
    facts["Size"] = (
        f"n = {n:,} bits, with k = {counted(k, 'data bit')} and r = {counted(r, 'parity bit')}"
    )
    facts["Rate"] = f"k/n = {k}/{n} = {rate_text(k / n)}"
    if distance:
        facts["Distance"] = f"minimum distance d = {distance}"
        facts["Errors"] = capability_text(distance)
        facts["Decoder"] = decoder_text(distance)
    else:
        facts["Distance"] = (
            f"minimum distance d >= {properties.distance_lower_bound} "
            "(the code is too large for hamtui to find the exact value)"
        )
    facts |= {"Perfect": _perfect_text(properties.perfect), "Type": _type_text(properties)}
    if code.offset:
        causes = {"odd parity": code.offset != code.inversion_mask, "the mask": code.inversion_mask}
        facts["Added"] = (
            f"{code.offset:0{n}b} (because of {listed(c for c in causes if causes[c])}, each "
            "codeword is a sum of rows of G XORed with this word)"
        )
    return _fact_lines(facts, width)


def word_list_summary(word_list: WordList, received: str | None, width: int) -> list[Line]:
    distance, length = word_list.distance, word_list.length
    facts = {"Words": f"{len(word_list.words):,} words of {counted(length, 'bit')}"}
    if not is_shown_as_code(word_list, received):
        facts["Distance"] = f"Hamming distance d = {distance}"
        if distance:
            facts["As a code"] = capability_text(distance)
    elif distance:
        facts["Rate"] = f"log2({word_list.size:,}) / {length:,} = {rate_text(word_list.rate)}"
        facts["Distance"] = f"minimum distance d = {distance}"
        facts["Errors"] = capability_text(distance)
        facts["Linear"] = _linear_text(word_list)
        facts["Perfect"] = _perfect_text(word_list.perfect)
    else:  # a list that has the same word twice is not a code
        first, second = (index + 1 for index in word_list.closest_pair)
        facts["Distance"] = f"d = 0, because words {first} and {second} are the same"
    if received:
        nearest = word_list.nearest_words(received)
        errors = hamming_distance(nearest[0], received)
        tie = " (a tie, so the received word cannot be decoded)" if nearest[1:] else ""
        facts["Nearest"] = f"{listed(nearest)}, at Hamming distance {errors}{tie}"
    return _fact_lines(facts, width)


def is_shown_as_code(word_list: WordList, received: str | None) -> bool:
    """Return whether the words are described as a code, and not just as a pair to compare."""
    return len(word_list.words) > 2 or bool(received)


def _fact_lines(facts: dict[str, str], width: int) -> list[Line]:
    return [
        line
        for name, text in facts.items()
        for line in wrap([Span(f"{name}:".ljust(_NAME_WIDTH)), Span(text)], width, _NAME_WIDTH)
    ]


def _perfect_text(perfect: bool) -> str:
    if perfect:
        return "yes (the code meets the Hamming bound with equality)"
    return "no (the code does not meet the Hamming bound with equality)"


def _linear_text(word_list: WordList) -> str:
    if not word_list.weights[0]:
        return "no (the all-zero word is not in the list)"
    if word_list.generator is None:
        return "no (the XOR of two of the words is not always in the list)"
    if not 0 < word_list.length - len(word_list.generator) <= MAX_CHECKS:
        return "yes"  # hamtui code would not accept its generator matrix
    return f"yes (to see more, run hamtui code --generator {','.join(word_list.generator)})"


def _type_text(properties: CodeProperties) -> str:
    n, r, distance = (
        properties.code.length,
        len(properties.code.groups),
        properties.minimum_distance,
    )
    if properties.is_hamming:
        return f"Hamming code (the columns of H are all the non-zero {r}-bit patterns)"
    if distance == 3:
        return f"shortened Hamming code (the full code with r = {r} has n = {2**r - 1:,})"
    if distance == 4 and properties.code.secded:
        short = "" if n == 2 ** (r - 1) else "shortened "
        return f"{short}extended Hamming code (a {short}Hamming code plus an overall parity bit)"
    if properties.distance_lower_bound == 3:  # the distance may be 3
        return f"not a full Hamming code (that would have n = 2^{r} - 1)"
    return "not a Hamming code (a Hamming code has minimum distance 3)"
