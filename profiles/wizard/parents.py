"""A part's link to its set, host or collection. The link dialog makes it; its $g is asked here."""

from collections.abc import Iterator

from profiles.dates import UNKNOWN
from profiles.description.location import Location, parse_location
from profiles.linking.composition import with_subfield
from profiles.linking.parents import with_year_of_part
from profiles.material import Material, material_of
from profiles.record import Field, Record, data_field
from profiles.text import texts
from profiles.wizard.assumptions import Assumption
from profiles.wizard.declarations import Declaration
from profiles.wizard.forms import DeclaredForm
from profiles.wizard.questions import SOURCE, Row
from profiles.wizard.sections import FieldSection


class VolumeForm(DeclaredForm):
    """Only the first $g is written; the rest of the field stays as the link made it."""

    def __init__(self, key: str, entry: Declaration) -> None:
        super().__init__(key, entry)
        self.tags = (entry.string("tag", None),)

    def is_blank(self, row: Row) -> bool:
        return not row.get(SOURCE) and super().is_blank(row)

    def read(self, field: Field, record: Record) -> Row | None:
        return None if field.is_control else self.take_apart(field.get("g"))

    def take_apart(self, text: str) -> Row:
        return {"part": text}

    def compose(self, row: Row) -> str:
        return str(row["part"])

    def write(self, row: Row, record: Record, source: Field | None) -> Field | None:
        field = source or data_field(self.tags[0], "0 ", ())
        field = with_subfield(field, "g", self.compose(row), "w")
        field = field.with_subfields(each for each in field.subfields if each != ("g", ""))
        return field if field.subfields else None


class ArticleForm(VolumeForm):
    def take_apart(self, text: str) -> Row:
        return parse_location(text)._asdict()

    def compose(self, row: Row) -> str:
        return str(Location(*(row.get(key, "") for key in Location._fields)))


class Parent(FieldSection):
    """The page draws the linked record above the questions."""

    template = "parent"

    def link_in(self, record: Record) -> Field | None:
        fields = (record.fields[index] for index in self.owned(record))
        return next((each for each in fields if each.has("t") or each.has("w")), None)


def year(before: Record, after: Record) -> Record:
    """The year in 773 $g gives 008/06-14."""
    return with_year_of_part(before, after)


def missing_year(record: Record) -> Iterator[Assumption]:
    """Articles and the volumes of music have no imprint, and are asked for the coded year."""
    if record.first("773", "774") and record.value("008/07-10") == UNKNOWN:
        message = texts(__file__, "kinds")["missing_year"]
        if record.value("LDR/07") == "a" or material_of(record) is Material.MUSIC:
            yield Assumption("008/07-10", UNKNOWN, message)
        elif not record.value("260$c"):
            yield Assumption("260$c", "", message)
