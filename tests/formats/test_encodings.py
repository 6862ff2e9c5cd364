import io
import subprocess
from unicodedata import normalize

import pytest

from cataloging import formats
from cataloging.formats.encodings.decoding import canonical, try_decoding
from profiles.notation import parse_record
from tests.formats.samples import (
    BOOK,
    content,
    contents,
    entries,
    faults,
    notes,
    only,
    titled,
    unreadable,
    written,
)
from tests.support import CLEAN, tool

UNIMARC = parse_record("LDR 00000nam0^2200000^^^450^\n101 0# $afre\n200 1# $aTITLE")


def saved(records, encoding, format="iso2709"):
    return written(records, format).decode().encode(encoding)


def marc8(title, language="eng"):
    data = written([titled("TITLE", language)], "iso2709").replace(b"TITLE", title)
    return data[:9] + b" " + data[10:]


def yaz(data, encoding):
    command = [tool("yaz-iconv"), "-f", encoding, "-t", "utf8"]
    return subprocess.run(command, input=data, capture_output=True, check=True).stdout.decode()


@pytest.mark.parametrize("format", formats.FORMATS)
@pytest.mark.parametrize(
    ("codec", "name"),
    [
        ("utf-8-sig", "utf-8"),
        ("utf-16", "utf-16"),
        ("utf-16-be", "utf-16"),
        ("cp1250", "windows-1250"),
        ("iso8859-2", "iso-8859-2"),
        ("cp852", "cp852"),
    ],
)
def test_the_bytes_tell_the_encoding(format, codec, name):
    reader = formats.read(io.BytesIO(saved([BOOK], codec, format)))
    assert [content(entry.record) for entry in reader] == [content(BOOK)]
    assert (reader.format, reader.encoding) == (format, name)


def test_marc8_made_by_yaz_reads_as_the_original(tmp_path):
    data = written([entry.record for entry in entries(CLEAN.read_bytes())], "iso2709")
    (tmp_path / "in.mrc").write_bytes(data)
    command = [
        tool("yaz-marcdump"),
        "-f",
        "utf8",
        "-t",
        "marc8lossless",
        "-o",
        "marc",
        "-l",
        "9=32",
    ]
    theirs = subprocess.run([*command, tmp_path / "in.mrc"], capture_output=True, check=True).stdout
    assert contents(theirs) == contents(data)


@pytest.mark.parametrize(
    ("raw", "text"),
    [
        (b"M\xe8uller", "Müller"),
        (b"\xa3ur\xb3evi\xe2c", "Đurđević"),
        (b"Tat\xa7\xebi\xecana", "Tatʹi\u0361ana"),
        (b"\x1b(NmIR\x1b(B H\x1bb2\x1bsO", "Мир H₂O"),
        (b"\x1b$1!04\x1b(B", "中"),
        (b"1990&#x2013;91 &#x001F;", "1990–91 &#x001F;"),
    ],
)
def test_marc8(raw, text):
    found = only(marc8(raw))
    assert (found.value("245$a"), found.leader[9]) == (text, "a")


def test_an_unknown_marc8_byte_is_a_fault_not_a_space():
    good = marc8(b"M\xe8uller caf\xe2e")
    assert faults(good + marc8(b"Bad\xffbyte")) == [
        None,
        "Byte 0xFF after “Bad” is not a character in MARC-8. "
        "Choose the file's real encoding, or correct the record at its source.",
    ]


def test_utf8_is_read_whatever_the_leader_says():
    assert only(marc8("Šuma".encode())).value("245$a") == "Šuma"


def test_damaged_utf8_is_not_taken_for_a_code_page():
    data = written([BOOK], "iso2709").replace("ć".encode(), b"\xc4 ")
    assert faults(data)[0].startswith("Byte 0xC4 after “no” is not a character in UTF-8.")


