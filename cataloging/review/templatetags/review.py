"""What review adds to other pages, and small helpers of its own templates."""

from collections.abc import Sequence
from datetime import datetime
from typing import NamedTuple

from django import template
from django.urls import reverse
from django.utils import timezone
from django.utils.http import urlencode
from django.utils.translation import ngettext, pgettext

from cataloging.records.models import Record
from cataloging.review import comments, waivers
from cataloging.review.forms import Filters
from cataloging.review.models import Waiver
from cataloging.web.language import say
from profiles import record as marc
from profiles import rules
from profiles.findings import Finding, Place

register = template.Library()
register.simple_tag(comments.open_comments)


class Sorted(NamedTuple):
    standing: list[Finding]
    waivers: list[Waiver]


@register.simple_tag
def sort_out_waived(row: Record, record: marc.Record, findings: Sequence[Finding]) -> Sorted:
    judged = waivers.judge(row, record, findings)
    return Sorted(
        [each.finding for each in judged if not each.waiver],
        [each.waiver for each in judged if each.waiver],
    )


@register.simple_tag
def editor_url(row: Record, place: Place | None = None) -> str:
    at = {"at": place.selector, "field": place.field} if place else {}
    query = urlencode({name: value for name, value in at.items() if value is not None})
    return f"{reverse('editor:open', args=[row.pk])}?{query}".removesuffix("?")


@register.filter
def days_waiting(since: datetime) -> str:
    days = (timezone.localdate() - timezone.localdate(since)).days
    if days < 1:
        return pgettext("waiting", "since today")
    return ngettext("%(n)s day", "%(n)s days", days) % {"n": days}


@register.filter
def rule_title(rule_id: str) -> str:
    """The id itself stands in for a rule that no longer exists."""
    return next((say(rule.title) for rule in rules.all_rules() if rule.id == rule_id), rule_id)


@register.simple_tag
def decided_url(filters: Filters, name: str, value: str) -> str:
    """The list of the decisions behind one bar: the filters in force, and one more."""
    return f"{reverse('review:decided')}?{filters.query(**{name: value})}"
