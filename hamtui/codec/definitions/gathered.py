"""Hamming codes whose parity bits are gathered at one end of the word."""

from dataclasses import replace
from functools import lru_cache

from hamtui.codec.code import Code, ParityGroup
from hamtui.codec.convention import Convention, written_positions
from hamtui.codec.definitions.positional import positional_code
from hamtui.codec.origin import Origin, OriginKind


@lru_cache(maxsize=64)
def gathered_code(
    data_bits: int, convention: Convention, labels: str, layout: str, first_index: int = 1
) -> Code:
    """Build the code. Data and parity bits each keep their order, and are numbered again."""
    hamming = positional_code(data_bits, convention, labels)
    data, parity = hamming.data_positions, hamming.parity_positions
    old_positions = data + parity if layout == "data-first" else parity + data
    # The overall bit moves with the other parity bits, so it does not take position 0.
    positions = written_positions(hamming.length, replace(convention, overall="none"), first_index)
    new_position = dict(zip(old_positions, positions, strict=True))
    rules = tuple(
        (new_position[old], int(hamming.bits_at(f"{mask:0{hamming.length}b}", old_positions), 2))
        for old, mask in hamming.parity_rules
    )
    groups = tuple(
        ParityGroup(mask, position, group.overall)
        for (position, mask), group in zip(rules, hamming.groups, strict=True)
    )
    origin = Origin(OriginKind.GATHERED, labels, first_index, layout, old_positions)
    return Code(convention, origin, positions, groups, tuple(new_position[p] for p in data), rules)
