"""The record as rows of `[tag, indicators, [[code, value], …], data]`, the leader's first."""

import re
from collections.abc import Iterator
from typing import Any

from django.core.exceptions import BadRequest
from django.utils.translation import gettext as _

from cataloging.editor.marc.reading import Known, Problem, Reading
from cataloging.formats.shapes import TAG
from profiles.record import LEADER_TAG, Field, Record, control_field, data_field

_INDICATOR = re.compile("[0-9a-z |]")
_CODE = re.compile("[0-9a-zA-Z]")


def show(record: Record) -> list[Field]:
    return [control_field(LEADER_TAG, record.leader), *record.fields]


def read(rows: Any, base: Record) -> Reading:
    if not (isinstance(rows, list) and rows and all(map(_is_row, rows))):
        raise BadRequest("This is not what the grid sends.")
    known = Known(base)
    leader, *fields = (_tidied(_field(*row), known) for row in rows)
    problems = [
        Problem(number, text, cell)
        for number, field in enumerate(fields, 1)
        if field not in known.fields
        for cell, text in _faults(field, known)
    ]
    if base.leader and not leader.data:
        problems.insert(0, Problem(0, _("The leader cannot be empty. Ctrl+Z brings it back.")))
    return Reading(Record(leader.data, tuple(fields)), list(range(len(rows))), problems, [])


def _is_row(row: Any) -> bool:
    match row:
        case [str(), str(), list(pairs), str()]:
            return all(
                isinstance(pair, list) and list(map(type, pair)) == [str, str] for pair in pairs
            )
    return False


def _field(tag: str, indicators: str, pairs: list[tuple[str, str]], data: str) -> Field:
    return data_field(tag, indicators, pairs) if indicators else control_field(tag, data)


def _tidied(field: Field, known: Known) -> Field:
    pairs = ((code, known.tidy(value)) for code, value in field.subfields)
    return field.with_subfields(pairs)._replace(data=known.tidy(field.data))


def _faults(field: Field, known: Known) -> Iterator[tuple[str, str]]:
    """Only what no MARC file could hold. Everything else is a finding."""
    tag = field.tag
    if tag == LEADER_TAG:
        yield "tag", _("A record has one leader. Give this field another tag, or remove it.")
    elif not (TAG.fullmatch(tag) or tag in known.tags):
        yield "tag", _("Give this field a tag of three characters, such as 500, or remove it.")
    if field.indicators and field.indicators not in known.indicators:
        for cell, mark in (("ind1", field.indicators[:1]), ("ind2", field.indicators[1:])):
            if not (_INDICATOR.fullmatch(mark) or mark in set("".join(known.indicators))):
                text = _("%(tag)s: an indicator is one digit, or # for a blank.")
                yield cell, text % {"tag": tag}
    for number, (code, value) in enumerate(field.subfields):
        if not (_CODE.fullmatch(code) or code in known.codes):
            text = _("%(tag)s: give the subfield “%(value)s” a code of one letter or digit.")
            yield str(number), text % {"tag": tag, "value": value[:30]}
