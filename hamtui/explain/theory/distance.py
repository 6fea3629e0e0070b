"""Finding a minimum distance: from a list of words, from the codewords, or from H."""

from functools import reduce
from itertools import combinations
from math import comb

from hamtui.codec.analysis.bounds import error_pattern_counts
from hamtui.codec.analysis.properties import CodeProperties
from hamtui.codec.analysis.weights import (
    dual_is_smaller,
    dual_weight_distribution,
    row_sums,
    weight_distribution,
)
from hamtui.codec.analysis.word_list import WordList, hamming_distance
from hamtui.codec.bits import transposed, xor
from hamtui.codec.code import Code
from hamtui.codec.wording import counted, format_run, listed
from hamtui.explain.math_text import MAX_TERMS, large_number_text
from hamtui.explain.step import Step

_MAX_TABLE_WORDS = 12
_MAX_TABLE_BITS = 32
_MAX_COLUMN_SETS = 40_000  # with more sets to try, the working names no columns of H


def pair_steps(word_list: WordList) -> list[Step]:
    """Return the steps that find the minimum distance by comparing every pair of words."""
    words, distance = word_list.words, word_list.distance
    one, other = (words[index] for index in word_list.closest_pair)
    difference = f"{one} ⊕ {other} = {xor(one, other)}, which has weight {distance:,}."
    rule = "The Hamming distance between two words is the number of positions in which they differ."
    if len(words) == 2:
        notes = rule, f"Their XOR has a 1 in each of those positions: {difference}"
        result = f"The Hamming distance is d = {distance:,}."
        return [Step("Compare", notes), Step("Result", (result,))]
    task = f"Find it for each of the {comb(len(words), 2):,} pairs."
    table: list[str] = []
    if len(words) <= _MAX_TABLE_WORDS and word_list.length <= _MAX_TABLE_BITS:
        task += " In the table, row 2 of column 1 compares words 2 and 1, and so on."
        table = [" " * (word_list.length + 4) + "".join(f"{n:>3}" for n in range(1, len(words)))]
        table += [
            f"{row + 1:>2}  {word}"
            + "".join(f"{hamming_distance(word, w):>3}" for w in words[:row])
            for row, word in enumerate(words)
        ]
    closest = (
        f"A closest pair is {difference}",
        f"No pair is closer, so the minimum distance is d = {distance:,}.",
    )
    return [Step("Compare", (rule, task), figure=tuple(table)), Step("Result", closest)]


def linear_step(word_list: WordList) -> Step:
    """Return the step that builds every sum of the words, until one is not in the list."""
    rule = "A code is linear if it has the all-zero word, and the XOR of any two of its words."
    if not word_list.weights[0]:
        return Step("Linear", (rule, "The all-zero word is missing, so the code is not linear."))
    words, sums, basis, lines = set(word_list.words), ["0" * word_list.length], [], []
    for word in word_list.words:
        if word in sums:
            continue
        totals = {other: xor(other, word) for other in sums[1:]}
        for other, total in totals.items():
            lines.append(f"{other} ⊕ {word} = {total}")
            if total not in words:
                result = f"{lines[-1]}, which is not in the list. So the code is not linear."
                return Step("Linear", (rule, result))
        sums += [word, *totals.values()]
        basis.append(word)
    result = "The list has only the all-zero word and one other word, so the code is linear."
    if basis[1:]:
        result = (
            f"The list is exactly the 2^{len(basis)} = {len(sums):,} sums of {listed(basis)}. "
            "The XOR of two such sums is another one, so the code is linear."
        )
    is_small = len(sums) <= MAX_TERMS and word_list.length <= MAX_TERMS
    return Step("Linear", (rule, result), figure=tuple(lines) if is_small else ())


def perfect_list_step(word_list: WordList) -> Step:
    """Return the step that applies the Hamming bound to a code that need not be linear."""
    n, t, size = word_list.length, word_list.corrects, word_list.size
    counts = error_pattern_counts(n, t)
    each, total = large_number_text(sum(counts)), large_number_text(size * sum(counts))
    terms = f"{' + '.join(f'{count:,}' for count in counts)} = " if 0 < t < 5 else ""
    every = f"2^{n} = {2**n:,}" if n < 64 else f"2^{n}"
    outcome = "all of them, so the code is" if word_list.perfect else "fewer, so the code is not"
    notes = (
        f"The code corrects {counted(t, 'error')}. It is perfect if every possible word is within "
        f"distance {t:,} of a codeword. There are {every} possible words.",
        f"The number of words within distance {t:,} of one codeword is {terms}{each}.",
        f"For the {size:,} codewords, that gives {size:,} × {each} = {total} words. "
        f"That is {outcome} perfect.",
    )
    return Step("Perfect code", notes)


