"""A real installation to test against: its own data folder, database and processes."""

import os
import re
import subprocess
import sys
import uuid
from contextlib import contextmanager
from urllib.parse import urlsplit

import psycopg

from tests.support import ROOT

OURS = ("DATABASE_URL", "DJANGO_ALLOW_ASYNC_UNSAFE")
POSTGRESQL = os.environ.get("DATABASE_URL")


class Installation:
    def __init__(self, folder, database_url=None, command=(ROOT / "manage.py",)):
        inherited = {name: value for name, value in os.environ.items() if name not in OURS}
        self.folder, self.command = folder, command
        self.environment = {**inherited, "KARTOTEKA_DATA": str(folder), "LANGUAGE": "en"}
        if database_url:
            self.environment["DATABASE_URL"] = database_url

    def start(self, *arguments, **options):
        command = [sys.executable, *self.command, *map(str, arguments)]
        return subprocess.Popen(command, env=self.environment, text=True, **options)

    def run(self, *arguments, status=0):
        process = self.start(*arguments, stdout=subprocess.PIPE, stderr=subprocess.PIPE)
        output, report = process.communicate(timeout=120)
        assert process.returncode == status, report
        assert "Traceback" not in report
        return subprocess.CompletedProcess(arguments, status, output, report)

    def python(self, code):
        """What the code prints, run on the installation's database."""
        return self.run("shell", "--no-imports", "--command", code).stdout

    @contextmanager
    def running(self, *arguments):
        with self.start(*arguments, stdout=subprocess.PIPE) as process:
            try:
                yield process
            finally:
                process.terminate()

    @contextmanager
    def serving(self, *arguments):
        """The server's process, with its `address`."""
        with self.running("serve", "--port", 0, *arguments) as server:
            server.address = re.search(r"http://\S+(?=/ )", server.stdout.readline())[0]
            yield server


def first_start_link(server):
    return next(line.strip() for line in server.stdout if "/first-start/" in line)


@contextmanager
def installation(folder, postgresql=POSTGRESQL):
    """On PostgreSQL when the tests are, in a database made for the purpose."""
    if not postgresql:
        yield Installation(folder)
        return
    name = f"test_kartoteka_{uuid.uuid4().hex}"
    with psycopg.connect(postgresql, autocommit=True) as server:
        server.execute(f"CREATE DATABASE {name}")
        try:
            yield Installation(folder, urlsplit(postgresql)._replace(path=f"/{name}").geturl())
        finally:
            server.execute(f"DROP DATABASE {name} WITH (FORCE)")
