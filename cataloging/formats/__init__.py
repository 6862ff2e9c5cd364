"""MARC files in and out: Aleph sequential, ISO 2709, MARCXML, MarcEdit mrk and MARC-in-JSON.

    for entry in read(stream):              # format and encoding come from the content
        entry.record or entry.fault

    with Writer(stream, "aleph") as writer:
        writer.write(record)                # or raises Unwritable, having written nothing

Text is NFC from reading on, and is always written as UTF-8.
"""

from cataloging.formats.aleph import is_deleted, without_aleph_fields
from cataloging.formats.encodings.decoding import ENCODINGS
from cataloging.formats.entries import Entry, Piece
from cataloging.formats.errors import AmbiguousEncoding, Unreadable, Unwritable
from cataloging.formats.kinds import Kind, kind_of
from cataloging.formats.reading import Reader, parse, read, read_text
from cataloging.formats.registry import FORMATS, Format
from cataloging.formats.writing import FIRST_STAND_IN, Writer, serialise

__all__ = [
    "ENCODINGS",
    "FIRST_STAND_IN",
    "FORMATS",
    "AmbiguousEncoding",
    "Entry",
    "Format",
    "Kind",
    "Piece",
    "Reader",
    "Unreadable",
    "Unwritable",
    "Writer",
    "is_deleted",
    "kind_of",
    "parse",
    "read",
    "read_text",
    "serialise",
    "without_aleph_fields",
]
