"""Word lists in which each standard term is followed by the ways in which people write it."""

from collections.abc import Mapping

from profiles import tables
from profiles.text import fold


def key_of(text: str) -> str:
    """Case, diacritics and full stops do not tell two spellings apart."""
    return " ".join(fold(text).replace(".", " ").split())


@tables.derived
def terms(table: str, part: str) -> Mapping[str, str]:
    """The standard term for the `key_of` each spelling, its own among them."""
    entries = tables.table(table)[part]
    if not isinstance(entries, dict) or not all(map(_is_words, entries.values())):
        raise tables.TableError(f"{table}: {part}: give each term a list, as `term: [a, b]`.")
    return {key_of(each): term for term, others in entries.items() for each in (*others, term)}


@tables.derived
def words(table: str, part: str) -> Mapping[str, str]:
    """The words of a plain list, each under its `key_of`."""
    entries = tables.table(table)[part]
    if not _is_words(entries):
        raise tables.TableError(f"{table}: {part}: give a list of words, as [a, b].")
    return {key_of(each): each for each in entries}


def _is_words(entries: object) -> bool:
    return isinstance(entries, list) and all(isinstance(each, str) for each in entries)
