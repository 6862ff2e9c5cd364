"""The thesis note in the wizard: typed whole or in parts, with the degree never taken as known."""

import re
from collections.abc import Iterator

from profiles.description.guess import Certainty
from profiles.description.thesis import Thesis, read_thesis
from profiles.record import Record
from profiles.text import Text, texts
from profiles.wizard import questions
from profiles.wizard.assumptions import Assumption
from profiles.wizard.declarations import Declaration
from profiles.wizard.questions import Reading, Row
from profiles.wizard.sections import FieldSection


class ThesisNote(FieldSection):
    """`usual` is the degree of a note that is given none."""

    def __init__(self, key: str, entry: Declaration) -> None:
        super().__init__(key, entry)
        self.usual = entry.string("usual")

    def to_fields(self, rows: list[Row], record: Record) -> list[Row]:
        return [{**row, "degree": self.usual} if row.get("degree") == "" else row for row in rows]

    def assume(
        self, record: Record, base: Record, rows: list[Row], assumed: list[Assumption]
    ) -> tuple[Record, list[Assumption]]:
        if self.to_fields(rows, record) == rows:
            return record, assumed
        usual = Assumption("502$a", self.usual, _text("usual_degree"), Certainty.ASSUMED)
        return record, [*assumed, usual]


def degree(text: str, row: Row, record: Record) -> Reading:
    found = read_thesis(text)
    if found.degree or found.institution.count(" ") > 1:
        return _reading(found)
    return Reading({"degree": text}, doubt=_text("unclear_degree")(value=text))


def institution(text: str, row: Row, record: Record) -> Reading:
    return _reading(read_thesis(text))


def _reading(found: Thesis) -> Reading:
    """A university that is named for someone cannot be given its capitals by rule."""
    lacks_capitals = re.search(r"[Uu]čilišt\w (?!(?:u|za) )[a-zčćđšž]", found.institution)
    doubt = _text("institution_capitals")(value=found.institution) if lacks_capitals else None
    return Reading(found._asdict(), doubt=doubt)


def missing_institution(record: Record) -> Iterator[Assumption]:
    note = record.value("502$a")
    if note and "--" not in note:
        yield Assumption("502$a", note, _text("missing_institution"))


def _text(key: str) -> Text:
    return texts(questions.__file__, "kinds")[key]
