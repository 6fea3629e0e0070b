"""The options that change a notation, as flags, settings, packs and the app all give them."""

import re
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

from hamtui.codec.convention import LAYOUTS, ORDERS, OVERALLS, PARITIES, POWERS, Convention
from hamtui.codec.definitions.cyclic import require_generator
from hamtui.codec.definitions.inversion import read_mask
from hamtui.codec.errors import InputError, match_name
from hamtui.codec.labels import LABELS
from hamtui.codec.notation import DEFINITION_KEYS, Notation
from hamtui.codec.polynomials import polynomial_text
from hamtui.codec.readers.equations import read_equations, read_names
from hamtui.codec.readers.layout_warnings import doubt_about
from hamtui.codec.readers.matrices import read_matrices
from hamtui.codec.readers.polynomials import read_polynomial
from hamtui.codec.wording import listed

Options = Mapping[str, object]
Warn = Callable[[str], object]  # hears of what was not taken just as it was written

YES, NO = ("true", "yes", "on", "1"), ("false", "no", "off", "0")
_MATRICES = {"G": "generator", "H": "check_matrix"}
_TERMS = r"\b[xXDzp](?:\^|\*\*)?[\d²³⁴-⁹{}]* ?\+|\+ ?[xXDzp](?![a-z])"


def course_notation(name: str) -> Notation:
    return Notation(**COURSES[name].notation)


def apply_options(base: Notation, choices: Options, warn: Warn = lambda note: None) -> Notation:
    """Lay choices over a notation. A course replaces it whole; the rest adjust the result."""
    if "course" in choices:
        base = course_notation(match_name("course", choices["course"], COURSES))
    changes = _conventions(choices) | _definition(choices, warn)
    base = _set_aside(base, choices, changes, warn)
    notation = _with_layout(_with_polynomial(base._replace(**changes), choices, warn), choices)
    notation = _with_mask(_with_first_index(notation, choices), base, choices)
    _ = notation.given_code  # a bad definition is refused where it is given
    return notation


def with_secded(notation: Notation, secded: bool) -> Notation:
    """A mask gains or loses a bit with the word."""
    return apply_options(notation, {"secded": secded})


def with_convention(notation: Notation, convention: Convention) -> Notation:
    """The positional code in `convention`, keeping the notation's labels."""
    return apply_options(Notation(labels=notation.labels), vars(convention))


def _conventions(choices: Options) -> dict[str, Any]:
    changes: dict[str, Any] = {}
    named = {"order": ORDERS, "parity": PARITIES, "labels": (*LABELS,), "powers": POWERS}
    for name, known in named.items():
        if name in choices:
            changes[name] = match_name(name, choices[name], known)
    if "overall" in choices:
        overall = match_name("overall", choices["overall"], OVERALLS)
        changes |= {"secded": False} if overall == "none" else {"secded": True, "overall": overall}
    for name in "secded", "non_systematic":
        if name in choices:
            changes[name] = match_name(f"value of {name}", choices[name], YES + NO) in YES
    return changes


def _definition(choices: Options, warn: Warn) -> dict[str, Any]:
    matrices = {name: str(choices[key]) for name, key in _MATRICES.items() if key in choices}
    if matrices and "equations" in choices:
        raise InputError("Equations and a matrix each define a code. Give only one of the two.")
    if "polynomial" in choices and (matrices or "equations" in choices):
        other = "a matrix" if matrices else "equations"
        raise InputError(f"A polynomial and {other} each define a code. Give only one of the two.")
    if matrices:
        return _matrices(matrices, warn)
    if "equations" not in choices:
        return {}
    equations = read_equations(str(choices["equations"]))
    if "layout" not in choices and (doubt := doubt_about(equations, str(choices["equations"]))):
        warn(doubt)
    return {"equations": "; ".join(map(str, equations)).replace("⊕", "+")}


def _matrices(texts: Mapping[str, str], warn: Warn) -> dict[str, Any]:
    try:
        return {_MATRICES[name]: rows for name, rows in read_matrices(texts, warn).items()}
    except InputError as error:
        if any(re.search(_TERMS, text[:200]) for text in texts.values()):
            raise InputError("That is a polynomial, not a matrix. Use --polynomial.") from error
        raise


def _with_polynomial(notation: Notation, choices: Options, warn: Warn) -> Notation:
    if "polynomial" not in choices:
        if notation.non_systematic and not notation.polynomial:
            raise InputError("--non-systematic multiplies by a polynomial. Give --polynomial too.")
        return notation
    g = read_polynomial(str(choices["polynomial"]), notation.powers)
    require_generator(g.value, g.letter)
    terms = polynomial_text(g.value, g.letter)
    if g.in_hex:
        warn(f"The polynomial is taken as {terms}. If its top term was left out, put that in.")
    if g.ascending and notation.powers == "high" and "powers" not in choices:
        warn(
            "Words are written with the highest power on the left. If your course starts them "
            "with the lowest, as it does this polynomial, add --powers low."
        )
    return notation._replace(polynomial=terms.replace(" ", ""))


