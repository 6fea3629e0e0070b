"""Steps on a cyclic (7,4) code: polynomials, multiplication, division, h(x) and the CRC."""

from dataclasses import replace

from hamtui.codec.polynomials import (
    GeneratorPolynomial,
    bits_to_polynomial,
    divide,
    format_term,
    multiply_polynomials,
    polynomial_to_bits,
    term_exponents,
)
from hamtui.explain.math_text import terms_text
from hamtui.learn.boards import TableBoard, TableRow
from hamtui.learn.exercise import Goal, LessonStep, MoveFeedback, require
from hamtui.learn.glossary import TERMS, Term
from hamtui.learn.tasks import two_flips_goal, writing_goal, xor_goal

_N, _K, _R = 7, 4, 3


def polynomial_steps(generator: GeneratorPolynomial) -> list[LessonStep]:
    steps = _PolynomialSteps(generator)
    return [
        *(steps.terms(), steps.multiplication(), steps.long_division(), steps.encoding()),
        *(steps.correction(), steps.crc(), steps.rotation(), steps.check_polynomial()),
    ]


class _PolynomialSteps:
    """The steps, in the student's letter and order of powers. A board's cells are the powers."""

    def __init__(self, generator: GeneratorPolynomial) -> None:
        self._generator, self._g, self._x = generator, generator.value, generator.letter
        self._g_name = f"g({generator.letter})"

    def terms(self) -> LessonStep:
        example, wanted = 0b1101, 0b0100110
        board = replace(self._board([], "word"), title=f"{self._order.capitalize()} power first")
        return LessonStep(
            "polynomial",
            "Bits as a polynomial",
            [
                self._term("polynomial"),
                f"Here the {self._order} power is on the left, so {self._bits(example, _K)} means "
                f"{self._text(example)}. The power {self._x}^1 is written {self._x}, and "
                f"{self._x}^0 is written 1.",
                TERMS["degree"],
            ],
            f"Flip bits until the word is {self._text(wanted)}.",
            board,
            require(
                term_exponents(wanted),
                lambda power: f"That bit means {self._power(power)}, which is not in the sum.",
                f"{self._text(wanted)} is the word {self._bits(wanted)}. Its degree is "
                f"{term_exponents(wanted)[0]}.",
            ),
        )

    def multiplication(self) -> LessonStep:
        data, x = 0b0110, self._x
        board = self._board(
            [self._multiple(p) for p in (0, *term_exponents(data)[::-1])], "codeword"
        )
        product = multiply_polynomials(data, self._g)
        conclusion = (
            f"The codeword is {self._bits(product)}, or {self._text(product)}. This method is not "
            "systematic: in general, you cannot read the data directly from the codeword."
        )
        parts = (self._multiple(power).label for power in term_exponents(data)[::-1])
        return LessonStep(
            "multiply",
            "Encode by multiplying",
            [
                self._term("generator polynomial"),
                f"So one way to encode is to multiply the data by {self._g_name}. Multiplying by "
                f"{x} moves every bit up by one power, and adding is XOR. Here the data is "
                f"{self._bits(data, _K)}, which means {self._text(data)}.",
            ],
            f"Flip bits to make the codeword, which is {' ⊕ '.join(parts)}.",
            board,
            xor_goal(board, [self._bits(self._g << p) for p in term_exponents(data)], conclusion),
        )

    def long_division(self) -> LessonStep:
        quotient, remainder = 0b1010, 0b101
        word = multiply_polynomials(quotient, self._g) ^ remainder
        halfway = word ^ self._g << 3
        rows = [self._row("word", word), self._multiple(3), self._row("result", halfway)]
        board = self._board([*rows, self._multiple(1)], "remainder")
        conclusion = (
            f"The remainder is {self._text(remainder)}, or {self._bits(remainder, _R)} as {_R} "
            f"bits. You subtracted {self._power(3)} {self._g_name} and {self._x} {self._g_name}, "
            f"so the quotient (the result of the division) is {self._text(quotient)}."
        )
        return LessonStep(
            "long-division",
            "Long division",
            [
                f"To divide a word by {self._g_name}, move {self._g_name} until its highest power "
                "is under the highest power of the word, and XOR the two rows. Repeat this with "
                "the result, for as long as you can.",
                TERMS["remainder"],
            ],
            "Finish the division: flip bits to make the XOR of the last two rows.",
            board,
            xor_goal(board, [self._bits(halfway), self._bits(self._g << 1)], conclusion),
        )

    def encoding(self) -> LessonStep:
        # Prefer data whose remainder has two terms, so that the student makes two moves.
        data = max((9, 10, 12), key=lambda d: self._remainder(d << _R).bit_count() == 2)
        shifted, remainder = data << _R, self._remainder(data << _R)

        def check_move(toggled: frozenset[int], last: int) -> MoveFeedback:
            if last >= _R:
                return MoveFeedback(
                    "rejected", f"That is a data bit. The parity bits are the {_R} lowest powers."
                )
            if rest := remainder ^ sum(1 << power for power in toggled):
                return MoveFeedback("unfinished", f"The remainder is now {self._text(rest)}.")
            return MoveFeedback(
                "done",
                f"The codeword is {self._bits(shifted ^ remainder)}. Its parity bits, "
                f"{self._bits(remainder, _R)}, are the remainder that you saw at the start. Now "
                f"the remainder is 0, so the word is a multiple of {self._g_name}.",
            )

        return LessonStep(
            "divide",
            "Encode by dividing",
            [
                f"Division gives a codeword in systematic form. {self._g_name} has degree {_R}, so "
                f"multiply the data ({self._bits(data, _K)}) by {self._power(_R)}. That makes room "
                f"for {_R} parity bits, which start at 0. Divide this word by {self._g_name}, and "
                "copy the remainder into the parity bits. The board shows the multiples of "
                f"{self._g_name} that the division subtracts."
            ],
            "Flip the parity bits until the remainder is 0.",
            self._division_board("word", shifted),
            Goal(check_move, term_exponents(remainder)),
        )

    def correction(self) -> LessonStep:
        codeword, flipped = self._codeword(0b1100), 4
        remainders = {p: self._bits(self._remainder(1 << p), _R) for p in self._powers()}
        syndrome = remainders[flipped]
        board = replace(
            self._board([TableRow("its remainder", list(remainders.values()))], "received"),
            word=self._bits(codeword ^ 1 << flipped),
        )
        conclusion = (
            f"{self._power(flipped)} gives the remainder {syndrome}, so the codeword is "
            f"{self._bits(codeword)}. This {self._g_name} is primitive, so each of the {_N} single "
            "errors has a different syndrome."
        )
        return LessonStep(
            "remainder",
            "Correct by dividing",
            [
                f"The receiver divides the received word by {self._g_name}, and the remainder is "
                "the syndrome. A codeword gives 0, so a word with one error gives the same "
                "remainder as the power of the wrong bit.",
                self._term("primitive"),
            ],
            f"This word gives the remainder {syndrome}. Find the wrong bit, and flip it back.",
            board,
            require(
                [flipped],
                lambda p: f"{self._x}^{p} gives the remainder {remainders[p]}, not {syndrome}.",
                conclusion,
            ),
        )

    def crc(self) -> LessonStep:
        def remainder_text(*powers: int) -> str:
            return self._bits(self._remainder(sum(1 << power for power in powers)), _R)

        return LessonStep(
            "crc",
            "The CRC",
            [
                TERMS["CRC"],
                f"The sender encodes by dividing, and the receiver divides by {self._g_name} "
                "again. If the remainder is not 0, the receiver corrects nothing, and asks for the "
                "data again. Computer networks use this method.",
            ],
            "Flip any two bits of this codeword, and watch the remainder.",
            replace(
                self._division_board("received", self._codeword(0b1100)), flips_are_errors=True
            ),
            two_flips_goal(
                [5, 2],
                lambda p: f"The remainder is {remainder_text(p)}, so one error is detected.",
                lambda powers: MoveFeedback(
                    "done",
                    f"The remainder is {remainder_text(*powers)}, so the errors are detected. This "
                    "code has d = 3, so a receiver that only detects always detects two errors.",
                ),
            ),
        )

    def rotation(self) -> LessonStep:
        codeword = self._bits(self._codeword(0b1001))
        rotated = codeword[1:] + codeword[0]
        board = self._board([TableRow("codeword", codeword)], "new word")
        conclusion = (
            f"{rotated} is a codeword too: dividing it by {self._g_name} gives the remainder 0. So "
            "this (7,4) Hamming code is also a cyclic code."
        )
        return LessonStep(
            "cyclic",
            "Cyclic codes",
            [
                TERMS["cyclic code"],
                f"A code with n bits is cyclic if {self._x}^n + 1 is a multiple of its "
                f"{self._g_name}. That is true for this code, with n = {_N}.",
            ],
            "Make the new word: move the leftmost bit to the right end, and move every other bit "
            "one place to the left.",
            board,
            writing_goal(
                board,
                rotated,
                lambda i: (
                    "That bit must stay 0, because it comes from "
                    + ("the leftmost bit." if i == _N - 1 else "the next column on the right.")
                ),
                conclusion,
            ),
        )

    def check_polynomial(self) -> LessonStep:
        dividend, x = 1 << _N | 1, self._x
        h = divide(dividend, self._g)[0]
        rows = [self._row(self._text(dividend), dividend, _N + 1)]
        rows += [self._multiple(power, _N + 1) for power in term_exponents(h)]
        return LessonStep(
            "check-polynomial",
            f"The polynomial h({x})",
            [
                self._term("parity-check polynomial"),
                f"The board shows the multiples of {self._g_name} that this division subtracts. "
                f"Each multiple gives one power in h({x}), and {self._g_name} itself gives 1.",
            ],
            f"Flip bits in the bottom row until it equals h({x}).",
            self._board(rows, f"h({x})", _N + 1),
            require(
                term_exponents(h),
                lambda power: f"The division does not subtract {self._multiple(power).label}.",
                f"h({x}) = {self._text(h)}, so {self._g_name} h({x}) = {self._text(dividend)}. "
                f"Just as H does, h({x}) can test a word: a codeword multiplied by h({x}) is a "
                f"multiple of {self._text(dividend)}.",
            ),
        )

    @property
    def _order(self) -> str:
        return f"{self._generator.powers}est"

    def _term(self, name: str) -> Term:
        return TERMS[name]._replace(letter=self._x)

    def _text(self, polynomial: int) -> str:
        return terms_text(polynomial, self._generator)

    def _power(self, power: int) -> str:
        return format_term(power, self._x)

    def _bits(self, polynomial: int, length: int = _N) -> str:
        return polynomial_to_bits(polynomial, length, self._generator.powers)

    def _powers(self, length: int = _N) -> range:
        return range(length)[:: -1 if self._generator.powers == "high" else 1]

    def _remainder(self, polynomial: int) -> int:
        return divide(polynomial, self._g)[1]

    def _codeword(self, data: int) -> int:
        return data << _R ^ self._remainder(data << _R)

    def _row(self, label: str, polynomial: int, length: int = _N) -> TableRow:
        return TableRow(label, self._bits(polynomial, length))

    def _multiple(self, power: int, length: int = _N) -> TableRow:
        label = f"{self._power(power)} {self._g_name}" if power else self._g_name
        return self._row(label, self._g << power, length)

    def _board(self, rows: list[TableRow], row_name: str, length: int = _N) -> TableBoard:
        title = f"{self._g_name} = {self._text(self._g)}, {self._order} power first"
        return TableBoard(title, "power", self._powers(length), rows, row_name, "0" * length)

    def _division_board(self, row_name: str, polynomial: int) -> TableBoard:
        def working(word: str) -> list[TableRow]:
            quotient, remainder = divide(bits_to_polynomial(word, self._generator.powers), self._g)
            # Each power of the quotient keeps its row, so that the rows do not move.
            rows = [
                self._multiple(power) if quotient >> power & 1 else TableRow("", " " * _N)
                for power in reversed(range(_K))
            ]
            entries = [str(remainder >> p & 1) if p < _R else " " for p in self._powers()]
            return [*rows, TableRow("remainder", entries)]

        return replace(self._board([], row_name), word=self._bits(polynomial), working=working)
