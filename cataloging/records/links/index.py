"""Keeps the link index, and finds records by what links say of them, in both directions."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from django.db.models import Q, QuerySet

from cataloging.records.bulk import insert_rows
from cataloging.records.links.models import Link
from cataloging.records.models import Record
from cataloging.records.store import Saved
from profiles import record as marc
from profiles.identity import Library
from profiles.linking import ends
from profiles.linking.shelf import meant_relation
from profiles.links import Target, relation_of

_LONGEST = 200
_AT_ONCE = 1000


def update(saved: Sequence[Saved], **_: Any) -> None:
    if replaced := [each.row.pk for each in saved if not each.created]:
        Link.objects.filter(record__in=replaced).delete()
    rows = [
        (each.row.pk, position, *(value[:_LONGEST] for value in values))
        for each in saved
        if not each.row.deleted
        for position, values in enumerate(_entries(each.marc))
    ]
    if rows:
        insert_rows(
            Link, ("record_id", "position", "tag", "relation", "code", "number", "part"), rows
        )


def _entries(record: marc.Record) -> Iterator[tuple[str, ...]]:
    for field in record.fields:
        if ends.is_link(field) or ends.is_lkr(field):
            relation = meant_relation(field) if field.tag == "LKR" else relation_of(field)
            for name in ends.named_by(field) or [Target("", "")]:
                yield field.tag, relation.key[:100] if relation else "", *name, field.get("g")


def names_of(row: Record, library: Library) -> list[Target]:
    return ends.names(row.key, row.control_agency, row.control_number, row.system_number, library)


def any_of(names: Iterable[Target]) -> Q:
    """Matches the rows whose `code` and `number` are one of the names."""
    numbers = defaultdict(list)
    for code, number in names:
        numbers[code].append(number)
    found = Q(number__in=[])
    for code, of_code in numbers.items():
        found |= Q(code=code, number__in=of_code)
    return found


def links_to(rows: Iterable[Record], library: Library) -> QuerySet[Link]:
    """The index entries that name any of the rows (a few hundred at most)."""
    return Link.objects.filter(any_of(name for row in rows for name in names_of(row, library)))


def dependants(rows: Iterable[Record], library: Library) -> QuerySet[Record]:
    """The undeleted records that link to any of the rows."""
    return Record.objects.filter(pk__in=links_to(rows, library).values("record"))


def named(names: set[Target], library: Library) -> list[Record]:
    """The records that the names stand for, oldest first."""
    listed = list(names)
    found: dict[int, Record] = {}
    for start in range(0, len(listed), _AT_ONCE):
        keys, numbers, system_numbers = [], [], []
        for name in listed[start : start + _AT_ONCE]:
            if name.is_waiting:
                keys.append(name.number)
            elif name.code.startswith(ends.SYSTEM):
                system_numbers.append(name.number)
            else:
                numbers += [name.number, name.number.lstrip("0") or "0"]
        candidates = Record.objects.filter(
            Q(key__in=keys) | Q(control_number__in=numbers) | Q(system_number__in=system_numbers)
        )
        found |= {row.pk: row for row in candidates if names.intersection(names_of(row, library))}
    return [found[pk] for pk in sorted(found)]
