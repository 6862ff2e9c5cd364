"""What both views make of a page's typing."""

import re
from typing import NamedTuple

from profiles.record import Record
from profiles.wizard.questions import one_line

_CONTROL = re.compile("[\x00-\x1f\x7f-\x9f]")


class Problem(NamedTuple):
    """`at` is a row of the grid or a line of the text, counted from 0; `cell` a part of the row."""

    at: int
    text: str
    cell: str = ""


class Reading(NamedTuple):
    """`record` counts only if there are no `problems`. `notes` tell what was assumed.

    `places` are the row or line of the leader and then of each field.
    """

    record: Record
    places: list[int | None]
    problems: list[Problem]
    notes: list[Problem]


class Known:
    """The parts of the record that a page was drawn from, which pass however odd they are."""

    def __init__(self, record: Record) -> None:
        self.fields = set(record.fields)
        self.tags = {field.tag for field in record.fields}
        self.indicators = {field.indicators for field in record.fields}
        self.subfields = {each for field in record.fields for each in field.subfields}
        self.codes = {code for code, _ in self.subfields}
        self.texts = {record.leader, *(field.data for field in record.fields)}
        self.texts.update(value for _, value in self.subfields)
        self._controls = "".join(set(_CONTROL.findall("".join(self.texts))))

    def tidy(self, text: str) -> str:
        """A typed text as one composed line, but for control characters that the record had."""
        if text in self.texts:
            return text
        parts = re.split(f"([{self._controls}])", text) if self._controls else [text]
        return "".join(part if number % 2 else one_line(part) for number, part in enumerate(parts))
