"""Encodings by name."""

import codecs
import re

from cataloging.formats.encodings import iso5426, marc8
from cataloging.formats.errors import BadRecord, Unreadable, phrase

UTF8, UTF16, MARC8, ISO5426 = "utf-8", "utf-16", "marc-8", "iso-5426"

ENCODINGS = {
    UTF8: "UTF-8",
    UTF16: "UTF-16",
    MARC8: "MARC-8",
    "windows-1250": "Windows-1250",
    "iso-8859-2": "ISO 8859-2",
    ISO5426: "ISO 5426",
    "windows-1252": "Windows-1252",
    "windows-1251": "Windows-1251",
    "cp852": "CP852",
}
_OWN = {MARC8: marc8.decode, ISO5426: iso5426.decode}
_SPELLINGS = {"marc8": MARC8, "ansel": MARC8, "iso5426": ISO5426, "utf8sig": UTF8}
_ASCII = bytes(range(0x80))


def canonical(name: str) -> str:
    """The name in ENCODINGS for any usual spelling. Other ASCII-based encodings pass too."""
    squeezed = re.sub(r"[\s_-]", "", name.lower())
    if squeezed in _SPELLINGS:
        return _SPELLINGS[squeezed]
    try:
        found = codecs.lookup(re.sub("^win(?:dows)?[ _-]?", "cp", name.lower())).name
        if found.startswith(("utf-16", "utf-32")):
            return found[:6]
        if "escape" in found or found == "idna" or _ASCII.decode(found) != _ASCII.decode():
            raise LookupError(name)
    except (LookupError, ValueError):
        raise Unreadable(
            phrase("unknown_encoding", name=name, names=", ".join(ENCODINGS))
        ) from None
    standard = (each for each in ENCODINGS if each not in _OWN)
    return next((each for each in standard if codecs.lookup(each).name == found), found)


def try_decoding(raw: bytes, encoding: str) -> str | None:
    try:
        return _decode(raw, encoding)
    except UnicodeDecodeError:
        return None


def decode(raw: bytes, encoding: str) -> str:
    try:
        return _decode(raw, encoding)
    except UnicodeDecodeError as error:
        stretch = re.split(rb"[\n\x1e]|\x1f.", raw[max(error.start - 30, 0) : error.start])[-1]
        before = try_decoding(stretch, encoding) or stretch.decode("ascii", "ignore")
        label = ENCODINGS.get(encoding, encoding)
        raise BadRecord(
            phrase("bad_byte", byte=f"{raw[error.start]:02X}", before=before, encoding=label)
        ) from None


def _decode(raw: bytes, encoding: str) -> str:
    return _OWN[encoding](raw) if encoding in _OWN else raw.decode(encoding)
