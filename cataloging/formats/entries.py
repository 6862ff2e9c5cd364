"""One record's stretch of a file, before and after it is parsed."""

from typing import NamedTuple

from cataloging.formats.errors import phrase
from profiles.record import Record
from profiles.text import Message


class Cut(NamedTuple):
    """What a format's splitter finds. `fault` is set where the bytes need no parsing to fail."""

    position: int
    raw: bytes
    fault: Message | None = None
    notes: tuple[Message, ...] = ()


class Piece(NamedTuple):
    """All that `parse` needs, so that another process can do it."""

    number: int
    format: str
    encoding: str
    cut: Cut


class Entry(NamedTuple):
    """Exactly one of `record` and `fault` is set. `notes` tell what was repaired on the way.

    `number` counts from 1. `position` is a byte offset in ISO 2709 and a line elsewhere.
    `system_number` is the nine digits of a sequential file.
    """

    number: int
    position: int
    format: str
    encoding: str
    raw: bytes
    record: Record | None = None
    fault: Message | None = None
    system_number: str | None = None
    notes: tuple[Message, ...] = ()

    @property
    def where(self) -> Message:
        return phrase("at_byte" if self.format == "iso2709" else "at_line", position=self.position)
