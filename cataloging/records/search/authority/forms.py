"""The forms of a heading that an authority record establishes or refers from."""

from typing import NamedTuple

from cataloging.records.search import headings, numbers
from cataloging.records.search.models import HeadingKind
from profiles.record import Field, Record

# The kind of heading and the subfields that make it, by the last two digits of the tag.
PARTS = {
    **headings.NAME_PARTS,
    "30": (HeadingKind.SERIES.value, "anp"),
    "50": (HeadingKind.SUBJECTS.value, "abvxyz"),
    "51": (HeadingKind.PLACES.value, "avxyz"),
    "55": (HeadingKind.GENRES.value, "avxyz"),
}
# Authority 008/11, and the second indicator of a subject field, name a thesaurus differently.
_IN_AUTHORITY = {"a": "lcsh", "b": "lcshac", "c": "mesh", "d": "nal", "k": "cash", "v": "rvm"}
_IN_SUBJECT = dict(zip("012356", _IN_AUTHORITY.values(), strict=True))
_NOT_ESTABLISHED = ("b", "c", "d", "e", "g")


class Form(NamedTuple):
    """The columns of an AuthorityForm that a record gives."""

    kind: str
    key: str
    variant: str
    thesaurus: str
    tag: str
    indicator: str
    subfields: str


def thesaurus_of(field: Field) -> str:
    """The vocabulary that a bibliographic 65X says it is from, if it says so."""
    return _IN_SUBJECT.get(field.indicators[1:]) or _code(field.get("2"))


def _code(value: str) -> str:
    return value.strip(" .").lower().partition("/")[0]


def is_withdrawn(record: Record) -> bool:
    """Deleted, split or replaced."""
    return record.leader[5:6] in ("d", "o", "s", "x")


def source_of(record: Record, forms: list[Form]) -> str:
    """What a later file knows the same record by: its number, or else its heading."""
    own = numbers.own_number(record)
    if own.number:
        return f"({own.agency}){own.number}"
    return f"{forms[0].tag} {forms[0].thesaurus[:20]} {forms[0].subfields}" if forms else ""


def _heading(field: Field) -> tuple[str, str] | None:
    """A work's or a subdivided name's heading says nothing of the name alone, so it gives None."""
    if field.tag[1:] not in PARTS:
        return None
    kind, codes = PARTS[field.tag[1:]]
    line = headings.packed(each for each in field.subfields if each.code in codes)
    is_extended = any(code in "tklvxyz" and code not in codes for code, _ in field.subfields)
    is_usable = line.startswith("a") and len(line) <= headings.LONGEST and not is_extended
    return (kind, line) if is_usable else None


def forms_of(record: Record) -> list[Form]:
    """The authorised form and then its variants, or nothing if no heading is established."""
    main = next((field for field in record.fields if field.tag.startswith("1")), None)
    heading = _heading(main) if main else None
    fixed = record.control("008")
    if not main or not heading or fixed[9:10] in _NOT_ESTABLISHED:
        return []
    thesaurus = _IN_AUTHORITY.get(fixed[11:12]) or _code(record.value("040$f"))
    shared = (thesaurus, main.tag, main.indicators[:1], heading[1])
    references = (_heading(field) for field in record.fields if field.tag.startswith("4"))
    variants = dict.fromkeys(each for each in references if each and each != heading)
    return [
        Form(heading[0], headings.key(heading[1]), "", *shared),
        *(Form(kind, headings.key(line), line, *shared) for kind, line in variants),
    ]
