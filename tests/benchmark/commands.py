"""The rates of the commands beside their peers, and their peak memory."""

import shutil
import sqlite3
import time
from contextlib import closing, contextmanager
from functools import partial

from cataloging import formats
from tests.benchmark import records, table
from tests.benchmark.processes import KARTOTEKA, Timing, peak_megabytes, progress, timed
from tests.installation import Installation

MOST_MEGABYTES = 300
# Caches fill as a file goes on, so "flat" allows this much for ten times the records.
FLAT = 1.25
_BARE = "bare `executemany`"
_TARGETS = {
    "`validate --json`": ("marcvalidate", 1.5),
    "`convert --to aleph`": ("Catmandu to Aleph sequential", 4),
    "`import`": (_BARE, 0.25),
}


def rates(options, scratch):
    """The contestants take turns, and each keeps its best run."""
    file = _file(options, scratch, options.records)
    contestants = _contestants(file, options.records, scratch)
    runs = {name: [] for name, measure in contestants.items() if measure}
    for turn in range(1, options.runs + 1):
        for name, timings in runs.items():
            progress(f"run {turn} of {options.runs}: {name}")
            timings.append(contestants[name]())
    best = {name: min(timings) for name, timings in runs.items()}
    work = f"{options.records:,} records"
    table.start(
        work, "Records a second", "Processor seconds", "Against its peer", "Target", "Result"
    )
    for name in contestants:
        if name not in best:
            table.row(name, "not installed", "", "", "", "")
            continue
        seconds, used = best[name]
        table.row(name, f"{options.records / seconds:,.0f}", f"{used:.1f}", *_judged(name, best))


def _judged(name, best):
    if name not in _TARGETS:
        return "", "", ""
    peer, least = _TARGETS[name]
    if peer not in best:
        return "", f"{least}×", "no peer"
    ratio = best[peer].seconds / best[name].seconds
    return f"{ratio:.2f}× {peer.split(' to ')[0]}", f"{least}×", table.verdict(ratio >= least)


def _contestants(file, count, scratch):
    def ours(*arguments):
        return partial(timed, [*KARTOTEKA, *arguments], Installation(scratch).environment)

    def peer(*command):
        return shutil.which(command[0]) and partial(timed, command, source=file)

    to_aleph = ("convert", "MARC", "to", "MARC", "--type", "ALEPHSEQ")
    return {
        "`validate --json`": ours("validate", file, "--json"),
        "marcvalidate": peer("marcvalidate", file),
        "marclint": peer("marclint", file),
        "`convert --to aleph`": ours("convert", file, "--to", "aleph"),
        "Catmandu to Aleph sequential": peer("catmandu", *to_aleph),
        "yaz-marcdump to MARCXML": peer("yaz-marcdump", "-o", "marcxml", file),
        "`import`": partial(_import, file, count, scratch),
        _BARE: partial(_insert_bare, file, scratch),
    }


def _import(file, count, scratch):
    with _empty_catalogue(scratch) as (environment, database):
        timing = timed([*KARTOTEKA, "import", file], environment)
        (stored,) = database.execute("SELECT count(*) FROM records_record").fetchone()
    if stored != count:
        raise SystemExit(f"The import stored {stored} of {count} records.")
    return timing


def _insert_bare(file, scratch):
    """Only the two statements and their commit are timed, with the rows ready in memory."""
    with file.open("rb") as stream:
        placed = [
            (entry.number, at, field)
            for entry in formats.read(stream)
            for at, field in enumerate(entry.record.fields)
        ]
    fields = [(pk, at, field.tag, field.indicators, field.data) for pk, at, field in placed]
    subfields = [
        (pk, at, position, *subfield)
        for pk, at, field in placed
        for position, subfield in enumerate(field.subfields)
    ]
    statements = {
        "records_field (record_id, position, tag, indicators, data)": fields,
        "records_subfield (record_id, field_position, position, code, value)": subfields,
    }
    with _empty_catalogue(scratch) as (_, database):
        start, used = time.perf_counter(), time.process_time()
        with database:
            for target, rows in statements.items():
                database.executemany(f"INSERT INTO {target} VALUES (?, ?, ?, ?, ?)", rows)
        return Timing(time.perf_counter() - start, time.process_time() - used)


def memory(options, scratch):
    counts = (options.records, 10 * options.records)
    small, large = (_peaks(_file(options, scratch, count), scratch) for count in counts)
    target = f"under {MOST_MEGABYTES} MB, flat"
    table.start("Peak memory", *(f"{count:,} records" for count in counts), "Target", "Result")
    for name, peak in large.items():
        is_met = peak < min(MOST_MEGABYTES, FLAT * small[name])
        figures = f"{small[name]:.0f} MB", f"{peak:.0f} MB"
        table.row(f"`{name}`", *figures, target, table.verdict(is_met))


def _peaks(file, scratch):
    commands = {
        "validate": (file, "--json"),
        "convert": (file, "--to", "aleph"),
        "import": (file,),
        "export": ("--all", "--to", "marcxml"),
    }
    peaks = {}
    with _empty_catalogue(scratch) as (environment, _):
        for name, arguments in commands.items():
            progress(f"memory: {name}, {file.stem} records")
            peaks[name] = peak_megabytes([*KARTOTEKA, name, *arguments], environment)
    return peaks


def _file(options, scratch, count):
    path = scratch / f"{count}.mrc"
    if not path.exists():
        progress(f"writing {count:,} records")
        records.write_file(path, options.corpus, range(1, count + 1), "iso2709")
    return path


@contextmanager
def _empty_catalogue(scratch):
    """The environment of a SQLite installation whose tables are made, and its database."""
    model, folder = scratch / "empty", scratch / "filling"
    if not model.exists():
        Installation(model).run("migrate")
    shutil.copytree(model, folder)
    try:
        with closing(sqlite3.connect(folder / "kartoteka.sqlite3")) as database:
            yield Installation(folder).environment, database
    finally:
        shutil.rmtree(folder)
