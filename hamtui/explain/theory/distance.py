"""Finding a minimum distance: from a list of words, from the codewords, or from H."""

from itertools import combinations

from hamtui.codec.analysis.properties import CodeProperties
from hamtui.codec.analysis.weights import dual_is_smaller, dual_weight_distribution, row_sums
from hamtui.codec.analysis.word_list import WordList, hamming_distance
from hamtui.codec.bits import transposed, xor
from hamtui.codec.code import Code
from hamtui.codec.wording import counted, listed
from hamtui.explain.math_text import MAX_TERMS
from hamtui.explain.step import Step

_MAX_TABLE_WORDS = 12
_MAX_TABLE_BITS = 32
_MAX_SEARCH_BITS = 32  # in a longer code, the columns of H that sum to zero are not searched for


def capability_text(distance: int) -> str:
    """Return a clause that says how many errors this minimum distance detects and corrects.

    >>> capability_text(4)
    'it detects 3 errors, or corrects 1 and detects 2'
    """
    if distance < 2:
        return "it detects no error for sure"
    corrects = (distance - 1) // 2
    text = f"it detects {counted(distance - 1, 'error')}"
    if not corrects:
        return f"{text}, and corrects none"
    both = "" if distance % 2 else f" and detects {corrects + 1}"
    return f"{text}, or corrects {corrects}{both}"


def capability_step(distance: int) -> Step:
    note = (
        f"Distance {distance} detects d - 1 = {distance - 1}, or corrects (d - 1) / 2, rounded "
        f"down: {(distance - 1) // 2}."
    )
    return Step("Errors", (note,))


def pair_steps(word_list: WordList) -> list[Step]:
    """Return the steps that find the minimum distance by comparing every pair of words."""
    words, (one, other) = (
        word_list.words,
        (word_list.words[index] for index in word_list.closest_pair),
    )
    ones = counted(word_list.distance, "one")
    closest = f"{one} ⊕ {other} = {xor(one, other)}, which has {ones}."
    if len(words) == 2:
        return [Step("Compare", (closest, f"So the distance is {word_list.distance}."))]
    table: list[str] = []
    if len(words) <= _MAX_TABLE_WORDS and word_list.length <= _MAX_TABLE_BITS:
        table = [" " * (word_list.length + 4) + "".join(f"{n:>3}" for n in range(1, len(words)))]
        table += [
            f"{row + 1:>2}  {word}"
            + "".join(f"{hamming_distance(word, w):>3}" for w in words[:row])
            for row, word in enumerate(words)
        ]
    pairs = len(words) * (len(words) - 1) // 2
    rule = f"For each of the {pairs:,} pairs, count the places in which they differ."
    return [
        Step("Every pair", (rule,), figure=tuple(table)),
        Step("The least", (closest, f"No pair is closer, so d = {word_list.distance}.")),
    ]


def nearest_step(word_list: WordList, received: str) -> Step:
    nearest, shown = word_list.nearest_words(received), word_list.words[: MAX_TERMS + 1]
    table = tuple(f"{word}  {hamming_distance(word, received):>2}" for word in shown)
    result = "One is nearest." if len(nearest) == 1 else "The nearest are tied."
    notes = f"Count the places in which each word differs from {received}.", result
    return Step("Nearest", notes, figure=table if len(shown) <= MAX_TERMS else ())


def weight_steps(properties: CodeProperties) -> list[Step]:
    """Return the steps that find d from the weights of the code, or of its much smaller dual."""
    code, distance = properties.code, properties.minimum_distance
    k, r = code.data_bits, len(code.groups)
    if distance is None or properties.weight_distribution is None:
        return []
    rule = "Two codewords differ by a sum of rows of G, so d is the least weight of such a sum."
    result = Step("The least", (f"Leaving out the word of zeros, it is d = {distance}.",))
    if 2**k <= MAX_TERMS and code.length <= _MAX_TABLE_BITS:
        sums = row_sums([int(row, 2) for row in code.generator_matrix])
        table = tuple(
            f"{data:0{k}b}  {codeword:0{code.length}b}  {codeword.bit_count():>2}"
            for data, codeword in enumerate(sums)
        )
        notes = rule, "The rows picked, their sum, its weight:"
        return [Step("Weights", notes, figure=table), result]
    if not dual_is_smaller(code):
        return [Step("Weights", (rule, f"Count the ones in each of the {2**k:,} sums.")), result]
    counts = [
        f"{count:,} of weight {weight}" for weight, count in dual_weight_distribution(code).items()
    ]
    dual = f"The rows of H have only {2**r:,} sums, the dual's words"
    dual += f": {listed(counts)}." if len(counts) <= MAX_TERMS else "."
    identity = (
        "With B_j of weight j there, the number of weight w here is the coefficient of z^w in "
        f"the sum of B_j (1 - z)^j (1 + z)^({code.length} - j), over {2**r:,}."
    )
    return [Step("Weights", (rule, dual)), Step("MacWilliams", (identity,)), result]


def column_steps(code: Code, distance: int) -> list[Step]:
    """Return the steps that find d as the fewest columns of H that sum to zero."""
    rule = "A codeword's ones pick columns of H that sum to zero, so d is the fewest that do."
    if code.length > _MAX_SEARCH_BITS or distance > 4:
        return [Step("Columns", (rule, f"Here that takes {distance}."))]
    columns = dict(zip(code.positions, transposed(code.displayed_check_matrix), strict=True))
    found = next(
        picked
        for picked in combinations(sorted(columns), distance)
        if all(bits.count("1") % 2 == 0 for bits in transposed([columns[p] for p in picked]))
    )
    fewer = ["no column is zero", "no two are equal", "no three sum to zero"][: distance - 1]
    total = " ⊕ ".join(columns[position] for position in found)
    example = f"Columns {listed(found)} do: {total} = {'0' * len(code.groups)}."
    if distance == 1:
        example = f"Column {found[0]} is zero by itself."
    result = f"But {listed(fewer)}, so" if fewer else "So"
    return [Step("Columns", (rule, example, f"{result} d = {distance}."))]
