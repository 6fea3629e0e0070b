"""Find the probability of an event when a word is sent through a binary symmetric channel."""

from collections.abc import Iterator
from fractions import Fraction
from math import comb
from typing import NamedTuple

from hamtui.codec.analysis.weights import weight_distribution
from hamtui.codec.code import Code
from hamtui.codec.errors import InputError, match_name
from hamtui.codec.notation import Notation
from hamtui.codec.readers.probabilities import read_probability
from hamtui.explain.diagnosis.mistakes import SINGLE_SLIP, Fault, Findings, Pitfalls
from hamtui.explain.step import Fact, Step, hint_step
from hamtui.explain.theory import channel
from hamtui.quiz.answers.probability import probability_format, rounded, significant_figures
from hamtui.quiz.pack_keys import DATA_BITS, KeyRole, PackKey
from hamtui.quiz.question import Given, Question
from hamtui.quiz.question_type import QuestionType
from hamtui.quiz.stable_random import StableRandom

_EVENTS = ("correct", "failed", "undetected", "uncoded")
_USUAL_P = ("0.1", "0.05", "0.04", "0.03", "0.02", "0.01", "0.005", "0.002", "0.001")
_MAX_LISTED_DATA_BITS = 4  # for a generated question that lists the weights
_MIN_PROBABILITY = Fraction(1, 10**60)  # the answer must be at least this far from 0 and 1
_GUESS_PROBABILITY = 0.01
_APPROXIMATION = "the approximation for a small p, and the exact value is asked for"

_KEYS = (
    DATA_BITS,
    PackKey("p", lambda value: value.text.strip()),  # `_ask` reads it, and the event too
    PackKey("event", lambda value: value.text.strip(), KeyRole.FIXED),
)
_WORDS = PackKey("words", lambda value: value.number(100))


def _generate(notation: Notation, k: int, rng: StableRandom) -> Given:
    events = ["correct", "correct", "failed", "failed", "uncoded"]
    event = rng.pick(events + ["undetected"] * (k <= _MAX_LISTED_DATA_BITS))
    p = rng.pick([p for p in _USUAL_P if float(p) * k < 1][:7])
    given = {"data_bits": str(k), "p": p, "event": event}
    several = event == "correct" and rng.coin_flip(0.5)
    return given | {"words": str(rng.pick((2, 3, 4, 5, 10)))} if several else given


class _EventTask(NamedTuple):
    text: str
    probability: Fraction
    steps: list[Step]
    hints: list[Step]
    mistakes: dict[str, Fraction]  # the result of each mistake, by its key in `MISTAKES`
    confusions: list[tuple[str, Fraction]]  # other probabilities, each after its description


def _ask(notation: Notation, given: Given) -> Question:
    code, p = Notation().code(int(given["data_bits"])), read_probability(given["p"]).value
    event, words = match_name("event", given["event"], _EVENTS), int(given.get("words", 1))
    if words > 1 and event != "correct":
        raise InputError('words goes with event = "correct". Remove it, or change the event.')
    facts = [Fact("p", channel.probability_text(float(p), figures=12))]
    if event == "undetected":
        task = _undetected_task(code, p)
        counts = (
            f"{count} of weight {w}" for w, count in enumerate(weight_distribution(code)) if count
        )
        facts.append(Fact("Codewords", ", ".join(counts)))
    elif event == "uncoded":
        task = _uncoded_task(code, p)
    else:
        task = _decoding_task(code, p, event, words)
    if not _MIN_PROBABILITY < task.probability < 1 - _MIN_PROBABILITY:
        raise InputError("With that p, the answer is as good as 0 or 1. Give another.")
    figures = significant_figures(task.probability)
    answer_format = probability_format(task.probability, figures)
    answer = rounded(task.probability, figures)

    def faults() -> Iterator[Fault]:
        results = task.mistakes | {"opposite-event": 1 - task.probability}
        for mistake, probability in results.items():
            yield Fault(mistake, "chance", rounded(probability, figures))

    def examine(given_answer: str) -> Findings:
        value = Fraction(given_answer)
        near = [
            f
            for f in faults()
            if f.answer != given_answer and _is_near(Fraction(f.answer or 0), value)
        ]
        for meaning, probability in task.confusions:
            if rounded(probability, figures) == given_answer:
                return Findings(difference=f"That is {meaning}.")
        if _is_near(task.probability, value):
            return Findings(difference="That is close. Round only at the end.")
        return Findings(
            [fault._replace(variant=SINGLE_SLIP, answer=given_answer) for fault in near]
        )

    return Question(
        task=f"Each bit flips independently, with probability p. {task.text}",
        answer=answer,
        answer_format=answer_format,
        steps=[*task.steps, Step("Round", (f"To {figures} significant figures: {answer}.",))],
        hints=task.hints,
        pitfalls=Pitfalls(answer, faults, examine, lambda given_answer: _GUESS_PROBABILITY),
        facts=facts,
        code=code,
    )


