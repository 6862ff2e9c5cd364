"""A run of years or issues, which is asked as its two ends and written with a hyphen."""

import re
from typing import NamedTuple

from profiles.wizard import tidying

_OPEN_END = re.compile(r"\s*[-–][\s.]*$")


class Period(NamedTuple):
    """It is open while it has no `last`. Equal ends stand for one year or issue."""

    first: str = ""
    last: str = ""

    def __str__(self) -> str:
        return self.first if self.first == self.last else f"{self.first}-{self.last}"

    @property
    def is_open(self) -> bool:
        return bool(self.first) and not self.last

    def closing_a_field(self) -> str:
        return f"{self} ." if self.is_open else str(self)


def read_period(text: str) -> Period:
    """A hyphen in brackets, or in a double issue such as `br. 1-2(1990)`, is not the one sought."""
    text = text.strip()
    if end := _OPEN_END.search(text):
        return Period(text[: end.start()])
    depth, hyphens = 0, []
    for index, character in enumerate(text):
        depth += (character in "([") - (character in ")]")
        if character == "-" and not depth:
            hyphens.append(index)
    after_date = [index for index in hyphens if text[index - 1 : index] == ")"]
    if not hyphens:
        return Period(text, text)
    at = (after_date or hyphens)[0]
    return Period(text[:at], text[at + 1 :])


def one_end(text: str) -> str:
    """A typed year or issue, without the marks that are supplied."""
    return tidying.year(_OPEN_END.sub("", text))
