"""Writes UNIMARC records and reads conversions in the notation of the guidelines."""

from cataloging.unimarc import convert
from profiles.notation import format_field, parse_record

GENERAL = "100 ## $a20060707d2005    m  y0hrv 50        "


def unimarc(*lines, label="nam  "):
    """`label` is positions 05-09 of the record label."""
    return parse_record("\n".join([f"LDR 00000{label}2200000   450 ", *lines]))


def shown(record, *tags):
    return [format_field(field) for field in record.fields if field.tag in tags]


def fields(*lines, label="nam  "):
    """Every data field that the lines give."""
    record = convert(unimarc(*lines, label=label)).record
    return [format_field(field) for field in record.fields if not field.is_control]


def left_out(*lines, label="nam  "):
    omissions = convert(unimarc(*lines, label=label)).omissions
    return [(each.selector, each.value) for each in omissions]
