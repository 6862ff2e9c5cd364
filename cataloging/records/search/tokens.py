"""The tokens that the text index holds for a record.

Both databases index the same tokens as they are, so neither's idea of a word matters. Besides
plain words there are five sorts, which start with `_` as no word can:

    _260balgoritam    a word in one subfield
    __al              some word starts so: merging all such words at each keystroke would be slow
    _mbk _y2008 _lhrv material, year and language
    _rfieldunused     a rule that the record breaks
    _deleted
"""

from collections.abc import Iterable
from functools import lru_cache

from cataloging.records.search import numbers
from cataloging.records.search.words import plain_texts
from cataloging.records.summary import Summary
from profiles.record import Record

WORD_LENGTH = 40
SHORT_PREFIX = 2
# Whole catalogues share the first digits of their ISBNs and control numbers.
SHORT_NUMBER = 7
DELETED = "_deleted"
# PostgreSQL holds a megabyte of tokens for one summary.
_MOST_BYTES = 800_000
_NUMBER_SUBFIELDS = {"010a", "015a", "020a", "020z", "022a", "024a", "024z", "028a"}


def in_subfield(tag: str, code: str, word: str) -> str:
    return f"_{tag}{code}{word}"


def starting(letters: str) -> str:
    return f"__{letters}"


@lru_cache(4096)
def facet(letter: str, value: str) -> str:
    return f"_{letter}{''.join(filter(str.isalnum, value.lower()))}"


@lru_cache(4096)
def _treatment(tag: str, code: str) -> tuple[str, bool, bool]:
    """A subfield's mark, whether its words are found without naming it, and if it is a number."""
    name = f"{tag}{code}".lower()
    is_coded = "040" <= tag <= "049" or "336" <= tag <= "338" or not code.isalpha()
    is_general = tag == "035" or (tag < "900" and not is_coded)
    mark = in_subfield(name[:3], name[3:], "") if name.isascii() and name.isalnum() else "_other"
    return f" {mark}", is_general, name in _NUMBER_SUBFIELDS


def bare_numbers(given: list[str]) -> set[str]:
    """Each without punctuation, and also without leading zeros."""
    found = {"".join(text.split())[:WORD_LENGTH] for text in plain_texts(given)}
    return (found | {each.lstrip("0") for each in found}) - {""}


def own_numbers(summary: Summary, record: Record) -> set[str]:
    others = [each.number for each in numbers.other_numbers(record)]
    found = bare_numbers([summary.control_number, *others])
    for standard in numbers.standard_numbers(record, "alyz"):
        found.update(numbers.spellings(standard))
    return found


def _starts(words: set[str], own: set[str]) -> set[str]:
    found = {word[:3] if word[0] <= "9" else word[:SHORT_PREFIX] for word in words}
    found.update([start[:SHORT_PREFIX] for start in found], [start[0] for start in found])
    lengths = range(4, SHORT_NUMBER + 1)
    found.update([number[:length] for number in own if number[0] <= "9" for length in lengths])
    return found


def of_numbers(own: set[str]) -> str:
    """What more numbers add to the end of a record's tokens."""
    return "".join([f"{token} " for token in (*own, *map(starting, _starts(own, own)))])


def of_rules(broken: Iterable[str]) -> str:
    return "".join([f"{facet('r', rule)} " for rule in broken])


def tokens_of(summary: Summary, record: Record, own: set[str]) -> str:
    """Separated and enclosed by spaces, so that LIKE can test a row for a token."""
    treatments, values = [], []
    for tag, _, subfields, _ in record.fields:
        for code, value in subfields:
            treatments.append(_treatment(tag, code))
            values.append(value)
    general, marked = set(own), []
    for (mark, is_general, is_number), text in zip(treatments, plain_texts(values), strict=False):
        if found := text.split():
            if is_number:
                found.append("".join(found))
            if len(text) > WORD_LENGTH and len(max(found, key=len)) > WORD_LENGTH:
                found = [word[:WORD_LENGTH] for word in found]
            marked.append(mark + mark.join(found))
            if is_general:
                general.update(found)
    starts = starting(" __".join(_starts(general, own)))
    facets = [facet("m", summary.material), facet("y", summary.year), facet("l", summary.language)]
    if summary.deleted:
        facets.append(DELETED)
    text = " ".join(["", *facets, starts, *general]) + "".join(marked)
    if len(text) * 4 > _MOST_BYTES:
        text = " ".join(dict.fromkeys(text.split(" ")))
        text = text.encode()[:_MOST_BYTES].decode(errors="ignore").rpartition(" ")[0]
    return f"{text} "
