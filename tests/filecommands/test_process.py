"""What only a real process shows."""

import os
import pty
import signal
import subprocess
import sys
import termios
import time

import pytest

from cataloging.formats import limits
from tests.formats.samples import BOOK, written
from tests.support import CLEAN, ROOT


@pytest.fixture
def start(tmp_path):
    def process(*arguments, python=(), **streams):
        return subprocess.Popen(
            [sys.executable, *python, "-m", "cataloging", *arguments],
            cwd=ROOT,
            env={**os.environ, "KARTOTEKA_DATA": str(tmp_path / "data"), "LANGUAGE": "en"},
            **{"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **streams},
        )

    return process


@pytest.fixture
def large(tmp_path):
    (tmp_path / "large").write_bytes(written([BOOK], "iso2709") * 3000)
    return tmp_path / "large"


def test_a_closed_pipe_ends_quietly(start, large):
    with start("convert", large, "--to", "aleph") as process:
        process.stdout.read(200_000)
        process.stdout.close()
        assert (process.stderr.read(), process.wait()) == (b"", 141)


@pytest.mark.parametrize(("sign", "status"), [(signal.SIGINT, 130), (signal.SIGTERM, 143)])
def test_an_interruption_ends_quietly_and_leaves_no_file(start, tmp_path, sign, status):
    record = written([BOOK], "iso2709")
    arguments = ("convert", "-", "--to", "json", "-o", tmp_path / "out")
    with start(*arguments, stdin=subprocess.PIPE) as process:
        # More than is read ahead, with the pipe left open, so that the command cannot finish.
        process.stdin.write(record * (2 * limits.RECORD_BYTES // len(record)))
        while process.poll() is None and not any(
            each.stat().st_size > 200_000 for each in tmp_path.iterdir()
        ):
            time.sleep(0.01)
        process.send_signal(sign)
        assert (process.stderr.read(), process.wait()) == (b"", status)
    assert list(tmp_path.iterdir()) == []


def test_appending_to_the_input_is_refused(start, large):
    before = large.read_bytes()
    with (
        large.open("ab") as output,
        start("convert", large, "--to", "iso2709", stdout=output) as process,
    ):
        assert process.wait() == 2
    assert large.read_bytes() == before


def test_a_terminal_shows_progress(start, tmp_path):
    ours, theirs = pty.openpty()
    termios.tcsetwinsize(theirs, (24, 80))
    with start("convert", CLEAN, "--to", "json", "-o", tmp_path / "out", stderr=theirs) as process:
        assert process.wait() == 0
    shown = os.read(ours, 10_000)
    os.close(ours)
    os.close(theirs)
    assert b"0%|" in shown


def test_django_is_not_loaded(start):
    with start("validate", CLEAN, python=["-X", "importtime"]) as process:
        imports = process.communicate()[1]
    assert (b"profiles.rules" in imports, b"django" in imports) == (True, False)
