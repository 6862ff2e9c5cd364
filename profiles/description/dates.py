"""What a date of publication (260 $c) says, in the terms of 008/06-14.

`years.read_year` brings a typed date into the form that is read here.
"""

import re
from functools import lru_cache
from typing import NamedTuple

from profiles.description.numerals import roman_value

NO_DATE = "    "
OPEN_END = "9999"
UNKNOWN = "uuuu"

_YEAR = r"(?<!\d)(?:1\d|20)(?:\d\d|\du|uu)(?!\d)"
_YEARS = re.compile(_YEAR)
_PARTIAL = re.compile(
    r"(?<!\d)(?:(1\d\d|20\d)(?:[-_?](?!\d)| (?=-))|(1\d|20)(?:--|__|\?\?|-\?|  (?=-)))"
)
_CENTURY = re.compile(r"\b(1\d|2[01]|XXI?|XI[XV]|XV?I{1,3}|XV)\.? ?(?:st\b|stolj|vijek)")
_SPLIT = re.compile(r"(?<![\d/])(\d{4})\.? ?/ ?(\d{4}|\d\d?)(?![\d/])")
_ROMAN = re.compile(r"\bM[MDCLXVI. ]{2,}(?![a-z])")
# A correction replaces a whole range only if it is a range itself.
_I_E = r"[\s.,\]]{0,4}\[?(?:i\. ?e\.|tj\.|to jest),? ?"
_CORRECTED = re.compile(rf"\d{{4}}-\d{{2,4}}{_I_E}(?={_YEAR}-\d)|(?<!\d)\d{{2,5}}{_I_E}(?={_YEAR})")
_BETWEEN = re.compile(rf"({_YEAR})\.?\??\s*(?:i|ili|and|or|und|oder|et|ou)\s+({_YEAR}|\d\d\b)")
_BEFORE = re.compile(r"\b(?:ne poslije|ne nakon|not after|(?<!ne )prije|(?<!not )before)\b")
_AFTER = re.compile(r"\b(?:ne prije|not before|poslije|nakon|after)\b")
# A day, a month or `cop.` may stand before the last year.
_RANGE = re.compile(
    rf"\.?\??\s*-\s*(?:(?:\d\d?\. ?){{0,2}}(?:(?:[^\W\d]|[©℗]){{1,12}}\.? ?)?({_YEAR})"
    r"|(\d\d?)(?![\d-]|\.\s?\d)|(?!\s*\d))"
)
_COPYRIGHT = re.compile(rf"(?:\bcop\.?|\bcopyright|©|℗|\([cp]\)|\b[cp])\s*({_YEAR})")
# A year of another calendar, and the Gregorian one in brackets: `1365- [1986- ]`.
_CONVERTED = re.compile(r"(\d{4})(?:-\d+|- (?= *\[\d{4}-))? *\[((\d{4}).*)")
_LEAST_ERA_GAP = 50
_LONGEST_SPLIT = 5
_LONGEST_INTO_NEXT_CENTURY = 30
_PLAIN = str.maketrans({"–": "-", "—": "-", "[": "", "]": "", "<": "", ">": ""})


class Dates(NamedTuple):
    """008/06, 008/07-10 and 008/11-14. An unknown digit is `u`."""

    kind: str
    first: str
    second: str = NO_DATE


@lru_cache(1024)
def read_date(text: str, continuing: bool = False) -> Dates | None:
    """The dates that the text gives, or None if it names no year.

    A range is `m`; in a `continuing` resource it is `c` while open and `d` once closed. A split
    year, `1988/89`, counts as the later one.
    """
    text = _normalised(text)
    year = _YEARS.search(text)
    if not year:
        return None
    first = year[0]
    if between := _BETWEEN.match(text, year.start()):
        if not continuing:
            return Dates("q", first, completed(first, between[2]))
        year = between
    run = _RANGE.match(text, year.end())
    if run and not _is_month(first, run[2]):
        last = run[1] or (completed(first, run[2]) if run[2] else OPEN_END)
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


def completed(first: str, last: str) -> str:
    """The end of `1990-95`, or of `1998-02`."""
    year = first[: 4 - len(last)] + last
    if len(last) < 4 and year.isdecimal() and year < first:
        later = int(year) + 10 ** len(last)
        return str(later) if later - int(first) <= _LONGEST_INTO_NEXT_CENTURY else year
    return year


def with_earlier_years(text: str) -> str:
    """The text with each split year as its first half, which a cataloguer may code instead."""
    return _SPLIT.sub(r"\1", text)


def _is_month(year: str, number: str | None) -> bool:
    """`2008-05` is no range."""
    return number is not None and int(number) <= 12 and completed(year, number) < year


def _later_year(split: re.Match[str]) -> str:
    later = completed(split[1], split[2])
    return later if 0 < int(later) - int(split[1]) <= _LONGEST_SPLIT else split[0]


def _normalised(text: str) -> str:
    """Lower case, with no brackets, every year in four characters and misprints corrected."""
    converted = _CONVERTED.search(text)
    if converted and abs(int(converted[1]) - int(converted[3])) > _LEAST_ERA_GAP:
        text = converted[2]
    if not _YEARS.search(text):
        text = _ROMAN.sub(_arabic, text)
        text = _CENTURY.sub(lambda match: f"{(roman_value(match[1]) or int(match[1])) - 1}uu", text)
    text = _SPLIT.sub(_later_year, text)
    text = _PARTIAL.sub(lambda match: (match[1] or match[2]).ljust(4, "u"), text.replace("–", "-"))
    return _CORRECTED.sub("", text.lower()).translate(_PLAIN)


def _arabic(match: re.Match[str]) -> str:
    return f"{roman_value(re.sub('[. ]', '', match[0])) or match[0]} "
