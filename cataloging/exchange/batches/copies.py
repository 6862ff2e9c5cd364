"""Our copy of a record and Aleph's: what passes between them, and what counts as an edit."""

from collections import Counter
from operator import attrgetter

from cataloging.formats import is_deleted
from profiles.identity import LOCAL_KEY_PREFIX, Library, with_local_key
from profiles.record import Field, Record, data_field

_WRITTEN_BY_ALEPH = ("001", "003", "005", "CAT", "OWN")
_DELETION_MARKS = (
    data_field("DEL", "  ", [("a", "Y")]),
    data_field("STA", "  ", [("a", "DELETED")]),
)


def own_number(record: Record, library: Library) -> str:
    """The 001, if the library's Aleph gave it."""
    return record.control("001").strip() if record.control("003").strip() == library.code else ""


def keys_in(record: Record) -> list[str]:
    marks = (value for value in record.select("035$9") if value.startswith(LOCAL_KEY_PREFIX))
    return [mark.removeprefix(LOCAL_KEY_PREFIX).strip() for mark in marks]


def as_new(record: Record, key: str, library: Library) -> Record:
    """With our key and no other, and with another catalogue's 001 moved to 035."""
    number, agency = record.control("001").strip(), record.control("003").strip()
    foreign = ("001", "CAT", "OWN") if number else ("001", "CAT")
    fields = (_without_keys(field, kept=key) for field in record.fields if field.tag not in foreign)
    record = record._replace(fields=tuple(filter(None, fields)))
    if number:
        record = _with_other_numbers(record, [f"({agency}){number}" if agency else number])
    return with_local_key(record.with_control("003", library.code), key)


def as_old(record: Record, held: Record) -> Record:
    """An OLD load replaces the whole record, so Aleph's trail and rights go back with it."""
    for tag in ("CAT", "OWN"):
        if held.first(tag) and held.all(tag) != record.all(tag):
            others = (field for field in record.fields if field.tag != tag)
            record = record._replace(fields=(*others, *held.all(tag)))
    if is_deleted(record):
        missing = (mark for mark in _DELETION_MARKS if mark not in record.fields)
        record = record.with_position("LDR/05", "d").add(*missing)
    return record


def with_numbers(ours: Record, theirs: Record, held: Record, library: Library) -> Record:
    """Ours with Aleph's 001, 003 and 035 $a, but no other catalogue's number that we removed."""
    numbers = theirs.select("035$a")
    if own_number(ours, library) == own_number(theirs, library):
        own, earlier = f"({library.code})", held.select("035$a")
        numbers = [each for each in numbers if each.startswith(own) or each not in earlier]
    else:
        ours = ours.with_control("001", theirs.control("001")).with_control("003", library.code)
    return _with_other_numbers(ours, numbers)


def with_lost_fields(theirs: Record, held: Record) -> Record:
    """ISO 2709 and MARCXML may drop LKR and the like, which is then nobody's edit."""
    kept = {field.tag for field in theirs.fields}
    lost = (field for field in held.fields if not field.tag.isdigit() and field.tag not in kept)
    return theirs.add(*(field for field in lost if field not in _DELETION_MARKS))


def aligned(record: Record, ours: Record) -> Record:
    """With our values for whatever Aleph writes, so that comparing shows only people's edits."""
    titled = {_edited_part(field): field for field in ours.all("LKR")}
    fields = tuple(
        titled.get(_edited_part(field), field) if field.tag == "LKR" else field
        for field in record.fields
        if _edited_part(field)
    )
    leader = ours.leader[:5] + record.leader[5:12] + ours.leader[12:17] + record.leader[17:]
    return Record(leader, fields).add(*(each for each in ours.fields if not _edited_part(each)))


def is_same(one: Record, other: Record) -> bool:
    """Apart from what Aleph writes. Of a deleted record it keeps a stub, so all those agree."""
    if is_deleted(one) or is_deleted(other):
        return is_deleted(one) == is_deleted(other)
    return _essence(one) == _essence(other)


def distance(one: Record, other: Record) -> int:
    """How many fields only one of them has."""
    first, second = Counter(_essence(one)), Counter(_essence(other))
    return (first - second).total() + (second - first).total()


def saves(record: Record) -> int:
    """How often Aleph has saved it, as far as its trail shows."""
    return len(record.all("CAT"))


def is_older(one: Record, other: Record) -> bool:
    return "" < one.control("005") < other.control("005") and saves(one) <= saves(other)


def _essence(record: Record) -> list[Field]:
    # Leader/09 tells of the file's encoding, and Aleph may sort the fields by tag.
    leader = Field("LDR", data=record.leader[5:9] + record.leader[17:20])
    fields = filter(None, map(_edited_part, record.fields))
    return [leader, *sorted(fields, key=attrgetter("tag"))]


def _edited_part(field: Field) -> Field | None:
    if field.tag in _WRITTEN_BY_ALEPH:
        return None
    if field.is_control:
        return field._replace(data=field.data.rstrip())
    ignored = {"035": ("a",), "LKR": ("m", "n")}.get(field.tag, ())
    subfields = [(code, value.strip()) for code, value in field.subfields if code not in ignored]
    return _without_keys(field.with_subfields(subfields))


def _without_keys(field: Field, kept: str = "") -> Field | None:
    if field.tag != "035":
        return field
    subfields = [
        (code, value)
        for code, value in field.subfields
        if code != "9" or not value.startswith(LOCAL_KEY_PREFIX) or value == LOCAL_KEY_PREFIX + kept
    ]
    return field.with_subfields(subfields) if subfields else None


def _with_other_numbers(record: Record, numbers: list[str]) -> Record:
    missing = (each for each in dict.fromkeys(numbers) if each not in record.select("035$a"))
    return record.add(*(data_field("035", "  ", [("a", each)]) for each in missing))
