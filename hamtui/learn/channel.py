"""Steps on sending words through a noisy channel: probabilities, and how to round them."""

from itertools import product
from math import comb

from hamtui.codec.code import Code
from hamtui.codec.wording import counted, listed
from hamtui.learn.blocks import block_steps
from hamtui.learn.boards import CodeBoard
from hamtui.learn.exercise import Goal, LessonStep, MoveFeedback, multiple_choice
from hamtui.learn.glossary import TERMS
from hamtui.learn.tasks import two_flips_goal

_DATA = "1011"
_N, _K, _P, _Q = 7, 4, 0.01, 0.99
_NO_ERROR = _Q**_N
_ONE_ERROR = _N * _P * _Q ** (_N - 1)
_CORRECT = _NO_ERROR + _ONE_ERROR
_CHANNEL_TITLE = "A binary symmetric channel"


def channel_steps(code: Code) -> list[LessonStep]:
    """Return the steps, for the Hamming (7,4) code with even parity."""
    return [
        *(_channel_step(), _no_error_step(), _one_error_step(), _failure_step(code)),
        *(_rounding_step(), _approximation_step(), _undetected_step(code)),
        *block_steps(code, _P, _CORRECT),
    ]


def _channel_step() -> LessonStep:
    replies = {
        f"{_P}": "That is the probability that the bit is flipped.",
        "0.5": "The two cases do not have the same probability. Subtract p from 1.",
        f"{_Q}": f"A bit is either flipped or not flipped, so the answer is 1 - p = {_Q}.",
    }
    return LessonStep(
        "bit-error",
        "A noisy channel",
        [TERMS["channel"], TERMS["binary symmetric channel"], TERMS["bit error probability"]],
        "Choose the probability that a bit is not flipped.",
        *multiple_choice(
            _CHANNEL_TITLE, [f"p = {_P}, so about 1 bit in 100 is flipped."], replies, f"{_Q}"
        ),
    )


def _no_error_step() -> LessonStep:
    answer = f"{_Q}^{_N}"
    replies = {
        f"{_P}^{_N}": f"That is the probability that all {_N} bits are flipped.",
        f"{_Q}": f"That is the probability for one bit. All {_N} bits must arrive unchanged.",
        answer: f"P(no error) = (1 - p)^{_N} = {answer} = {_NO_ERROR:.6f}. So if you send {_N} "
        "data bits and no parity bits, this is the probability that all of them are correct.",
        f"{_N} × {_Q}": "That is more than 1, so it is not a probability. Multiply the "
        "probabilities of the bits; do not add them.",
    }
    return LessonStep(
        "no-error",
        "A word with no error",
        [
            "To find the probability of a whole word, multiply the probabilities of its bits. For "
            f"example, two bits both arrive unchanged with probability {_Q} × {_Q} = {_Q}^2. "
            'Books write P(no error) for "the probability of no error".'
        ],
        f"Choose the probability that a word of {_N} bits arrives with no error.",
        *multiple_choice(
            _CHANNEL_TITLE,
            [f"A bit is flipped:      p = {_P}", f"A bit is not flipped:  1 - p = {_Q}"],
            replies,
            answer,
        ),
    )


def _one_error_step() -> LessonStep:
    one_pattern = f"{_P} × {_Q}^{_N - 1}"
    answer = f"{_N} × {one_pattern}"
    replies = {
        f"{_N} × {_P}": f"The other {_N - 1} bits must also arrive unchanged.",
        one_pattern: f"That is for one error pattern, but the error can be at any of {_N} "
        "positions.",
        answer: f"There are C({_N},1) = {_N} patterns of one error, so P(one error) = {answer} = "
        f"{_ONE_ERROR:.6f}.",
    }
    return LessonStep(
        "one-error",
        "Exactly one error",
        [
            "In a pattern of j errors, j bits are flipped and n - j bits are not. So that pattern "
            "has the probability p^j × (1 - p)^(n - j). There are C(n,j) such patterns. Multiply "
            "by C(n,j) to get the probability of exactly j errors."
        ],
        f"Choose the probability that a word of {_N} bits has exactly one error.",
        *multiple_choice(
            f"{_CHANNEL_TITLE}, with p = {_P}",
            [f"Example: P(two errors) = C({_N},2) × {_P}^2 × {_Q}^{_N - 2}"],
            replies,
            answer,
        ),
    )


def _failure_step(code: Code) -> LessonStep:
    conclusion = (
        f"With two or more errors the decoder fails, so P(failure) = 1 - {_CORRECT:.6f} = "
        f"{1 - _CORRECT:.6f}. Keep all the digits until the end of a calculation, and round only "
        "the final result."
    )
    return LessonStep(
        "channel",
        "When decoding fails",
        [
            "This Hamming code has its parity bits at positions 1, 2 and 4. The decoder gives the "
            f"correct data if the word has no error or one error. With p = {_P}, "
            f"P(no error) = {_NO_ERROR:.6f} and P(one error) = {_ONE_ERROR:.6f}. Add these, and "
            f"you get P(correct) = {_CORRECT:.6f}."
        ],
        "Flip the smallest number of bits that makes the decoder fail.",
        CodeBoard(code, code.encode(_DATA), flips_are_errors=True),
        two_flips_goal(
            [3, 5],
            lambda position: "The decoder can correct this one error.",
            lambda flipped: MoveFeedback("done", conclusion),
        ),
    )


