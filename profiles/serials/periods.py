"""A run of years or issues, which is asked as its two ends and written with a hyphen."""

import re
from typing import NamedTuple

from profiles.description.numbering import is_date, names_a_day, read_issue, year_of
from profiles.description.years import read_year
from profiles.wizard import tidying

_OPEN_END = re.compile(r"\s{0,3}[-–][\s.]{0,20}$")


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


def read_years(text: str) -> Period:
    """The ends of `1990-1995`, each with its own brackets. A single year leaves it open."""
    if both := re.fullmatch(r"\[(\d{4}\??)-(\d{4}\??)\]", text):
        return Period(f"[{both[1]}]", f"[{both[2]}]")
    period = read_period(text)
    return Period(text) if period.first == text else period


def one_end(text: str) -> str:
    """A typed year or issue, without the marks that are supplied."""
    if is_date(text) and not names_a_day(text):
        text = read_year(text).text
    return re.sub(r"(?<=\d{4})\.$", "", tidying.marks(_OPEN_END.sub("", text)))


def one_issue(text: str) -> str:
    """The same in the words of 362: `godište II, broj 4, 2020.` is `god. 2, br. 4(2020)`."""
    return one_end(str(read_issue(text)))


def dated_issue(text: str, year: str) -> str:
    """The same, and an issue that is typed with no date is of the `year` beside it."""
    issue = read_issue(text)
    if issue.designation and not (issue.date or year_of(issue)) and year.isdecimal():
        return one_issue(text) if "(" in text else f"{one_issue(text)}({year})"
    return one_issue(text)
