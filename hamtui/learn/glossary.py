"""The definition of each term. The step that introduces a term and the glossary both show it."""

from typing import NamedTuple

from hamtui.codec.notation import Notation
from hamtui.explain.step import Step


class Term(NamedTuple):
    name: str
    template: str  # whole sentences, with {} for the name and {x} for the letter of a polynomial
    letter: str = "x"

    @property
    def parts(self) -> tuple[str, str, str]:
        """The definition in three parts: before the name, the name, and after it."""
        before, after = self.template.replace("{x}", self.letter).split("{}")
        return before, self.name, after

    def __str__(self) -> str:
        return "".join(self.parts)


_DEFINITIONS = {
    "word": "A {} is a row of bits, each of which is 0 or 1.",
    "data bits": "The {} are the bits that you want to send.",
    "parity bit": "A {} is an extra bit that makes the number of 1s even (even parity) or odd "
    "(odd parity).",
    "error": "An {} is a bit that noise has flipped on its way to the receiver.",
    "received word": "The {} is the word that arrives, with any errors in it.",
    "parity check": "A {} counts the 1s. It passes if the count has the agreed parity (even or "
    "odd), and otherwise it fails.",
    "detect": "To {} an error is to know that some bit is wrong.",
    "correct": "To {} an error is to find the wrong bit and flip it back.",
    "Hamming code": "A {} uses several parity bits, so that it can correct one error in a word.",
    "(n,k) code": "An {} sends words of n bits, of which k are data bits.",
    "parity group": "A {} is the set of bits that one parity check counts.",
    "codeword": "A {} is a word that passes every check of the code.",
    "encode": "To {} data is to turn it into a codeword.",
    "syndrome": "The {} has one bit for each parity group: 1 if its check fails, and 0 if it "
    "passes.",
    "decode": "To {} a received word is to correct it and then read its data bits.",
    "XOR": "The operation {}, written ⊕, gives 1 for an odd number of 1s and 0 for an even number.",
    "check bits": "The {} of a codeword are its parity bits, written together.",
    "shortened Hamming code": "A {} has fewer data bits than its parity bits could protect.",
    "miscorrect": "To {} a word is to change it into a codeword that was not the one sent.",
    "Hamming distance": "The {} between two words is the number of positions in which they differ.",
    "minimum distance": "The {} d of a code is the smallest Hamming distance between two of its "
    "codewords.",
    "overall parity bit": "An {} is one more parity bit, whose check counts every bit of the word.",
    "extended Hamming code": "An {} is a Hamming code plus an overall parity bit.",
    "SECDED": "{} means single error correction and double error detection.",
    "generator matrix": "The {} G is a table with one row for each data bit. The row is the "
    "codeword that you get when only that data bit is 1.",
    "parity-check matrix": "The {} H is a table with one row for each check. The row has a 1 at "
    "each position in that check's group.",
    "systematic form": "In {}, a codeword has all its data bits at one end and all its parity bits "
    "at the other end.",
    "identity matrix": "An {} I is a square matrix with 1s on the diagonal from top left to bottom "
    "right, and 0s everywhere else.",
    "transpose": "The {} of a matrix P, written P^T, has the columns of P as its rows.",
    "linear code": "In a {}, the XOR of any two codewords is also a codeword.",
    "row operation": "A {} swaps two rows of a matrix, or replaces a row by its XOR with another "
    "row.",
    "weight": "The {} of a word is its number of 1s.",
    "error pattern": "An {} is a word with a 1 at each position that has an error.",
    "binomial coefficient": "The {} C(n,j) is the number of ways to choose j of n positions.",
    "Hamming bound": "The {} says that a code with n bits, of which r are parity bits, can correct "
    "t errors only if 2^r >= 1 + C(n,1) + ... + C(n,t).",
    "perfect code": "A {} makes the two sides of the Hamming bound equal, so it uses every "
    "syndrome.",
    "polynomial": "A {} is a sum of powers of {x}. It stands for a word, with one power for each "
    "1 in the word.",
    "degree": "The {} of a polynomial is its highest power.",
    "generator polynomial": "The {} g({x}) defines a code: the codewords are the multiples of "
    "g({x}).",
    "remainder": "The {} is what is left at the end of a division. Its degree is less than the "
    "degree of the polynomial that you divide by.",
    "primitive": "A g({x}) of degree r is {} if the powers of {x} give 2^r - 1 different "
    "remainders.",
    "cyclic code": "In a {}, you get another codeword if you move the bit at one end of a codeword "
    "to the other end.",
    "parity-check polynomial": "The {} h({x}) of a cyclic code with n bits is the result of "
    "dividing {x}^n + 1 by g({x}).",
    "CRC": "A {} (cyclic redundancy check) is a remainder that is sent with the data, so that the "
    "receiver can detect errors.",
    "binary symmetric channel": "A {} flips each bit with the same probability, whether it is 0 or "
    "1, and independently of the other bits.",
    "bit error probability": "The {} p is the probability that the channel flips a bit.",
    "undetected error": "An {} changes one codeword into another, so every check passes.",
    "block": "A {} is a piece of a long message that is encoded as one codeword.",
    "burst": "A {} is a group of errors in bits that are next to each other.",
    "interleaving": "With {}, you send the first bit of every codeword, then the second bit of "
    "every codeword, and so on.",
}
TERMS = {name: Term(name, template) for name, template in _DEFINITIONS.items()}


def glossary(notation: Notation) -> list[Step]:
    """Return each term with its definition, in alphabetical order. It suits every notation."""
    names = sorted(TERMS, key=lambda name: name.lower().lstrip("("))
    return [Step(name, (str(TERMS[name]),)) for name in names]
