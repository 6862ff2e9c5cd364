"""`{% aleph_standing row as standing %}`: where a record stands with Aleph."""

from typing import Any

from django import template

from cataloging.accounts.models import Library
from cataloging.exchange.batches import knowledge, readiness
from cataloging.exchange.batches.models import Sending, Standing, Status
from cataloging.records.models import Record, State

register = template.Library()


@register.simple_tag
def aleph_standing(row: Record) -> dict[str, Any]:
    """Empty if there is nothing to say."""
    found: dict[str, Any] = {}
    if standing := Standing.objects.defer("seen", "before_edit").filter(record=row).first():
        sendings = Sending.objects.filter(record=row).exclude(status=Status.WITHDRAWN)
        found = {
            "in_conflict": standing.in_conflict,
            "seen_at": standing.seen_at,
            "sending": sendings.select_related("batch").defer("content").order_by("pk").last(),
            "changed_since": 0 < standing.sent_version < row.version,
        }
    if row.state == State.APPROVED:
        found |= _outlook(row)
    return found if any(found.values()) else {}


def _outlook(row: Record) -> dict[str, Any]:
    library = Library.current().identity
    if not (unsent := readiness.unsent(library).filter(pk=row.pk).first()):
        return {"stays_here": row.deleted and not row.is_in_aleph(library)}
    if reason := readiness.reason_of(unsent):
        return {"obstacle": reason}
    outgoing = readiness.outgoing(knowledge.about([unsent])[row.pk], library)
    return {"obstacle": outgoing.obstacle} if outgoing.obstacle else {"ready": outgoing.mode}
