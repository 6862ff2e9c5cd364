"""Forenames and surnames of many countries, from the file that `.ci/make_name_lists.py` makes.

The lists are wide but unweighed, so they count only where the table `name_evidence` is silent.
"""

from functools import cache
from pathlib import Path

from profiles.description.name_words import key

PATH = Path(__file__).with_suffix(".tsv")
FORENAME, SURNAME = "f", "s"


@cache
def _sorts() -> dict[str, str]:
    lines = (each.partition("\t") for each in PATH.read_text(encoding="utf-8").splitlines())
    return {name: sort for sort, _, names in lines for name in names.split()}


def listed_as(word: str) -> str:
    """`FORENAME`, `SURNAME`, both letters or none."""
    return _sorts().get(key(word.partition("-")[0]), "")
