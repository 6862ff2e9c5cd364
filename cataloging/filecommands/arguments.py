"""The command line of `validate`, `fix` and `convert`."""

import argparse
from collections.abc import Sequence
from importlib import import_module

from cataloging.filecommands.console import Console, phrase
from cataloging.formats import ENCODINGS, FORMATS


def main(argv: Sequence[str]) -> int:
    """`argv` starts with the command's name. Returns the exit status."""
    console = Console()
    try:
        options = _parser(console).parse_args(argv)
    except SystemExit as stop:
        return int(stop.code or 0)
    # Only the chosen command is loaded: `convert` has no use for the rules.
    command = import_module(f"cataloging.filecommands.{options.command}")
    return console.run(lambda: command.run(options, console))


def _parser(console: Console) -> argparse.ArgumentParser:
    def text(key: str) -> str:
        return console.render(phrase(f"help_{key}", encodings=", ".join(ENCODINGS)))

    parser = argparse.ArgumentParser(prog="kartoteka")
    commands = parser.add_subparsers(dest="command", required=True)
    validate, fix, convert = (
        commands.add_parser(name, description=text(name), epilog=text("status"), allow_abbrev=False)
        for name in ("validate", "fix", "convert")
    )
    validate.add_argument("files", metavar="FILE", nargs="+", help=text("file"))
    validate.add_argument("--json", action="store_true", help=text("json"))
    fix.add_argument("file", metavar="FILE", help=text("file"))
    fix.add_argument("-o", "--output", metavar="OUT", required=True, help=text("output"))
    fix.add_argument("--adapt", action="store_true", help=text("adapt"))
    convert.add_argument("file", metavar="FILE", help=text("file"))
    convert.add_argument("--to", required=True, choices=FORMATS, help=text("to"))
    convert.add_argument("-o", "--output", metavar="OUT", help=text("output"))
    convert.add_argument("--unimarc", action="store_true", help=text("unimarc"))
    for command in (validate, fix, convert):
        command.add_argument("--encoding", metavar="E", help=text("encoding"))
    return parser
