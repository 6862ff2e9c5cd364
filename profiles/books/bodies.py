"""Proceedings and official publications, which are known by their meeting or body."""

from collections.abc import Iterator

from profiles.description.genres import level_of
from profiles.description.guess import Certainty, Guess
from profiles.record import Record
from profiles.text import texts
from profiles.wizard import questions
from profiles.wizard.assumptions import Assumption
from profiles.wizard.declarations import Declaration
from profiles.wizard.names import Names
from profiles.wizard.questions import Row


class NamesOfBodies(Names):
    """`opens_with` is the form of the row that a new record shows."""

    def __init__(self, key: str, entry: Declaration) -> None:
        super().__init__(key, entry)
        self.opens_with = entry.one_of("opens_with", self.forms)

    def shown(self, record: Record) -> list[Row]:
        return self.read(record) or [self.blank(record, self.opens_with)]


def missing_meeting(record: Record) -> Iterator[Assumption]:
    if not record.first("111", "711"):
        yield Assumption("111$a", "", texts(questions.__file__, "kinds")["missing_meeting"])


def official_level(record: Record) -> Guess | None:
    """008/28, from the first body whose name shows its level of government."""
    for field in record.all("110", "710"):
        name = " ".join(field.values("ab"))
        if code := level_of(name):
            reason = texts(questions.__file__, "kinds")["official_level"](name=name)
            return Guess(code, Certainty.ASSUMED, reason)
    return None
