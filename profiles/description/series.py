"""A series statement, typed whole or as its title or its numbering."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from profiles.description import capitals, marks
from profiles.description.entry_titles import entry_title
from profiles.description.words import message, spelt_number
from profiles.tables import derived, table
from profiles.text import Message, fold

_ISSN = re.compile(
    r"(?i)[,;.]? ?\(?(?:ISSN:? ?(\d{4})[ –-]?(\d{3}[\dX])|(?<= )(\d{4})-(\d{3}[\dX]))\b\)?"
)
_LAST_WORDS = re.compile(r"[,.:]? (?:[-–] )?\(?(\w+\.? ?\b\w+(?:[-/]\d+)?)\.?\)?$")
_PAIR = re.compile(r"([^\W\d]+|\d+)\.? ?(?<![^\W\d](?=[^\W\d]))([^\W\d]+|\d.*)")
_YEARS = re.compile(r"(?:1[5-9]|20)\d\d")
_NEAR = 40


class Series(NamedTuple):
    title: str
    subtitle: str = ""
    responsibility: str = ""
    parallel: Sequence[str] = ()
    subseries: Sequence[str] = ()
    issn: str = ""
    numbering: str = ""


class SeriesReading(NamedTuple):
    series: list[Series]
    doubt: Message | None = None
    options: tuple[str, ...] = ()


@derived
def _abbreviations() -> dict[str, str]:
    entries = table("statements")["numbering"]
    return {word: short for short, words in entries.items() for word in fold(words).split()}


def _designation(text: str) -> str:
    """`knjiga V` and `5. knjiga` as `knj. 5`. Nothing for other text."""
    found = _PAIR.fullmatch(text)
    for word, number in ((found[1], found[2]), (found[2], found[1])) if found else ():
        value = number if number[0].isdigit() else spelt_number(number)
        if value and (short := _abbreviations().get(fold(word))):
            return f"{short} {value}"
    return ""


def read_numbering(text: str) -> str:
    text = marks.trimmed(text.removeprefix("#"))
    text = text[:-1] if re.search(r"(?<!\d{4})(?<=\d)\.$|^[IVX]+\.$|\s[IVX]+\.$", text) else text
    return ", ".join(_designation(each) or each for each in text.split(", "))


def without_issn(text: str) -> tuple[str, str]:
    """The text, and the ISSN that stood in it. Two years are no ISSN."""
    for found in _ISSN.finditer(text):
        first, second = (each for each in found.groups() if each)
        is_span = _YEARS.fullmatch(first) and _YEARS.fullmatch(second)
        if found[1] or not (is_span or ";" in text[: found.start() + 1] or not found.start()):
            rest = text[found.end() :]
            lost = ")" if found[0].endswith(")") and "(" not in found[0] else ""
            return text[: found.start()] + lost + rest, f"{first}-{second.upper()}"
    return text, ""


def read_series(text: str, languages: Sequence[str] = (), divide: bool = True) -> SeriesReading:
    """Several stand each in its brackets. Without `divide`, a subseries stays in the title."""
    typed = text = marks.trimmed(re.sub(r"^\.? ?[-–—] ", "", marks.without_coding(text)))
    statements = [text]
    if text.startswith("(") and text.endswith(")") and not _closes_early(text):
        statements = re.split(r"\)\.? ?\(", text[1:-1])
    found = [_series(each, languages, divide) for each in statements if each.strip()]
    if not found or not found[0].title or _designation(found[0].title):
        return SeriesReading([Series(typed)], message("series_title_missing")(text=typed))
    first = found[0]
    if re.search(r" [=;] |\d\. \w{4}", first.numbering) or _is_wordy(first.numbering):
        return SeriesReading(found, message("series_numbering")(text=first.numbering))
    if capitals.is_in_capitals(first.title):
        cased = first._replace(title=capitals.sentence_case(first.title))
        option = typed.replace(first.title, cased.title)
        return SeriesReading([cased, *found[1:]], message("capitals")(text=first.title), (option,))
    number = re.search(r" #?(\d{1,3})\.?$", first.title[-_NEAR:])
    if (
        number
        and not (first.numbering or first.subseries)
        and " " in first.title[: -len(number[0])]
    ):
        option = f"{first.title[: -len(number[0])]} ; {number[1]}"
        return SeriesReading(found, message("series_number")(text=number[1]), (option,))
    if typed.islower() and " " in first.title and capitals.with_capital(typed) != typed:
        return SeriesReading(
            found, message("no_capitals")(text=typed), (capitals.with_capital(typed),)
        )
    return SeriesReading(found)


def _is_wordy(numbering: str) -> bool:
    return " " in numbering and not re.search(r"\d|\b[IVXLC]+\b", numbering)


def _closes_early(text: str) -> bool:
    """Whether the first bracket ends before the text does, with no other series after it."""
    depth = 0
    for index, character in enumerate(text[:-1]):
        depth += (character == "(") - (character == ")")
        if character == ")" and not depth and not text[index + 1 :].lstrip(". ").startswith("("):
            return True
    return False


def _without_numbering(text: str) -> tuple[str, str]:
    if (at := marks.masked(text).find(";")) >= 0:
        return text[:at], text[at + 1 :]
    last = _LAST_WORDS.search(text, max(0, len(text) - _NEAR))
    if last and _designation(last[1]):
        return text[: last.start()], last[1]
    title, _, number = text.rpartition(", ")
    return (title, number) if title and re.fullmatch(r"\d{1,4}\.?", number) else (text, "")


def _series(text: str, languages: Sequence[str], divide: bool) -> Series:
    text, issn = without_issn(text.strip())
    text, numbering = _without_numbering(marks.trimmed(text))
    text = marks.unquoted(marks.trimmed(text))
    subseries: list[str] = []
    # Responsibility for a subseries follows its title, so that the two stay in one subfield.
    if divide and " / " not in text:
        text, *subseries = marks.sentences(re.sub(r"(?i), (?=kolo \w+$)k", ". K", text))
    title, *parallel = (each for _, each in marks.elements(text, "="))
    (_, title), *statements = marks.elements(title, "/")
    (_, title), *subtitles = marks.elements(title, ":")
    return Series(
        capitals.with_capital(entry_title(marks.trimmed(title), languages)),
        " : ".join(each for _, each in subtitles),
        " / ".join(each for _, each in statements),
        [entry_title(marks.trimmed(each), languages) for each in parallel],
        subseries,
        issn,
        read_numbering(numbering),
    )