def nearest_step(word_list: WordList, received: str) -> Step:
    nearest, shown = word_list.nearest_words(received), word_list.words[: MAX_TERMS + 1]
    table = tuple(f"{word}  {hamming_distance(word, received):>2}" for word in shown)
    distance = hamming_distance(nearest[0], received)
    result = f"Only {nearest[0]} has the smallest distance, {distance:,}."
    if nearest[1:]:
        result = f"The smallest distance is {distance:,}, and {len(nearest):,} words have it."
    notes = f"Find the Hamming distance from the received word {received} to each word.", result
    return Step("Nearest", notes, figure=table if len(shown) <= MAX_TERMS else ())


def weight_steps(properties: CodeProperties) -> list[Step]:
    """Return the steps that find d from the weights of the code, or of its much smaller dual."""
    code, distance = properties.code, properties.minimum_distance
    if distance is None or properties.weight_distribution is None:
        return []
    rule = (
        "The XOR of two codewords is a sum of rows of G. So the minimum distance d is the lowest "
        "weight (number of 1s) of a non-zero sum of rows."
    )
    count = weight_distribution(code, up_to=distance)[distance]
    result = (
        f"The lowest weight of a non-zero sum is {distance}, and it occurs in "
        f"{counted(count, 'sum')}. So the minimum distance is d = {distance}."
    )
    return [*_weight_counting_steps(code, rule), Step("Distance", (result,))]


def _weight_counting_steps(code: Code, rule: str) -> list[Step]:
    n, k, r = code.length, code.data_bits, len(code.groups)
    if 2**k <= MAX_TERMS and n <= _MAX_TABLE_BITS:
        sums = row_sums([int(row, 2) for row in code.generator_matrix])
        rows = [(f"{d:0{k}b}", f"{s:0{n}b}", str(s.bit_count())) for d, s in enumerate(sums)]
        table = tuple(
            f"{data:<4}  {total:<{max(n, 3)}}  {weight:>6}"
            for data, total, weight in [("data", "sum", "weight"), *rows]
        )
        notes = rule, "For each data word, XOR the rows of G where the data has a 1."
        return [Step("Weights", notes, figure=table)]
    if not dual_is_smaller(code):
        return [Step("Weights", (rule, f"Find the weight of each of the {2**k:,} sums."))]
    counts = [f"B_{j} = {count:,}" for j, count in dual_weight_distribution(code).items()]
    dual = (
        f"The rows of H have only {2**r:,} sums, which form the dual code, so count those instead. "
        "Let B_j be the number of them that have weight j."
    )
    if len(counts) <= MAX_TERMS:
        dual += f" Then {listed(counts)}."
    identity = (
        f"Add B_j (1 - z)^j (1 + z)^({n} - j) for every j, and divide by {2**r:,}. By the "
        "MacWilliams identity, the coefficient of z^w is the number of sums of rows of G that have "
        "weight w."
    )
    return [Step("Weights", (rule, dual)), Step("MacWilliams", (identity,))]


def column_steps(code: Code, distance: int) -> list[Step]:
    """Return the steps that find d as the fewest columns of H that sum to zero."""
    rule = (
        "Take the positions where two codewords differ. The columns of H at those positions add "
        "up to zero. So the minimum distance d is the smallest number of columns of H that add up "
        "to zero."
    )
    if comb(code.length, distance) > _MAX_COLUMN_SETS:
        result = f"There are too many sets of columns to try by hand. hamtui finds d = {distance}."
        return [Step("Columns of H", (rule, result))]
    columns = dict(zip(code.positions, transposed(code.displayed_check_matrix), strict=True))
    values = {position: int(column, 2) for position, column in columns.items()}
    found = next(
        picked
        for picked in combinations(sorted(columns), distance)
        if not reduce(int.__xor__, map(values.__getitem__, picked))
    )
    if distance == 1:
        result = f"The column at position {found[0]} is zero, so the minimum distance is d = 1."
        return [Step("Columns of H", (rule, result))]
    total = f"{' ⊕ '.join(columns[position] for position in found)} = {'0' * len(code.groups)}"
    if code.overall_position is not None:
        total += " (the last bit of each column is in the overall row)"
    fewer = "No column is zero." if distance == 2 else "No column is zero, and no two are equal."
    if distance == 4 and "1" * code.length in code.displayed_check_matrix:
        fewer += " One row of H is all 1s, so the sum of any 3 columns has a 1 in that row."
    elif distance >= 4:
        sizes = listed(format_run(range(3, distance)), "or")
        fewer += f" Trying every set of {sizes} columns shows that none adds up to zero."
    notes = (
        rule,
        f"The columns at positions {listed(found)} add up to zero: {total}.",
        f"{fewer} So the minimum distance is d = {distance}.",
    )
    return [Step("Columns of H", notes)]
