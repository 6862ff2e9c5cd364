"""What follows from the answers about a book."""

import re

from profiles.dates import NO_DATE, UNKNOWN, read_date
from profiles.record import Record
from profiles.wizard.derivations import with_position

_CLOSING_YEAR = re.compile(r"(?:, (\d{4}))?\.?$")


def reprint(before: Record, after: Record) -> Record:
    """The note on the original gives 008/06 `r`, and the original's year as the second date."""

    def coded(record: Record) -> tuple[str, str]:
        if not record.first("534"):
            return "s", NO_DATE
        original = read_date(record.value("534$c"))
        return "r", original.first if original else UNKNOWN

    old, new = coded(before), coded(after)
    present = (after.value("008/06"), after.value("008/11-14"))
    if old == new or present not in (old, ("n", UNKNOWN)):
        return after
    return with_position(with_position(after, "008/06", new[0]), "008/11-14", new[1])


def thesis_year(before: Record, after: Record) -> Record:
    """The thesis note closes with the year of the imprint, unless it was given another."""
    note = after.first("502")
    if not note or [code for code, _ in note.subfields] != ["a"] or "--" not in note.get("a"):
        return after
    old, new = (_year(each) for each in (before, after))
    text = note.get("a")
    closing = _CLOSING_YEAR.search(text)
    assert closing
    completed = not closing[1] and "--" not in before.value("502$a")
    if not new or not (completed or (old != new and (closing[1] or "") == old)):
        return after
    renewed = note.with_value(0, f"{text[: closing.start()]}, {new}.")
    return after.replace(after.fields.index(note), renewed)


def _year(record: Record) -> str:
    found = read_date(record.value("260$c"))
    return found.first if found and found.first.isdecimal() else ""
