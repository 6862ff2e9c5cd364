"""Small records, and short ways to write and read them."""

import io

import pytest

from cataloging import formats
from profiles.notation import parse_record
from profiles.record import Record

LEADER = "00000nam a2200000 i 4500"
BOOK = parse_record(
    """
    LDR 00000nam^a2200000^i^4500
    001 000000007
    008 200101s2020^^^^ci^^^^^^^^^^^^000^0^hrv^^
    100 1# $aŽic, Đuro
    245 10 $aŠumske priče :$bnoć i žar /$cĐuro Žic.
    """
)


def record(*fields):
    return Record(LEADER, fields)


def titled(title, language="hrv"):
    fields = parse_record(f"008 {BOOK.control('008').replace('hrv', language)}\n245 00 $a{title}")
    return record(*fields.fields)


def written(records, format):
    stream = io.BytesIO()
    with formats.Writer(stream, format) as writer:
        for each in records:
            writer.write(each)
    return stream.getvalue()


def entries(data, encoding=None):
    return list(formats.read(io.BytesIO(data), encoding))


def only(data, encoding=None):
    (entry,) = entries(data, encoding)
    assert entry.fault is None, entry.fault.render("en")
    return entry.record


def content(each):
    """A record without the lengths that ISO 2709 works out."""
    return each.leader[5:12] + each.leader[17:], each.fields


def contents(data, encoding=None):
    return [entry.record and content(entry.record) for entry in entries(data, encoding)]


def faults(data, encoding=None):
    return [entry.fault and entry.fault.render("en") for entry in entries(data, encoding)]


def notes(entry):
    return [note.render("en") for note in entry.notes]


def refusal(each, format):
    with pytest.raises(formats.Unwritable) as caught:
        formats.serialise(each, format)
    return caught.value


def unreadable(data, encoding=None):
    with pytest.raises(formats.Unreadable) as caught:
        entries(data, encoding)
    return str(caught.value)
