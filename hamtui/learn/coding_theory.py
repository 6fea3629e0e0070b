"""The lesson's second part: matrices, polynomials and the noisy channel."""

from fractions import Fraction
from math import comb

from hamtui.codec.analysis.channel import chances
from hamtui.codec.analysis.weights import weights
from hamtui.codec.code import Code
from hamtui.codec.definitions.cyclic import generator_of
from hamtui.codec.definitions.matrix import systematic_check_matrix
from hamtui.codec.notation import Notation
from hamtui.codec.polynomials import from_bits, term_text
from hamtui.codec.wording import counted, listed
from hamtui.explain.math_text import terms_text, xor_text
from hamtui.explain.step import Step
from hamtui.explain.theory.channel import chance_text
from hamtui.explain.working.division import division_of
from hamtui.learn.exercise import LessonStep, Remark

_DATA = "1011"
_P = Fraction(1, 100)
_USUAL_POLYNOMIAL = "x^3+x+1"


def further_lesson(student: Notation) -> list[LessonStep]:
    """On (7,4) codes: the student's own matrix or polynomial, where that gives one."""
    own = student._replace(parity="even", secded=False, invert="", non_systematic=False)
    plain = Notation(own.order, labels=own.labels, powers=own.powers, index_from=own.index_from)
    matrix = plain._replace(check_matrix=systematic_check_matrix(4)).code(4)
    cyclic = plain._replace(polynomial=_USUAL_POLYNOMIAL).code(4)
    if own.by_matrix or own.polynomial:
        code = own.given_code or own.code(4)
        if (code.length, code.data_bits, code.corrects) == (7, 4, True):
            matrix, cyclic = (matrix, code) if own.polynomial else (code, cyclic)
    hamming = Notation(own.order, labels=own.labels).code(4)
    return [
        *(_multiply_by_g(matrix), _multiply_by_h(matrix)),
        *(_divide_to_encode(cyclic), _divide_to_check(cyclic)),
        *(_likeliest_failure(hamming), _undetected(hamming)),
    ]


def further_formulas(student: Notation) -> list[Step]:
    form = "data, then remainder" if student.powers == "high" else "remainder, then data"
    sheet = {
        "Systematic": ("G = [I P] goes with H = [P^T I], and G = [P I] with [I P^T].",),
        "Distance": (
            "In a linear code, the least weight of a codeword but zero;",
            "also the fewest columns of H that sum to zero.",
        ),
        "Bound": (
            "To correct t errors, 2^r >= 1 + n + C(n,2) + ... + C(n,t).",
            "A code that makes the two sides equal is perfect.",
        ),
        "Polynomial": (
            f"Divide x^r m(x) by g(x), and send {form}.",
            "Or send m(x) g(x). The syndrome is the word's remainder.",
            "A primitive g corrects an error in up to 2^r - 1 bits.",
        ),
        "Channel": (
            "j errors in n bits: C(n,j) p^j (1 - p)^(n - j).",
            "Decoded correctly: (1 - p)^n + n p (1 - p)^(n - 1).",
            "Undetected: the sum of p^w (1 - p)^(n - w) over the",
            "codewords but zero, where w is the weight.",
        ),
        "Practise": ("Ctrl+N, or topics in line mode, turns these topics on.",),
    }
    return [Step(title, notes) for title, notes in sheet.items()]


def _multiply_by_g(code: Code) -> LessonStep:
    codeword, rows = code.encode(_DATA), [row for row, bit in enumerate(_DATA) if bit == "1"]
    ones = code.differences(codeword, "0" * code.length)

    def judge(touched: frozenset[int], last: int) -> Remark:
        column = xor_text("".join(code.bits_at(code.generator[row], [last]) for row in rows))
        if last not in ones:
            return Remark("refused", f"In column {last} those rows give {column}.")
        if len(touched) < len(ones):
            return Remark("going", f"Column {last}: {column}.")
        return Remark(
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
        judge=judge,
        solution=ones,
        drawing="G",
        data=_DATA,
    )


def _multiply_by_h(code: Code) -> LessonStep:
    bad = code.data_positions[2]
    word = code.flip(code.encode(_DATA), bad)

    def column(position: int) -> str:
        return code.spell_syndrome(code.column[position])

    def judge(touched: frozenset[int], last: int) -> Remark:
        if last != bad:
            return Remark("refused", f"Column {last} is {column(last)}, read from the top down.")
        return Remark(
            "done",
            "No column is zero and no two are equal, so the distance is at least 3. If G is [I P], "
            "then H is [P^T I]: the rows of P become columns.",
        )

    return LessonStep(
        name="check-matrix",
        title="Check with H",
        text="Each row of the check matrix, H, is one check. H times a codeword is zero. So H "
        f"times a word with one error is just that bit's column. Here it is {column(bad)}.",
        task=f"Find the column that reads {column(bad)} downwards, and flip its bit back.",
        code=code,
        word=word,
        judge=judge,
        solution=[bad],
        row_name="received",
        drawing="H",
    )


