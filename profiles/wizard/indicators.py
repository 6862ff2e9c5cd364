"""The indicators that follow from the rest of the record."""

from profiles.filing import nonfiling
from profiles.record import Field, Record

MAIN_ENTRIES = ("100", "110", "111")

# Which indicator counts the characters that filing skips.
FILING = {"222": "ind2", "240": "ind2", "242": "ind2", "245": "ind2", "630": "ind1", "730": "ind1"}


def filing_indicator(field: Field, record: Record) -> str:
    original = record.value("041$h") if field.tag in ("240", "730") else ""
    language = field.get("y") if field.tag == "242" else original
    return str(nonfiling(field.get("a"), language or record.value("008/35-37")))


def title_entry_indicator(record: Record) -> str:
    return "1" if record.first(*MAIN_ENTRIES) else "0"
