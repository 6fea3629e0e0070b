"""Steps on sending words through a noisy channel: probabilities, blocks and interleaving."""

from itertools import product
from math import comb

from hamtui.codec.code import Code
from hamtui.codec.description import describe
from hamtui.codec.message import MessageCodec
from hamtui.codec.wording import counted, listed
from hamtui.learn.boards import CodeBoard, TableBoard, TableRow
from hamtui.learn.exercise import Goal, LessonStep, MoveFeedback, multiple_choice
from hamtui.learn.glossary import TERMS
from hamtui.learn.tasks import two_flips_goal

_BLOCKS = ("1011", "0010", "0110")
_N, _K, _P, _Q = 7, 4, 0.01, 0.99
_NO_ERROR = _Q**_N
_ONE_ERROR = _N * _P * _Q ** (_N - 1)
_CORRECT = _NO_ERROR + _ONE_ERROR
_CHANNEL_TITLE = "A binary symmetric channel"


def channel_steps(code: Code) -> list[LessonStep]:
    """Return the steps, for the Hamming (7,4) code with even parity."""
    return [
        *(_no_error_step(), _one_error_step(), _failure_step(code), _undetected_step(code)),
        *(_blocks_step(code), _interleaving_step(code)),
    ]


def _no_error_step() -> LessonStep:
    answer = f"{_Q}^{_N}"
    replies = {
        f"{_P}^{_N}": f"That is the probability that all {_N} bits are flipped.",
        f"{_Q}": f"That is the probability for one bit. All {_N} bits must arrive unchanged.",
        answer: f"P(no error) = (1 - p)^{_N} = {answer} = {_NO_ERROR:.4f}. Here P(...) means "
        '"the probability of". Without a code, this is the only case in which the data is '
        "correct.",
        f"{_N} × {_Q}": "That is more than 1, so it is not a probability. Multiply the "
        "probabilities of the bits; do not add them.",
    }
    return LessonStep(
        "no-error",
        "A noisy channel",
        [
            "A channel carries bits from the sender to the receiver.",
            *(TERMS["binary symmetric channel"], TERMS["bit error probability"]),
            "To find the probability of a whole word, multiply the probabilities of its bits.",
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
        f"{_ONE_ERROR:.4f}.",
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
        f"With two or more errors the decoder fails, so P(failure) = 1 - {_CORRECT:.4f} = "
        f"{1 - _CORRECT:.4f}. Most failures have exactly two errors, and 1 - p is nearly 1, so "
        f"P(failure) is about C({_N},2) p^2 = {comb(_N, 2)} p^2."
    )
    return LessonStep(
        "channel",
        "When decoding fails",
        [
            "This Hamming code has its parity bits at positions 1, 2 and 4. The decoder gives the "
            f"correct data if the word has no error or one error. With p = {_P}, "
            f"P(no error) = {_NO_ERROR:.4f} and P(one error) = {_ONE_ERROR:.4f}. Add these, and "
            f"you get P(correct) = {_CORRECT:.4f}."
        ],
        "Flip the smallest number of bits that makes the decoder fail.",
        CodeBoard(code, code.encode(_BLOCKS[0]), flips_are_errors=True),
        two_flips_goal(
            [3, 5],
            lambda position: "The decoder can correct this one error.",
            lambda flipped: MoveFeedback("done", conclusion),
        ),
    )


def _undetected_step(code: Code) -> LessonStep:
    codeword = code.encode(_BLOCKS[0])
    weights = [code.encode("".join(data)).count("1") for data in product("01", repeat=_K)]
    counts = {weight: weights.count(weight) for weight in sorted(set(weights)) if weight}
    probability = sum(count * _P**w * _Q ** (_N - w) for w, count in counts.items())
    terms = (
        f"{count} p^{w} (1 - p)^{_N - w}" if w < _N else f"p^{w}" for w, count in counts.items()
    )
    weight_counts = (f"{counted(count, 'codeword')} of weight {w}" for w, count in counts.items())
    conclusion = (
        f"Your error pattern is a codeword of weight 3. With p = {_P}, P(undetected) = "
        f"{' + '.join(terms)} = {probability:.8f}."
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
            "its probability, add the probabilities of those patterns. Besides 0000000, this "
            f"code has {listed(weight_counts)}.",
        ],
        "Flip three bits, so that every check passes again.",
        CodeBoard(code, codeword, flips_are_errors=True),
        Goal(check_move, [1, 2, 3]),
    )


def _blocks_step(code: Code) -> LessonStep:
    count, message = len(_BLOCKS), "".join(_BLOCKS)
    answer = str(count * _N)
    replies = {
        str(len(message)): "That counts only the data bits. The parity bits are sent too.",
        str(len(message) + _N - _K): f"Each block gets its own {_N - _K} parity bits.",
        answer: f"The {count} codewords are {listed(map(code.encode, _BLOCKS))}, which is {answer} "
        f"bits. With p = {_P}, all {count} are decoded correctly with probability "
        f"{_CORRECT:.4f}^{count} = {_CORRECT**count:.3f}.",
    }
    return LessonStep(
        "blocks",
        "Blocks",
        [
            TERMS["block"],
            "Cut the message into blocks of k bits, starting from the left, and encode each block. "
            "The receiver cuts the bits that arrive into words of n bits, and decodes each word. "
            "So it can correct one error in every codeword.",
        ],
        "Choose the number of bits that are sent for this message.",
        *multiple_choice(
            describe(code),
            [
                f"Message:  {message}",
                f"Block 1:  {_BLOCKS[0]}, encoded as {code.encode(_BLOCKS[0])}",
            ],
            replies,
            answer,
        ),
    )


def _interleaving_step(code: Code) -> LessonStep:
    codec = MessageCodec(code, interleaved=True)
    stream = codec.encode("".join(_BLOCKS[:2]))

    def working(word: str) -> list[TableRow]:
        return [
            TableRow(f"word {name}", [b if i % 2 == block else " " for i, b in enumerate(word)])
            for block, name in enumerate("AB")
        ]

    def after_two(flipped: frozenset[int]) -> MoveFeedback:
        if max(flipped) - min(flipped) > 1:
            return MoveFeedback("rejected", "In a burst, the two bits are next to each other.")
        return MoveFeedback(
            "done",
            "Word A and word B have one error each, so the receiver corrects both. If you "
            "interleave m codewords, the receiver can correct a burst of up to m errors.",
        )

    cells = range(1, len(stream) + 1)
    return LessonStep(
        "interleaving",
        "Interleaving",
        [
            TERMS["burst"],
            "A Hamming code cannot correct a burst inside one codeword.",
            TERMS["interleaving"],
            "Here two codewords, A and B, are interleaved. The receiver separates them before it "
            "decodes them.",
        ],
        "Make a burst: flip two bits that are next to each other.",
        TableBoard(
            "Two interleaved codewords",
            "bit",
            cells,
            [],
            "received",
            stream,
            working,
            flips_are_errors=True,
        ),
        two_flips_goal(
            [5, 6], lambda bit: f"That is one error in word {'BA'[bit % 2]}.", after_two
        ),
    )
