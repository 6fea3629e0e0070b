"""worksheet: the quiz's questions on paper, in Moodle, or for a program."""

import sys
from argparse import Namespace

from hamtui.cli.planning import plan_from
from hamtui.codec.errors import pick
from hamtui.printing.output import Output
from hamtui.sheets.gift import as_gift
from hamtui.sheets.html import as_html
from hamtui.sheets.json import as_json
from hamtui.sheets.markdown import as_markdown
from hamtui.sheets.sheet import make_sheet

_FORMATS = {"md": as_markdown, "html": as_html, "gift": as_gift, "json": as_json}


def worksheet(arguments: Namespace, output: Output) -> int:
    name = pick("format", arguments.format, _FORMATS)
    plan = plan_from(arguments, output.warn)
    # A file is UTF-8 whatever the locale; Moodle requires it.
    ascii_only = arguments.ascii or (output.ascii_only and sys.stdout.isatty())
    sheet = make_sheet(plan, arguments.pack, name, ascii_only)
    sys.stdout.flush()
    sys.stdout.buffer.write(_FORMATS[name](sheet).encode(errors="replace"))
    return 0
