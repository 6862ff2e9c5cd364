from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management import CommandError

from cataloging.accounts.models import User
from cataloging.command import CatalogueCommand
from cataloging.operations.backup import BackupError, restore
from cataloging.records.models import Record


class Command(CatalogueCommand):
    help = "Brings a backup back, into SQLite or PostgreSQL. Stop the server first."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", metavar="FILE", type=Path)
        parser.add_argument(
            "--overwrite", action="store_true", help="replace a catalogue that is not empty"
        )

    def handle(self, *args: Any, **options: Any) -> None:
        records, people = Record.objects.count(), User.objects.count()
        if (records or people) and not options["overwrite"]:
            raise CommandError(
                f"This catalogue is not empty (records: {records}, people: {people}). Restore "
                "into an empty data folder or database, or add --overwrite to replace it all.",
                returncode=2,
            )
        try:
            restore(options["file"])
        except BackupError as error:
            raise CommandError(str(error), returncode=2) from error
        self.stderr.write(
            f"Restored (records: {Record.objects.count()}, people: {User.objects.count()})."
        )