def _rounding_step() -> LessonStep:
    failure = 1 - _CORRECT
    answer = f"{failure:.3g}"
    replies = {
        "0.002": "That has only one significant figure. The 0s before the 2 do not count.",
        "0.00200": f"That is 1 - {_CORRECT:.4f}. Do not round before you subtract.",
        answer: f"1 - {_CORRECT:.6f} = {failure:.6f}, which rounds to {answer}. You can also write "
        "it as 2.03e-3. Here, six digits were enough before subtracting. "
        "With a smaller p, keep more digits.",
        f"{failure:.4g}": "That has four significant figures.",
    }
    return LessonStep(
        "rounding",
        "Significant figures",
        [
            TERMS["significant figures"],
            "The quiz tells you how many to give. Keep all the digits on your calculator, and "
            "round only the final result. A very small number has a short form: 6.79e-6 means "
            "6.79 × 10^-6, which is 0.00000679.",
        ],
        f"P(failure) = 1 - {_CORRECT:.6f}. Choose its value to three significant figures.",
        *multiple_choice(
            "Rounding to three significant figures",
            [
                f"{_ONE_ERROR:.6f}     rounds to  {_ONE_ERROR:.3g}",
                "0.000006792  rounds to  6.79e-6",
            ],
            replies,
            answer,
        ),
    )


def _approximation_step() -> LessonStep:
    pairs = comb(_N, 2)
    replies = {
        "2.1e-2": f"That is {pairs} × p. Use p^2, which is 1e-6.",
        "2.1e-5": f"{pairs} × 0.001^2 = 0.000021 = 2.1e-5. The exact value rounds to 2.09e-5, and "
        "that is the answer to give in the quiz.",
        "2.1e-6": f"p^2 is 1e-6, and {pairs} × 1e-6 is ten times as large as that answer.",
    }
    return LessonStep(
        "approximation",
        "An approximation",
        [
            "If p is small, most failures have exactly two errors, and 1 - p is nearly 1. So "
            f"P(failure) is about C({_N},2) × p^2 = {pairs} × p^2. This is only an approximation: "
            "it is near the exact value, but not equal to it. Books often use it, but the quiz "
            "does not accept it."
        ],
        "Choose the approximation of P(failure) for p = 0.001.",
        *multiple_choice(
            f"P(failure) for p = {_P}",
            [
                f"exact:          {1 - _CORRECT:.3g}",
                f"approximation:  {pairs * _P**2:.5f}, from {pairs} × {_P}^2",
            ],
            replies,
            "2.1e-5",
        ),
    )


def _undetected_step(code: Code) -> LessonStep:
    codeword = code.encode(_DATA)
    weights = [code.encode("".join(data)).count("1") for data in product("01", repeat=_K)]
    counts = {weight: weights.count(weight) for weight in sorted(set(weights)) if weight}
    probability = sum(count * _P**w * _Q ** (_N - w) for w, count in counts.items())
    terms = (
        f"{count} p^{w} (1 - p)^{_N - w}" if w < _N else f"p^{w}" for w, count in counts.items()
    )
    weight_counts = (f"{counted(count, 'codeword')} of weight {w}" for w, count in counts.items())
    conclusion = (
        f"Your error pattern is a codeword of weight 3. With p = {_P}, P(undetected) = "
        f"{' + '.join(terms)} = {probability * 1e6:.2f}e-6."
    )

    def check_move(toggled: frozenset[int], last: int) -> MoveFeedback:
        if len(toggled) > 3:
            return MoveFeedback("rejected", "Three errors are enough. Flip one bit back first.")
        result = code.decode(code.flip(codeword, *toggled))
        if result.position is None:
            return MoveFeedback("done", conclusion)
        advice = {
            1: "Flip a second bit.",
            2: "Which third bit would make it 000?",
            3: "Flip one bit back, and try another.",
        }[len(toggled)]
        return MoveFeedback("unfinished", f"The syndrome is now {result.syndrome}. {advice}")

    return LessonStep(
        "undetected",
        "Undetected errors",
        [
            "Suppose that the receiver only detects.",
            TERMS["undetected error"],
            "In a linear code, this happens when the error pattern is itself a codeword. To find "
            "P(undetected), add the probabilities of those error patterns. Besides 0000000, "
            f"this code has {listed(weight_counts)}.",
        ],
        "Flip three bits, so that every check passes again.",
        CodeBoard(code, codeword, flips_are_errors=True),
        Goal(check_move, [1, 2, 3]),
    )
