from django import template
from django.utils.text import Truncator

from cataloging.editor import drafts, places
from profiles.findings import Finding
from profiles.links import LINK_TAGS

register = template.Library()
register.filter("query", places.query_of)
register.filter("unsaved_drafts", drafts.unsaved)
register.filter("kind", drafts.kind)


@register.filter
def is_fixable(finding: Finding) -> bool:
    """A template cannot ask for `finding.fix` itself, because it would call it."""
    return finding.fix is not None


@register.filter
def wants_link(finding: Finding) -> bool:
    """A missing link is made in the link dialog, not typed as a field."""
    return finding.place.tag in LINK_TAGS and finding.place.field is None


@register.filter
def brief(label: str) -> str:
    """A code's label without its explanation in brackets, or the start of a text."""
    return Truncator(label.partition(" (")[0]).chars(40)


@register.filter
def blanks(indicators: str) -> str:
    return indicators.replace(" ", "#")
