"""Steps on counting error patterns, the Hamming bound and perfect codes."""

from math import comb

from hamtui.codec.analysis.bounds import error_pattern_counts, min_parity_bits, spare_syndromes
from hamtui.learn.exercise import LessonStep, multiple_choice
from hamtui.learn.glossary import TERMS


def bound_steps() -> list[LessonStep]:
    return [_patterns_step(), _bound_step(), _perfect_step()]


def _count_text(length: int, errors: int) -> str:
    counts = error_pattern_counts(length, errors)
    return f"{' + '.join(map(str, counts))} = {sum(counts)}"


def _patterns_step() -> LessonStep:
    answer = str(comb(7, 2))
    replies = {
        "14": "That is 7 × 2. Put n = 7 into the formula for C(n,2).",
        answer: f"C(7,2) = 7 × 6 / 2 = {answer}. There are 7 positions for one error and 6 for the "
        "other. You divide by 2 because their order does not matter.",
        "42": "7 × 6 counts every pair of positions twice, so divide it by 2.",
        "49": "That is 7 × 7, but the two errors must be at different positions.",
    }
    return LessonStep(
        "patterns",
        "Count error patterns",
        [
            TERMS["error pattern"],
            "For example, 0100100 is a pattern of two errors in 7 bits.",
            TERMS["binomial coefficient"],
            "So there are C(n,j) patterns of exactly j errors in n bits.",
        ],
        "Choose the number of patterns of exactly two errors in 7 bits.",
        *multiple_choice(
            "Binomial coefficients",
            ["C(n,1) = n", "C(n,2) = n × (n - 1) / 2", "C(n,3) = n × (n - 1) × (n - 2) / 6"],
            replies,
            answer,
        ),
    )


def _bound_step() -> LessonStep:
    k, t, tried = 4, 2, range(4, 8)
    fewest = min_parity_bits(k, t)

    def reply(r: int) -> str:
        comparison = f"2^{r} = {2**r} syndromes for {sum(error_pattern_counts(k + r, t))} patterns"
        if r < fewest:
            return f"There are only {comparison}, so such a code is impossible."
        if r > fewest:
            return f"There are {comparison}, which is enough. But a smaller r also has enough."
        return (
            f"There are {comparison}, which is enough. So the code needs at least {r} parity bits. "
            "The bound only shows what is impossible: it does not prove that a code exists."
        )

    return LessonStep(
        "bound",
        "The Hamming bound",
        [
            "Each error pattern that a code corrects needs a different syndrome. One more is "
            'needed for "no error". With r parity bits there are only 2^r syndromes.',
            TERMS["Hamming bound"],
        ],
        f"A code has {k} data bits and must correct {t} errors. Choose the smallest r that the "
        "Hamming bound allows.",
        *multiple_choice(
            f"Error patterns with k = {k} and t = {t}",
            [
                f"r = {r}   n = {k + r:<2}   1 + C(n,1) + C(n,2) = {_count_text(k + r, t)}"
                for r in tried
            ],
            {f"r = {r}": reply(r) for r in tried},
            f"r = {fewest}",
        ),
    )


def _perfect_step() -> LessonStep:
    sizes = {f"({n},{k})": (n, k) for n, k in ((6, 3), (10, 7), (12, 8), (15, 11))}

    def reply(n: int, k: int) -> str:
        sides = f"Here r = {n - k}, so 2^r = {2 ** (n - k)}, and 1 + n = {1 + n}."
        if (spare := spare_syndromes(n, k, 1)) < 0:
            return f"{sides} There are too few syndromes, so this code is impossible."
        if spare:
            return f"{sides} There are more syndromes than the code needs, so it is not perfect."
        return f"{sides} The two sides are equal, so the ({n},{k}) Hamming code is perfect."

    return LessonStep(
        "perfect",
        "Perfect codes",
        [
            TERMS["perfect code"],
            "For one error, the bound is 2^r >= 1 + n, where r = n - k. If 2^r is smaller, the "
            "code is impossible. If 2^r is larger, the code is not perfect.",
        ],
        "Each of these (n,k) codes should correct one error. Choose the perfect code.",
        *multiple_choice(
            "An example",
            [
                "The (7,4) Hamming code has r = 7 - 4 = 3.",
                "2^3 = 8 and 1 + 7 = 8, so it is perfect.",
            ],
            {name: reply(*size) for name, size in sizes.items()},
            next(name for name, size in sizes.items() if not spare_syndromes(*size, 1)),
        ),
    )
