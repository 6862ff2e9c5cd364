"""Whose catalogue this is, and how a record is named before Aleph has numbered it."""

from typing import NamedTuple

from profiles.record import Record, data_field

LOCAL_KEY_PREFIX = "(KARTOTEKA)"


class Library(NamedTuple):
    """The MARC organisation code (003, 040) and the Aleph base (LKR $l)."""

    code: str = "HR-ZaNSK"
    base: str = "NSK01"

    @property
    def cataloguing_source(self) -> str:
        """008/39 of the library's own records. The blank is the national agency's alone."""
        return " " if self.code == Library().code else "d"


def local_key(record: Record) -> str:
    """The permanent key in `035 $9(KARTOTEKA)<key>`, or an empty string."""
    for value in record.select("035$9"):
        if value.startswith(LOCAL_KEY_PREFIX):
            return value.removeprefix(LOCAL_KEY_PREFIX)
    return ""


def with_local_key(record: Record, key: str) -> Record:
    if LOCAL_KEY_PREFIX + key in record.select("035$9"):
        return record
    return record.add(data_field("035", "  ", [("9", LOCAL_KEY_PREFIX + key)]))
