"""All that can be learnt about a record of a file without the database, so in any process."""

import hashlib
import re
from typing import Any, NamedTuple

from cataloging import formats
from cataloging.exchange.imports.wording import phrase, storable
from cataloging.filecommands.intake import Intake, Taken
from cataloging.formats import Entry, Kind, Piece
from cataloging.records import store
from cataloging.records.models import thaw
from cataloging.records.search.numbers import own_number
from cataloging.records.search.words import key_of
from cataloging.records.summary import title_of
from profiles import identity
from profiles.record import Record
from profiles.text import Message, Text, UserError

_KEY = re.compile("[0-9A-Za-z_-]{1,64}")


class Candidate(NamedTuple):
    """`checked` is None for a record that cannot be stored, and `entry.fault` says why."""

    taken: Taken
    title: str = ""
    checked: store.Checked | None = None
    is_other_kind: bool = False
    fingerprint: str = ""
    key: str = ""
    system_number: str = ""
    # All by which a later record of the file could claim to be this one.
    names: frozenset[str] = frozenset()

    @property
    def entry(self) -> Entry:
        return self.taken.entry

    @property
    def marc(self) -> Record:
        assert self.entry.record
        return self.entry.record

    def __reduce__(self) -> tuple[Any, ...]:
        """Between processes the record travels in its stored form, which is far quicker."""
        return _arrived, (_with_record(self.taken, None), *self[1:])


def _arrived(*values: Any) -> Candidate:
    bare = Candidate(*values)
    record = thaw(bare.checked.frozen) if bare.checked else None
    return bare._replace(taken=_with_record(bare.taken, record))


def _with_record(taken: Taken, record: Record | None) -> Taken:
    return taken._replace(entry=taken.entry._replace(record=record))


def fingerprint(record: Record) -> str:
    """The same for the same record in any format, whatever that does to lengths and padding."""
    parts = [record.leader[5:9], record.leader[17:20]]
    for tag, indicators, subfields, data in record.fields:
        if tag != "FMT":
            parts.append("\x1f".join([tag, indicators, data, *map("".join, subfields)]).rstrip())
    text = "\x1e".join(parts).encode(errors="surrogatepass")
    return hashlib.sha256(text).hexdigest()[:32]


def examine(piece: Piece, intake: Intake, library: identity.Library) -> Candidate:
    taken = intake.take(piece)
    # The intake refuses some records that are sound, and their kind is the better explanation.
    record = taken.entry.record or formats.parse(piece).record
    if not record:
        return Candidate(taken)
    kind = formats.kind_of(record)
    title = storable(title_of(record) or record.value("200$a") or record.control("001"))[:200]
    if kind is Kind.UNIMARC:
        return Candidate(_refused(taken, phrase("stray_unimarc")), title)
    if kind is not Kind.BIBLIOGRAPHIC:
        refused = _refused(taken, phrase("other_kind", kind=kind.label))
        return Candidate(refused, title, is_other_kind=True)
    try:
        checked = store.check(record, library)
    except UserError as error:
        return Candidate(_refused(taken, error.message), title)
    key = identity.local_key(record)
    taken, number = _with_system_number(taken, record, library)
    return Candidate(
        taken,
        title,
        checked,
        fingerprint=fingerprint(taken.original or record),
        key=key if _KEY.fullmatch(key) else "",
        system_number=number,
        names=_names(record, key, number),
    )


def _refused(taken: Taken, fault: Message | Text) -> Taken:
    return Taken(taken.entry._replace(fault=fault() if isinstance(fault, Text) else fault))


def _with_system_number(
    taken: Taken, record: Record, library: identity.Library
) -> tuple[Taken, str]:
    """A wrong system number would have Aleph overwrite a stranger, so a doubtful one is dropped."""
    entry, own = taken.entry, record.control("001").strip()
    number = entry.system_number or "0"
    is_ours = own and record.control("003").strip() == library.code
    if not is_ours or not 0 < int(number) < formats.FIRST_STAND_IN:
        return taken, ""
    # Other converters count from 1, whereas a file from Aleph has its CAT fields.
    if int(number) == entry.number and own.zfill(9) != number and not record.first("CAT"):
        notes = (*entry.notes, phrase("running_number", number=number))
        return taken._replace(entry=entry._replace(notes=notes)), ""
    return taken, number


def _names(record: Record, key: str, system_number: str) -> frozenset[str]:
    agency, number = own_number(record)
    names = (
        key and f"key {key}",
        system_number and f"system {system_number}",
        number and f"own {number} {agency or key_of(title_of(record))}",
    )
    return frozenset(filter(None, names))
