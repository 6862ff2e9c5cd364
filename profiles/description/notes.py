"""Notes: which kind their opening words make them, several in one box, and lists of contents."""

import re
from collections.abc import Mapping, Sequence
from functools import cache
from itertools import pairwise
from typing import NamedTuple

from profiles.description import capitals, genres
from profiles.description.words import message, spelt_number
from profiles.punctuation import without_stop
from profiles.tables import table
from profiles.text import Message, fold

GENERAL, BIBLIOGRAPHY, CONTENTS, SUMMARY = "500", "504", "505", "520"

# The words that open the notes of each field.
Openings = Mapping[str, Sequence[str]]

_BETWEEN = re.compile(r"(\. ?(?:--|[-–—]) | [-–—] |\. | ?; |, )")
_BULLET = re.compile(r"^[•·▪◦*–—-] ?(?=\S)")
_NUMBER = re.compile(r"(\d{1,3}(?:\.\d{1,2})*|[IVX]{1,6}(?=[.)]))(?:[.)]? [-–] |[.)] ?| )(?=\D)")
_PAGE = re.compile(r"(?:,? (?:str|p|S)\. ?|(?<![.\s]) )(\d{1,4})(?:[-–]\d+)?$")
_LEADER = re.compile(r"[._·…] ?(?:[._·…] ?){2}|…")
_PAGES = re.compile(r"(?i)^(bibliografija|literatura|kazalo)[ :,]{1,3}(?:na )?str\b\.? ?(?=[\d\[])")
ORIGINAL_OPENING = re.compile(
    r"(?i)(?:prijevod djela|prevod dela|naslov (?:izvornika|originala)|izv(?:orni|\.) (?:stv\. )?"
    r"nasl(?:ov|\.)|original title|translation of"
    r"|originaltitel|titre original|titolo originale) ?: ?"
)
_LONGEST_ENTRY = 100
_NEAR = 60
# `Str. 201-210: Bibliografija`, or the list's own heading in quotes.
_PAGED_BIBLIOGRAPHY = re.compile(r'str\.[ \d\[\]-]{1,20}: bibliogra|"[^"]{0,40}bibliogra')


class NoteReading(NamedTuple):
    notes: list[str]
    doubt: Message | None = None
    options: tuple[str, ...] = ()


def kind_of(text: str, openings: Openings) -> str:
    """The tag that the opening words call for, or nothing."""
    start = fold(text[:_NEAR]).replace(" :", ":").lstrip()
    found = (tag for tag, phrases in openings.items() if _opening(*phrases).match(start))
    return next(found, "504" if _PAGED_BIBLIOGRAPHY.match(start) and "504" in openings else "")


@cache
def _opening(*phrases: str) -> re.Pattern[str]:
    whole = (re.escape(fold(each)) + r"(?![^\W\d])" * each[-1:].isalpha() for each in phrases)
    return re.compile("|".join(whole) or "(?!)")


def read_notes(text: str, openings: Openings, tag: str = GENERAL) -> NoteReading:
    """`text` keeps its line breaks. `tag` is the field that was chosen for it."""
    lines = text.split("\n")
    if tag == SUMMARY:
        return NoteReading([" ".join(lines)])
    opening, entries = _contents_opening(lines)
    if opening or tag == CONTENTS:
        last, mark, note = entries[-1].rpartition(". - ")
        further = [note] if mark and kind_of(note, openings) else []
        entries[-1] = f"{last}." if further else entries[-1]
        count = len(entries)
        while count > 1 and re.match(r"[^:]*: str\.", entries[count - 1]):
            count -= 1
        others = map(_tidied, [*entries[count:], *further])
        return NoteReading([_contents(opening, entries[:count]), *others])
    if len(lines) == 1:
        notes = _divided(text, openings)
        summary = re.match(r"(?i)(?:sa[žz]etak|summary|abstract) ?: (?:\S+ ){12}", text)
        return NoteReading(notes, message("summary_as_note")() if summary else None)
    if _is_paged(lines) or (_is_numbered(lines) and not kind_of(lines[0], openings)):
        return NoteReading([_contents("", lines)])
    return _read_lines(lines, openings)


def _read_lines(lines: list[str], openings: Openings) -> NoteReading:
    """Several notes, a list of contents, or one note that was broken where it was copied from."""
    kinds = [kind_of(each, openings) for each in lines]
    joined, contents = " ".join(lines), _contents("", lines)
    apart = ". - ".join(capitals.with_capital(each.removesuffix(".")) for each in lines)
    if all(kinds[1:]) or (any(kinds) and all(each[0].isupper() for each in lines)):
        notes = [note for line in lines for note in _divided(line, openings)]
        if sum(not kind for kind in kinds) < 2:
            return NoteReading(notes)
        return NoteReading(notes, message("lines_as_notes")(), (contents, joined))
    if any(each[0].islower() for each in lines[1:]) and not all(each.islower() for each in lines):
        return NoteReading([_tidied(joined)], message("lines_joined")(), (apart, contents))
    is_list = all(len(each) < _LONGEST_ENTRY and without_stop(each) == each for each in lines)
    if is_list and lines[2:]:
        return NoteReading([contents], message("lines_as_contents")(), (apart,))
    notes = [_tidied(_BULLET.sub("", each)) for each in lines]
    return NoteReading(notes, message("lines_as_notes")(), (contents, joined))


