"""A student's notation: all that picks and names a code, except its size.

Flags, the settings file and packs all change a notation through `choose`.
"""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any, Literal, NamedTuple

from hamtui.codec.code import Code
from hamtui.codec.convention import ORDERS, OVERALLS, PARITIES, Convention, Order, Parity
from hamtui.codec.courses import COURSES
from hamtui.codec.errors import InputError, counted, pick
from hamtui.codec.labels import LABELS
from hamtui.codec.matrix import Rows, hammgen, matrix_code, read_matrix
from hamtui.codec.positional import data_bits_in, positional_code

CHOICES = ("course", "order", "parity", "secded", "overall", "labels", "generator", "check_matrix")
_YES, _NO = ("true", "yes", "on", "1"), ("false", "no", "off", "0")


class Notation(NamedTuple):
    order: Order = "ltr"
    parity: Parity = "even"
    secded: bool = False
    overall: Literal["end", "zero"] = "end"  # where the overall bit goes when there is one
    labels: str = "standard"
    hammgen: bool = False
    generator: Rows = ()
    check_matrix: Rows = ()

    @property
    def convention(self) -> Convention:
        return Convention(self.order, self.parity, self.overall if self.secded else "none")

    @property
    def given_code(self) -> Code | None:
        """The one code there is, when a matrix was given."""
        if not (self.generator or self.check_matrix):
            return None
        return matrix_code(self.generator, self.check_matrix, self.convention, self.labels)

    def code(self, data_bits: int) -> Code:
        if code := self.given_code:
            if data_bits != code.data_bits:
                raise InputError(
                    f"This matrix takes {counted(code.data_bits, 'data bit')}, not {data_bits}. "
                    f"Give {code.data_bits}, or do without the matrix (--course default)."
                )
            return code
        if self.hammgen:
            return matrix_code((), hammgen(data_bits), self.convention, self.labels)
        return positional_code(data_bits, self.convention, self.labels)

    def code_of_length(self, length: int) -> Code:
        code = self.given_code or self.code(data_bits_in(length, self.secded))
        if code.length != length:
            raise InputError(
                f"This matrix makes words of {code.length} bits, not {length}. "
                "Check for a missing or extra bit, or do without the matrix (--course default)."
            )
        return code

    def without_matrix(self) -> Notation:
        return self._replace(generator=(), check_matrix=())

    def as_choices(self) -> dict[str, str | bool]:
        """Choices that make this notation from any other."""
        choices: dict[str, str | bool] = {"course": "matlab" if self.hammgen else "default"}
        for name in CHOICES[1:]:
            value = getattr(self, name)
            if value != ():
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
                flags += ["--" + name.replace("_", "-"), str(value)]
        if self.secded:
            flags += ["--overall", self.overall]
        elif self.overall == "zero":
            flags += ["--overall", "zero", "--no-secded"]
        return flags


def course_notation(name: str) -> Notation:
    return Notation(**COURSES[name].notation)


def choose(base: Notation, choices: Mapping[str, object]) -> Notation:
    """Lay choices over a notation. A course replaces it whole; the rest adjust the result."""
    if "course" in choices:
        base = course_notation(pick("course", choices["course"], COURSES))
    changes: dict[str, Any] = {}
    for name, known in ("order", ORDERS), ("parity", PARITIES), ("labels", LABELS):
        if name in choices:
            changes[name] = pick(name, choices[name], known)
    if "overall" in choices:
        overall = pick("overall", choices["overall"], OVERALLS)
        changes |= {"secded": False} if overall == "none" else {"secded": True, "overall": overall}
    if "secded" in choices:
        changes["secded"] = pick("value of secded", choices["secded"], _YES + _NO) in _YES

    matrices = {
        key: read_matrix(str(choices[key]), name)
        for key, name in (("generator", "G"), ("check_matrix", "H"))
        if key in choices
    }
    if changes.get("parity") == "odd":
        if matrices or (base.hammgen and "course" in choices):
            raise InputError("A code given by a matrix has even parity. Leave out odd parity.")
        base = base.without_matrix()._replace(hammgen=False)
    if matrices:
        base = base.without_matrix()._replace(hammgen=False, parity="even", secded=False)
    changes |= matrices
    notation = base._replace(**changes)
    _ = notation.given_code  # a bad matrix is refused where it is given
    return notation


def with_convention(notation: Notation, convention: Convention) -> Notation:
    """The positional code in `convention`, keeping the notation's labels."""
    return choose(Notation(labels=notation.labels), vars(convention))


def notation_of(code: Code) -> Notation:
    """A notation that gives this code."""
    notation = with_convention(Notation(labels=code.labels), code.convention)
    if code.positional:
        return notation
    return notation._replace(generator=code.generator, check_matrix=code.check_matrix)
