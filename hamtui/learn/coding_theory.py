"""The lesson's second part: matrices, polynomials and the noisy channel."""

from fractions import Fraction
from math import comb

from hamtui.codec.analysis.channel import decoding_probabilities
from hamtui.codec.analysis.weights import weight_distribution
from hamtui.codec.code import Code
from hamtui.codec.definitions.cyclic import generator_polynomial_of
from hamtui.codec.definitions.matrix import systematic_check_matrix
from hamtui.codec.notation import Notation
from hamtui.codec.polynomials import bits_to_polynomial, format_term
from hamtui.codec.wording import counted, listed
from hamtui.explain.math_text import terms_text, xor_text
from hamtui.explain.theory.channel import probability_text
from hamtui.explain.working.division import division_of
from hamtui.learn.exercise import LessonStep, MoveFeedback, require

_DATA = "1011"
_P = Fraction(1, 100)
_USUAL_POLYNOMIAL = "x^3+x+1"


def theory_steps(notation: Notation) -> list[LessonStep]:
    """Return the steps, on (7,4) codes: the student's own matrix or polynomial, if it gives one."""
    own = notation._replace(parity="even", secded=False, invert="", non_systematic=False)
    plain = Notation(own.order, labels=own.labels, powers=own.powers, index_from=own.index_from)
    matrix = plain._replace(check_matrix=systematic_check_matrix(4)).code(4)
    cyclic = plain._replace(polynomial=_USUAL_POLYNOMIAL).code(4)
    if own.uses_matrix or own.polynomial:
        code = own.fixed_size_code or own.code(4)
        if (code.length, code.data_bits, code.can_correct) == (7, 4, True):
            matrix, cyclic = (matrix, code) if own.polynomial else (code, cyclic)
    hamming = Notation(own.order, labels=own.labels).code(4)
    return [
        *(_generator_matrix_step(matrix), _check_matrix_step(matrix)),
        *(_division_step(cyclic), _remainder_step(cyclic)),
        *(_channel_step(hamming), _undetected_step(hamming)),
    ]


def _generator_matrix_step(code: Code) -> LessonStep:
    codeword, rows = code.encode(_DATA), [row for row, bit in enumerate(_DATA) if bit == "1"]
    ones = code.differing_positions(codeword, "0" * code.length)

    def check_move(toggled: frozenset[int], last: int) -> MoveFeedback:
        column = xor_text("".join(code.bits_at(code.generator_matrix[row], [last]) for row in rows))
        if last not in ones:
            return MoveFeedback("rejected", f"In column {last} those rows give {column}.")
        if len(toggled) < len(ones):
            return MoveFeedback("unfinished", f"Column {last}: {column}.")
        return MoveFeedback(
            "done",
            f"The codeword is {codeword}. So any sum of codewords is a codeword too, which is what "
            "makes the code linear.",
        )

    return LessonStep(
        name="generator",
        title="Encode with G",
        text="Each row of the generator matrix, G, is the codeword for one data bit alone. To "
        f"encode, add the rows that the data's ones pick, with ⊕. The data is {_DATA}.",
        task=f"Flip the bits until the word is the sum of rows {listed(row + 1 for row in rows)}.",
        code=code,
        word="0" * code.length,
        check_move=check_move,
        solution=ones,
        figure="G",
        data=_DATA,
    )


def _check_matrix_step(code: Code) -> LessonStep:
    flipped = code.data_positions[2]
    word = code.flip(code.encode(_DATA), flipped)

    def column(position: int) -> str:
        return code.format_syndrome(code.check_columns[position])

    conclusion = (
        "No column is zero and no two are equal, so the distance is at least 3. If G is [I P], "
        "then H is [P^T I]: the rows of P become columns."
    )
    return LessonStep(
        name="check-matrix",
        title="Check with H",
        text="Each row of the check matrix, H, is one check. H times a codeword is zero. So H "
        f"times a word with one error is just that bit's column. Here it is {column(flipped)}.",
        task=f"Find the column that reads {column(flipped)} downwards, and flip its bit back.",
        code=code,
        word=word,
        check_move=require(
            [flipped], lambda p: f"Column {p} is {column(p)}, read from the top down.", conclusion
        ),
        solution=[flipped],
        has_error=True,
        figure="H",
    )