def _divided(text: str, openings: Openings) -> list[str]:
    """`. - ` divides notes, unless one cites a publication. A lesser mark needs opening words."""
    notes, start = [], 0
    for mark in _BETWEEN.finditer(text):
        before, after = text[start : mark.start()], text[mark.end() : mark.end() + _NEAR]
        kind, following = kind_of(before, openings), kind_of(after, openings)
        if kind == CONTENTS or not before:
            continue
        if mark[0][0] == "." and mark[0] != ". ":
            divides = following or (after[:1].isupper() and (kind or ":" not in before))
        elif mark[0] == ". ":
            divides = following and after[0].isupper() and (kind or following == BIBLIOGRAPHY)
        else:
            divides = kind == following == BIBLIOGRAPHY and _matter(before) != _matter(after)
        if divides:
            notes.append(before + "." * (mark[0][0] == "."))
            start = mark.end()
    return [_tidied(each) for each in (*notes, text[start:])]


def _matter(note: str) -> tuple[bool, bool]:
    """Summaries in several languages are one matter."""
    return genres.speaks_of("bibliography", note[:20]), genres.speaks_of("index", note[:20])


def _tidied(note: str) -> str:
    note = re.sub(r"^\.? ?[-–—] ", "", note).rstrip(" ,;") or note
    if note.isupper() and any(_matter(note)):
        note = note.lower()
    if found := _PAGES.match(note):
        pages = re.sub(r"(?<=[\d\]]) ?[-–—] ?(?=[\d\[])", "-", note[found.end() :])
        note = f"{found[1]}: str. {pages}"
    return capitals.with_capital(note)


def _contents_opening(lines: list[str]) -> tuple[str, list[str]]:
    """The opening words as they are prescribed, and the lines without them."""
    words, _, rest = lines[0].partition(":")
    for opening, spellings in table("statements")["contents"].items():
        if fold(words.strip()) in map(fold, spellings) and (rest.strip() or lines[1:]):
            return opening, [each for each in (rest.strip(), *lines[1:]) if each]
    return "", lines


def _contents(opening: str, lines: list[str]) -> str:
    if len(lines) == 1:
        entries = re.split(r" ?; ?| -- ", lines[0])
    else:
        entries = [_BULLET.sub("", each) for each in lines]
        entries = [_without_page(each) for each in entries] if _is_paged(entries) else entries
        entries = [_without_number(each) for each in entries] if _is_numbered(entries) else entries
    entries = [each.strip(" ;,") for each in entries]
    entries = [*(without_stop(each) for each in entries[:-1]), entries[-1]]
    opening = opening or next(iter(table("statements")["contents"]))
    return f"{opening} {' ; '.join(filter(None, entries))}"


def _is_paged(lines: list[str]) -> bool:
    """Rising numbers close most lines, and are neither a count from one nor years."""
    if any(_has_leader(each) for each in lines):
        return True
    pages = [int(page[1]) for line in lines if (page := _PAGE.search(line[-20:]))]
    steps = [second - first for first, second in pairwise(pages)]
    rising = bool(steps) and min(steps) >= 0 and max(steps) > 1 and pages[-1] < 1000
    # In `Sonata 1`, `Sonata 5` the numbers tell the titles apart.
    distinct = len(set(map(_without_page, lines))) == len(lines)
    return (
        rising
        and distinct
        and len(pages) * 4 >= len(lines) * 3
        and not any(": str" in each for each in lines)
    )


def _has_leader(line: str) -> bool:
    stem = line.rstrip("0123456789")
    return stem != line and bool(_LEADER.search(stem[-7:]))


def _without_page(line: str) -> str:
    stem = line.rstrip("0123456789ivx")
    if stem != line and _LEADER.search(stem[-7:]):
        return stem.rstrip(" ._·…")
    page = _PAGE.search(line, max(0, len(line) - 20))
    return line[: page.start()] if page else line


def _is_numbered(lines: list[str]) -> bool:
    found = [number[1].partition(".")[0] for line in lines if (number := _NUMBER.match(line))]
    numbers = [int(each) if each.isdecimal() else spelt_number(each) or 0 for each in found]
    counted = all(second - first in (0, 1) or second == 1 for first, second in pairwise(numbers))
    return len(numbers) > 1 and counted and len(numbers) * 2 >= len(lines)


def _without_number(line: str) -> str:
    """In `1. čin` the number is a word of the title."""
    number = _NUMBER.match(line)
    return line[number.end() :] if number and not line[number.end()].islower() else line
