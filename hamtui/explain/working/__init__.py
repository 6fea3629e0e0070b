"""The working for encoding and decoding, by the method that suits the code's definition."""

from hamtui.codec.code import Code
from hamtui.codec.origin import OriginKind
from hamtui.explain.working.cyclic import PolynomialMethod
from hamtui.explain.working.equations import EquationsMethod
from hamtui.explain.working.hamming import GatheredMethod, PositionalMethod
from hamtui.explain.working.matrix import MatrixMethod
from hamtui.explain.working.method import Method

_METHODS: dict[OriginKind, type[Method]] = {
    OriginKind.POSITIONS: PositionalMethod,
    OriginKind.GATHERED: GatheredMethod,
    OriginKind.MATRIX: MatrixMethod,
    OriginKind.EQUATIONS: EquationsMethod,
    OriginKind.POLYNOMIAL: PolynomialMethod,
}


def method_for(code: Code) -> Method:
    """Return a code's method. Outside `codec/`, only this function reads a code's origin."""
    return _METHODS[code.origin.kind](code)
