from django import template

from cataloging.exchange.imports.originals import original_of

register = template.Library()
register.simple_tag(original_of)


@register.filter
def with_hashes(indicators: str) -> str:
    return indicators.replace(" ", "#")
