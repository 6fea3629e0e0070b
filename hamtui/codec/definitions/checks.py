"""From a list of checks to a code: what matrices and equations have in common.

A row is held as an integer, so "bit" below counts from the right.
"""

from collections.abc import Iterable, Mapping, Sequence

from hamtui.codec.bits import first_dependent, reduce_rows, rows_with
from hamtui.codec.code import Code, ParityGroup
from hamtui.codec.convention import Convention, overall_is_leftmost, written_positions
from hamtui.codec.definitions.positional import require_size
from hamtui.codec.errors import InputError
from hamtui.codec.origin import Origin

MAX_CHECKS = 32


def require_shape(data_bits: int, checks: int) -> None:
    require_size(data_bits)
    if checks > MAX_CHECKS:
        raise InputError(f"This code has {checks:,} checks. Give one with at most {MAX_CHECKS}.")


def solved(rows: Sequence[int], length: int, preferred: Iterable[int] = ()) -> dict[int, int]:
    """Each parity bit, with the bits that decide it.

    After the `preferred` ones, the lightest columns are taken: the identity, wherever there is one.
    """
    lightest = sorted(range(length), key=lambda bit: len(rows_with(rows, bit)))
    return reduce_rows(rows, [*preferred, *lightest])


def own_bits(rows: Sequence[int], parity_bits: Iterable[int]) -> dict[int, int]:
    """By row, the parity bit that it alone checks."""
    return {own[0]: bit for bit in parity_bits if len(own := rows_with(rows, bit)) == 1}


def assemble(
    rows: Sequence[int],
    own: Mapping[int, int],
    rules: Mapping[int, int],
    data_bits: Sequence[int],
    convention: Convention,
    origin: Origin,
) -> Code:
    """SECDED adds an overall bit, unless every codeword has even weight already."""
    n = len(rules) + len(data_bits)
    added = convention.secded and first_dependent([*rows, 2**n - 1]) is None
    shift = int(added and not overall_is_leftmost(convention))
    positions = written_positions(n + added, convention, origin.first_index)
    at = positions[::-1][shift:]
    groups = [
        ParityGroup(row << shift, at[own[i]] if i in own else None) for i, row in enumerate(rows)
    ]
    solving = [(at[bit], row << shift) for bit, row in rules.items()]
    if added:
        overall, everything = positions[-1 if shift else 0], 2 ** (n + 1) - 1
        groups.append(ParityGroup(everything, overall, overall=True))
        solving.append((overall, everything))
    data = tuple(at[bit] for bit in data_bits)
    return Code(convention, origin, positions, tuple(groups), data, tuple(solving))
