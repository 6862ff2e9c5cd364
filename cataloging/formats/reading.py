"""Reads a stream of any format and encoding, a record at a time."""

import io
import re
from collections import Counter
from collections.abc import Iterator
from functools import partial
from types import ModuleType
from typing import IO
from unicodedata import category, is_normalized, normalize

from cataloging.formats import aleph, iso2709, limits, marcjson, marcxml, mrk, printed
from cataloging.formats.encodings.decoding import ENCODINGS, UTF8, canonical, decode
from cataloging.formats.encodings.detection import Detector
from cataloging.formats.entries import Cut, Entry, Piece
from cataloging.formats.errors import BadRecord, Unreadable, phrase
from cataloging.formats.registry import FORMATS
from cataloging.formats.window import Window
from profiles.record import Field, Record
from profiles.text import Message

# Each has `split(window)` and `parse(raw, decode, notes)`.
_SYNTAXES: dict[str, ModuleType] = {
    "aleph": aleph,
    "iso2709": iso2709,
    "marcxml": marcxml,
    "mrk": mrk,
    "json": marcjson,
    "text": printed,
}
_PACKED = {b"PK\x03\x04": "ZIP", b"\x1f\x8b": "gzip", b"%PDF": "PDF", b"\xd0\xcf\x11\xe0": "Office"}
_HEAD = 200_000
_MOST_NOTES = 100


class Reader:
    """Iterates once over a stream's entries. Opening and iterating may raise Unreadable.

    `format` is a key of FORMATS, or `text` for the printed notations, which are only read.
    """

    def __init__(self, stream: IO[bytes], encoding: str | None = None) -> None:
        self._given = canonical(encoding) if encoding else None
        self._window = window = Window(stream)
        head = window.data[window.at :].lstrip()[:_HEAD]
        self.format = _format_of(head)
        self._wide = window.wide and window.wide[:6]
        if not self._wide and self._given and self._given.startswith(("utf-16", "utf-32")):
            raise Unreadable(phrase("not_wide", encoding=self._given.upper()))
        given = UTF8 if self._wide else self._given
        self._detector = Detector(given, _declared(head), self._upcoming)
        self._seen: Counter[str] = Counter()

    @property
    def format_label(self) -> str | Message:
        return FORMATS[self.format].label if self.format in FORMATS else phrase("printed_text")

    @property
    def encoding(self) -> str:
        """That of most records read so far, as `encoding=` takes it. ASCII counts as UTF-8."""
        commonest = (name for name, _ in self._seen.most_common(1))
        return self._wide or next(commonest, self._given or UTF8)

    @property
    def consumed(self) -> int:
        """Bytes of the stream that lie behind, for showing progress."""
        return self._window.consumed

    def pieces(self) -> Iterator[Piece]:
        """The records unparsed. `parse` makes an entry of each, in this process or another."""
        for number, cut in enumerate(_SYNTAXES[self.format].split(self._window), 1):
            yield Piece(number, self.format, *self._with_encoding(cut))

    def __iter__(self) -> Iterator[Entry]:
        return map(parse, self.pieces())

    def _with_encoding(self, cut: Cut) -> tuple[str, Cut]:
        try:
            encoding = None if cut.fault else self._detector.encoding_of(cut.raw)
        except BadRecord as error:
            return UTF8, cut._replace(fault=error.message)
        if not encoding:
            return UTF8, cut
        if encoding != UTF8 and (self._seen or self._given) and encoding != self.encoding:
            note = phrase("other_encoding", encoding=ENCODINGS.get(encoding, encoding))
            cut = cut._replace(notes=(*cut.notes, note))
        self._seen[encoding] += 1
        return encoding, cut

    def _upcoming(self) -> Iterator[bytes]:
        ahead = Window(io.BytesIO(self._window.data[self._window.at :]))
        cuts: Iterator[Cut] = _SYNTAXES[self.format].split(ahead)
        try:
            yield from (cut.raw for cut in cuts)
        except Unreadable:
            return  # The real reading reports it on getting there.


def read(stream: IO[bytes], encoding: str | None = None) -> Reader:
    """`encoding` is for the records that are not UTF-8; without it the bytes decide."""
    return Reader(stream, encoding)


def read_text(text: str) -> list[Entry]:
    """Pasted text, in the guidelines' notations or any of the formats. May raise Unreadable."""
    return list(read(io.BytesIO(text.encode(errors="surrogatepass")), UTF8))


def parse(piece: Piece) -> Entry:
    number, format, encoding, (position, raw, fault, found) = piece
    notes = list(found)
    record = None
    if not fault:
        try:
            parsed = _SYNTAXES[format].parse(raw, partial(decode, encoding=encoding), notes)
            # The other formats can spell any character in ASCII.
            is_plain = format in ("iso2709", "aleph") and encoding == UTF8 and raw.isascii()
            record = _tidy(parsed, is_plain)
        except BadRecord as error:
            fault = error.message
    system_number = aleph.system_number(raw) if format == "aleph" else None
    # A note's values are a dictionary, so notes cannot go in a set.
    distinct = tuple({repr(note): note for note in notes[:_MOST_NOTES]}.values())
    return Entry(number, position, format, encoding, raw, record, fault, system_number, distinct)


def _format_of(head: bytes) -> str:
    if not head:
        raise Unreadable(phrase("empty"))
    for signature, kind in _PACKED.items():
        if head.startswith(signature):
            raise Unreadable(phrase("packed", kind=kind))
    if iso2709.recognises(head):
        return "iso2709"
    if head.startswith(b"<"):
        return "marcxml"
    if re.match(rb"[\[\s\x1e]*+(?:\{|\]?\s*\Z)", head):
        return "json"
    opening = head.splitlines()[:20]
    for line in opening:
        if aleph.LINE_START.match(line):
            return "aleph"
        if mrk.LINE_START.match(line):
            return "mrk"
    if any(printed.recognises(line[:200].decode(errors="replace")) for line in opening[:3]):
        return "text"
    raise Unreadable(phrase("unknown_format"))


def _declared(head: bytes) -> str | None:
    name = marcxml.declared_encoding(head)
    try:
        name = name and canonical(name)
    except Unreadable:
        return None
    return None if not name or name.startswith(("utf", "ascii")) else name


def _tidy(record: Record, is_plain: bool) -> Record:
    """Composes the text, and drops an FMT that says only what the leader does."""
    fields = record.fields
    if not is_plain:
        values = [value for field in fields for _, value in field.subfields]
        if not is_normalized("NFC", "\0".join(values + [field.data for field in fields])):
            record = Record(record.leader, tuple(map(_composed, fields)))
    tags = [field.tag for field in fields]
    if tags.count("FMT") == 1:
        index = tags.index("FMT")
        if fields[index] == Field("FMT", data=aleph.derived_format(record)):
            return record.replace(index)
    return record


def _composed(field: Field) -> Field:
    def compose(text: str) -> str:
        # Normalising takes time that grows with the square of a run of marks.
        if len(text) > limits.MARKS_ON_A_LETTER:
            marks = bytes(category(each) == "Mn" for each in text)
            if b"\1" * (limits.MARKS_ON_A_LETTER + 1) in marks:
                raise BadRecord(
                    phrase("too_many_marks", tag=field.tag, limit=limits.MARKS_ON_A_LETTER)
                )
        return normalize("NFC", text)

    if field.data.isascii() and all(value.isascii() for _, value in field.subfields):
        return field
    pairs = ((code, compose(value)) for code, value in field.subfields)
    return field.with_subfields(pairs)._replace(data=compose(field.data))