def _is_near(probability: Fraction, other: Fraction) -> bool:
    return abs(probability - other) <= min(probability, 1 - probability) / 15


def _decoding_task(code: Code, p: Fraction, event: str, words: int) -> _EventTask:
    n, k, q = code.length, code.data_bits, 1 - p
    pairs = comb(n, 2) * p**2
    exactly_two = pairs * q ** (n - 2)

    def probability(of_one_word: Fraction) -> Fraction:
        return 1 - of_one_word if event == "failed" else of_one_word**words

    steps = channel.correct_decoding_steps(code, p)
    ending = ", and take that from 1" if event == "failed" else ""
    ending = f", and raise that to the power {words}" if words > 1 else ending
    rule = f"A word is decoded correctly if no bit flips, or just one. Add the two chances{ending}."
    subject = f"all of {words} words are" if words > 1 else "a word is"
    if event == "failed":
        subject, steps = f"{subject} not", [*steps, channel.failure_step(code, p)]
    elif words > 1:
        steps.append(channel.several_words_step(code, p, words))
    return _EventTask(
        f"A ({n},{k}) Hamming code corrects one error. What is the probability that {subject} "
        "decoded correctly?",
        probability(q**n + n * p * q ** (n - 1)),
        steps,
        [hint_step(rule), steps[0]],
        {
            "no-error-case": probability(n * p * q ** (n - 1)),
            "one-error-case": probability(q**n),
            "one-place-only": probability(q**n + p * q ** (n - 1)),
            "data-bits-only": probability(q**k + k * p * q ** (k - 1)),
        },
        [
            (_APPROXIMATION, probability(1 - pairs)),
            ("for exactly two errors, and more spoil a word too", probability(1 - exactly_two)),
        ],
    )


def _uncoded_task(code: Code, p: Fraction) -> _EventTask:
    k = code.data_bits
    return _EventTask(
        f"A word of length {k} is sent with no code. What is the probability that it arrives "
        "with no error?",
        (1 - p) ** k,
        [channel.uncoded_step(k, p)],
        [hint_step("One bit arrives intact with probability 1 - p, and here every bit must.")],
        {},
        [],
    )


def _undetected_task(code: Code, p: Fraction) -> _EventTask:
    n, counts = code.length, weight_distribution(code)
    if code.data_bits > 11:
        raise InputError("An undetected question lists the weights. Give at most 11 data bits.")
    by_weight = {w: p**w * (1 - p) ** (n - w) for w, count in enumerate(counts) if w and count}
    failing = 1 - (1 - p) ** n - n * p * (1 - p) ** (n - 1)
    rule = (
        "An error passes every check if it is a codeword itself. One pattern of weight w has "
        f"probability p^w (1 - p)^({n} - w)."
    )
    return _EventTask(
        f"A linear ({n},{code.data_bits}) code is used only to detect errors. What is the "
        "probability that a word has an error that goes undetected?",
        sum((counts[w] * probability for w, probability in by_weight.items()), Fraction(0)),
        [channel.undetected_step(code, p)],
        [hint_step(rule)],
        {"one-place-only": sum(by_weight.values(), Fraction(0))},
        [
            ("the chance of two errors or more, most of which are detected", failing),
            (_APPROXIMATION, counts[3] * p**3),
        ],
    )


PROBABILITY = QuestionType(
    name="probability",
    title="Noisy channel",
    frequency=3,
    sizes=((4,), (4, 8), (4, 11, 26)),
    key_sets=(_KEYS, (*_KEYS, _WORDS)),
    generate=_generate,
    ask=_ask,
    mistakes=(
        *("no-error-case", "one-error-case", "one-place-only"),
        *("opposite-event", "data-bits-only"),
    ),
    uses_custom_code=False,
)
