from django import template

from cataloging.editor import drafts, places
from profiles.findings import Finding

register = template.Library()
register.filter("query", places.query_of)
register.filter("unsaved_drafts", drafts.unsaved)
register.filter("kind", drafts.kind)


@register.filter
def is_fixable(finding: Finding) -> bool:
    """A template cannot ask for `finding.fix` itself, because it would call it."""
    return finding.fix is not None


@register.filter
def blanks(indicators: str) -> str:
    return indicators.replace(" ", "#")
