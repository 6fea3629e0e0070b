"""The definition of each term. The glossary shows it, and so does any step that introduces it."""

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
    "error": "A bit can change by accident. Such a change is called an {}.",
    "noise": "The cause of errors is called {}.",
    "received word": "The {} is the word that arrives, with any errors in it.",
    "parity check": "A {} counts the 1s. It passes if the count has the agreed parity (even or "
    "odd), and otherwise it fails.",
    "detect": "To {} an error is to know that some bit is wrong.",
    "code": "A {} is a set of rules for adding parity bits to data bits.",
    "correct": "To {} an error is to find the wrong bit and flip it back.",
    "Hamming code": "A {} uses several parity bits, so that it can correct one error in a word.",
    "(n,k) code": "An {} has n bits in each word. The number of data bits is k.",
    "parity group": "A {} is the set of bits that one parity check counts.",
    "codeword": "A {} is a word that passes every check of the code.",
    "encode": "To {} data is to turn it into a codeword.",
    "syndrome": "The {} has one bit for each parity group: 1 if its check fails, and 0 if it "
    "passes.",
    "decode": "To {} a received word is to correct it and then read its data bits.",
    "XOR": "The operation {}, written ⊕, gives 1 for an odd number of 1s and 0 for an even number.",
    "check bits": "Parity bits are also called {}.",
    "shortened Hamming code": "A {} leaves out some data bits of a longer Hamming code.",
    "decoder": "A {} is the part of the receiver that decodes each word.",
    "miscorrect": "To {} a word is to change it into a codeword that was not the one sent.",
    "Hamming distance": "The {} between two words is the number of positions in which they differ.",
    "minimum distance": "The {} d of a code is the smallest Hamming distance between two of its "
    "codewords.",
    "overall parity bit": "An {} is one more parity bit, whose check counts every bit of the word.",
    "extended Hamming code": "An {} is a Hamming code plus an overall parity bit.",
    "SECDED": "{} means single error correction and double error detection.",
    "matrix": "A {} is a table of bits.",
    "generator matrix": "The {} G has one row for each data bit. You can use it to encode any "
    "data.",
    "parity-check matrix": "The {} H has one row for each check. The row has a 1 at each position "
    "in that check's group.",
    "systematic code": "In a {}, the data bits appear unchanged in the codeword.",
    "systematic form": "A systematic code is in {} if all its data bits are together at one end.",
    "identity matrix": "An {} I is a square matrix with 1s on the diagonal from top left to bottom "
    "right, and 0s everywhere else.",
    "transpose": "The {} of a matrix P, written P^T, has the columns of P as its rows.",
    "linear code": "In a {}, the XOR of any two codewords is also a codeword.",
    "row operation": "A {} swaps two rows of a matrix, or replaces a row by its XOR with another "
    "row.",
    "weight": "The {} of a word is its number of 1s.",
    "error pattern": "An {} is a word with a 1 at each position that has an error.",
    "binomial coefficient": "The {} C(n,j) is the number of ways to choose j of n positions.",
    "Hamming bound": "Suppose that a code has n bits, including r parity bits. Let t be the number "
    "of errors that it can correct. The {} says that 2^r >= 1 + C(n,1) + ... + C(n,t).",
    "perfect code": "A {} makes the two sides of the Hamming bound equal, so it uses every "
    "syndrome.",
    "polynomial": "A {} is a sum of powers of {x}. It stands for a word, with one power for each "
    "1 in the word.",
    "degree": "The {} of a polynomial is its highest power.",
    "generator polynomial": "The {} g({x}) defines a code: the codewords are the multiples of "
    "g({x}).",
    "remainder": "The {} is what is left at the end of a division. Its degree is less than the "
    "degree of the polynomial that you divide by.",
    "quotient": "The {} is the answer to a division, without the remainder.",
    "primitive": "Divide each of the powers 1, {x}, {x}^2, ... by g({x}). If you get every "
    "possible remainder except 0, g({x}) is called {}.",
    "cyclic code": "In a {}, you get another codeword if you move the bit at one end of a codeword "
    "to the other end.",
    "parity-check polynomial": "The {} h({x}) of a cyclic code with n bits is the quotient "
    "when you divide {x}^n + 1 by g({x}).",
    "CRC": "A {} (cyclic redundancy check) is a remainder that is sent with the data, so that the "
    "receiver can detect errors.",
    "channel": "A {} carries bits from the sender to the receiver.",
    "binary symmetric channel": "In a {}, every bit has the same probability of an error. It does "
    "not matter whether the bit is 0 or 1, or what happens to the other bits.",
    "bit error probability": "The {} p is the probability that the channel flips a bit.",
    "significant figures": "The {} of a number are its digits, starting from the first digit that "
    "is not 0.",
    "undetected error": "An {} changes one codeword into another, so every check passes.",
    "block": "A {} is a piece of a long message that is encoded as one codeword.",
    "burst": "A {} is a group of errors in bits that are next to each other.",
    "interleaving": "With {}, you send the first bit of every codeword, then the second bit of "
    "every codeword, and so on.",
    # No step needs the terms below, but other parts of hamtui print them.
    "rate": "The {} of an (n,k) code is k / n, the fraction of its bits that are data bits.",
    "coset leader": "The {} of a syndrome is an error pattern of the smallest weight that gives "
    "that syndrome.",
    "Hamming number": "The {} of a bit is its position in the usual layout, where the parity bits "
    "are at positions 1, 2, 4, 8 and so on.",
    "inversion mask": "An {} is a fixed word with a 1 at each position that is flipped after "
    "encoding.",
    "odd-parity offset": "The {} is a fixed word. If you XOR it with a codeword for even parity, "
    "you get the codeword for odd parity.",
    "bit error rate": "The {} is the probability that a data bit is wrong after decoding.",
}
TERMS = {name: Term(name, template) for name, template in _DEFINITIONS.items()}


def glossary(notation: Notation) -> list[Step]:
    """Return each term with its definition, in alphabetical order. It suits every notation."""
    names = sorted(TERMS, key=lambda name: name.lower().lstrip("("))
    return [Step(name, (str(TERMS[name]),)) for name in names]
