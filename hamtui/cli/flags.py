"""Every flag and argument, with its help. `arguments.py` says which commands take which."""

import argparse
import re
from typing import Any

from hamtui.codec.convention import LAYOUTS
from hamtui.codec.labels import LABELS
from hamtui.codec.options import COURSES
from hamtui.codec.readers.words import INPUT_FORMATS, OUTPUT_FORMATS

# --help lists the basic flags first, and then these, each group under its heading.
HELP_SECTIONS = (
    ("your course's notation", "--course --order --parity --secded --no-secded --overall --labels"),
    ("other forms of a word", "--as --width --show"),
    ("a message of several words", "--block --interleave"),
    ("a code of your own (as pasted, or @FILE)", "--generator --check-matrix --equations"),
    ("a cyclic code", "--polynomial --powers --non-systematic"),
    ("the layout of the bits", "--layout --invert --index-from"),
)


def _integer(text: str) -> int:
    try:
        return int(text)
    except ValueError:
        raise argparse.ArgumentTypeError(f"needs a whole number, not {text!r}") from None


def _number(text: str) -> float:
    try:
        return float(text)
    except ValueError:
        raise argparse.ArgumentTypeError(f"needs a number, not {text!r}") from None


def _large_integer(text: str) -> int:
    """Read an integer that may also be written as 1e6, 10^6, 2^20 or 1,000,000."""
    if power := re.fullmatch(r"(\d{1,9})(e|\^|\*\*)(\d{1,2})", text.lower()):
        base, exponent = int(power[1]), int(power[3])
        return int(base * 10**exponent if power[2] == "e" else base**exponent)
    return _integer(text.replace(",", "") if re.fullmatch(r"\d{1,3}(,\d{3})+", text) else text)


def _data_bits(text: str) -> int:
    if pair := re.fullmatch(r"[(\[]?\d+, ?(\d+)[)\]]?", text):
        raise argparse.ArgumentTypeError(f"give the number of data bits alone: here {pair[1]}")
    return _integer(text)


def _switch(help_text: str) -> dict[str, Any]:
    return {"action": "store_true", "help": help_text}


def _value(metavar: str, help_text: str, **options: Any) -> dict[str, Any]:
    return {"metavar": metavar, "help": help_text, **options}


FLAGS: dict[str, dict[str, Any]] = {
    "data": _value("DATA", "the data bits; or @FILE, or - for standard input", nargs="*"),
    "word": _value("WORD", "the received word; or @FILE, or - for standard input", nargs="*"),
    "example": _value("DATA CODEWORD", "from your notes; --as and --width read DATA", nargs="*"),
    "k": _value("K", "the number of data bits", type=_large_integer, nargs="?"),
    "size": _value("K", "the number of data bits (default 4)", type=_data_bits, nargs="?"),
    "words": _value("WORD", "or a list: pasted, as @FILE, or - for standard input", nargs="*"),
    "p": _value("P", "the chance that a bit flips, such as 0.01, 1e-3 or 1/20", nargs="*"),
    "pack": _value("PACK", "a pack's name (see hamtui packs) or file", nargs="?"),
    "files": _value("FILE", "pack files to check", nargs="*"),
    "--received": _value("WORD", "a word as it arrived", nargs="+"),
    "--parity-bits": _value(
        "R", "find the most data bits that R parity bits protect", type=_integer
    ),
    "--corrects": _value("T", "the errors to correct, by the Hamming bound", type=_integer),
    "--words": _value(
        "N", "the chance for N words too", type=_large_integer, dest="word_count", default=1
    ),
    "--simulate": _value("N", "encode, damage and decode N random words", type=_large_integer),
    "--explain": _switch("show the working"),
    "--answer": _value("ANSWER", "mark your own answer, and name the mistake", nargs="+"),
    "--json": _switch("print one JSON object"),
    "--save": _switch("keep the convention as your setting"),
    "--export": _value("FILE", "write every answer to a new file: JSON, or CSV if named .csv"),
    "--reset": _switch("erase all progress, after asking"),
    "--kind": _value("KIND", "a kind of question; may be repeated", action="append", default=[]),
    "--data-bits": _value("K", "the number of data bits", type=_integer),
    "--count": _value("N", "the number of questions (default 10)", type=_integer),
    "--seed": _value("S", "a number that fixes all that is random", type=_integer),
    "--exam": _switch("no feedback until the end; resumes one that was cut off"),
    "--minutes": _value("M", "the exam's time limit", type=_number),
    "--plain": _switch("line mode: plain prompts, for screen readers and pipes"),
    "--format": _value("md|html|gift|json", "default md", default="md"),
    "--key": _value("end|none|only", "where the answers go (default end)", default="end"),
    "--versions": _value("N", "equivalent papers A, B, ..., with different words", type=_integer),
    "--as": _value(
        "|".join(INPUT_FORMATS), "how to read the word", dest="input_format", default="bits"
    ),
    "--width": _value("N", "the word's length in bits: pads or drops leading zeros", type=_integer),
    "--show": _value("|".join(OUTPUT_FORMATS), "give the result in this form too"),
    "--block": _value("K", "words of K data bits each; zeros fill up the last", type=_integer),
    "--interleave": _switch("the first bit of every word, then the second, and so on"),
    "--course": _value("NAME", ", ".join(COURSES)),
    "--order": _value("ltr|rtl", "position 1 is the leftmost or the rightmost bit"),
    "--parity": _value("even|odd", "the number of ones in each group"),
    "--secded": {**_switch("add an overall parity bit"), "default": None},
    "--no-secded": {
        "action": "store_false",
        "dest": "secded",
        "default": None,
        "help": "leave that bit out",
    },
    "--overall": _value("end|zero", "that bit is position n+1 or 0; implies --secded"),
    "--labels": _value("STYLE", ", ".join(LABELS)),
    "--generator": _value("ROWS", "a code given by G, with , or ; between rows"),
    "--check-matrix": _value("ROWS", "a code given by H"),
    "--equations": _value("TEXT", "such as 'p1 = d1 + d2 + d4; ...', or 'x1 + x2 + x5 = 0; ...'"),
    "--polynomial": _value("G", "g(x), such as 'x^3 + x + 1', or its bits"),
    "--powers": _value("high|low", "the power that is written leftmost"),
    "--non-systematic": {**_switch("multiply the data by the polynomial"), "default": None},
    "--layout": _value(
        "|".join(LAYOUTS), "where the parity bits go; with equations, also a list of the names"
    ),
    "--invert": _value("MASK", "bits XORed onto every codeword"),
    "--index-from": _value("1|0", "the first position's number, where the syndrome is no position"),
    "--ascii": _switch("draw with ASCII only"),
}
