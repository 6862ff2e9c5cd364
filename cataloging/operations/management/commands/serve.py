import ipaddress
import logging
import signal
import subprocess
import sys
import threading
import time
from argparse import ArgumentParser
from typing import Any

from django.conf import settings
from django.core.management import CommandError
from django.core.wsgi import get_wsgi_application
from waitress.server import create_server

from cataloging import environment, translations
from cataloging.command import CatalogueCommand
from cataloging.operations.first_start import link_path
from profiles import codes, fields, positions, rules, tables, wizard
from profiles.description import place_names

logger = logging.getLogger(__name__)

THREADS = 8
WORKER_RESTART_SECONDS = 2


class Command(CatalogueCommand):
    help = "Serves the editor, with a worker for background tasks."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("--host", default="127.0.0.1", help="default: 127.0.0.1")
        parser.add_argument("--port", type=int, default=8000, help="default: 8000")
        parser.add_argument("--no-worker", action="store_true", help="leave tasks to other workers")

    def handle(self, *args: Any, **options: Any) -> None:
        if environment.IS_CHECKOUT:
            translations.compile_catalogues()
        _check_tables()
        server = _listen(options["host"], options["port"])
        if not options["no_worker"]:
            threading.Thread(target=_keep_a_worker, daemon=True).start()
        self._announce(options["host"], getattr(server, "effective_port", options["port"]))
        signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))
        server.run()

    def _announce(self, host: str, port: int) -> None:
        shown = "127.0.0.1" if host in ("0.0.0.0", "::") else f"[{host}]" if ":" in host else host
        address = settings.PUBLIC_URL or f"http://{shown}:{port}"
        self.stdout.write(f"Kartoteka is running at {address}/ (Ctrl+C stops it).")
        self.stdout.write(f"Its data folder is {settings.DATA_FOLDER}")
        if path := link_path():
            self.stdout.write(f"Open this one-time link to begin:\n\n    {address}{path}\n")
        self.stdout.flush()


def _check_tables() -> None:
    """A mistake in the library's overlay should stop the start, not somebody's first page."""
    tables.check_overlay()
    place_names.check_overlay()
    fields.field_specs()
    positions.layouts()
    for name in codes.CODE_LISTS:
        codes.code_list(name)
    codes.marc_country("HR")
    rules.all_rules()
    rules.ledger()
    wizard.kinds()


def _listen(host: str, port: int) -> Any:
    if not 0 <= port <= 65535:
        raise CommandError("--port must be between 0 and 65535.", returncode=2)
    proxy: dict[str, Any] = {}
    if settings.BEHIND_TLS:
        proxy = {
            "trusted_proxy": "*",
            "trusted_proxy_headers": {"x-forwarded-proto", "x-forwarded-for"},
        }
    elif not _is_loopback(host):
        logger.warning("Passwords cross the network unencrypted. Put a TLS proxy in front.")
        if not settings.PUBLIC_URL:
            settings.ALLOWED_HOSTS = ["*"]
    elif host not in settings.ALLOWED_HOSTS:
        settings.ALLOWED_HOSTS = [*settings.ALLOWED_HOSTS, host]
    try:
        return create_server(get_wsgi_application(), host=host, port=port, threads=THREADS, **proxy)
    except (OSError, ValueError) as error:
        raise CommandError(
            f"Cannot listen on {host}, port {port}: {error}. Choose another --host or --port.",
            returncode=2,
        ) from error


def _is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"


def _keep_a_worker() -> None:
    """A process of its own, so that an import does not slow the pages."""
    command = [sys.executable, "-m", "cataloging", "worker", "--until-stdin-closes"]
    while True:
        with subprocess.Popen(command, stdin=subprocess.PIPE, start_new_session=True) as worker:
            logger.warning("The worker ended with status %s; starting another", worker.wait())
        time.sleep(WORKER_RESTART_SECONDS)
