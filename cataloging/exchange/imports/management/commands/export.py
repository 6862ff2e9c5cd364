from argparse import ArgumentParser
from typing import Any

from cataloging.command import CatalogueCommand
from cataloging.exchange.imports.exporting import export_all
from cataloging.exchange.imports.wording import phrase
from cataloging.filecommands import console as terminal
from cataloging.filecommands.console import FAULTY, FINE, Console
from cataloging.filecommands.files import open_output
from cataloging.formats import FORMATS
from cataloging.records.models import Record


class Command(CatalogueCommand):
    help = "Writes the catalogue as it stands, whatever each record's state in review."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--all", action="store_true", required=True, help="every record")
        parser.add_argument("--to", required=True, choices=FORMATS, help="the format to write")
        parser.add_argument(
            "-o", "--output", metavar="OUT", help="the file to write, instead of standard output"
        )

    def handle(self, *args: Any, **options: Any) -> None:
        console = Console()
        if status := console.run(lambda: _export(options["to"], options["output"], console)):
            raise SystemExit(status)


def _export(format: str, output: str | None, console: Console) -> int:
    done = refused = 0
    with (
        open_output(output) as stream,
        console.progress(Record.objects.count(), unit="") as progress,
    ):
        for done, (row, error) in enumerate(export_all(stream, format), 1):
            if error:
                refused += 1
                name = row.control_number or row.get_absolute_url()
                console.report(
                    phrase("not_exported", name=name, title=row.title, fault=error.message)
                )
            progress(done)
    key = "written_and_refused" if refused else "written"
    console.report(terminal.phrase(key, written=done - refused, refused=refused))
    return FAULTY if refused else FINE
