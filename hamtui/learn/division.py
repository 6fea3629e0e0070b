"""Steps on the long division of polynomials, from one subtraction to a whole division."""

from hamtui.codec.polynomials import multiply_polynomials, term_exponents
from hamtui.learn.boards import given_lines
from hamtui.learn.exercise import LessonStep, multiple_choice, require
from hamtui.learn.glossary import TERMS
from hamtui.learn.polynomial_example import K, PolynomialExample, R
from hamtui.learn.tasks import xor_goal

_QUOTIENT, _REMAINDER = 0b1101, 0b110  # of the division that the student does alone


class DivisionSteps(PolynomialExample):
    def first_multiple(self) -> LessonStep:
        shift, g, side = 2, self._g_name, self._high_side
        word = self._g << shift ^ 0b1001
        labels = [self._multiple(power).label for power in range(K)]
        replies = {
            label: f"The {side}most 1 of {label} is at power {power + R}, but the {side}most 1 of "
            f"the word is at power {shift + R}."
            for power, label in enumerate(labels)
        }
        replies[labels[shift]] = (
            f"{labels[shift]} is {self._bits(self._g << shift)}. Its XOR with the word is "
            f"{self._bits(word ^ self._g << shift)}, so the 1 at power {shift + R} has gone."
        )
        return LessonStep(
            "first-multiple",
            "Start a division",
            [
                f"To divide a word by {g}, you subtract multiples of {g}. To subtract, use XOR. "
                f"First move {g} to the {side}, until its {side}most 1 is under the {side}most 1 "
                f"of the word. A move of one place gives {labels[1]}, a move of two places gives "
                f"{labels[2]}, and so on."
            ],
            f"Choose the multiple of {g} that you must subtract first.",
            *multiple_choice(self._title, self._given(word), replies, labels[shift]),
        )

    def last_subtraction(self) -> LessonStep:
        remainder, first, last = 0b101, self._multiple(3), self._multiple(1)
        word = multiply_polynomials(0b1010, self._g) ^ remainder
        halfway = word ^ self._g << 3
        rows = [self._row("word A", word), first, self._row("word B", halfway), last]
        board = self._board(rows, "remainder")
        conclusion = (
            f"The remainder is {self._text(remainder)}, or {self._bits(remainder, R)} as {R} bits. "
            f"Its degree is less than {R}, so the division is finished."
        )
        return LessonStep(
            "long-division",
            "Finish a division",
            [
                "Each subtraction gives a new word. Subtract again from the new word, until you "
                f"get a word with a lower degree than {self._g_name}.",
                TERMS["remainder"],
                f"The first subtraction is done: word B = word A ⊕ {first.label}.",
            ],
            f"Flip bits in the bottom row until it equals word B ⊕ {last.label}.",
            board,
            xor_goal(board, [self._bits(halfway), self._bits(self._g << 1)], conclusion),
        )

    def whole_division(self) -> LessonStep:
        word = rest = multiply_polynomials(_QUOTIENT, self._g) ^ _REMAINDER
        lines = []
        for power in term_exponents(_QUOTIENT):
            rest ^= self._g << power
            lines.append(f"Subtract {self._multiple(power).label} to get {self._bits(rest)}.")
        answer = self._bits(_REMAINDER, R)
        advice = f"Start like this. {lines[0]} You need {len(lines) - 1} more subtractions."
        replies = {self._bits(wrong, R): advice for wrong in (0b001, 0b011, 0b101)}
        replies[answer] = f"{' '.join(lines)} So the remainder is {answer}."
        return LessonStep(
            "whole-division",
            "A whole division",
            [
                "In the quiz, you do the whole division yourself, so try this one on paper. Put "
                f"the {self._high_side}most 1 of {self._g_name} under the {self._high_side}most 1 "
                "of the word, and XOR the two rows. Repeat this with each new word. Stop when "
                f"only the {R} lowest powers are left. Those {R} bits are the remainder."
            ],
            f"Divide the word by {self._g_name}, and choose the remainder.",
            *multiple_choice(self._title, self._given(word), dict(sorted(replies.items())), answer),
        )

    def quotient(self) -> LessonStep:
        word, powers = (
            multiply_polynomials(_QUOTIENT, self._g) ^ _REMAINDER,
            term_exponents(_QUOTIENT),
        )
        g, first = self._g_name, self._multiple(powers[0])
        return LessonStep(
            "quotient",
            "The quotient",
            [
                TERMS["quotient"],
                f"The board shows the multiples of {g} that you subtracted in the last step. You "
                f"subtracted {first.label}, so the quotient contains {self._power(powers[0])}. Do "
                f"the same for the other multiples. The last one is 1 times {g}, so the quotient "
                f"contains 1, which is {self._x}^0.",
            ],
            "Flip bits in the bottom row until it equals the quotient.",
            self._board([self._row("word", word), *map(self._multiple, powers)], "quotient"),
            require(
                powers,
                lambda power: f"The division does not subtract {self._multiple(power).label}.",
                f"The quotient is {self._text(_QUOTIENT)}. The word equals the quotient times {g}, "
                "plus the remainder.",
            ),
        )

    def _given(self, word: int) -> list[str]:
        return given_lines("power", self._powers(), [self._row("word", word), self._multiple(0)])
