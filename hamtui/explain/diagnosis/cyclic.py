"""The faulty procedures for dividing and multiplying by a polynomial."""

from collections.abc import Iterator

from hamtui.codec.code import Code
from hamtui.codec.definitions.cyclic import generator_of, polynomial_in
from hamtui.codec.polynomials import as_bits, degree, divide, from_bits, times
from hamtui.explain.diagnosis.mistakes import Fault

_OTHER = {"high": "low", "low": "high"}


def encoding_faults(code: Code, data: str) -> Iterator[Fault]:
    g, _, powers = generator_of(code)
    r, m, other = degree(g), from_bits(data, powers), _OTHER[powers]
    n, backwards = len(data) + r, from_bits(data, other)
    here = f"the {powers}est is on the left here"

    def by_division(message: int, divisor: int = g) -> int:
        return message << r | divide(message << r, divisor)[1]

    def word(polynomial: int, order: str = powers) -> str:
        """With what else a codeword gets: an overall bit, odd parity, a mask."""
        inner = as_bits(polynomial, n, order)
        even = str(inner.count("1") % 2) * code.length
        whole = code.with_bits(even, sorted(code.power_positions, key=code.index), inner)
        return f"{int(whole, 2) ^ code.offset:0{code.length}b}"

    own, the_other = (times, by_division) if code.message_transform else (by_division, times)
    yield Fault("reversed-powers", "throughout", word(own(backwards, g), other), here)
    yield Fault("reversed-powers", "g", word(own(m, from_bits(f"{g:b}", "low"))), "in g", 0.5)
    yield Fault("reversed-powers", "data", word(own(backwards, g)), "in the data", 0.3)
    yield Fault("reversed-powers", "answer", word(own(m, g), other), "in the answer", 0.3)
    detail = (
        "it is the data times g here" if code.message_transform else "the data stays as it is here"
    )
    yield Fault("other-form", "encoding", word(the_other(m, g)), detail)
    if not code.message_transform:
        quotient, remainder = divide(m << r, g)
        turned = from_bits(f"{remainder:0{r}b}", "low")
        yield Fault("reversed-powers", "remainder", word(m << r | turned), "in the remainder", 0.3)
        yield Fault("not-shifted", "encoding", word(m << r | divide(m, g)[1]))
        yield Fault("quotient-kept", "last bits", word(m << r | quotient % 2**r))


def remainder_faults(code: Code, word: str) -> Iterator[Fault]:
    g, _, powers = generator_of(code)
    r, received, other = degree(g), polynomial_in(code, word), _OTHER[powers]
    backwards = from_bits(as_bits(received, len(code.power_positions), powers), other)

    def remainder(dividend: int, divisor: int = g, order: str = powers) -> str:
        return as_bits(divide(dividend, divisor)[1], r, order)

    here = f"the {powers}est is on the left here"
    yield Fault("reversed-powers", "throughout", remainder(backwards, order=other), here)
    yield Fault(
        "reversed-powers", "remainder", remainder(received, order=other), "in the remainder", 0.5
    )
    yield Fault(
        "reversed-powers", "g", remainder(received, from_bits(f"{g:b}", "low")), "in g", 0.5
    )
    yield Fault("not-shifted", "checking", remainder(received << r), "a received word gets none")
    yield Fault("quotient-kept", "last bits", as_bits(divide(received, g)[0] % 2**r, r, powers))
