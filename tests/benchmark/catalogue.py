"""Grows one catalogue, and measures its pages and its audit at a tenth of its size and in full."""

import json
import sys
import zlib
from contextlib import contextmanager, suppress
from typing import NamedTuple
from urllib.parse import urlsplit

import psycopg

from tests.benchmark import records, table
from tests.benchmark.processes import KARTOTEKA, progress, timed
from tests.installation import Installation, installation

LIVE = "Live validation and preview, 60 fields"
MOST_MILLISECONDS, MOST_LIVE_MILLISECONDS = 100, 50
MOST_GROWTH = 2
# Ten times the records may take this many times as long and still count as linear.
LINEAR = 12
_IN_ONE_FILE = 50_000
_HELD = "from cataloging.records.models import Record; print(Record.objects.count())"


class Measured(NamedTuple):
    milliseconds: dict[str, float]
    audit_seconds: float


def pages(options, scratch, postgresql=None):
    name = "PostgreSQL" if postgresql else "SQLite"
    sizes = (options.size // 10, options.size)
    with _installation((options.keep or scratch) / name.lower(), postgresql, options.keep) as site:
        site.run("migrate")
        if (held := int(site.python(_HELD))) > options.size:
            raise SystemExit(f"The kept catalogue has {held} records, which is more than --size.")
        small, full = (_at_size(size, site, options, scratch) for size in sizes)
    table.start(f"{name}, p95", *(f"{size:,} records" for size in sizes), "Target", "Result")
    for work, taken in full.milliseconds.items():
        _page_row(work, small and small.milliseconds[work], taken)
    table.row(
        "`audit`, whole process",
        f"{small.audit_seconds:.1f} s" if small else "",
        f"{full.audit_seconds:.1f} s",
        "linear",
        table.verdict(full.audit_seconds <= LINEAR * small.audit_seconds) if small else "",
    )


def _page_row(work, before, taken):
    most = MOST_LIVE_MILLISECONDS if work == LIVE else MOST_MILLISECONDS
    target, is_met = f"under {most} ms", taken < most
    if before and work != LIVE:
        target += f", at most {MOST_GROWTH}×"
        is_met = is_met and taken <= MOST_GROWTH * before
    figures = f"{before:.0f} ms" if before else "", f"{taken:.0f} ms"
    table.row(work, *figures, target, table.verdict(is_met))


def _at_size(size, site, options, scratch):
    """None if a kept catalogue has outgrown the size."""
    held = int(site.python(_HELD))
    if held > size:
        return None
    for first in range(held + 1, size + 1, _IN_ONE_FILE):
        numbers = range(first, min(first + _IN_ONE_FILE, size + 1))
        progress(f"{site.folder.name}: importing records {first:,} to {numbers[-1]:,}")
        file = records.write_file(scratch / "more.seq", options.corpus, numbers, "aleph")
        seconds, _ = timed([*KARTOTEKA, "import", file], site.environment)
        progress(f"{site.folder.name}: {len(numbers) / seconds:,.0f} records a second")
    if (held := int(site.python(_HELD))) != size:
        raise SystemExit(f"The catalogue has {held} records instead of {size}.")
    progress(f"{site.folder.name}: pages at {size:,} records")
    output = scratch / "pages.json"
    environment = {**site.environment, "DJANGO_SETTINGS_MODULE": "cataloging.settings"}
    visit = f"from tests.benchmark import visits; visits.main({options.requests})"
    timed(
        [sys.executable, "-c", f"import django; django.setup(); {visit}"],
        environment,
        output=output,
    )
    progress(f"{site.folder.name}: {output.read_text().strip()}")
    audit = timed([*KARTOTEKA, "audit", "--json"], site.environment)
    return Measured(json.loads(output.read_text()), audit.seconds)


@contextmanager
def _installation(folder, postgresql, is_kept):
    if not (postgresql and is_kept):
        with installation(folder, postgresql) as site:
            yield site
        return
    name = f"kartoteka_benchmark_{zlib.crc32(bytes(folder)):08x}"
    with (
        psycopg.connect(postgresql, autocommit=True) as server,
        suppress(psycopg.errors.DuplicateDatabase),
    ):
        server.execute(f"CREATE DATABASE {name}")
    progress(f"the database {name} is kept; drop it when you have done with it")
    yield Installation(folder, urlsplit(postgresql)._replace(path=f"/{name}").geturl())
