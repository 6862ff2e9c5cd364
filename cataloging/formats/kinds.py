"""Which of the MARC formats a record belongs to."""

from enum import StrEnum

from cataloging.formats.errors import phrase
from profiles.record import Record
from profiles.text import Message


class Kind(StrEnum):
    BIBLIOGRAPHIC = "bibliographic"
    HOLDINGS = "holdings"
    AUTHORITY = "authority"
    CLASSIFICATION = "classification"
    COMMUNITY = "community"
    UNIMARC = "unimarc"
    UNIMARC_AUTHORITY = "unimarc_authority"

    @property
    def label(self) -> Message:
        return phrase(f"kind_{self}")


_BY_TYPE = {
    **dict.fromkeys("uvxy", Kind.HOLDINGS),
    "z": Kind.AUTHORITY,
    "w": Kind.CLASSIFICATION,
    "q": Kind.COMMUNITY,
}


def is_unimarc(record: Record) -> bool:
    """Judged by fields, because systems put either format's entry map in the leader."""
    has_008 = False
    for field in record.fields:
        if field.tag == "245" and record.leader[6:7] not in ("x", "y", "z"):
            return False
        has_008 = has_008 or field.tag == "008"
    coded = record.value("100$a")
    signs = (
        record.first("200") is not None,
        len(coded) >= 20 and not any(map(str.isalpha, coded[:8])),
        record.leader[20:24] == "450 " and record.first("101", "210", "801") is not None,
    )
    return sum(signs) > has_008


def kind_of(record: Record) -> Kind:
    kind = _BY_TYPE.get(record.leader[6:7], Kind.BIBLIOGRAPHIC)
    if not is_unimarc(record):
        return kind
    if record.leader[6:7] not in ("x", "y", "z"):
        return Kind.UNIMARC
    has_heading = any(field.tag.startswith("2") for field in record.fields)
    is_holdings = record.first("004", "252") is not None or not has_heading
    return Kind.HOLDINGS if is_holdings else Kind.UNIMARC_AUTHORITY


def marked_as_unicode(record: Record) -> str:
    """The leader with position 09 saying Unicode. UNIMARC has no such position."""
    leader = record.leader
    if leader[9:10] in ("a", "") or is_unimarc(record):
        return leader
    return f"{leader[:9]}a{leader[10:]}"