def test_iso_5426_agrees_with_yaz():
    samples = [bytes([byte]) + b"a" for byte in range(0x80, 0x100)]
    theirs = dict(zip(samples, yaz(b"|".join(samples), "iso5426").split("|"), strict=True))
    # YAZ drops a byte that is not in the set, and leaves the breve below before its letter.
    expected = {raw: None if text == "a" else text for raw, text in theirs.items()}
    assert {raw: try_decoding(raw, "iso-5426") for raw in samples} == expected | {
        b"\xd5a": "a\u032e"
    }


def test_iso_5426_is_detected_in_unimarc():
    data = written([UNIMARC], "iso2709").replace(b"TITLE", b"\x88Les \x89\xc2el\xc1eves")
    (entry,) = entries(data)
    assert (entry.encoding, entry.record.value("200$a")) == ("iso-5426", "\x98Les \x9célèves")
    assert entry.record.leader[9] == " "


def test_each_record_of_a_mixed_file_has_its_own_encoding():
    data = b"".join(saved([BOOK], each) for each in ("cp1250", "utf-8", "cp1250", "iso8859-2"))
    found = entries(data + marc8(b"\xe9Sumske pri\xe9ce i no\xe2c", "hrv"))
    assert [entry.record.fields for entry in found[:4]] == [BOOK.fields] * 4
    assert found[4].record.value("245$a") == "Šumske priče i noć"
    assert notes(found[3])[0].startswith("This record is in ISO 8859-2, unlike those before it.")


def test_later_records_settle_what_the_first_leaves_open():
    records = [titled("Onežskije", "ger"), BOOK]
    assert contents(saved(records, "iso8859-2")) == [content(each) for each in records]


def test_western_text_is_not_read_as_croatian():
    french = titled("Bibliothèque très près à Genève", "fre")
    assert only(saved([french], "cp1252")).fields == french.fields


def test_true_ambiguity_shows_a_sample_of_each_reading():
    data = saved([titled("Onežskije", "ger")], "iso8859-2")
    with pytest.raises(formats.AmbiguousEncoding) as caught:
        entries(data)
    assert caught.value.samples == {"windows-1250": "Oneľskije", "iso-8859-2": "Onežskije"}
    mixed = entries(data + saved([BOOK], "utf-8"), "iso-8859-2")
    assert [entry.record.value("245$a") for entry in mixed] == ["Onežskije", "Šumske priče :"]


def test_an_xml_declaration_settles_it():
    data = saved([titled("Onežskije", "ger")], "iso8859-2", "marcxml")
    assert only(data.replace(b"UTF-8", b"ISO-8859-2")).value("245$a") == "Onežskije"


@pytest.mark.parametrize("format", formats.FORMATS)
def test_text_is_composed(format):
    decomposed = normalize("NFD", written([BOOK], format).decode()).encode()
    assert only(decomposed).fields == BOOK.fields


@pytest.mark.parametrize(
    ("spelling", "name"),
    [
        ("CP1250", "windows-1250"),
        ("win-1250", "windows-1250"),
        ("latin2", "iso-8859-2"),
        ("MARC8", "marc-8"),
        ("UTF8", "utf-8"),
    ],
)
def test_spellings(spelling, name):
    assert canonical(spelling) == name


@pytest.mark.parametrize("name", ["klingon", "hex", "rot13", "unicode_escape", "cp037", "a\0"])
def test_an_unknown_encoding_is_refused(name):
    assert "is not a known encoding" in unreadable(written([BOOK], "mrk"), name)


def test_one_doubtful_record_does_not_stop_a_utf8_file():
    doubtful, sound = saved([titled("Onežskije", "ger")], "iso8859-2"), saved([BOOK], "utf-8")
    found = faults(doubtful + sound * 3 + doubtful)
    assert [bool(fault) for fault in found] == [True, False, False, False, True]
    assert "windows-1250: “Oneľskije”; iso-8859-2: “Onežskije”" in found[0]


def test_capitals_that_happen_to_be_valid_utf8():
    records = [BOOK, titled("UČŠ")]
    assert contents(saved(records, "cp1250")) == [content(each) for each in records]


def test_a_word_does_not_open_with_a_flat_sign():
    data = marc8("Šenoa".encode("iso-8859-2"), "hrv")
    assert only(data).value("245$a") == "Šenoa"
