"""What follows from the answers about a map or a visual material."""

import re

from profiles.record import Field, Record, data_field
from profiles.wizard.derivations import follow_field, follow_position

_RATIO = re.compile(r"(?<!\d)1 ?: ?(\d{1,3}(?:[ .,]\d{3})+(?!\d)|\d+)")
_MINUTES = re.compile(r"(?:(\d+) h,? )?(\d+) min")
LONGEST_CODED_TIME = 999


def scale_statement(text: str) -> str:
    """`25000` and `1:25000` become `1:25 000`; words are left alone."""
    found = re.fullmatch(r"(?:1 ?: ?)?([1-9][0-9 .]{0,14})", text)
    digits = re.sub(r"\D", "", found[1]) if found else ""
    return f"1:{int(digits):,}".replace(",", " ") if digits else text


def coded_scale(before: Record, after: Record) -> Record:
    """The statement of scale gives 034."""

    def coded(record: Record) -> Field | None:
        if not record.first("255"):
            return None
        ratios = [re.sub(r"\D", "", each) for each in _RATIO.findall(record.value("255$a"))][:2]
        return data_field(
            "034", "013"[len(ratios)] + " ", [("a", "a"), *(("b", each) for each in ratios)]
        )

    if after.first("034") and not before.first("255"):
        return after
    return follow_field(before, after, coded)


def running_time(before: Record, after: Record) -> Record:
    """The minutes in the extent of a film give 008/18-20."""

    def coded(record: Record) -> str:
        found = _MINUTES.search(record.value("300$a")[:200])
        if not found:
            return "---"
        minutes = 60 * int(found[1] or 0) + int(found[2])
        return f"{minutes:03}" if minutes <= LONGEST_CODED_TIME else "000"

    return (
        follow_position(before, after, "008/18-20", coded)
        if after.value("LDR/06") == "g"
        else after
    )
