"""Finding a course's convention from one worked example."""

from collections.abc import Mapping
from dataclasses import dataclass

from hamtui.codec.convention import every_convention
from hamtui.codec.errors import counted, listed
from hamtui.codec.notation import Notation, with_convention
from hamtui.codec.words import fit, read_word


@dataclass(frozen=True)
class Match:
    notations: list[Notation]  # all that turn the data into the codeword
    closest: Notation | None  # when none does, and one has the right length
    report: list[str]


def match(
    data: str, typed: str, base: Notation, known: Mapping[str, object] | None = None
) -> Match:
    """Try every convention that agrees with what is `known`. Labels are kept from `base`."""
    k, bits = len(data), read_word(typed)
    candidates = [with_convention(base, convention) for convention in every_convention()]
    candidates.append(Notation(labels=base.labels, hammgen=True))
    for key, value in (known or {}).items():
        candidates = [
            n for n in candidates if getattr(n if key == "secded" else n.convention, key) == value
        ]
    wrong: dict[Notation, list[int]] = {}
    for notation in candidates:
        code = notation.code(k)
        # Hex comes in fours, so it does not say how many leading zeros belong to the word.
        padded = "x" in typed.lower() and len(bits.lstrip("0")) <= code.length <= len(bits)
        word = fit(bits, code.length) if padded else bits
        if len(word) == code.length:
            wrong[notation] = code.differences(code.encode(data), word)

    def name(notation: Notation) -> str:
        flags = notation._replace(labels="standard").as_flags()
        return f"{notation.code(k).describe()}  ({' '.join(flags[2:] or flags)})"

    exact = [notation for notation, positions in wrong.items() if not positions]
    exact = [notation for notation in exact if not notation.hammgen] or exact
    if len(exact) == 1:
        return Match(exact, None, ["One convention gives this codeword:", "  " + name(exact[0])])
    if exact:
        report = [f"This example cannot tell {len(exact)} conventions apart:"]
        report += ["  " + name(notation) for notation in exact]
        return Match(exact, None, [*report, "Try another example from your notes."])
    none = f"No convention {'that agrees with your flags ' * bool(known)}gives this codeword."
    if not wrong:
        length = Notation().code(k).length
        cause = f"With {counted(k, 'data bit')} it has {length} bits, or {length + 1} with SECDED"
        return Match(
            [],
            None,
            [f"{none} {cause}, not {len(bits)}.", *["Give the data first."] * (k > len(bits))],
        )
    closest = min(wrong, key=lambda notation: (notation.hammgen, len(wrong[notation])))
    differences = wrong[closest]
    where = f"position {differences[0]}" if len(differences) == 1 else f"{len(differences)} bits"
    if 1 < len(differences) <= 8:
        where = f"positions {listed(differences)}"
    report = [
        f"{none} The closest is:",
        "  " + name(closest),
        f"It gives {closest.code(k).encode(data)}, which differs at {where}.",
        "Check the example for a slip. If your course gives a matrix, use that.",
    ]
    return Match([], closest, report)
