"""What a field's codes say, in words."""

from collections.abc import Iterator
from typing import NamedTuple

from cataloging.records.labels import short
from profiles.codes import code_list
from profiles.fields import field_specs
from profiles.positions import FILL, layout_of
from profiles.record import LEADER_TAG, Field, Record
from profiles.specs import Layout, Position
from profiles.text import Text, texts

_SILENT = ("Not applicable", "Unknown", "Unspecified", "Undefined")
# Positions that answer yes or no. Their 0 is left out, as a blank is elsewhere.
_FLAGS = ("Conference publication", "Festschrift", "Index")
# Their codes need no label to be understood.
_PLAIN_TAGS = ("043", "044", "047")


class Meaning(NamedTuple):
    """`place` is a position or a subfield. `label` is None where the words speak for themselves."""

    place: str
    label: Text | None
    words: list[str]


def meanings(record: Record, field: Field, language: str) -> list[Meaning]:
    if not field.is_control:
        return list(_of_subfields(field, language))
    layout = layout_of(record, field.tag, field.data)
    return list(_of_positions(layout, field.data, language)) if layout else []


def _of_positions(layout: Layout, data: str, language: str) -> Iterator[Meaning]:
    # With a character too many or too few, the positions would be read from the wrong places.
    if len(data) > layout.length or (len(data) < layout.length and layout.tag != "007"):
        return
    for position in layout.positions:
        value = data[position.start : position.stop]
        is_kind = position.start == 0 and layout.tag in ("006", "007")
        is_routine = (layout.tag, position.start, value) == (LEADER_TAG, 18, position.default)
        if (position.asked or is_kind) and not is_routine:
            codes = dict.fromkeys(value) if position.multiple else [value]
            words = [_words(position, code, language) for code in codes if _speaks(position, code)]
            is_plain = is_kind or (position.label.en in _FLAGS and value == "1")
            if words:
                yield Meaning(position.key, None if is_plain else short(position.label), words)


def _speaks(position: Position, code: str) -> bool:
    if not code.strip(f" {FILL}") or code == "uuuu":
        return False
    if code == "0" and position.label.en in _FLAGS:
        return False
    return code not in position.codes or not position.codes[code].label.en.startswith(_SILENT)


def _words(position: Position, code: str, language: str) -> str:
    if code in position.codes:
        return position.codes[code].label.render(language)
    return code.strip() if position.pattern else _unknown(code, language)


def _of_subfields(field: Field, language: str) -> Iterator[Meaning]:
    spec = field_specs().get(field.tag)
    # The language of cataloguing is the same in every record.
    if not spec or field.tag == "040":
        return
    for code in dict.fromkeys(code for code, _ in field.subfields):
        subfield = spec.subfields.get(code)
        if subfield and subfield.code_list and not _has_own_source(field):
            values = [value.strip() for value in field.values(code)]
            # $4 may hold an address in place of a code.
            words = [
                _listed(subfield.code_list, value, language)
                for value in values
                if value and "://" not in value
            ]
            is_plain = code == "4" or field.tag in _PLAIN_TAGS
            if words:
                yield Meaning(f"${code}", None if is_plain else short(subfield.label), words)


def _has_own_source(field: Field) -> bool:
    return field.tag in ("041", "047", "048") and field.indicators[1:] == "7"


def _listed(name: str, value: str, language: str) -> str:
    code, count = value, ""
    if name == "instruments" and len(value) == 4 and value[2:].isdecimal():
        code, count = value[:2], f" ({int(value[2:])})"
    known = code_list(name).get(code)
    return known.label.render(language) + count if known else _unknown(value, language)


def _unknown(code: str, language: str) -> str:
    return texts(__file__)["unknown_code"](code=code.strip()).render(language)
