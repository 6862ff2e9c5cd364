"""Checks a converted record against the MARC 21 tables alone, apart from NSK's practice."""

import re

from profiles.fields import field_specs
from profiles.positions import layout_of


def structural_faults(record):
    faults = list(_position_faults(record, "LDR", record.leader))
    tags = [field.tag for field in record.fields]
    for field in record.fields:
        spec = field_specs()[field.tag]
        if tags.count(field.tag) > 1 and not spec.repeatable:
            faults.append(f"{field.tag} repeats")
        if field.tag in ("006", "007", "008"):
            faults += _position_faults(record, field.tag, field.data)
        elif not field.is_control and not spec.local:
            faults += _data_faults(field, spec)
    if sum(tag.startswith("1") for tag in tags) > 1:
        faults.append("two headings")
    return faults


def _position_faults(record, tag, data):
    layout = layout_of(record, tag, data)
    if len(data) != layout.length:
        yield f"{tag} has length {len(data)}"
    for position in layout.positions:
        value = data[position.start : position.stop]
        codes = value if position.multiple else [value]
        is_listed = all(code in position.codes for code in codes)
        if not (is_listed or re.fullmatch(position.pattern, value)):
            yield f"{tag}/{position.key} is {value!r}"


def _data_faults(field, spec):
    for value, indicator in zip(field.indicators, spec.indicators, strict=True):
        if value not in indicator.codes or indicator.codes[value].obsolete:
            yield f"{field.tag} has indicator {value!r}"
    codes = [code for code, _ in field.subfields]
    for code, value in field.subfields:
        subfield = spec.subfields.get(code)
        if not subfield or not value or (codes.count(code) > 1 and not subfield.repeatable):
            yield f"{field.tag}${code} is {value!r}"
