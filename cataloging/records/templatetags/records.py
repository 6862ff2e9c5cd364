"""The ways a record is shown, shared by every page."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import Any, NamedTuple
from urllib.parse import urlsplit

from django import template
from django.template.loader import render_to_string
from django.utils.html import format_html, format_html_join
from django.utils.safestring import SafeString
from django.utils.translation import get_language

from cataloging.records import coded, models
from cataloging.records.labels import short
from cataloging.web.language import active_language, say
from profiles import sources
from profiles.fields import field_specs
from profiles.findings import Finding, Severity
from profiles.isbd import describe, run_together
from profiles.record import LEADER_TAG, Field, Record, control_field
from profiles.text import Text

register = template.Library()
register.filter("source", sources.source)
register.filter(short)

# "Potpolje 245 $a", "U polju 260", "In Leader/06", but not the first of "006 and 007".
_OPENING = re.compile(
    r"(?:(?P<preposition>U|In) )?(?:(?i:(?:pot)?polj[eu]|(?:sub)?field) )?"
    r"(?P<place>(?:Leader|[0-9A-Z]{3})(?: ?\$\w|/\d\d(?:-\d\d)?)?)(?=,? )(?! (?:i|ili|and|or) )"
)
_HERE = {"U": "Ovdje", "In": "Here"}


class Line(NamedTuple):
    anchor: str
    field: Field
    indicators: str
    label: Text | None
    severity: str


def _is_web_address(value: str) -> bool:
    try:
        return value == value.strip() and urlsplit(value).scheme in ("http", "https")
    except ValueError:
        return False


def _subfield_text(tag: str, code: str, value: str) -> str:
    if (tag, code) == ("856", "u") and _is_web_address(value):
        return format_html('<a href="{0}" rel="noreferrer">{0}</a>', value)
    return value


@register.simple_tag
@lru_cache(maxsize=2000)  # The editor draws the whole record at each pause in typing.
def marc_value(field: Field) -> SafeString:
    if field.is_control:
        return format_html('<span class="marc-fixed">{}</span>', field.data.replace(" ", "^"))
    return format_html_join(
        "",
        '<span class="marc-code">${}</span>{}',
        ((code, _subfield_text(field.tag, code, value)) for code, value in field.subfields),
    )


@register.filter
def anchor(finding: Finding) -> str:
    """The id of the MARC table's row that a finding is about, if the record has that row."""
    if finding.place.tag == LEADER_TAG:
        return "leader"
    return "" if finding.place.field is None else f"field-{finding.place.field}"


@register.filter
def after_place(finding: Finding) -> str:
    """The message as it reads on from its place, which the page has just shown."""
    message = say(finding.message)
    opening = _OPENING.match(message)
    if not opening:
        return message
    named = opening["place"].replace(" ", "").replace("Leader", LEADER_TAG)
    if named != finding.place.selector:
        return message
    return (_HERE.get(opening["preposition"], "") + message[opening.end() :]).lstrip()


@register.inclusion_tag("records/_marc.html")
def marc_table(
    record: Record, findings: Sequence[Finding] = (), labels: bool = False, anchors: bool = False
) -> dict[str, Any]:
    """`anchors` gives the rows ids, so only one table on a page may ask for it.

    `labels` names the fields, and gives their codes in words.
    """
    worst = {
        anchor(finding): finding.severity.value
        for finding in sorted(findings, key=lambda each: each.severity is Severity.ERROR)
    }
    specs = field_specs()
    named = [
        ("leader", control_field(LEADER_TAG, record.leader)),
        *((f"field-{index}", field) for index, field in enumerate(record.fields)),
    ]
    lines = [
        Line(
            name,
            field,
            field.indicators.replace(" ", "#"),
            specs[field.tag].label if field.tag in specs else None,
            worst.get(name, ""),
        )
        for name, field in named
    ]
    return {"lines": lines, "labels": labels, "anchors": anchors, "record": record}


@register.inclusion_tag("records/_meanings.html")
def in_words(record: Record, field: Field | None) -> dict[str, Any]:
    return {"meanings": coded.meanings(record, field, active_language()) if field else []}


@register.inclusion_tag("records/_isbd.html")
def isbd(record: Record) -> dict[str, Any]:
    description = describe(record)
    return {"description": description, "notes": run_together(description.notes)}


@register.inclusion_tag("records/_findings.html")
def findings_list(findings: Sequence[Finding], anchors: bool = False) -> dict[str, Any]:
    errors_first = sorted(findings, key=lambda each: each.severity is not Severity.ERROR)
    return {"findings": errors_first, "anchors": anchors}


@register.inclusion_tag("records/_state.html")
def state_tag(row: models.Record) -> dict[str, Any]:
    return {"row": row}


@register.simple_tag
def finding_counts(row: models.Record) -> SafeString:
    return _counts(row.errors, row.warnings, get_language())


# A list repeats the same few counts, and their plurals are slow to translate.
@lru_cache(maxsize=1000)
def _counts(errors: int, warnings: int, language: str) -> SafeString:
    return render_to_string("records/_counts.html", {"errors": errors, "warnings": warnings})
