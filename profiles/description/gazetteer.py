"""Looks a town's name up in gazetteer.tsv, which `.ci/make_gazetteer.py` makes from GeoNames.

The file is sorted and is searched as it is, so nothing has to be parsed before the first answer.
"""

import re
from functools import cache
from pathlib import Path
from typing import NamedTuple

from profiles.description.cyrillic import transliterate
from profiles.text import fold

PATH = Path(__file__).with_suffix(".tsv")
OTHER_NAME = "~"

_APOSTROPHES = re.compile("['’‘`ʹʺʻʼ]")
_WORD = re.compile(r"[^\W\d_]+")
_SAINT = frozenset(("saint", "sankt", "sv", "sveti", "sveta", "sveto", "svetom", "svetoj"))


class Town(NamedTuple):
    """`size` is ten times the logarithm of the population: 30 for 1,000 and 60 for a million."""

    country: str
    size: int
    is_main_name: bool


def key_of(name: str) -> str:
    """A name without what varies in writing it: script, case, diacritics and punctuation."""
    words = _WORD.findall(_APOSTROPHES.sub("", fold(transliterate(name))).replace("dj", "d"))
    return " ".join("st" if word in _SAINT else word for word in words)


@cache
def _lines() -> bytes:
    return PATH.read_bytes()


def towns_named(key: str) -> list[Town]:
    """The largest town of that name under each MARC country code."""
    lines, wanted = _lines(), key.encode()
    low, high = 0, len(lines)
    while low < high:
        start = lines.rfind(b"\n", 0, (low + high) // 2) + 1
        end = lines.index(b"\n", start) + 1
        name, _, towns = lines[start:end].partition(b"\t")
        if name == wanted:
            return [_town(each) for each in towns.decode().split()]
        low, high = (end, high) if name < wanted else (low, start)
    return []


def _town(entry: str) -> Town:
    plain = entry.removesuffix(OTHER_NAME)
    return Town(plain[:-2], int(plain[-2:]), plain == entry)
