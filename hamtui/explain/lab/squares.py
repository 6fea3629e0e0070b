"""The places of the bits in the Grid view. A bit's column of H is the number of its square."""

from hamtui.codec.code import Code

_MAX_CHECKS, _MAX_SQUARES_PER_BIT = 8, 4  # beyond these, a grid would be mostly empty


def has_grid(code: Code) -> bool:
    if code.has_hamming_groups:
        return True
    r = code.syndrome_bits
    is_compact = 2 <= r <= _MAX_CHECKS and 2**r <= _MAX_SQUARES_PER_BIT * code.length
    return is_compact and code.can_correct


def grid_columns(code: Code) -> int:
    return 1 << (code.syndrome_bits + 1) // 2


def square_of(code: Code, position: int) -> int:
    """Return the number of a bit's square. The overall parity bit is in no group, so it has 0."""
    return code.check_columns[position] % (1 << code.syndrome_bits)


def position_in_next_row(code: Code, position: int, step: int) -> int:
    """Return the nearest position in the rows above (-1) or below (1), if there is one."""
    columns = grid_columns(code)
    row, column = divmod(square_of(code, position), columns)
    places = {p: divmod(square_of(code, p), columns) for p in code.positions}
    distances = {p: ((y - row) * step, abs(x - column)) for p, (y, x) in places.items()}
    beyond = (p for p in code.positions if distances[p][0] > 0)
    return min(beyond, key=distances.__getitem__, default=position)
