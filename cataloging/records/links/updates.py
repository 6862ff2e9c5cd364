"""Brings the links to a record up to date with its title and ISSN."""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from django.db.models import OuterRef, Q, Subquery

from cataloging.records import store
from cataloging.records.links import audit, index
from cataloging.records.links.desk import Desk, Difference, as_stored
from cataloging.records.models import Field, Record, Subfield
from profiles import record as marc
from profiles.identity import Library
from profiles.linking import updates
from profiles.links import LINK_TAGS

PREVIEWED = 20
# So many records are tried for the offer; any beyond them are counted on the text of their link.
_TRIED = 100
_REVISIONS = 50


class Offer(NamedTuple):
    """`ids` are those of the records to update; `differences` shows the first of them."""

    ids: list[int]
    differences: list[Difference]

    @property
    def is_sample(self) -> bool:
        return len(self.ids) > PREVIEWED


def offer(row: Record, record: marc.Record, library: Library) -> Offer | None:
    """One query where no link is out of date, however many lead to the record."""
    ids = [] if row.deleted else _candidates(row, record, library)
    if not ids:
        return None
    rows = list(Record.objects.filter(pk__in=ids[:_TRIED]).order_by("pk"))
    desk = updated(row, rows)
    taken = [each for each in rows if each.key in desk.taken]
    changed = [each for each in taken if desk.shelf[each.key].record != desk.taken[each.key].marc]
    if len(changed) > PREVIEWED:
        desk = updated(row, changed[:PREVIEWED])
    ids = [each.pk for each in changed] + ids[_TRIED:]
    return Offer(ids, desk.differences()) if ids else None


def updated(target: Record, rows: Sequence[Record]) -> Desk:
    """The rows with their links to the target up to date. Nothing is saved."""
    desk = Desk()
    desk.take(as_stored(target))
    earlier = cache(
        lambda: [each.marc for each in target.revisions.order_by("-version")[:_REVISIONS]]
    )
    for key in audit.shelve(desk, rows):
        updates.update(desk.shelf, key, target.key, earlier)
    return desk


def offer_after(before: marc.Record, saved: store.Change, library: Library) -> Offer | None:
    """The offer, if a save has just changed what links say of the record."""
    is_same = updates.as_linked(before) == updates.as_linked(saved.marc)
    return None if is_same or not saved.row else offer(saved.row, saved.marc, library)


def _candidates(row: Record, record: marc.Record, library: Library) -> list[int]:
    """Reads only the text of the linking fields, since a series may have thousands of volumes."""
    names = Q(value__contains=row.key)
    if row.control_number:
        names |= Q(value__contains=row.control_number.lstrip("0"))
    beside = Subfield.objects.filter(
        record=OuterRef("record"), field_position=OuterRef("field_position")
    )
    field = Field.objects.filter(record=OuterRef("record"), position=OuterRef("field_position"))
    links = (
        Subfield.objects.filter(
            names, code="w", record__in=index.links_to([row], library).values("record")
        )
        .exclude(record=row)
        .values_list(
            "record_id",
            Subquery(field.values("tag")[:1]),
            *(Subquery(beside.filter(code=code).values("value")[:1]) for code in "tx"),
        )
    )
    is_outdated = cache(lambda tag, title, issn: updates.looks_outdated(tag, title, issn, record))
    return sorted(
        {
            pk
            for pk, tag, title, issn in links
            if tag in LINK_TAGS and is_outdated(tag, title or "", issn or "")
        }
    )
