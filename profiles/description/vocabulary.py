"""Reads the word lists of the tables. `profiles.table_shapes` has checked an overlay's."""

import re
from collections.abc import Iterable, Mapping
from typing import Any

from profiles import tables
from profiles.text import fold


def key_of(text: str) -> str:
    """Case, diacritics and full stops do not tell two spellings apart."""
    return " ".join(fold(text).replace(".", " ").split())


@tables.derived
def entries(table: str, *path: str, separator: str | None = None) -> tuple[str, ...]:
    """Those of a list, of a text that spaces or `separator` divide, or of several under keys."""
    found: Any = tables.table(table)
    for key in path:
        found = found[key]
    if isinstance(found, dict):
        lists = (entries(table, *path, key, separator=separator) for key in found)
        return tuple(each for one in lists for each in one)
    return tuple(map(str.strip, found.split(separator)) if isinstance(found, str) else found)


@tables.derived
def folded(table: str, *path: str) -> frozenset[str]:
    return frozenset(map(fold, entries(table, *path)))


@tables.derived
def words(table: str, part: str) -> Mapping[str, str]:
    """The words of a plain list, each under its `key_of`."""
    return {key_of(each): each for each in entries(table, part)}


@tables.derived
def terms(table: str, part: str) -> Mapping[str, str]:
    """The standard term for the `key_of` each spelling, its own among them."""
    known = tables.table(table)[part]
    return {key_of(each): term for term in known for each in (*entries(table, part, term), term)}


def any_of(words: Iterable[str]) -> re.Pattern[str]:
    """Finds one of the words or phrases in a folded text, the longest first. `*` is any ending."""
    patterns = (
        re.escape(word).replace(r"\*", r"[\w.-]{0,12}" if " " in word else r"[\w-]{0,12}")
        for word in sorted(words, key=len, reverse=True)
    )
    return re.compile(rf"(?<!\w)(?:{'|'.join(patterns) or '(?!)'})(?!\w)")
