"""The places of the bits in the Grid view. Its squares are numbered row by row, from 0."""

from hamtui.codec.code import Code

_MAX_CHECKS, _MAX_SQUARES_PER_BIT = 8, 4  # beyond these, a grid would be mostly empty


def is_arranged_by_syndrome(code: Code) -> bool:
    """Return whether a bit's column of H is its square. If not, the bits are in written order."""
    if code.has_hamming_groups:
        return True
    r = code.syndrome_bits
    is_compact = 2 <= r <= _MAX_CHECKS and 2**r <= _MAX_SQUARES_PER_BIT * code.length
    return is_compact and code.can_correct


def grid_columns(code: Code) -> int:
    if is_arranged_by_syndrome(code):
        return 1 << (code.syndrome_bits + 1) // 2
    return 4 if code.length <= 16 else 8


def square_of(code: Code, position: int) -> int:
    """Return the number of a bit's square."""
    if is_arranged_by_syndrome(code):
        return code.check_columns[position] % (1 << code.syndrome_bits)
    return code.index(position)


def position_in_next_row(code: Code, position: int, step: int) -> int:
    """Return the nearest position in the rows above (-1) or below (1), if there is one."""
    columns = grid_columns(code)
    row, column = divmod(square_of(code, position), columns)
    places = {p: divmod(square_of(code, p), columns) for p in code.positions}
    distances = {p: ((y - row) * step, abs(x - column)) for p, (y, x) in places.items()}
    beyond = (p for p in code.positions if distances[p][0] > 0)
    return min(beyond, key=distances.__getitem__, default=position)