def _divide_to_encode(code: Code) -> LessonStep:
    generator, parity = generator_of(code), code.parity_positions
    x, r = generator.letter, generator.degree
    data = max(
        ("1001", "1010", "1100"), key=lambda d: code.encode(d).count("1") - d.count("1") == 2
    )
    codeword = code.encode(data)
    start = code.with_bits(codeword, parity, "0" * r)

    def judge(touched: frozenset[int], last: int) -> Remark:
        if last not in parity:
            return Remark("refused", f"That is data. The parity bits are the {r} lowest powers.")
        if remainder := division_of(code, code.flip(start, *touched)).remainder:
            return Remark("going", f"The remainder is now {terms_text(remainder, generator)}.")
        return Remark(
            "done",
            f"So the parity bits are the first remainder, and the codeword is {codeword}. "
            "A CRC is made in the same way.",
        )

    return LessonStep(
        name="divide",
        title="Encode by division",
        text=f"Bits can stand for a polynomial: {data} is "
        f"{terms_text(from_bits(data, generator.powers), generator)}. "
        "In a cyclic code the codewords are "
        f"the multiples of g({x}). Multiply the data by {term_text(r, x)}, and divide by g({x}), "
        "subtracting with ⊕.",
        task="Flip the parity bits until no remainder is left.",
        code=code,
        word=start,
        judge=judge,
        solution=code.differences(start, codeword),
        drawing="division",
    )


def _divide_to_check(code: Code) -> LessonStep:
    generator, positions = generator_of(code), code.power_positions
    x, bad = generator.letter, positions[4]

    def leaves(position: int) -> str:
        alone = division_of(code, code.flip("0" * code.length, position)).remainder
        return f"{x}^{positions.index(position)} leaves {terms_text(alone, generator)}"

    def judge(touched: frozenset[int], last: int) -> Remark:
        if last != bad:
            return Remark("refused", f"{leaves(last)}, which is another remainder.")
        return Remark(
            "done",
            f"{leaves(bad)}. This g({x}) is primitive: all 7 powers leave different remainders, so "
            "it gives a Hamming code.",
        )

    return LessonStep(
        name="remainder",
        title="Check by division",
        text="A codeword leaves no remainder. So a received word leaves the remainder of its error "
        f"alone: that is its syndrome. For example, {leaves(positions[3])}.",
        task="Find the power that leaves this word's remainder, and flip its bit back.",
        code=code,
        word=code.flip(code.encode("1100" if generator.powers == "high" else "0011"), bad),
        judge=judge,
        solution=[bad],
        row_name="received",
        drawing="division",
    )


def _likeliest_failure(code: Code) -> LessonStep:
    n, p, q, result = code.length, float(_P), float(1 - _P), chances(code, _P)

    def judge(touched: frozenset[int], last: int) -> Remark:
        if len(touched) == 1:
            return Remark(
                "going",
                f"One flip, in any of {n} places: {n} × {p} × {q}^{n - 1} = "
                f"{n * p * q ** (n - 1):.3g}. The decoder mends that. Go on.",
            )
        return Remark(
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
        judge=judge,
        solution=[3, 5],
        row_name="received",
        noise=True,
    )


def _undetected(code: Code) -> LessonStep:
    codeword, lightest = code.encode(_DATA), weights(code)[3]
    chance = chance_text(chances(code, _P).undetected or 0, figures=2)

    def judge(touched: frozenset[int], last: int) -> Remark:
        if len(touched) > 3:
            return Remark("refused", "Three are enough. Flip one of the others back first.")
        if blamed := code.decode(code.flip(codeword, *touched)).position:
            flips = counted(len(touched), "flip")
            return Remark("going", f"With {flips}, the checks fail as they would for bit {blamed}.")
        return Remark(
            "done",
            f"Those flips are a codeword themselves. There are {lightest} of weight 3, so an error "
            f"goes undetected with about {lightest} p^3: exactly, {chance}. The Lab's Channel "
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
        judge=judge,
        solution=[1, 2, 3],
        row_name="received",
        noise=True,
    )
