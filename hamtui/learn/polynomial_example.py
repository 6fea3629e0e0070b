"""The cyclic (7,4) code that the steps on polynomials use as their example."""

from dataclasses import replace

from hamtui.codec.polynomials import (
    GeneratorPolynomial,
    bits_to_polynomial,
    divide,
    format_term,
    polynomial_to_bits,
)
from hamtui.explain.math_text import terms_text
from hamtui.learn.boards import TableBoard, TableRow
from hamtui.learn.glossary import TERMS, Term

N, K, R = 7, 4, 3


class PolynomialExample:
    """Words and boards in the student's letter and order of powers. The cells are the powers."""

    def __init__(self, generator: GeneratorPolynomial) -> None:
        self._generator, self._g, self._x = generator, generator.value, generator.letter
        self._g_name, self._order = f"g({generator.letter})", f"{generator.powers}est"
        self._high_side = "left" if generator.powers == "high" else "right"
        self._title = f"{self._g_name} = {self._text(self._g)}, {self._order} power first"

    def _term(self, name: str) -> Term:
        return TERMS[name]._replace(letter=self._x)

    def _text(self, polynomial: int) -> str:
        return terms_text(polynomial, self._generator)

    def _power(self, power: int) -> str:
        return format_term(power, self._x)

    def _bits(self, polynomial: int, length: int = N) -> str:
        return polynomial_to_bits(polynomial, length, self._generator.powers)

    def _powers(self, length: int = N) -> range:
        return range(length)[:: -1 if self._generator.powers == "high" else 1]

    def _remainder(self, polynomial: int) -> int:
        return divide(polynomial, self._g)[1]

    def _codeword(self, data: int) -> int:
        return data << R ^ self._remainder(data << R)

    def _row(self, label: str, polynomial: int, length: int = N) -> TableRow:
        return TableRow(label, self._bits(polynomial, length))

    def _multiple(self, power: int, length: int = N) -> TableRow:
        label = f"{self._power(power)} {self._g_name}" if power else self._g_name
        return self._row(label, self._g << power, length)

    def _board(self, rows: list[TableRow], row_name: str, length: int = N) -> TableBoard:
        return TableBoard(self._title, "power", self._powers(length), rows, row_name, "0" * length)

    def _division_board(self, row_name: str, polynomial: int) -> TableBoard:
        def working(word: str) -> list[TableRow]:
            quotient, remainder = divide(bits_to_polynomial(word, self._generator.powers), self._g)
            # Each power of the quotient keeps its row, so that the rows do not move.
            rows = [
                self._multiple(power) if quotient >> power & 1 else TableRow("", " " * N)
                for power in reversed(range(K))
            ]
            entries = [str(remainder >> p & 1) if p < R else " " for p in self._powers()]
            return [*rows, TableRow("remainder", entries)]

        return replace(self._board([], row_name), word=self._bits(polynomial), working=working)
