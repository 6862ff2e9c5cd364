"""MARC 21 records out of a file that should be MARC 21, or should be UNIMARC."""

from collections.abc import Iterator
from itertools import chain, islice
from typing import TYPE_CHECKING, NamedTuple

from cataloging import formats
from cataloging.filecommands.console import Console, phrase
from cataloging.filecommands.files import Input
from cataloging.formats import Entry, Kind, Piece
from profiles.record import Record
from profiles.text import Message

if TYPE_CHECKING:
    from cataloging.unimarc import LinkIndex, Omission, Totals

_UNIMARC_KINDS = (Kind.UNIMARC, Kind.UNIMARC_AUTHORITY)
_OPENING_RECORDS = 50


class Taken(NamedTuple):
    """`entry.record` is MARC 21, or else `entry.fault` says why not.

    `original` is the UNIMARC record that it was converted from.
    """

    entry: Entry
    original: Record | None = None
    omissions: tuple["Omission", ...] = ()


def is_unimarc(record: Record) -> bool:
    return formats.kind_of(record) in _UNIMARC_KINDS


def _is_plainly_marc21(record: Record) -> bool:
    return not is_unimarc(record) and record.first("008", "245") is not None


def _is_mappable(record: Record) -> bool:
    """A fragment with no sign of either format is taken for what the user said it is."""
    kind = formats.kind_of(record)
    return kind is Kind.UNIMARC or (kind is Kind.BIBLIOGRAPHIC and not _is_plainly_marc21(record))


def checked_pieces(source: Input, *, unimarc: bool) -> Iterator[Piece]:
    """Refuses the file if all of its opening records are of the other flavour."""
    pieces = source.reader.pieces()
    opening: list[Piece] = []
    is_other = _is_plainly_marc21 if unimarc else is_unimarc
    other = False
    for piece in islice(pieces, _OPENING_RECORDS):
        opening.append(piece)
        if (record := formats.parse(piece).record) and not (other := is_other(record)):
            break
    if other:
        raise formats.Unreadable(phrase("file_is_marc21" if unimarc else "file_is_unimarc"))
    return chain(opening, pieces)


class Intake:
    """Given an empty `unimarc.LinkIndex`, it maps UNIMARC; that takes a `rereadable` input.

    Iterate over it, or give `pieces` to `take` in worker processes.
    """

    def __init__(self, source: Input, links: "LinkIndex | None" = None) -> None:
        self._links = links
        if links is not None:
            for entry in map(formats.parse, checked_pieces(source, unimarc=True)):
                if entry.record and _is_mappable(entry.record):
                    links.add(entry.record, entry.system_number)
            source = source.again()
        self.source = source
        self.pieces = checked_pieces(source, unimarc=links is not None)

    def __iter__(self) -> Iterator[Taken]:
        return map(self.take, self.pieces)

    def take(self, piece: Piece) -> Taken:
        entry = formats.parse(piece)
        if entry.record is None:
            return Taken(entry)
        if self._links is None:
            return (
                _refused(entry, phrase("record_is_unimarc"))
                if is_unimarc(entry.record)
                else Taken(entry)
            )
        if _is_plainly_marc21(entry.record):
            return Taken(entry._replace(notes=(*entry.notes, phrase("record_is_marc21"))))
        if not _is_mappable(entry.record):
            kind = formats.kind_of(entry.record)
            return _refused(entry, phrase("not_converted_kind", kind=kind.label))
        from cataloging.unimarc import convert

        record, omissions = convert(entry.record, self._links)
        return Taken(entry._replace(record=record), entry.record, omissions)


def _refused(entry: Entry, fault: Message) -> Taken:
    return Taken(entry._replace(record=None, fault=fault))


def omission_messages(taken: Taken) -> list[Message]:
    return [
        phrase("omitted", place=selector, value=_shortened(value), reason=reason)
        for selector, value, reason in taken.omissions
    ]


def report_totals(totals: "Totals", console: Console) -> None:
    rows = totals.rows()
    console.report(phrase("omitted_total" if rows else "nothing_omitted"))
    for row in rows:
        counts = f"{row.occurrences:>8} {row.records:>8}"
        console.report(f"{counts}  {row.selector:<12} {console.render(row.reason)}")


def _shortened(value: str) -> str:
    return value if len(value) <= 80 else f"{value[:79]}…"
