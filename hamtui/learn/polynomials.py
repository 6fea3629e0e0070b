"""Steps on a cyclic (7,4) code: polynomials, encoding, correcting, h(x) and the CRC."""

from dataclasses import replace

from hamtui.codec.polynomials import (
    GeneratorPolynomial,
    divide,
    multiply_polynomials,
    term_exponents,
)
from hamtui.learn.boards import TableRow, given_lines
from hamtui.learn.division import DivisionSteps
from hamtui.learn.exercise import Goal, LessonStep, MoveFeedback, multiple_choice, require
from hamtui.learn.glossary import TERMS
from hamtui.learn.polynomial_example import K, N, PolynomialExample, R
from hamtui.learn.tasks import two_flips_goal, writing_goal, xor_goal


def polynomial_steps(generator: GeneratorPolynomial) -> list[LessonStep]:
    steps, division = _PolynomialSteps(generator), DivisionSteps(generator)
    return [
        *(steps.terms(), steps.shift(), steps.multiplication()),
        *(division.first_multiple(), division.last_subtraction(), division.whole_division()),
        *(division.quotient(), steps.encoding(), steps.correction(), steps.primitive()),
        *(steps.crc(), steps.rotation(), steps.check_polynomial()),
    ]


class _PolynomialSteps(PolynomialExample):
    def terms(self) -> LessonStep:
        example, wanted = 0b1101, 0b0100110
        board = replace(self._board([], "word"), title=f"{self._order.capitalize()} power first")
        return LessonStep(
            "polynomial",
            "Bits as a polynomial",
            [
                self._term("polynomial"),
                f"Here the {self._order} power is on the left, so {self._bits(example, K)} means "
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

    def shift(self) -> LessonStep:
        x, g, wanted = self._x, self._g_name, self._multiple(2)
        board = self._board([self._multiple(0), self._multiple(1)], wanted.label)
        return LessonStep(
            "shift",
            f"Multiply by {x}",
            [
                self._term("generator polynomial"),
                f'In the name {g}, the "({x})" only shows which letter the polynomial uses. But '
                f"{x} {g} is a product: it means {x} times {g}. Multiplying by {x} adds 1 to each "
                f"power, so every bit moves one place to the {self._high_side}.",
            ],
            f"Flip bits in the bottom row until it equals {wanted.label}.",
            board,
            writing_goal(
                board,
                self._bits(self._g << 2),
                lambda i: (
                    f"That bit must stay 0. Move each 1 of {g} two places to the {self._high_side}."
                ),
                f"{wanted.label} = {self._text(self._g << 2)}. This is a multiple of {g}, so it is "
                "a codeword.",
            ),
        )

    def multiplication(self) -> LessonStep:
        data = 0b0110
        board = self._board(
            [self._multiple(p) for p in (0, *term_exponents(data)[::-1])], "codeword"
        )
        product = multiply_polynomials(data, self._g)
        conclusion = (
            f"The codeword is {self._bits(product)}, or {self._text(product)}. This way of "
            "encoding is not systematic: the data does not always appear in the codeword."
        )
        parts = (self._multiple(power).label for power in term_exponents(data)[::-1])
        return LessonStep(
            "multiply",
            "Encode by multiplying",
            [
                f"Each codeword is a multiple of {self._g_name}, so one way to encode is to "
                f"multiply the data by {self._g_name}. Here the data is "
                f"{self._bits(data, K)}, which means {self._text(data)}. Multiply {self._g_name} "
                "by each of these powers, and add the products. To add polynomials, use XOR.",
            ],
            f"Flip bits to make the codeword, which is {' ⊕ '.join(parts)}.",
            board,
            xor_goal(board, [self._bits(self._g << p) for p in term_exponents(data)], conclusion),
        )

    def encoding(self) -> LessonStep:
        # Prefer data whose remainder has two terms, so that the student makes two moves.
        data = max((9, 10, 12), key=lambda d: self._remainder(d << R).bit_count() == 2)
        shifted, remainder = data << R, self._remainder(data << R)

        def check_move(toggled: frozenset[int], last: int) -> MoveFeedback:
            if last >= R:
                return MoveFeedback(
                    "rejected", f"That is a data bit. The parity bits are the {R} lowest powers."
                )
            if rest := remainder ^ sum(1 << power for power in toggled):
                return MoveFeedback("unfinished", f"The remainder is now {self._text(rest)}.")
            return MoveFeedback(
                "done",
                f"The codeword is {self._bits(shifted ^ remainder)}. Its parity bits, "
                f"{self._bits(remainder, R)}, are the remainder that you saw at the start. Now "
                f"the remainder is 0, so the word is a multiple of {self._g_name}.",
            )

        return LessonStep(
            "divide",
            "Encode by dividing",
            [
                f"Division gives a codeword in systematic form. {self._g_name} has degree {R}, so "
                f"multiply the data ({self._bits(data, K)}) by {self._power(R)}. That makes room "
                f"for {R} parity bits, which start at 0. Divide this word by {self._g_name}, and "
                "copy the remainder into the parity bits. The board shows the multiples of "
                f"{self._g_name} that the division subtracts."
            ],
            "Flip the parity bits until the remainder is 0.",
            self._division_board("word", shifted),
            Goal(check_move, term_exponents(remainder)),
        )

    def correction(self) -> LessonStep:
        codeword, flipped = self._codeword(0b1100), 4
        remainders = {p: self._bits(self._remainder(1 << p), R) for p in self._powers()}
        syndrome = remainders[flipped]
        board = replace(
            self._board([TableRow("its remainder", list(remainders.values()))], "received"),
            word=self._bits(codeword ^ 1 << flipped),
        )
        conclusion = (
            f"{self._power(flipped)} gives the remainder {syndrome}, so the codeword is "
            f"{self._bits(codeword)}. No other power gives that remainder."
        )
        return LessonStep(
            "remainder",
            "Correct by dividing",
            [
                f"The receiver divides the received word by {self._g_name}, and the remainder is "
                "the syndrome. A codeword gives the remainder 0, so the syndrome depends only on "
                f"the error. For example, if the bit at {self._power(5)} is wrong, the syndrome is "
                f"the remainder of {self._power(5)}, which is {remainders[5]}. The board shows the "
                "remainder of each power.",
            ],
            f"This word gives the remainder {syndrome}. Find the wrong bit, and flip it back.",
            board,
            require(
                [flipped],
                lambda p: f"{self._x}^{p} gives the remainder {remainders[p]}, not {syndrome}.",
                conclusion,
            ),
        )

    def primitive(self) -> LessonStep:
        powers = self._powers(N + 1)
        row = TableRow("its remainder", [self._bits(self._remainder(1 << p), R) for p in powers])
        replies = {
            "4": "That is r. Put r = 4 into 2^r - 1.",
            "7": "That is the answer for degree 3. Put r = 4 into 2^r - 1.",
            "15": "There are 2^4 - 1 = 15 different remainders, so the word can have 15 bits.",
            "16": 'There are 16 remainders, but the remainder 0 means "no error".',
        }
        return LessonStep(
            "primitive",
            "Primitive polynomials",
            [
                self._term("primitive"),
                f"A primitive {self._g_name} of degree r gives 2^r - 1 different remainders. Each "
                "bit needs its own remainder, so the code can correct one error in up to 2^r - 1 "
                f"bits. The {self._g_name} on the board is primitive: it gives {N} remainders, "
                "and then they repeat.",
            ],
            f"Another primitive {self._g_name} has degree 4. Its code must correct one error. "
            "Choose the largest number of bits that a word can have.",
            *multiple_choice(self._title, given_lines("power", powers, [row]), replies, "15"),
        )

    def crc(self) -> LessonStep:
        def remainder_text(*powers: int) -> str:
            return self._bits(self._remainder(sum(1 << power for power in powers)), R)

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
                f"{self._g_name}. That is true for this code, with n = {N}.",
            ],
            "Make the new word: move the leftmost bit to the right end, and move every other bit "
            "one place to the left.",
            board,
            writing_goal(
                board,
                rotated,
                lambda i: (
                    "That bit must stay 0. It is a copy of the codeword's bit at power "
                    f"{board.cells[(i + 1) % N]}, which is 0."
                ),
                conclusion,
            ),
        )

    def check_polynomial(self) -> LessonStep:
        dividend, x = 1 << N | 1, self._x
        h = divide(dividend, self._g)[0]
        rows = [self._row(self._text(dividend), dividend, N + 1)]
        rows += [self._multiple(power, N + 1) for power in term_exponents(h)]
        return LessonStep(
            "check-polynomial",
            f"The polynomial h({x})",
            [
                self._term("parity-check polynomial"),
                f"The board shows the multiples of {self._g_name} that this division subtracts. "
                f"The last one is 1 times {self._g_name}.",
            ],
            f"Flip bits in the bottom row until it equals h({x}).",
            self._board(rows, f"h({x})", N + 1),
            require(
                term_exponents(h),
                lambda power: f"The division does not subtract {self._multiple(power).label}.",
                f"h({x}) = {self._text(h)}, so {self._g_name} h({x}) = {self._text(dividend)}. "
                f"Just as H does, h({x}) can test a word: a codeword multiplied by h({x}) is a "
                f"multiple of {self._text(dividend)}.",
            ),
        )
