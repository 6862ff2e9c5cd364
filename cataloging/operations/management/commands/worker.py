import os
import sys
import threading
from argparse import SUPPRESS, ArgumentParser
from typing import Any

from cataloging.command import CatalogueCommand
from cataloging.operations.worker import run_worker


class Command(CatalogueCommand):
    help = "Runs imports and other background work. `serve` starts one worker by itself."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--until-stdin-closes", action="store_true", help=SUPPRESS)

    def handle(self, *args: Any, **options: Any) -> None:
        if options["until_stdin_closes"]:
            threading.Thread(target=_exit_with_the_server, daemon=True).start()
        run_worker()


def _exit_with_the_server() -> None:
    # The pipe closes however the server ends, even when it is killed.
    os.read(sys.stdin.fileno(), 1)
    os._exit(0)
