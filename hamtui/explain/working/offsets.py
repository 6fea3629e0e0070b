"""The working for what odd parity and an inversion mask XOR onto every codeword."""

from hamtui.codec.code import Code
from hamtui.codec.labels import check_names
from hamtui.codec.wording import listed
from hamtui.explain.step import Step


def as_word(code: Code, bits: int) -> str:
    return f"{bits:0{code.length}b}"


def mask_steps(code: Code) -> list[Step]:
    """Return the step that says how the mask changes the checks, if there is a mask."""
    mask = code.inversion_mask
    if not mask:
        return []
    named = zip(check_names(code), code.groups, strict=True)
    changed = [name for name, group in named if (mask & group.mask).bit_count() % 2]
    effect = "The mask inverts an even number of bits in each group, so no check changes."
    if changed:
        groups, which = ("groups", "those groups") if changed[1:] else ("group", "that group")
        effect = (
            f"The mask inverts an odd number of bits in the {groups} of {listed(changed)}, "
            f"so {which} must have the opposite parity."
        )
    rule = f"Every codeword is XORed with the inversion mask {as_word(code, mask)}."
    return [Step("Mask", (rule, effect))]


def offset_steps(code: Code, codeword: str) -> list[Step]:
    """Return the step that adds what odd parity and the mask put on every codeword."""
    notes = []
    word = int(codeword, 2) ^ code.offset
    for name, added in (
        ("the odd-parity offset", code.offset ^ code.inversion_mask),
        ("the inversion mask", code.inversion_mask),
    ):
        if added:
            before, bits, after = (as_word(code, w) for w in (word, added, word ^ added))
            notes.append(f"XOR the word with {name}: {before} ⊕ {bits} = {after}.")
            word ^= added
    return [Step("Invert", tuple(notes), "?" * code.length)] if notes else []


def offset_name(code: Code) -> str:
    """Return the name of what is XORed onto every codeword, for a code with an offset."""
    odd = ["the odd-parity offset"] if code.offset != code.inversion_mask else []
    return listed(odd + (["the inversion mask"] if code.inversion_mask else []))
