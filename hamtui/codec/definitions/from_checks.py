"""Building a `Code` from the rows of H, for matrices, equations and polynomials alike.

A row is held as an integer, so a "bit" in this module is an index that counts from the right.
"""

from collections.abc import Iterable, Mapping, Sequence

from hamtui.codec.bits import first_dependent, reduce_rows, rows_with_bit
from hamtui.codec.code import Code, ParityGroup
from hamtui.codec.convention import Convention, overall_is_leftmost, written_positions
from hamtui.codec.definitions.positional import require_data_bits
from hamtui.codec.errors import InputError
from hamtui.codec.origin import Origin

MAX_CHECKS = 32


def require_shape(data_bits: int, checks: int) -> None:
    require_data_bits(data_bits)
    if checks > MAX_CHECKS:
        raise InputError(
            f"This code has {checks:,} parity checks. Give a code with at most {MAX_CHECKS}."
        )


def solve_parity_bits(
    rows: Sequence[int], length: int, preferred: Iterable[int] = ()
) -> dict[int, int]:
    """Choose the parity bits, and return for each a mask of the bits that determine it.

    The `preferred` bits are chosen first, and then the columns of lowest weight, so an identity
    matrix is found wherever it is.
    """
    by_weight = sorted(range(length), key=lambda bit: len(rows_with_bit(rows, bit)))
    return reduce_rows(rows, [*preferred, *by_weight])


def parity_bit_by_row(rows: Sequence[int], parity_bits: Iterable[int]) -> dict[int, int]:
    """Map a row's index to the parity bit that only this row checks, if it has one."""
    return {
        covering[0]: bit for bit in parity_bits if len(covering := rows_with_bit(rows, bit)) == 1
    }


def code_from_checks(
    rows: Sequence[int],
    row_parity_bits: Mapping[int, int],
    rules: Mapping[int, int],
    data_bits: Sequence[int],
    convention: Convention,
    origin: Origin,
) -> Code:
    """Build the code. SECDED adds an overall bit, unless every codeword already has even weight."""
    n = len(rules) + len(data_bits)
    add_overall = convention.secded and first_dependent([*rows, 2**n - 1]) is None
    shift = int(add_overall and not overall_is_leftmost(convention))
    positions = written_positions(n + add_overall, convention, origin.first_index)
    position_of = positions[::-1][shift:]
    groups = [
        ParityGroup(row << shift, position_of[row_parity_bits[i]] if i in row_parity_bits else None)
        for i, row in enumerate(rows)
    ]
    parity_rules = [(position_of[bit], row << shift) for bit, row in rules.items()]
    if add_overall:
        overall, all_ones = positions[-1 if shift else 0], 2 ** (n + 1) - 1
        groups.append(ParityGroup(all_ones, overall, overall=True))
        parity_rules.append((overall, all_ones))
    data = tuple(position_of[bit] for bit in data_bits)
    return Code(convention, origin, positions, tuple(groups), data, tuple(parity_rules))
