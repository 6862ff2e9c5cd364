"""What a date of publication (260 $c) says, in the terms of 008/06-14."""

import re
from functools import lru_cache
from typing import NamedTuple

NO_DATE = "    "
OPEN_END = "9999"
UNKNOWN = "uuuu"

_YEAR = r"(?<!\d)(?:1\d|20)(?:\d\d|\du|uu)(?!\d)"
_YEARS = re.compile(_YEAR)
_PARTIAL = re.compile(
    r"(?<!\d)(?:(1\d\d|20\d)(?:[-_?](?!\d)| (?=-))|(1\d|20)(?:--|__|\?\?|-\?|  (?=-)))"
)
_CENTURY = re.compile(r"\b(1\d|2[01])\. ?st")
_ROMAN = re.compile(r"\bM[MDCLXVI. ]{2,}(?![a-z])")
_CORRECTED = re.compile(rf"\d{{4}}(-\d{{2,4}})?[\s.,]*\[?(?:i\. ?e\.|tj\.|to jest),?\s*(?={_YEAR})")
_BETWEEN = re.compile(rf"({_YEAR})\.?\??\s*(?:i|ili|and|or|und|oder|et|ou)\s+({_YEAR}|\d\d\b)")
_BEFORE = re.compile(r"\b(?:ne poslije|ne nakon|not after|(?<!ne )prije|(?<!not )before)\b")
_AFTER = re.compile(r"\b(?:ne prije|not before|poslije|nakon|after)\b")
_RANGE = re.compile(rf"\.?\??\s*-\s*(?:(?:[a-z©℗]+\.? ?)?({_YEAR})|(\d\d?)(?![\d.-])|(?!\s*\d))")
_COPYRIGHT = re.compile(rf"(?:\bcop\.?|\bcopyright|©|℗|\b[cp])\s*({_YEAR})")
# A year of another calendar, and the Gregorian one in brackets: `1365- [1986- ]`.
_CONVERTED = re.compile(r"(\d{4})(?:-\d+|- (?= *\[\d{4}-))? *\[((\d{4}).*)")
_LEAST_ERA_GAP = 50
_NUMERALS = {"M": 1000, "D": 500, "C": 100, "L": 50, "X": 10, "V": 5, "I": 1}
_PLAIN = str.maketrans({"–": "-", "—": "-", "[": "", "]": "", "<": "", ">": ""})


class Dates(NamedTuple):
    """008/06, 008/07-10 and 008/11-14. An unknown digit is `u`."""

    kind: str
    first: str
    second: str = NO_DATE


@lru_cache(1024)
def read_date(text: str, continuing: bool = False) -> Dates | None:
    """The dates that the text gives, or None if it names no year.

    A range is `m`; in a `continuing` resource it is `c` while open and `d` once closed.
    """
    text = _normalised(text)
    year = _YEARS.search(text)
    if not year:
        return None
    first = year[0]
    if between := _BETWEEN.match(text, year.start()):
        if not continuing:
            return Dates("q", first, _completed(first, between[2]))
        year = between
    if run := _RANGE.match(text, year.end()):
        last = run[1] or (_completed(first, run[2]) if run[2] else OPEN_END)
        kind = "m" if not continuing else "c" if last == OPEN_END else "d"
        return Dates(kind, first, last)
    if _BEFORE.search(text, 0, year.start()):
        return Dates("q", UNKNOWN, first)
    if _AFTER.search(text, 0, year.start()):
        return Dates("q", first, UNKNOWN)
    if continuing:
        return Dates("d", first, first)
    if protected := _COPYRIGHT.search(text, year.end()):
        return Dates("t", first, protected[1])
    return Dates("s", first)


def years_in(text: str) -> list[str]:
    """Every year that the text names, apart from those that it corrects."""
    return _YEARS.findall(_normalised(text))


def earliest(year: str) -> str:
    return year.replace("u", "0")


def latest(year: str) -> str:
    return year.replace("u", "9")


def _completed(first: str, last: str) -> str:
    """The end of `1990-95`."""
    return first[: 4 - len(last)] + last


def _normalised(text: str) -> str:
    """Lower case, with no brackets, every year in four characters and misprints corrected."""
    converted = _CONVERTED.search(text)
    if converted and abs(int(converted[1]) - int(converted[3])) > _LEAST_ERA_GAP:
        text = converted[2]
    if not _YEARS.search(text):
        text = _ROMAN.sub(_arabic, text)
        text = _CENTURY.sub(lambda match: f"{int(match[1]) - 1}uu", text)
    text = _PARTIAL.sub(lambda match: (match[1] or match[2]).ljust(4, "u"), text.replace("–", "-"))
    return _CORRECTED.sub("", text.lower()).translate(_PLAIN)


def _arabic(match: re.Match[str]) -> str:
    values = [_NUMERALS[letter] for letter in match[0] if letter in _NUMERALS]
    following = [*values[1:], 0]
    return f"{sum(-v if v < after else v for v, after in zip(values, following, strict=True))} "
