from argparse import ArgumentParser
from typing import Any

from cataloging.command import CatalogueCommand
from cataloging.exchange.imports.models import OnMatch
from cataloging.exchange.imports.terminal import FileImport
from cataloging.filecommands.console import Console
from cataloging.formats import ENCODINGS


class Command(CatalogueCommand):
    help = "Adds the records of files to the catalogue. Those it holds already are passed over."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "files", metavar="FILE", nargs="+", help="any supported format; - is standard input"
        )
        parser.add_argument("--unimarc", action="store_true", help="map UNIMARC to MARC 21")
        parser.add_argument(
            "--encoding",
            metavar="E",
            help=f"the encoding, where it cannot be told from the bytes: {', '.join(ENCODINGS)}",
        )
        parser.add_argument(
            "--on-match",
            choices=OnMatch.values,
            help="what to do with a record that the catalogue holds in another version",
        )

    def handle(self, *args: Any, **options: Any) -> None:
        console = Console()
        work = FileImport(console, options["encoding"], options["unimarc"], options["on_match"])
        if status := console.run(lambda: work.run(options["files"])):
            raise SystemExit(status)
