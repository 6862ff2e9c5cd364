from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management import CommandError

from cataloging.command import CatalogueCommand
from cataloging.operations.backup import back_up, is_backup


class Command(CatalogueCommand):
    help = "Writes everything, history included, to one file. People can go on working."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", metavar="FILE", type=Path)

    def handle(self, *args: Any, **options: Any) -> None:
        path: Path = options["file"]
        if not path.parent.is_dir():
            raise CommandError(f"There is no folder {path.parent}. Create it first.", returncode=2)
        if path.is_dir() or (path.exists() and path.stat().st_size and not is_backup(path)):
            raise CommandError(
                f"{path} exists and is not an earlier backup. Choose another name.", returncode=2
            )
        back_up(path)
        self.stderr.write(f"Backed up to {path}.")
