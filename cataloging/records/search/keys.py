"""The keys under which two records of the same thing meet."""

import re
from typing import NamedTuple

from cataloging.records.search import numbers
from cataloging.records.search.words import filing_title, key_of
from profiles.identity import local_key
from profiles.record import Record

# Sorts before a space, so a whole title comes before the longer ones that start with it.
_END = "\x1f"
_YEAR = re.compile("[12][0-9]{3}")


class Work(NamedTuple):
    """The folded title proper with its part, the author's surname, and the year."""

    title: str
    author: str
    year: str

    @property
    def key(self) -> str:
        return title_start(_END.join(self))

    @property
    def key_start(self) -> str:
        """What the keys of this title, and of this author if there is one, start with."""
        return title_start(self.title + _END + (self.author and self.author + _END))


def work_of(record: Record) -> Work:
    heading = record.first("100", "110", "111")
    surname = key_of(heading.get("a").partition(",")[0]) if heading else ""
    year = _YEAR.match(record.control("008")[7:11]) or _YEAR.search(
        record.value("260$c") or record.value("264$c")
    )
    return Work(key_of(filing_title(record, "anp")), surname, year[0] if year else "")


def title_start(text: str) -> str:
    return f"t:{text}"


def year_in(title_key: str) -> str:
    return title_key.rpartition(_END)[2]


def local(key: str) -> str:
    return f"k:{key[:100]}"


def of_control(number: numbers.Control) -> str:
    return f"n:{number.number}{_END}{number.agency}"


def of_standard(standard: numbers.Standard) -> str:
    return f"s:{standard.number}"


def keys_of(record: Record, work: Work) -> set[str]:
    found = {of_control(each) for each in numbers.other_numbers(record)}
    found.update(map(of_standard, numbers.standard_numbers(record)))
    if (own := numbers.own_number(record)).number:
        found.add(of_control(own))
    if key := local_key(record):
        found.add(local(key))
    if work.title:
        found.add(work.key)
    return found
