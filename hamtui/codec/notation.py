"""A student's notation: all that picks and names a code, except its size."""

from __future__ import annotations

from contextlib import suppress
from typing import Literal, NamedTuple

from hamtui.codec.bits import Rows
from hamtui.codec.code import Code
from hamtui.codec.convention import Convention, Order, Parity
from hamtui.codec.definitions.cyclic import check_bits, cyclic_code, most_corrected
from hamtui.codec.definitions.equations import equations_code
from hamtui.codec.definitions.gathered import gathered_code
from hamtui.codec.definitions.inversion import inverted_code, lengths_for
from hamtui.codec.definitions.matrix import (
    adding_check_columns,
    hammgen,
    has_identity,
    matrix_code,
    systematic_check_matrix,
)
from hamtui.codec.definitions.positional import data_bits_in, positional_code
from hamtui.codec.errors import InputError
from hamtui.codec.origin import OriginKind
from hamtui.codec.polynomials import GeneratorPolynomial, polynomial_text
from hamtui.codec.readers.polynomials import read_polynomial
from hamtui.codec.wording import counted

# The flags, and the keys of settings and packs.
OPTION_KEYS = (
    *("course", "order", "parity", "secded", "overall", "labels"),
    *("generator", "check_matrix", "equations", "layout", "invert", "index_from"),
    *("polynomial", "powers", "non_systematic"),
)
DEFINITION_KEYS = ("generator", "check_matrix", "equations")  # each fixes the code and its size
_OR_NOT = ", or do without it (--course default)."


