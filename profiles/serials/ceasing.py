"""Closing the record of a serial that has ceased."""

import re

from profiles.punctuation import punctuate
from profiles.record import Field, Record, data_field

# The hyphens of `[200-]` and `[19--]` stand for unknown digits, and leave nothing open.
_OPEN_END = re.compile(r"(?<!\[\d\d\d)(?<!\[\d\d-)[-–]\s*(\]?)[\s.]*$")


def cease(record: Record, year: str, last_issue: str = "") -> Record:
    """Closes 008/06 and 11-14, the open dates of 246 and 260, and 362. What is closed stays.

    `year` has four characters; `last_issue` is as 362 gives it, such as `god. 12, br. 4(2020)`.
    """
    if record.first("008"):
        record = record.with_position("008/06", "d").with_position("008/11-14", year)
    written = described_year(year)
    for index, field in enumerate(record.fields):
        if field.tag == "260":
            record = record.replace(index, _closed(field, "c3", written, record))
        elif field.tag == "246":
            record = record.replace(index, _closed(field, "f", last_issue or written, record))
        elif field.tag == "362" and field.indicators[:1] == "0":
            record = record.replace(
                index, _closed(field, "a", last_issue or f"[{written.strip('[]')}]", record)
            )
    if last_issue and not record.first("362"):
        record = record.add(punctuate(data_field("362", "0 ", [("a", f"-{last_issue}")]), record))
    return record


def described_year(year: str) -> str:
    """008 writes an unknown digit as `u`, the description as a hyphen in square brackets."""
    return f"[{year.replace('u', '-')}]" if "u" in year else year


def _closed(field: Field, codes: str, ending: str, record: Record) -> Field:
    closed = field
    for index, (code, value) in enumerate(field.subfields):
        if code in codes and (end := _OPEN_END.search(value)):
            last = ending.strip("[]") if end[1] else ending
            gap = " " if code == "3" and value.endswith(" ") else ""
            closed = closed.with_value(index, f"{value[: end.start()]}-{last}{end[1]}{gap}")
    return field if closed == field else punctuate(closed, record)
