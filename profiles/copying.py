"""A new record started from another."""

from datetime import date

from profiles.identity import LOCAL_KEY_PREFIX, Library
from profiles.links import LINK_TAGS
from profiles.punctuation import punctuate, strip
from profiles.record import Field, Record, data_field

_NUMBERS = "001 005 010 015 016 017 020 022 024 026 027 028 030 035 074 086 088 210 222"
_DATES = "033 046 263 362 363 588"
_LINKS = "580 LKR"
# What belongs to the old record's copies and to its own history.
_LOCAL = "040 541 561 562 563 583 850 852 856 876 883 884 886 887 CAT DEL OWN STA"
_DROPPED = frozenset(f"{_NUMBERS} {_DATES} {_LINKS} {_LOCAL}".split()) | LINK_TAGS
_DROPPED_SUBFIELDS = {"260": "cg", "264": "c", "490": "v"}
# What makes a record this one and no other, to Aleph and to the catalogue.
_IDENTITY = frozenset(["001", "003", "005", "035", "998", "CAT", "DEL", "LKR", "OWN", "STA", "SYS"])


def copy_of(record: Record, library: Library, today: date) -> Record:
    """The description without its numbers, dates, links, holdings and signatures."""
    kept = (
        _without_subfields(field, record)
        for field in record.fields
        if field.tag not in _DROPPED and not field.tag.startswith("9")
    )
    copy = Record(
        record.leader, tuple(field for field in kept if field.is_control or field.subfields)
    )
    source = zip("abce", (library.code, "hrv", library.code, "ppiak"), strict=True)
    copy = copy.with_position("LDR/05", "n").with_control("003", library.code)
    if copy.first("008"):
        status = "c    9999" if record.leader[7:8] in ("i", "s") else "s"
        copy = copy.with_position("008/00-14", f"{today:%y%m%d}{status}")
        copy = copy.with_position("008/39", library.cataloguing_source)
    return copy.add(data_field("040", "  ", source))


def _without_subfields(field: Field, record: Record) -> Field:
    codes = _DROPPED_SUBFIELDS.get(field.tag, "")
    if not field.values(codes):
        return field
    bare = strip(field, record)
    return punctuate(
        bare.with_subfields(each for each in bare.subfields if each.code not in codes), record
    )


def is_model(record: Record, before: Record) -> bool:
    """Whether one change brought in another record, and not a correction of `before`."""
    new = set(record.fields) - set(before.fields)
    described = [field for field in new if not _identifies(field)]
    if _names(record) - _names(before):
        return len(described) > 1
    is_retitled = any(field.tag == "245" for field in new)
    is_redated = record.control("008")[:6] not in ("", before.control("008")[:6])
    is_rewritten = len(described) > 2 and len(new) * 2 > len(record.fields)
    return is_retitled and (is_redated or is_rewritten)


def modelled_on(model: Record, own: Record) -> tuple[Record, list[str]]:
    """The model's description as the record `own`, and the places left out of the model."""
    left_out = [each.tag for each in model.fields if _identifies(each) and each not in own.fields]
    record = model.without(_identifies)
    for field in filter(_identifies, own.fields):
        record = record.add(field)
    for place in ("LDR/05", "008/00-05"):
        theirs, ours = record.value(place), own.value(place)
        if theirs and ours and theirs != ours:
            record = record.with_position(place, ours)
            left_out.append(place)
    return record, list(dict.fromkeys(left_out))


def _identifies(field: Field) -> bool:
    return field.tag in _IDENTITY


def _names(record: Record) -> set[str]:
    keys = (value for value in record.select("035$9") if value.startswith(LOCAL_KEY_PREFIX))
    return {*(field.data for field in record.all("001")), *keys}
