"""encode and decode for one word, with --json and no other output.

Scripts call these in loops, so they must start quickly: import nothing here that needs Rich,
`explain/` or `quiz/`. `encode_decode.py` prints the same fields, and everything else.
"""

import json
from argparse import Namespace

from hamtui.cli.inputs import (
    code_from,
    data_from,
    notation_from,
    received_from,
    warn_of_shortcomings,
)
from hamtui.codec.options import Warn
from hamtui.printing.fields import decoded_fields, encoded_fields


def encode(arguments: Namespace, warn: Warn) -> int:
    notation = notation_from(arguments, warn)
    data = data_from(arguments.data, arguments, notation)
    print(json.dumps(encoded_fields(code_from(len(data), notation, warn), data)))
    return 0


def decode(arguments: Namespace, warn: Warn) -> int:
    notation = notation_from(arguments, warn)
    word = received_from(arguments.word, arguments, notation, warn)
    code = notation.code_of_length(len(word))
    warn_of_shortcomings(code, warn)
    result = code.decode(word)
    print(json.dumps(decoded_fields(code, result)))
    return int(result.data is None)
