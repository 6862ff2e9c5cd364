import io
import random
from string import Formatter

import pytest

from cataloging import filecommands, formats
from cataloging.formats import Kind, limits
from profiles.notation import format_record, parse_record
from profiles.text import texts
from tests.formats.samples import BOOK, entries, unreadable, written

FILES = {format: written([BOOK] * 3, format) for format in formats.FORMATS}
FILES["text"] = "\n".join([format_record(BOOK)] * 3).encode()
SPLINTERS = [
    *(bytes([each]) for each in b'\x1d\x1e\x1f\x1b\x00\n\r$<>{}[]"\\=^ 0\xe8\xff'),
    b"$$9^^",
    b"&#x",
    b"<!--",
]


def mutated(data, chance):
    data = bytearray(data)
    for _ in range(chance.randint(1, 5)):
        at, other = chance.randint(0, len(data)), chance.randint(0, len(data))
        new = chance.choice(
            [b"", chance.choice(SPLINTERS), chance.randbytes(2), data[other : other + 40]]
        )
        data[at : at + chance.choice([0, 1, 1, 30])] = new
    return bytes(data)


def check_damaged(data):
    """Damage gives faults that can be shown, and records that can be written or are refused."""
    try:
        found = entries(data)
    except formats.Unreadable as error:
        assert error.message.render("hr")  # noqa: PT017
        return
    for entry in found:
        assert (entry.record is None) != (entry.fault is None)
        assert all(each.render("hr").encode() for each in (entry.fault, *entry.notes) if each)
        for format in formats.FORMATS if entry.record else ():
            try:
                copy = written([entry.record], format)
            except formats.Unwritable:
                continue
            assert [len(each.record.fields) for each in entries(copy)] == [len(entry.record.fields)]


@pytest.mark.parametrize("format", FILES)
def test_damaged_files_never_crash_a_parser(format):
    chance = random.Random(format)
    for _ in range(80):
        check_damaged(mutated(FILES[format], chance))


@pytest.mark.parametrize("format", sorted(FILES.keys() - {"iso2709"}))
@pytest.mark.parametrize("ending", [b"\r\n", b"\r", b"\r\r\n", b"\n\n"])
def test_line_endings_change_nothing(format, ending):
    data = b"\xef\xbb\xbf\n" + FILES[format].replace(b"\n", ending) + b"\x1a"
    assert [entry.record for entry in entries(data)] == [BOOK] * 3


@pytest.mark.parametrize("format", formats.FORMATS)
def test_a_file_is_read_through_a_window(format, monkeypatch):
    monkeypatch.setattr(limits, "RECORD_BYTES", 1000)
    monkeypatch.setattr("cataloging.formats.window._BLOCK", 333)
    data = written([BOOK] * 50, format)
    stream = io.BytesIO(data)
    reader = formats.read(stream)
    seen = [(entry.record.fields, stream.tell() - reader.consumed) for entry in reader]
    assert [fields for fields, _ in seen] == [BOOK.fields] * 50
    assert max(ahead for _, ahead in seen) < 2000
    assert reader.consumed == len(data)


@pytest.mark.parametrize("format", FILES)
def test_an_endless_record_is_refused_without_reading_on(format):
    stream = io.BytesIO(FILES[format][:130] + b"x" * 3 * limits.RECORD_BYTES)
    with pytest.raises(formats.Unreadable, match="larger than 4 MB"):
        list(formats.read(stream))
    assert stream.tell() < 2 * limits.RECORD_BYTES


@pytest.mark.parametrize(
    ("data", "start"),
    [
        (b" \n", "The file is empty."),
        (b"title,author\nA,B\n", "This is not ISO 2709"),
        (b"PK\x03\x04", "This is a ZIP file."),
        ("=LDR  x".encode("utf-16")[:-1], "The file begins as UTF-16-LE"),
    ],
)
def test_what_is_not_marc(data, start):
    assert unreadable(data)[: len(start)] == start


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("LDR 00000nam^a2200000^i^4500\n100 1# $aName", Kind.BIBLIOGRAPHIC),
        ("LDR 00000nam^^2200000^^^450^\n245 10 $aTitle\n200 ## $aLocal", Kind.BIBLIOGRAPHIC),
        ("LDR 00000ny^^a2200000^^^4500\n852 ## $aShelf", Kind.HOLDINGS),
        ("LDR 00000nz^^a2200000n^^4500\n100 1# $aName", Kind.AUTHORITY),
        ("LDR 00000nam^a2200000^^^4500\n200 1# $aTitle", Kind.UNIMARC),
        ("LDR 00000nx^^a2200000^^^45^^\n200 #1 $aName", Kind.UNIMARC_AUTHORITY),
    ],
)
def test_kinds(text, kind):
    assert formats.kind_of(parse_record(text)) is kind


@pytest.mark.parametrize("package", [formats, filecommands])
def test_both_languages_have_the_same_placeholders(package):
    def names(text):
        return {name for _, name, _, _ in Formatter().parse(text) if name}

    messages = texts(package.__file__)
    assert [key for key, text in messages.items() if names(text.en) != names(text.hr)] == []


def test_a_pile_of_diacritics_is_a_fault():
    data = FILES["mrk"].replace(b"ic,", "\u0301\u0323".encode() * 300, 1)
    assert entries(data)[0].fault.render("en").startswith("Field 100 has more than 500 diacritics")


@pytest.mark.parametrize("format", ["aleph", "mrk", "text"])
def test_spaces_after_a_fixed_field_are_not_part_of_it(format):
    found = entries(FILES[format].replace(b"\n", b"  \n"))[0].record
    assert (found.leader, found.control("008")) == (BOOK.leader, BOOK.control("008"))


def test_iso_2709_with_a_damaged_leader_is_not_taken_for_text():
    data = written([BOOK], "iso2709").replace(b" i ", "\xa0i ".encode())
    assert [(entry.format, entry.record) for entry in entries(data)] == [("iso2709", None)]