def _division_step(code: Code) -> LessonStep:
    generator, parity = generator_polynomial_of(code), code.parity_positions
    x, r = generator.letter, generator.degree
    # Prefer data whose parity bits have two ones, so that the student makes two moves.
    data = max(
        ("1001", "1010", "1100"), key=lambda d: code.encode(d).count("1") - d.count("1") == 2
    )
    codeword = code.encode(data)
    start = code.with_bits(codeword, parity, "0" * r)

    def check_move(toggled: frozenset[int], last: int) -> MoveFeedback:
        if last not in parity:
            return MoveFeedback(
                "rejected", f"That is data. The parity bits are the {r} lowest powers."
            )
        if remainder := division_of(code, code.flip(start, *toggled)).remainder:
            return MoveFeedback(
                "unfinished", f"The remainder is now {terms_text(remainder, generator)}."
            )
        return MoveFeedback(
            "done",
            f"So the parity bits are the first remainder, and the codeword is {codeword}. "
            "A CRC is made in the same way.",
        )

    return LessonStep(
        name="divide",
        title="Encode by division",
        text=f"Bits can stand for a polynomial: {data} is "
        f"{terms_text(bits_to_polynomial(data, generator.powers), generator)}. "
        "In a cyclic code the codewords are "
        f"the multiples of g({x}). Multiply the data by {format_term(r, x)}, and divide by g({x}), "
        "subtracting with ⊕.",
        task="Flip the parity bits until no remainder is left.",
        code=code,
        word=start,
        check_move=check_move,
        solution=code.differing_positions(start, codeword),
        figure="division",
    )


def _remainder_step(code: Code) -> LessonStep:
    generator, positions = generator_polynomial_of(code), code.power_positions
    x, flipped = generator.letter, positions[4]

    def remainder_text(position: int) -> str:
        remainder = division_of(code, code.flip("0" * code.length, position)).remainder
        return f"{x}^{positions.index(position)} leaves {terms_text(remainder, generator)}"

    conclusion = (
        f"{remainder_text(flipped)}. This g({x}) is primitive: all 7 powers leave different "
        "remainders, so it gives a Hamming code."
    )
    return LessonStep(
        name="remainder",
        title="Check by division",
        text="A codeword leaves no remainder. So a received word leaves the remainder of its error "
        f"alone: that is its syndrome. For example, {remainder_text(positions[3])}.",
        task="Find the power that leaves this word's remainder, and flip its bit back.",
        code=code,
        word=code.flip(code.encode("1100" if generator.powers == "high" else "0011"), flipped),
        check_move=require(
            [flipped], lambda p: f"{remainder_text(p)}, which is another remainder.", conclusion
        ),
        solution=[flipped],
        has_error=True,
        figure="division",
    )


def _channel_step(code: Code) -> LessonStep:
    n, p, q, result = code.length, float(_P), float(1 - _P), decoding_probabilities(code, _P)

    def check_move(toggled: frozenset[int], last: int) -> MoveFeedback:
        if len(toggled) == 1:
            return MoveFeedback(
                "unfinished",
                f"One flip, in any of {n} places: {n} × {p} × {q}^{n - 1} = "
                f"{n * p * q ** (n - 1):.3g}. The decoder mends that. Go on.",
            )
        return MoveFeedback(
            "done",
            f"Two flips can fall in {comb(n, 2)} ways, so a word fails with about "
            f"{comb(n, 2)} p^2: exactly, 1 - {q**n:.4f} - {n * p * q ** (n - 1):.4f} = "
            f"{result.failed:.4f}. With no code, it is {result.uncoded_failed:.4f}.",
        )

    return LessonStep(
        name="channel",
        title="A noisy channel",
        text=f"On a noisy line each bit flips independently, with probability p: here {p}. So all "
        f"{n} bits arrive intact with {q}^{n} = {q**n:.3f}. Each flip more is far less likely.",
        task="Make the likeliest kind of error that the decoder gets wrong.",
        code=code,
        word=code.encode(_DATA),
        check_move=check_move,
        solution=[3, 5],
        flips_are_errors=True,
    )


def _undetected_step(code: Code) -> LessonStep:
    codeword, count = code.encode(_DATA), weight_distribution(code)[3]
    probability = probability_text(decoding_probabilities(code, _P).undetected or 0, figures=2)

    def check_move(toggled: frozenset[int], last: int) -> MoveFeedback:
        if len(toggled) > 3:
            return MoveFeedback("rejected", "Three are enough. Flip one of the others back first.")
        if located := code.decode(code.flip(codeword, *toggled)).position:
            flips = counted(len(toggled), "flip")
            return MoveFeedback(
                "unfinished", f"With {flips}, the checks fail as they would for bit {located}."
            )
        return MoveFeedback(
            "done",
            f"Those flips are a codeword themselves. There are {count} of weight 3, so an error "
            f"goes undetected with about {count} p^3: exactly, {probability}. The Lab's Channel "
            "view plots such chances.",
        )

    return LessonStep(
        name="undetected",
        title="Undetected errors",
        text="A receiver that can ask again need not correct at all. It only checks, and throws "
        "away a word that fails. Then just one thing can go wrong: an error that passes "
        "every check.",
        task="Flip three bits, so that every check holds again.",
        code=code,
        word=codeword,
        check_move=check_move,
        solution=[1, 2, 3],
        flips_are_errors=True,
    )
