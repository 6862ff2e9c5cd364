from collections.abc import Sequence
from typing import Any

from django import template

from cataloging.accounts.models import Library
from cataloging.records import content, store
from cataloging.records.links import index, relatives, updates
from cataloging.records.models import Record
from profiles import record as marc
from profiles.linking.faults import NEED_THE_CATALOGUE
from profiles.linking.titles import bare, link_title

register = template.Library()


@register.simple_tag
def relatives_of(row: Record, record: marc.Record) -> relatives.Relatives:
    return relatives.Relatives(store.Change(record, row))


@register.filter
def needs_the_catalogue(rule_id: str) -> bool:
    """Lists do not know such a rule's findings; the audit does."""
    return rule_id in NEED_THE_CATALOGUE


@register.simple_tag
def update_offer(row: Record, record: marc.Record) -> updates.Offer | None:
    return updates.offer(row, record, Library.current().identity)


@register.simple_tag
def dependants_of(row: Record) -> dict[str, Any]:
    library = Library.current().identity
    links = relatives.linking_to(row, library).exclude(record=row)
    shown = relatives.as_relatives(list(links[: relatives.SHOWN]))
    count = index.dependants([row], library).exclude(pk=row.pk).count() if shown else 0
    return {"shown": shown, "count": count, "has_more": count > len(shown)}


@register.simple_tag
def candidates(rows: Sequence[Record]) -> list[dict[str, Any]]:
    """With what tells apart two editions, or a printed serial and its online twin."""
    records = content.load_many(rows)
    return [
        {
            "row": row,
            "title": link_title(records[row.pk]),
            "edition": bare(records[row.pk].value("250$a")),
            "place": bare(records[row.pk].value("260$a")),
            "issn": records[row.pk].value("022$a"),
        }
        for row in rows
    ]
