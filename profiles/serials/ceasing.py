"""Closing the record of a serial that has ceased."""

import re

from profiles.description.dates import read_date
from profiles.description.years import described
from profiles.material import is_series
from profiles.punctuation import punctuate
from profiles.record import Field, Record, Subfield, data_field
from profiles.serials.practice import phrase

# The hyphens of `[200-]` and `[19--]` stand for unknown digits, and leave nothing open.
_OPEN_END = re.compile(r"(?<!\[\d\d\d)(?<!\[\d\d-)[-–]\s*(\]?)[\s.]*$")


def cease(record: Record, year: str, last_issue: str = "", count: int = 0) -> Record:
    """Closes 008/06 and 11-14, the open dates of 246 and 260, and 362. What is closed stays.

    `year` is as 008 or as the imprint gives it; `last_issue` is as 362 gives it, such as
    `god. 12, br. 4(2020)`. `count` is the number of volumes or issues for 300.
    """
    dates = read_date(year)
    coded = dates.first if dates else year
    if record.first("008"):
        record = record.with_position("008/06", "d").with_position("008/11-14", coded)
    written = described_year(year) if year == coded else year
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
    if count and is_counted(record):
        index = [field.tag for field in record.fields].index("300")
        record = record.replace(index, _counted(record.fields[index], count, record))
    return record


def is_counted(record: Record) -> bool:
    """Whether the serial's volumes are counted once it has ceased."""
    return bool(record.first("300")) and not is_series(record)


def _counted(extent: Field, count: int, record: Record) -> Field:
    if not extent.has("a"):
        extent = extent.with_subfields([Subfield("a", phrase("volumes")), *extent.subfields])
    index = [each.code for each in extent.subfields].index("a")
    unit = re.sub(r"^[\s\d]*", "", extent.get("a"))
    return punctuate(extent.with_value(index, f"{count} {unit}"), record)


def described_year(year: str) -> str:
    return described(year)


def _closed(field: Field, codes: str, ending: str, record: Record) -> Field:
    closed = field
    for index, (code, value) in enumerate(field.subfields):
        if code in codes and (end := _OPEN_END.search(value)):
            last = ending.strip("[]") if end[1] else ending
            gap = " " if code == "3" and value.endswith(" ") else ""
            closed = closed.with_value(index, f"{value[: end.start()]}-{last}{end[1]}{gap}")
    return field if closed == field else punctuate(closed, record)
