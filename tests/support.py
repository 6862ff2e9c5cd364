"""Sample files and outside tools. What is missing skips a test, except in CI, where it fails."""

import os
import shutil
from pathlib import Path

import pytest

ROOT = Path(__file__).parent.parent
CLEAN = ROOT / "tests" / "data" / "clean.seq"
PRINTED = ROOT / "tests" / "data" / "printed.seq"
CORPUS = Path(os.environ.get("KARTOTEKA_CORPUS", ROOT.parent / "shared" / "corpus"))


def unavailable(reason):
    if os.environ.get("CI"):
        pytest.fail(reason)
    pytest.skip(reason)


def corpus(name=""):
    """A file or folder of other libraries' records. Call it inside a test, not on import."""
    if not (CORPUS / name).exists():
        unavailable("The corpus of real records is absent; KARTOTEKA_CORPUS names its folder.")
    return CORPUS / name


def tool(name):
    return shutil.which(name) or unavailable(f"{name} is not installed.")
