"""Runs a command and measures the whole process, with all that it starts."""

import os
import subprocess
import sys
import tempfile
import time
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import NamedTuple

from tests.support import ROOT

KARTOTEKA = (sys.executable, "-m", "cataloging")
_BETWEEN_SAMPLES = 0.05


class Timing(NamedTuple):
    seconds: float
    processor_seconds: float


def progress(text):
    print(f"{time.strftime('%H:%M:%S')} {text}", file=sys.stderr, flush=True)


def timed(command, environment=None, source=os.devnull, output=os.devnull):
    before, start = os.times(), time.perf_counter()
    with _running(command, environment, source, output) as process:
        process.wait()
        seconds, after = time.perf_counter() - start, os.times()
    used = after.children_user + after.children_system
    return Timing(seconds, used - before.children_user - before.children_system)


def peak_megabytes(command, environment):
    """The highest sum of proportional set sizes, in which a shared page counts once."""
    peak = 0
    with _running(command, environment, os.devnull, os.devnull) as process:
        while process.poll() is None:
            peak = max(peak, _kilobytes(process.pid))
            time.sleep(_BETWEEN_SAMPLES)
    return peak * 1024 / 1e6


def _kilobytes(pid):
    with suppress(FileNotFoundError, ProcessLookupError):
        lines = Path(f"/proc/{pid}/smaps_rollup").read_text().splitlines()
        own = sum(int(line.split()[1]) for line in lines if line.startswith("Pss:"))
        children = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
        return own + sum(map(_kilobytes, children))
    return 0


@contextmanager
def _running(command, environment, source, output):
    """Status 1 means that records have faults, as real ones do."""
    words = list(map(str, command))
    with (
        Path(source).open("rb") as stdin,
        Path(output).open("wb") as stdout,
        tempfile.TemporaryFile() as report,
        subprocess.Popen(
            words, env=environment, cwd=ROOT, stdin=stdin, stdout=stdout, stderr=report
        ) as process,
    ):
        try:
            yield process
        finally:
            process.terminate()
        report.seek(max(0, report.seek(0, os.SEEK_END) - 20_000))
        ending = report.read().decode(errors="replace")
    if process.returncode not in (0, 1) or "Traceback (most recent call last)" in ending:
        raise SystemExit(f"{' '.join(words)} ended with {process.returncode}:\n{ending[-3000:]}")
