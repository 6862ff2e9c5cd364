"""The few values by which lists show and look up a record."""

from typing import NamedTuple

from cataloging.formats import is_deleted
from profiles.linking.titles import title_parts
from profiles.material import material_of
from profiles.punctuation import without_stop
from profiles.record import Record


class Summary(NamedTuple):
    """Each is a column of the record's row."""

    leader: str
    control_number: str
    control_agency: str
    material: str
    title: str
    author: str
    year: str
    language: str
    deleted: bool


def title_of(record: Record) -> str:
    """The title proper with its part, without the mark that leads to what follows."""
    field = record.first("245")
    if not field:
        return ""
    title = " ".join(title_parts(field) or field.values("kb")).rstrip(" /:;=,")
    # After a number the stop may be an ordinal's, but is far more often the field's.
    return title.removesuffix(".") if title[-2:-1].isdigit() else without_stop(title)


def summarise(record: Record) -> Summary:
    heading = record.first("100", "110", "111")
    fixed = record.control("008")
    return Summary(
        leader=record.leader,
        control_number=record.control("001").strip()[:100],
        control_agency=record.control("003").strip()[:100],
        material=material_of(record).value,
        title=title_of(record)[:500],
        author=" ".join(heading.values("ab")).rstrip(" ,")[:200] if heading else "",
        year=fixed[7:11].strip(" |") if fixed[7:11].strip(" |uU") else "",
        language=fixed[35:38].strip(" |"),
        deleted=is_deleted(record),
    )
