"""The word lists of the `statements` table, and the numbers that people spell out."""

import re

from profiles.tables import derived, table
from profiles.text import Text, fold, texts

WORD = re.compile(r"[^\W\d_]+")

_ROMAN = re.compile(r"(X{0,3})(IX|IV|V?I{0,3})")
_UNITS = ("", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")


def message(key: str) -> Text:
    return texts(__file__, "statements")[key]


@derived
def listed(name: str) -> frozenset[str]:
    return frozenset(fold(table("statements")[name]).split())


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
    if word and (roman := _ROMAN.fullmatch(word)):
        return 10 * len(roman[1]) + _UNITS.index(roman[2])
    known = (ordinals(each).get(fold(word)) for each in languages or table("statements")["ordinals"])
    return next(filter(None, known), None)
