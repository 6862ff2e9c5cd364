"""The fields that describe one record inside another."""

import re

from profiles import tables
from profiles.fields import field_specs
from profiles.identity import Library
from profiles.linking.ends import End
from profiles.linking.titles import bare, full_title, key_title, link_title, title_proper, words
from profiles.links import Relation, base_of, lkr_field, relation_of
from profiles.material import scopes
from profiles.punctuation import punctuate
from profiles.record import Field, Record, data_field

_NOT_OF_ISSN = re.compile(r"[^0-9X]")


def linking_field(
    relation: Relation, own: Record, other: End, library: Library, part: str = ""
) -> Field:
    """The 76X-78X in `own` that names the other record; `part` is $g."""
    values = {
        **_description(other.record),
        "t": link_title(other.record, relation.tag),
        "g": part,
        "w": other.w(library),
    }
    codes = subfield_codes(relation, own, other.record)
    if relation.tag == "775":
        values |= _telling_apart(own, other.record)
    return data_field(
        relation.tag,
        relation.indicators,
        ((code, values[code]) for code in codes if values.get(code)),
    )


def _telling_apart(own: Record, other: Record) -> dict[str, str]:
    """Another edition is known by its key title, else by 250, and failing both by its imprint."""
    if key_title(other):
        return {"b": "", "d": ""}
    ours, theirs = _description(own), _description(other)
    is_alike = words(title_proper(own)) == words(title_proper(other)) and not theirs["b"]
    return {} if is_alike and ours["d"] != theirs["d"] else {"d": ""}


def right_issn(link: Field, own: Record, other: Record) -> str:
    """What $x should be. It stays as it is where the other record has nothing against it."""
    given, relation = link.get("x"), relation_of(link)
    issn, digits = other.value("022$a").strip(), _issn_digits(given)
    if digits and digits in map(_issn_digits, other.select("022$a")):
        return given
    if issn and relation and "x" in subfield_codes(relation, own, other):
        return issn
    return "" if digits and digits in map(_issn_digits, other.select("022$yz")) else given


def _issn_digits(value: str) -> str:
    return _NOT_OF_ISSN.sub("", value.upper())


def subfield_codes(relation: Relation, own: Record, other: Record) -> list[str]:
    table = tables.table("linking")["subfields"]
    kind = "continuing" if "continuing" in scopes(other) else "monograph"
    codes = {**table["other"], **table.get(relation.tag, {})}[kind].split()
    specs, own_scopes = field_specs()[relation.tag].subfields, scopes(own)
    return [code for code in codes if code in specs and specs[code].usage & own_scopes]


def _description(record: Record) -> dict[str, str]:
    heading, imprint = record.first("100", "110", "111"), record.first("260")
    return {
        "a": bare(" ".join(heading.values("abc"))) if heading else "",
        "b": bare(record.value("250$a")),
        "d": " ".join(imprint.values("abc")).rstrip(" .,:;") if imprint else "",
        "x": record.value("022$a").strip(),
        "z": "".join(record.value("020$a").replace("-", "").split()[:1]),
    }


def lkr_to(relation: Relation, own: Record, other: End, library: Library) -> Field:
    base = base_for(other.code(library), library) or library.base
    return lkr_field(relation, other.system_number, base, full_title(own), full_title(other.record))


def base_for(code: str, library: Library) -> str:
    return library.base if code in ("", library.code) else base_of(code)


def series_statement(own: Record, series: Record, part: str) -> Field:
    values = (title_proper(series, "490"), series.value("022$a").strip(), part)
    pairs = (pair for pair in zip("axv", values, strict=True) if pair[1])
    return punctuate(data_field("490", "0 ", pairs), own)


def with_subfield(field: Field, code: str, value: str, before: str = "") -> Field:
    """Sets the first such subfield, or adds it before the first with a code in `before`."""
    codes = [each.code for each in field.subfields]
    if code in codes:
        return field.with_value(codes.index(code), value)
    at = next((index for index, each in enumerate(codes) if each in before), len(codes))
    return field.with_subfields([*field.subfields[:at], (code, value), *field.subfields[at:]])