class Notation(NamedTuple):
    order: Order = "ltr"
    parity: Parity = "even"
    secded: bool = False
    overall: Literal["end", "zero"] = "end"  # where the overall bit goes when there is one
    labels: str = "standard"
    hammgen: bool = False
    generator: Rows = ()
    check_matrix: Rows = ()
    equations: str = ""
    layout: str = ""  # empty for the definition's own
    invert: str = ""
    index_from: int = 1
    polynomial: str = ""  # as terms, which mean the same in either order of powers
    powers: str = "high"
    non_systematic: bool = False

    @property
    def convention(self) -> Convention:
        return Convention(self.order, self.parity, self.overall if self.secded else "none")

    @property
    def is_defined(self) -> bool:
        """Whether a matrix or equations were given."""
        return bool(self.generator or self.check_matrix or self.equations)

    @property
    def has_own_code(self) -> bool:
        """Whether a matrix, equations or a polynomial were given."""
        return self.is_defined or bool(self.polynomial)

    @property
    def defined_code(self) -> Code | None:
        """The code that the given matrix or equations define, if there are any."""
        return self._inverted(self._defined()) if self.is_defined else None

    @property
    def parity_comes_first(self) -> bool:
        """Whether the course writes all the parity bits in front of the data."""
        if code := self.given_code:
            return code.positions[: len(code.groups)] == code.parity_positions
        return self.hammgen or self.layout == "parity-first" or self.powers == "low"

    @property
    def by_matrix(self) -> bool:
        return bool(self.generator or self.check_matrix or self.hammgen)

    @property
    def most_corrected(self) -> int | None:
        """The most data bits with which a polynomial corrects an error, where it has a limit."""
        if not self.polynomial:
            return None
        return most_corrected(self._generator_polynomial().value)

    @property
    def given_code(self) -> Code | None:
        """The one code there is, when a matrix, equations or a mask fix its size."""
        if code := self.defined_code:
            return code
        return self.code(self._size_for_the_mask()) if self.invert else None

    def code(self, data_bits: int) -> Code:
        if not self.is_defined:
            return self._inverted(self._of_any_size(data_bits))
        code = self._defined()
        if data_bits != code.data_bits:
            remedy = self._if_masks(data_bits == code.length) or f"Give {code.data_bits}{_OR_NOT}"
            raise InputError(
                f"This ({code.length},{code.data_bits}) code takes "
                f"{counted(code.data_bits, 'data bit')}, not {data_bits}. {remedy}"
            )
        return self._inverted(code)

    def code_of_length(self, length: int) -> Code:
        if not self.is_defined:
            return self.code(self._data_bits_in(length))
        code = self._defined()
        if code.length != length:
            masks = self._if_masks(length == code.length + len(self.check_matrix))
            remedy = masks or f"Check for a missing or extra bit{_OR_NOT}"
            raise InputError(f"This code makes words of {code.length} bits, not {length}. {remedy}")
        return self._inverted(code)

    def without_own_code(self) -> Notation:
        """Without whatever limits the size, and what only went with that."""
        if not self.has_own_code:
            return self._replace(invert="")
        return self.conventions_alone()

    def conventions_alone(self) -> Notation:
        kept = self.order, self.parity, self.secded, self.overall, self.labels
        return Notation(*kept, powers=self.powers)

    def matrix_code(self, data_bits: int) -> Code:
        """Return this code as a plain matrix code: even parity, no overall bit and no mask.

        Hamming's own code is returned in systematic form.
        """
        plain = self._replace(parity="even", secded=False, invert="")
        if self.by_matrix:
            return plain.code(data_bits)
        empty = Notation(self.order, labels=self.labels, index_from=self.index_from)
        if not self.has_own_code:
            return empty._from_matrices((), systematic_check_matrix(data_bits))
        code = plain.code(data_bits)
        return empty._from_matrices(code.generator, code.check_matrix)

    def as_choices(self) -> dict[str, str | bool]:
        """Choices that make this notation from any other."""
        choices: dict[str, str | bool] = {"course": "matlab" if self.hammgen else "default"}
        for name in OPTION_KEYS[1:]:
            value = getattr(self, name)
            if name == "index_from":
                value = "" if value else "0"
            elif name in ("powers", "non_systematic") and value == self._field_defaults[name]:
                continue  # so that what is stored without a polynomial stays as it was
            if value not in ((), ""):
                choices[name] = ",".join(value) if isinstance(value, tuple) else value
        return choices

    def as_flags(self) -> list[str]:
        """Flags that make this notation, whatever is saved."""
        choices = self.as_choices()
        del choices["secded"], choices["overall"]
        default = Notation().as_choices()
        flags = ["--course", str(choices.pop("course"))]
        for name, value in choices.items():
            if value != default.get(name):
                flags += ["--" + name.replace("_", "-"), *([] if value is True else [str(value)])]
        if self.secded:
            flags += ["--overall", self.overall]
        elif self.overall == "zero":
            flags += ["--overall", "zero", "--no-secded"]
        return flags

    def _defined(self) -> Code:
        if not self.equations:
            return self._from_matrices(self.generator, self.check_matrix)
        convention = self.convention
        return equations_code(self.equations, self.layout, convention, self.labels, self.index_from)

    def _of_any_size(self, data_bits: int) -> Code:
        if self.polynomial:
            generator, systematic = self._generator_polynomial(), not self.non_systematic
            return cyclic_code(
                data_bits, generator, systematic, self.convention, self.labels, self.index_from
            )
        if self.hammgen:
            return self._from_matrices((), hammgen(data_bits))
        if not self.layout:
            return positional_code(data_bits, self.convention, self.labels)
        return gathered_code(data_bits, self.convention, self.labels, self.layout, self.index_from)

    def _generator_polynomial(self) -> GeneratorPolynomial:
        g = read_polynomial(self.polynomial)
        return GeneratorPolynomial(g.value, g.letter, self.powers)

    def _data_bits_in(self, length: int) -> int:
        if not self.polynomial:
            return data_bits_in(length, self.secded)
        r = check_bits(self._generator_polynomial().value, self.secded)
        if length <= r:
            raise InputError(
                f"This polynomial makes {counted(r, 'parity bit')}, so a word of {length} has no "
                f"room for data. Check for missing bits{_OR_NOT}"
            )
        return length - r

    def _from_matrices(self, generator: Rows, check_matrix: Rows) -> Code:
        return matrix_code(generator, check_matrix, self.convention, self.labels, self.index_from)

    def _inverted(self, code: Code) -> Code:
        if not self.invert:
            return code
        return inverted_code(code, self.invert)

    def _size_for_the_mask(self) -> int:
        """Of the sizes that it suggests, a power of two is likeliest."""
        lengths, sizes = lengths_for(self.invert), []
        for length in (*lengths, lengths[0] + 1, self._of_any_size(1).length):
            with suppress(InputError):
                sizes.append(self._data_bits_in(length))
        return next((k for k in sizes[: len(lengths)] if k.bit_count() == 1 < k), sizes[0])

    def _if_masks(self, likely: bool) -> str:
        masks = self.check_matrix
        lacking = likely and masks and not self.generator and not has_identity(masks)
        return adding_check_columns(masks) if lacking else ""


def notation_of(code: Code) -> Notation:
    """A notation that gives this code."""
    origin, (order, parity, overall) = code.origin, vars(code.convention).values()
    notation = Notation(
        order,
        parity,
        secded=overall != "none",
        overall="zero" if overall == "zero" else "end",
        labels=origin.labels,
        layout=origin.layout,
        invert=f"{code.inverted:0{code.length}b}" if code.inverted else "",
        index_from=origin.first_index,
    )
    if origin.kind is OriginKind.MATRIX:
        plain = notation._replace(
            generator=code.generator, check_matrix=code.check_matrix, invert=""
        )
        # With its overall bit in G, odd parity may fall on other bits. The mask makes up for that.
        mask = plain.code(code.data_bits).offset ^ code.offset
        return plain._replace(invert=f"{mask:0{code.length}b}" if mask else "")
    if generator := origin.polynomial:
        g = polynomial_text(generator.value, generator.letter).replace(" ", "")
        return notation._replace(
            polynomial=g, powers=generator.powers, non_systematic=bool(code.message_transform)
        )
    if origin.equations:
        named = zip(code.positions, origin.names, strict=True)
        layout = " ".join(name for p, name in named if p != code.overall_position)
        return notation._replace(equations="; ".join(map(str, origin.equations)), layout=layout)
    return notation
