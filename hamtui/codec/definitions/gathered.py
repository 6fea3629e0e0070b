"""Hamming's own groups, with the parity bits gathered at one end of the word."""

from dataclasses import replace
from functools import lru_cache

from hamtui.codec.code import Code, ParityGroup
from hamtui.codec.convention import Convention, written_positions
from hamtui.codec.definitions.positional import positional_code
from hamtui.codec.origin import Origin, OriginKind


@lru_cache(maxsize=64)
def gathered_code(
    data_bits: int, convention: Convention, labels: str, layout: str, first: int = 1
) -> Code:
    """Each part keeps its written order. Positions are counted along the word as it now stands."""
    mixed = positional_code(data_bits, convention, labels)
    data, parity = mixed.data_positions, mixed.parity_positions
    numbers = data + parity if layout == "data-first" else parity + data
    # The overall bit has moved with the other parity bits, so it is no reason to count from 0.
    positions = written_positions(mixed.length, replace(convention, overall="none"), first)
    at = dict(zip(numbers, positions, strict=True))
    rules = tuple(
        (at[number], int(mixed.bits_at(f"{mask:0{mixed.length}b}", numbers), 2))
        for number, mask in mixed.rules
    )
    groups = tuple(
        ParityGroup(mask, position, group.overall)
        for (position, mask), group in zip(rules, mixed.groups, strict=True)
    )
    origin = Origin(OriginKind.GATHERED, labels, first, layout, numbers)
    return Code(convention, origin, positions, groups, tuple(at[p] for p in data), rules)
