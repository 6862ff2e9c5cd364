"""Finds records in another catalogue, and makes one of them ready for the wizard."""

from datetime import date
from typing import NamedTuple

from django.core import signing

from cataloging import formats, unimarc
from cataloging.exchange.remote import sru, z3950
from cataloging.exchange.remote.models import Source
from cataloging.exchange.remote.queries import Clause
from cataloging.exchange.remote.replies import Failure, phrase
from cataloging.formats import Kind
from cataloging.records import store
from cataloging.records.models import Record as Row
from cataloging.records.models import freeze, thaw
from cataloging.records.search.matches import Ground, Match, find_matches
from cataloging.records.summary import summarise
from profiles import identity
from profiles.adapt import Adaptation, adapt
from profiles.record import Record
from profiles.text import Message, Text, UserError

_SALT = "cataloging.exchange.remote"


class Found(NamedTuple):
    """A record as the source sent it, and in MARC 21."""

    sent: Record
    marc: Record
    omissions: tuple[unimarc.Omission, ...] = ()

    @property
    def is_unimarc(self) -> bool:
        return self.sent is not self.marc

    @property
    def summary(self) -> dict[str, object]:
        imprint = self.marc.first("260", "264")
        return {
            **summarise(self.marc)._asdict(),
            "edition": self.marc.value("250$a").rstrip(" /="),
            "imprint": " ".join(imprint.values("abc")) if imprint else "",
            "extent": self.marc.value("300$a").rstrip(" :;+"),
            "numbers": self.marc.select("020$a") + self.marc.select("022$a"),
        }

    @property
    def token(self) -> str:
        """The record travels in the page, so the source is asked once and nothing is stored."""
        return signing.dumps(freeze(self.sent), salt=_SALT, compress=True)


class Results(NamedTuple):
    total: int
    served: int
    found: list[tuple[Found, list[Match]]]
    notes: list[Message | Text]


def search(source: Source, clauses: list[Clause], start: int, library: identity.Library) -> Results:
    """`start` counts from 1. Raises UserError if the source gives no usable answer."""
    try:
        reply = (z3950 if source.is_z3950 else sru).search(source, clauses, start)
    except formats.AmbiguousEncoding as error:
        raise Failure(phrase("choose_encoding", fault=error.message)) from None
    found: list[Found] = []
    notes: list[Message | Text] = list(reply.notes)
    for entry in reply.entries:
        notes += entry.notes
        try:
            found.append(_usable(entry, library))
        except UserError as error:
            notes.append(phrase("unusable", fault=error.message))
    matches = find_matches([each.marc for each in found])
    distinct = list({each.render("en"): each for each in notes}.values())
    return Results(reply.total, reply.served, list(zip(found, matches, strict=True)), distinct)


def from_token(token: str, library: identity.Library) -> Found:
    try:
        return _in_marc21(thaw(signing.loads(token, salt=_SALT)), library)
    except signing.BadSignature:
        raise UserError(phrase("search_again")) from None


def adapted(found: Found, library: identity.Library, today: date) -> Adaptation:
    """Unless it is the library's own record in Aleph, the copy is a new record made today."""
    record, changes = adapt(found.marc, library)
    if not record.control("001"):
        # The editor gives the copy a key of its own.
        record = record.without(lambda field: bool(identity.local_key(Record("", (field,)))))
        record = record.with_position("LDR/05", "n")
        if record.control("008"):
            record = record.with_position("008/00-05", f"{today:%y%m%d}")
        changes = (*changes, phrase("made_today"))
    return Adaptation(record, changes)


def own_record(record: Record, matches: list[Match]) -> Row | None:
    """The held record that an adapted one is, by the number it keeps, and so cannot be copied."""
    same = (Ground.KEY, Ground.CONTROL_NUMBER)
    rows = (each.row for each in matches if each.certain and each.ground in same)
    return next(rows, None) if record.control("001") else None


def _usable(entry: formats.Entry, library: identity.Library) -> Found:
    if entry.fault:
        raise UserError(entry.fault)
    assert entry.record
    kind = formats.kind_of(entry.record)
    if kind not in (Kind.BIBLIOGRAPHIC, Kind.UNIMARC):
        raise UserError(phrase("other_kind", kind=kind.label))
    # A copy is a new record, and would bring it back to life.
    if formats.is_deleted(entry.record):
        raise UserError(phrase("deleted_there"))
    store.check_storable(entry.record)
    return _in_marc21(entry.record, library)


def _in_marc21(record: Record, library: identity.Library) -> Found:
    if formats.kind_of(record) is not Kind.UNIMARC:
        return Found(record, record)
    links = unimarc.LinkIndex(library, for_catalogue=True)
    links.add(record)
    return Found(record, *unimarc.convert(record, links))
