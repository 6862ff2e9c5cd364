"""`{% difference before after %}` shows what changed between two records."""

from collections.abc import Callable, Iterable
from typing import Any

from django import template
from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString

from profiles.difference import FieldDifference, Kind, Piece, compare
from profiles.record import Field, Record

register = template.Library()

_MARKUP = {Kind.ADDED: "<ins>{}</ins>", Kind.REMOVED: "<del>{}</del>"}
_HIDDEN_ON = {"before": Kind.ADDED, "after": Kind.REMOVED}


@register.inclusion_tag("review/_difference.html")
def difference(
    before: Record,
    after: Record,
    only_changed: bool = False,
    side_by_side: bool = False,
    before_label: str = "",
    after_label: str = "",
) -> dict[str, Any]:
    lines = compare(before, after)
    return {
        "lines": [line for line in lines if line.kind is not Kind.SAME or not only_changed],
        "side_by_side": side_by_side,
        "before_label": before_label,
        "after_label": after_label,
    }


@register.filter
def with_carets(data: str) -> str:
    return data.replace(" ", "^")


@register.simple_tag
def marked_tag(line: FieldDifference, side: str = "") -> SafeString:
    return _marked(_replaced(line, lambda field: field.tag), side)


@register.simple_tag
def marked_indicators(line: FieldDifference, side: str = "") -> SafeString:
    return _marked(_replaced(line, lambda field: field.indicators.replace(" ", "#")), side)


@register.simple_tag
def marked_value(line: FieldDifference, side: str = "") -> SafeString:
    if line.data:
        pieces = (Piece(kind, with_carets(text)) for kind, text in line.data)
        return format_html('<span class="marc-fixed">{}</span>', _marked(pieces, side))
    return format_html_join(
        "",
        '<span class="marc-code">{}</span>{}',
        (
            (_marked([Piece(each.kind, f"${each.code}")], side), _marked(each.pieces, side))
            for each in line.subfields
            if each.kind is not _HIDDEN_ON.get(side)
        ),
    )


def _replaced(line: FieldDifference, part: Callable[[Field], str]) -> list[Piece]:
    texts = [part(field) for field in (line.before, line.after) if field]
    if texts[0] == texts[-1]:
        return [Piece(Kind.SAME, texts[0])]
    return [Piece(Kind.REMOVED, texts[0]), Piece(Kind.ADDED, texts[1])]


def _marked(pieces: Iterable[Piece], side: str) -> SafeString:
    shown = (piece for piece in pieces if piece.kind is not _HIDDEN_ON.get(side))
    return format_html_join(
        "", "{}", ((format_html(_MARKUP.get(kind, "{}"), text),) for kind, text in shown)
    )
