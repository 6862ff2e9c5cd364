"""A finding: what is wrong, where, what to do about it, and its repair if there is only one."""

from collections.abc import Callable
from enum import StrEnum
from typing import NamedTuple

from profiles.record import Record
from profiles.text import Message


class Severity(StrEnum):
    ERROR = "error"
    WARNING = "warning"


class Place(NamedTuple):
    """`field` indexes `Record.fields`, and is None for the leader and for a missing field.

    `subfield` indexes that field's subfields; `code` names the subfield even where it is missing.
    `position` is `35-37` or `06` in a fixed field, `ind1` or `ind2` in a data field.
    """

    tag: str
    field: int | None = None
    subfield: int | None = None
    code: str = ""
    position: str = ""

    @property
    def selector(self) -> str:
        if self.code:
            return f"{self.tag}${self.code}"
        return f"{self.tag}/{self.position}" if self.position else self.tag


class Finding(NamedTuple):
    """`fix` applies only to the record that the finding was made on."""

    rule: str
    severity: Severity
    place: Place
    message: Message
    source: str
    fix: Callable[[Record], Record] | None = None
