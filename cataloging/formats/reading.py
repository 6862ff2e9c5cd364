"""Reads a stream of any format and encoding, a record at a time."""

import io
import re
from collections.abc import Iterator
from functools import partial
from types import ModuleType
from typing import IO
from unicodedata import is_normalized, normalize

from cataloging.formats import aleph, iso2709, marcxml
from cataloging.formats.entries import Entry, Piece
from cataloging.formats.errors import BadRecord, Unreadable, say
from cataloging.formats.window import Window
from profiles.record import Field, Record
from profiles.text import Message

# Each has `split(window)` and `parse(raw, decode, notes)`.
_SYNTAXES: dict[str, ModuleType] = {"aleph": aleph, "iso2709": iso2709, "marcxml": marcxml}


class Reader:
    def __init__(self, stream: IO[bytes], encoding: str | None = None) -> None:
        self._window = Window(stream)
        head = self._window.data[self._window.at :].lstrip()[:65536]
        self.format = "iso2709" if b"\x1e" in head else "marcxml" if head[:1] == b"<" else "aleph"
        self.encoding = encoding or "utf-8"

    @property
    def consumed(self) -> int:
        return self._window.consumed

    def pieces(self) -> Iterator[Piece]:
        for number, cut in enumerate(_SYNTAXES[self.format].split(self._window), 1):
            yield Piece(number, self.format, self.encoding, cut)

    def __iter__(self) -> Iterator[Entry]:
        return map(parse, self.pieces())


def read(stream: IO[bytes], encoding: str | None = None) -> Reader:
    return Reader(stream, encoding)


def read_text(text: str) -> list[Entry]:
    """Pasted text: the guidelines' notations, or any of the formats."""
    return list(read(io.BytesIO(text.encode()), "utf-8"))


def parse(piece: Piece) -> Entry:
    number, format, encoding, (position, raw, fault, found) = piece
    notes = list(found)
    record = None
    if not fault:
        try:
            record = _SYNTAXES[format].parse(raw, lambda b: b.decode(encoding), notes)
            first = record.fields[:1]
            if first and first[0] == Field("FMT", data=aleph.derived_format(record)):
                record = record.replace(0)
        except BadRecord as error:
            fault = error.message
    system_number = aleph.system_number(raw) if format == "aleph" else None
    return Entry(
        number, position, format, encoding, raw, record, fault, system_number, tuple(notes)
    )
