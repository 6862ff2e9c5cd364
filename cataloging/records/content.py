"""Turns the record value into Field and Subfield rows, and back."""

from collections.abc import Iterator, Sequence

from django.db.models import QuerySet

from cataloging.records.bulk import insert_rows
from cataloging.records.models import Field, Record, Revision, Subfield, thaw
from profiles import record as marc

PAGE = 500


def load(row: Record) -> marc.Record:
    return load_many([row])[row.pk]


def load_many(rows: Sequence[Record]) -> dict[int, marc.Record]:
    """Each row's content at the row's own version, even if someone has saved since it was read."""
    if not rows:
        return {}
    versions = {row.pk: row.version for row in rows}
    revisions = Revision.objects.filter(record__in=versions, version__in=set(versions.values()))
    return {
        pk: thaw(content)
        for pk, version, content in revisions.values_list("record_id", "version", "content")
        if version == versions[pk]
    }


def walk(rows: QuerySet[Record]) -> Iterator[tuple[Record, marc.Record]]:
    """Any number of records, oldest first, in constant memory."""
    last = 0
    while page := list(rows.filter(pk__gt=last).order_by("pk")[:PAGE]):
        contents = load_many(page)
        yield from ((row, contents[row.pk]) for row in page if row.pk in contents)
        last = page[-1].pk


def write_rows(contents: dict[int, marc.Record], replacing: Sequence[int]) -> None:
    if replacing:
        Subfield.objects.filter(record__in=replacing).delete()
        Field.objects.filter(record__in=replacing).delete()
    fields = [
        (pk, position, field)
        for pk, record in contents.items()
        for position, field in enumerate(record.fields)
    ]
    insert_rows(
        Field,
        ("record_id", "position", "tag", "indicators", "data"),
        [(pk, at, field.tag, field.indicators, field.data) for pk, at, field in fields],
    )
    insert_rows(
        Subfield,
        ("record_id", "field_position", "position", "code", "value"),
        [
            (pk, at, position, code, value)
            for pk, at, field in fields
            for position, (code, value) in enumerate(field.subfields)
        ],
    )
