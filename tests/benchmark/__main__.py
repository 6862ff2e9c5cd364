"""Measures Kartoteka beside its peers, and prints the tables of docs/benchmarks.md."""

import argparse
import compileall
import os
import platform
import signal
import sqlite3
import sys
import tempfile
from pathlib import Path

import psycopg

from tests.benchmark import catalogue, commands, records
from tests.benchmark.processes import progress
from tests.support import CORPUS, ROOT

PARTS = {
    "rates": commands.rates,
    "memory": commands.memory,
    "sqlite": catalogue.pages,
    "postgresql": lambda options, scratch: catalogue.pages(options, scratch, options.postgresql),
}


def main():
    options = _options()
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(128 + signal.SIGTERM))
    print(_conditions(options), flush=True)
    for package in ("cataloging", "profiles"):
        # As installing does, whatever PYTHONDONTWRITEBYTECODE says.
        compileall.compile_dir(ROOT / package, quiet=2)
    with tempfile.TemporaryDirectory(prefix="kartoteka-benchmark-") as scratch:
        for part in options.parts:
            PARTS[part](options, Path(scratch))
    progress("done")


def _options():
    parser = argparse.ArgumentParser(prog="python -m tests.benchmark", description=__doc__)
    add = parser.add_argument
    add("--parts", nargs="+", choices=PARTS, help="all of them by default")
    add("--corpus", type=_folder, default=CORPUS, help="real MARC 21 files (KARTOTEKA_CORPUS)")
    add("--records", type=_count, default=10_000, help="the size of the commands' file")
    add("--size", type=_count, default=200_000, help="the full size of the catalogue")
    add("--runs", type=_count, default=3, help="how many times each rate is measured")
    add("--requests", type=_count, default=100, help="how many requests of each kind are timed")
    add("--postgresql", metavar="URL", help="a server on which a database may be created")
    add("--keep", metavar="FOLDER", type=_folder, help="keep the catalogues, or use kept ones")
    options = parser.parse_args()
    if not options.corpus.is_dir():
        parser.error("name a folder of MARC 21 files with --corpus or KARTOTEKA_CORPUS")
    if options.size < 100:
        parser.error("--size is at least 100")
    if not options.parts:
        options.parts = [part for part in PARTS if part != "postgresql" or options.postgresql]
    if "postgresql" in options.parts and not options.postgresql:
        parser.error("the postgresql part needs --postgresql URL")
    return options


def _folder(text):
    return Path(text).resolve()


def _count(text):
    if not text.isdecimal() or not int(text):
        raise argparse.ArgumentTypeError(f"{text!r} is not a number above zero")
    return int(text)


def _conditions(options):
    versions = [f"Python {platform.python_version()}", f"SQLite {sqlite3.sqlite_version}"]
    if options.postgresql:
        try:
            with psycopg.connect(options.postgresql) as server:
                versions.append(f"PostgreSQL {server.info.server_version // 10_000}")
        except psycopg.Error as error:
            raise SystemExit(f"PostgreSQL cannot be used: {error}") from None
    memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") / 2**30
    return (
        f"{os.cpu_count()} cores ({platform.machine()}), {memory:.0f} GB; {', '.join(versions)};"
        f" made from {len(records.corpus_in(options.corpus).records):,} real records."
    )


if __name__ == "__main__":
    try:
        main()
    except KeyboardInterrupt:
        sys.exit(130)
