import io
import sys
from typing import NamedTuple

import pytest

from cataloging import filecommands


class Result(NamedTuple):
    status: int
    output: bytes
    report: str


@pytest.fixture
def run(capsysbinary, monkeypatch, tmp_path):
    """Runs a command in an empty folder and an English locale."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("LANGUAGE", "en")

    def command(*arguments, stdin=b""):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin)))
        status = filecommands.main([str(each) for each in arguments])
        output, report = capsysbinary.readouterr()
        return Result(status, output, report.decode())

    return command