def _set_aside(base: Notation, choices: Options, changes: Options, warn: Warn) -> Notation:
    """What is left of the earlier notation."""
    if any(key in choices for key in (*DEFINITION_KEYS, "polynomial")):
        return Notation(base.order, overall=base.overall, labels=base.labels, powers=base.powers)
    if base.polynomial and "layout" in choices:
        warn("The layout sets the earlier polynomial aside.")
        return base.conventions_alone()
    if "course" in choices or not base.by_matrix:
        return base
    # Odd parity by itself has always meant Hamming's own code, and scripts and packs rely on that.
    made_odd = changes.get("parity") == "odd" and base.parity == "even"
    if made_odd or "layout" in choices:
        remedy = " To make its checks odd, give the two together." if made_odd else ""
        warn(f"{'Odd parity' if made_odd else 'The layout'} sets the earlier matrix aside.{remedy}")
        return base.conventions_alone()
    return base


def _with_layout(notation: Notation, choices: Options) -> Notation:
    if "layout" not in choices:
        return notation
    text = str(choices["layout"])
    try:
        layout = match_name("layout", text, LAYOUTS)
    except InputError:
        if len(text.replace(",", " ").split()) > 2 and not notation.equations:
            raise InputError(
                f"A list of names lays out equations. Give those too, or {listed(LAYOUTS, 'or')}."
            ) from None
        if not notation.equations or "first" in text.lower():
            raise
        layout = " ".join(read_names(text))
    if notation.equations:
        return notation._replace(layout=layout)
    if notation.polynomial and layout != "mixed":
        raise InputError("With a polynomial, --powers says where the parity bits go. Use that.")
    if notation.by_matrix and layout != "mixed":
        raise InputError("A matrix's columns fix where its parity bits go. Leave out the layout.")
    return notation._replace(layout="" if layout == "mixed" else layout)


def _with_first_index(notation: Notation, choices: Options) -> Notation:
    first = int(
        match_name(
            "value of index-from", choices.get("index_from", notation.index_from), ("1", "0")
        )
    )
    if notation.by_matrix or notation.equations or notation.layout or notation.polynomial:
        return notation._replace(index_from=first)
    if "index_from" in choices and first == 0 and notation.convention.overall != "zero":
        raise InputError(
            "In Hamming's own layout the syndrome is the position, so that counts from 1. For a "
            "bit at position 0, use --overall zero; or give a matrix, equations or a --layout."
        )
    return notation._replace(index_from=1)


def _with_mask(notation: Notation, base: Notation, choices: Options) -> Notation:
    """A mask that was there before stays on the same bits when the overall bit comes or goes."""
    if "invert" in choices:
        return notation._replace(invert=read_mask(str(choices["invert"])))
    old = base.given_code if base.invert else None
    if old is None or old.convention == notation.convention:
        return notation
    new = notation._replace(invert="").code(old.data_bits)
    mask = dict(zip(old.positions, f"{old.inverted:0{old.length}b}", strict=True))
    overall = "0" if old.overall_position is None else mask.pop(old.overall_position)
    bits = list(mask.values())
    if new.overall_position is not None:
        bits.insert(new.index(new.overall_position), overall)
    return notation._replace(invert="".join(bits) if "1" in bits else "")


class Course(NamedTuple):
    title: str
    notation: dict[str, Any]  # fields of `Notation` that differ from the default


COURSES = {
    "default": Course("hamtui's default", {}),
    "wikipedia": Course("Wikipedia", {"labels": "lowercase"}),
    "tanenbaum": Course("Tanenbaum", {"labels": "numbers"}),
    "patterson-hennessy": Course("Patterson and Hennessy", {"labels": "lowercase"}),
    "mano": Course("Mano", {"labels": "positions"}),
    "stallings": Course("Stallings", {"order": "rtl", "labels": "checks"}),
    "forouzan": Course("Forouzan", {"order": "rtl", "labels": "redundant"}),
    "geeksforgeeks": Course("GeeksforGeeks", {"order": "rtl", "labels": "numbers"}),
    "gate": Course("GATE 2021", {"order": "rtl", "labels": "checks-lowercase"}),
    "3blue1brown": Course("3Blue1Brown", {"secded": True, "overall": "zero", "labels": "numbers"}),
    "matlab": Course("MATLAB hammgen", {"hammgen": True}),
}
