"""Puts a section's fields back into the record, moving nothing that the cataloguer did not."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from profiles.record import Field, Record


class Placed(NamedTuple):
    """A field to write, and the index in the earlier record of the one it replaces, if any."""

    source: int | None
    field: Field


def place(record: Record, base: Record, owned: Sequence[int], wanted: Sequence[Placed]) -> Record:
    """Replaces the fields that were at `owned` in `base` with the wanted ones, in their order."""
    now = _indexes_now(record, base, owned)
    staying = {
        number: now[each.source]
        for number, each in enumerate(wanted)
        if each.source in now and base.fields[each.source].tag == each.field.tag
    }
    # Reordered rows trade places only within their hundred: a 700 never takes the place of a 100.
    places = defaultdict(list)
    for number, index in sorted(staying.items(), key=lambda pair: -pair[1]):
        places[wanted[number].field.tag[:1]].append(index)
    rows_at = {places[wanted[number].field.tag[:1]].pop(): number for number in staying}

    gone = set(now.values()) - set(rows_at)
    numbers = [rows_at.get(index) for index in range(len(record.fields)) if index not in gone]
    fields = [
        wanted[rows_at[index]].field if index in rows_at else field
        for index, field in enumerate(record.fields)
        if index not in gone
    ]
    for number, (_, field) in enumerate(wanted):
        if number not in staying:
            index = _index_for(field, number, fields, numbers)
            fields.insert(index, field)
            numbers.insert(index, number)
    return record._replace(fields=tuple(fields))


def _indexes_now(record: Record, base: Record, owned: Sequence[int]) -> dict[int, int]:
    """Other sections of the step may have added or removed fields since `base`."""
    candidates = defaultdict(list)
    for index, field in reversed(list(enumerate(record.fields))):
        candidates[field].append(index)
    return {
        index: candidates[base.fields[index]].pop()
        for index in owned
        if candidates[base.fields[index]]
    }


def _index_for(field: Field, number: int, fields: list[Field], numbers: list[int | None]) -> int:
    """Beside the neighbouring row that has the same tag, or else where the tag belongs."""
    siblings = {
        other: index
        for index, other in enumerate(numbers)
        if other is not None and fields[index].tag == field.tag
    }
    if earlier := [other for other in siblings if other < number]:
        return siblings[max(earlier)] + 1
    if siblings:
        return siblings[min(siblings)]
    marker = Field(field.tag, data="\0")
    return Record("", tuple(fields)).add(marker).fields.index(marker)
