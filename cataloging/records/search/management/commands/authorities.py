from argparse import ArgumentParser
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from cataloging import formats
from cataloging.command import CatalogueCommand
from cataloging.filecommands import files
from cataloging.filecommands.console import FAULTY, Console
from cataloging.records.search.authority import loading
from cataloging.records.search.models import AuthorityLoad


class Command(CatalogueCommand):
    help = "Loads a MARC 21 authority file. Its records take the place of those with the same 001."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", metavar="FILE", help="in any format; - is standard input")
        parser.add_argument(
            "--replace", action="store_true", help="remove the headings that this file lacks"
        )
        parser.add_argument("--encoding", metavar="E", help="where the bytes leave it in doubt")

    def handle(self, file: str, replace: bool, encoding: str | None, **options: Any) -> None:
        console = Console()
        with files.open_input(file, encoding) as source, console.progress(source.size) as progress:

            def entries() -> Iterator[formats.Entry]:
                for entry in source.reader:
                    progress(source.reader.consumed)
                    yield entry

            load = AuthorityLoad.objects.create(name=Path(source.name).name, replaces=replace)
            try:
                loading.read(
                    load,
                    entries(),
                    lambda entry, fault: console.write(console.about(source.name, entry, fault)),
                )
            except KeyboardInterrupt:
                # Unlike an upload, this will not be taken up again.
                AuthorityLoad.objects.filter(pk=load.pk).update(status=AuthorityLoad.Status.FAILED)
                raise
        console.report(loading.summary(load))
        if load.unreadable:
            raise SystemExit(FAULTY)
