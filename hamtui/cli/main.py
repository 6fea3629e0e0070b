"""The entry point. Each command's module is imported only when it runs."""

import os
import sys
from collections.abc import Sequence
from importlib import import_module

from hamtui.cli.arguments import COMMANDS, parse, split_at_dashes
from hamtui.codec.errors import InputError
from hamtui.printing.output import Output


def main(argv: Sequence[str] | None = None) -> int:
    """Run a command and return its exit status."""
    words = list(sys.argv[1:] if argv is None else argv)
    output = Output(ascii_only="--ascii" in split_at_dashes(words)[0])
    try:
        name, arguments = parse(words)
        command = getattr(import_module(f"hamtui.cli.{COMMANDS[name].module}"), name)
        status: int = command(arguments, output)
        sys.stdout.flush()
    except InputError as error:
        output.warn(str(error))
        return 2
    except KeyboardInterrupt:
        return 130
    except OSError as error:
        # Send what is still buffered nowhere, or Python would complain as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), 1)
        if isinstance(error, BrokenPipeError):
            return 141
        output.warn(f"The output cannot be written ({error.strerror}). Send it somewhere else.")
        return 2
    return status
