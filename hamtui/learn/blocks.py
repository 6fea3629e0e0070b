"""Steps on a message of several codewords: blocks, bursts and interleaving."""

from hamtui.codec.code import Code
from hamtui.codec.description import describe
from hamtui.codec.message import MessageCodec
from hamtui.codec.wording import listed
from hamtui.learn.boards import TableBoard, TableRow
from hamtui.learn.exercise import LessonStep, MoveFeedback, multiple_choice
from hamtui.learn.glossary import TERMS
from hamtui.learn.tasks import two_flips_goal

_BLOCKS = ("1011", "0010", "0110")
_N, _K = 7, 4


def block_steps(code: Code, p: float, correct: float) -> list[LessonStep]:
    """Return the steps for a (7,4) code. `correct` is P(correct) for one word, with this p."""
    return [_blocks_step(code, p, correct), _interleaving_step(code)]


def _blocks_step(code: Code, p: float, correct: float) -> LessonStep:
    count, message = len(_BLOCKS), "".join(_BLOCKS)
    answer = str(count * _N)
    replies = {
        str(len(message)): "That counts only the data bits. The parity bits are sent too.",
        str(len(message) + _N - _K): f"Each block gets its own {_N - _K} parity bits.",
        answer: f"The {count} codewords are {listed(map(code.encode, _BLOCKS))}, which is {answer} "
        f"bits. With p = {p}, all {count} are decoded correctly with probability "
        f"{correct:.6f}^{count} = {correct**count:.6f}.",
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
