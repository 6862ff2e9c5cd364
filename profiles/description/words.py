"""The word lists of the `statements` table, and the numbers that people spell out."""

import re

from profiles.description.numerals import roman_value
from profiles.description.vocabulary import folded
from profiles.tables import derived, table
from profiles.text import Text, fold, texts

WORD = re.compile(r"[^\W\d_]+")


def message(key: str) -> Text:
    return texts(__file__, "statements")[key]


def listed(name: str) -> frozenset[str]:
    return folded("statements", name)


def words_of(text: str) -> list[str]:
    return WORD.findall(fold(text))


def has_any(text: str, name: str) -> bool:
    return not listed(name).isdisjoint(words_of(text))


@derived
def ordinals(language: str) -> dict[str, int]:
    entries = table("statements")
    stems = fold(entries["ordinals"].get(language, "")).split()
    endings = entries["endings"].get(language, "").split() or [""]
    return {stem + end: number for number, stem in enumerate(stems, 1) for end in endings}


def spelt_number(word: str, *languages: str) -> int | None:
    """The value of a Roman numeral below forty, or of an ordinal word such as `treće`."""
    if not word.strip("IVX") and (value := roman_value(word)):
        return value
    known = (
        ordinals(each).get(fold(word)) for each in languages or table("statements")["ordinals"]
    )
    return next(filter(None, known), None)
