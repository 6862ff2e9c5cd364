"""RDA's several 264 fields as NSK's one 260."""

import re
from functools import partial

from profiles.adapt.work import Work, setting
from profiles.material import scopes
from profiles.punctuation import enclose, punctuate, split_mark, strip
from profiles.record import Field, Record, Subfield, data_field
from profiles.stops import without_punctuating_stop

_MANUFACTURE, _COPYRIGHT = "3", "4"
_AS_MANUFACTURE = {"a": "e", "b": "f", "c": "g"}
# Where each subfield stands in 260; places and publishers keep their own sequence.
_GROUPS = {"6": 0, "3": 1, "a": 2, "b": 2, "c": 3, "e": 4, "f": 4, "g": 5}
_COPYRIGHT_SIGN = re.compile(r"(?:©|\bcopyright|\bc)\s*(?=\d{4})", re.IGNORECASE)


def merge_into_260(work: Work) -> None:
    if not work.data_fields("264"):
        return
    for sequence, fields in _statements(work):
        if any(field.tag == "264" for field in fields):
            work.replace(fields, _merged(sequence, fields, work.record))


def _statements(work: Work) -> list[tuple[str, list[Field]]]:
    """The fields that make up each 260. Only a continuing resource has more than one."""
    fields = work.data_fields("260") + sorted(work.data_fields("264"), key=_publisher_first)
    if "continuing" not in scopes(work.record):
        return [(" ", fields)]
    first = [field for field in fields if field.indicators[0] not in "23"]
    between = [("2", [field]) for field in fields if field.indicators[0] == "2"]
    return [(" ", first), *between, ("3", [f for f in fields if f.indicators[0] == "3"])]


def _publisher_first(field: Field) -> bool:
    return field.indicators[1] != "1"


def _merged(sequence: str, fields: list[Field], record: Record) -> Field:
    subfields: list[Subfield] = []
    for field in fields:
        new = _bare(field, record)
        said = [each for each in new if each.code in ("a", "b", "e", "f")]
        is_repeat = all(each in subfields for each in said)
        subfields += [s for s in new if s not in subfields or (s in said and not is_repeat)]
    for code in "cg":
        if dates := [value for found, value in subfields if found == code]:
            subfields = [each for each in subfields if each.code != code]
            subfields.append(Subfield(code, ", ".join(dates)))
    # 260 has one linkage and one statement of materials.
    for code in "63":
        for extra in [each for each in subfields if each.code == code][1:]:
            subfields.remove(extra)
    subfields.sort(key=lambda each: _GROUPS.get(each.code, len(_GROUPS)))
    merged = data_field("260", f"{sequence} ", subfields)
    # Enclosing the manufacture here keeps an abbreviation's stop inside the bracket.
    if made := [index for index, (code, _) in enumerate(subfields) if code in ("e", "f", "g")]:
        unstopped = partial(without_punctuating_stop, record=record)
        values = enclose([subfields[index].value for index in made], "()", unstopped)
        for index, value in zip(made, values, strict=True):
            merged = merged.with_value(index, value)
    return punctuate(merged, record)


def _bare(field: Field, record: Record) -> list[Subfield]:
    function = field.indicators[1] if field.tag == "264" else ""
    stripped = strip(field._replace(tag="260"), record).subfields
    phrases = setting("phrases")
    subfields = []
    for (code, value), (_, written) in zip(stripped, field.subfields, strict=True):
        if written == f"{value}." and value[-1:].isalpha():
            value = without_punctuating_stop(written, record)
        value = phrases.get(value.strip("[] .").lower(), value)
        if split_mark(written)[1] == " =" and not value.endswith("="):
            value += " ="
        if code == "c" and function == _COPYRIGHT:
            value = _COPYRIGHT_SIGN.sub("cop. ", f"©{value}" if value[:1].isdigit() else value)
        if value.strip():
            code = _AS_MANUFACTURE.get(code, code) if function == _MANUFACTURE else code
            subfields.append(Subfield(code, value))
    return subfields
