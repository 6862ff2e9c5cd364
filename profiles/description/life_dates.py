"""The dates that go with a person's name."""

import re
from typing import NamedTuple

from profiles.description.name_words import is_a

_LONGEST_LIFE = 115
_BORN = r"\*|(?:rođen[a]?|rodjen[a]?|born|geboren|née?)\b|(?:rođ|rod|r|b|geb|n)\."
_DIED = r"[†+]|(?:umro|umrla|died|gestorben|mort)\b|(?:umr|um|u|d|gest|m)\."
_ABOUT = (
    r"(?:oko|circa|approximately|active|djelova[ol]a?|prije|poslije|nakon|od|ca|fl)\b\.?|c\.|cca\.?"
)
_ERA = r"(?:pr|po|posl)\. ?(?:Kr|n\. ?e)\b\.?|p\. ?n\. ?e\.?|B\. ?C\.?|A\. ?D\.?|BCE?\b"
_CENTURY = r"st\b\.?|stoljeće|cent\.|century|jh\b\.?"
# A small letter opens a date, where the same capital would be an initial.
_START = re.compile(rf"(?:(?<![^\s,(\[])(?:{_BORN}|{_DIED}|{_ABOUT}|\?? ?[-–—]) ?){{0,2}}(?<!\w)\d")
_PIECE = re.compile(
    rf"\d+(?:st|nd|rd|th)?|[-–—.?/ ]|{_BORN}|{_DIED}|{_ABOUT}|(?i:{_ERA}|{_CENTURY})"
    r"|(?:do|or|ili|godine|god|g)\b|,(?= ?(?:[†+]|umr|u\.|d\.|died))|(?P<word>[^\W\d]+)"
)
_YEAR = re.compile(r"\d{3,4}")


class LifeDates(NamedTuple):
    """`rest` is the text without them. They are unlikely if no life could have them."""

    rest: str
    dates: str = ""
    is_unlikely: bool = False


def take_dates(text: str) -> LifeDates:
    start = _START.search(text)
    if not start:
        return LifeDates(text)
    end = start.start()
    while (piece := _PIECE.match(text, end)) and (not piece["word"] or is_a("months", piece[0])):
        end = piece.end()
    found = text[start.start() : end]
    if not (_YEAR.search(found) or re.search(rf"(?i:{_ERA}|{_CENTURY})|\d ?[-–] ?\d", found)):
        return LifeDates(text)
    before, after = text[: start.start()].rstrip(), text[end:]
    if before.endswith(("(", "[")) and after.startswith((")", "]")):
        before, after = before[:-1], after[1:]
    dates = tidy_dates(found)
    rest = ", ".join(filter(None, (before.rstrip(" ,;:"), after.strip(" ,."))))
    return LifeDates(rest, dates, are_unlikely(dates))


def tidy_dates(text: str) -> str:
    """`1892. – 1975.` is `1892-1975`, `r. 1950.` is `1950-`, and `† 1975` is `-1975`."""
    text = " ".join(text.split())
    if text.startswith(("(", "[")) and text.rstrip(".,").endswith((")", "]")):
        text = text.rstrip(".,")[1:-1]
    text = re.sub(r"\b\d\d?\. ?(?:\d\d?\.|[^\W\d]{4,9}) ?(?=\d{4})", "", text)
    text = re.sub(r"(?<=\d{3})\.?(?: ?(?:godine|god|g)\b\.?)?", "", text)
    text = re.sub(r" ?(?:[-–—]{1,2}|\bdo\b) ?", "-", text).strip(" ,").removeprefix("od ")
    text = re.sub(r"(?<=[\d?])-\.$|(?<=\d{4})[ /](?=\d{4}$)", "-", text)
    text = re.sub(rf"(?:^|[,-]? |-)(?:{_DIED}) ?", "-", text)
    if born := re.match(rf"(?:{_BORN}) ?", text):
        text = text[born.end() :] + ("" if "-" in text else "-")
    text = re.sub(r"^(?:- )+|(?<=[\d?])-$(?<=-\d{4}-)", "", text)
    short = re.fullmatch(r"(\d\d)(\d\d)-(\d\d)\.?", text)
    if short:
        return f"{short[1]}{short[2]}-{int(short[1]) + (short[3] < short[2])}{short[3]}"
    return text


def are_unlikely(dates: str) -> bool:
    span = re.fullmatch(r"(\d{1,9})-(\d{1,9})", dates)
    if span:
        return not 0 < int(span[2]) - int(span[1]) <= _LONGEST_LIFE
    return bool(re.search(r"\d{5}|2[1-9]\d\d|[3-9]\d{3}", dates))
