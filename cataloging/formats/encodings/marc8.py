"""MARC-8, from pymarc's tables. Its own decoder turns unknown bytes into spaces."""

import re
from functools import cache

from cataloging.formats.encodings.diacritics import after_their_letters

_ASCII, _ANSEL, _EAST_ASIAN = b"B"[0], b"E"[0], b"1"[0]
ESCAPE = re.compile(rb"\x1b(?:([gbps])|(\$?[(,]|\$)!?([1-4BENQS])|\$?[)-]!?([1-4BENQS]))")
_PLAIN = re.compile(rb"[\x00-\x1a\x1c-\x7e]+")
_REFERENCE = re.compile("&#x([0-9A-Fa-f]{4,6});")
# A tie over two letters comes in halves; Unicode prefers one mark after the first letter.
_TIES = (
    (re.compile("\ufe20(?:([^\ufe20\ufe21]{1,4})\ufe21)?"), "\u0361\\1"),
    (re.compile("\ufe22(?:([^\ufe22\ufe23]{1,4})\ufe23)?"), "\u0360\\1"),
)


@cache
def _character_set(final: int) -> dict[int, str]:
    """Keyed by seven-bit codes, since a set can be put in either half of the byte range."""
    from pymarc.marc8_mapping import CODESETS, ODD_MAP

    points = {code: point for code, (point, _) in CODESETS[final].items()}
    points |= ODD_MAP if final == _EAST_ASIAN else {}
    return {code & 0x7F7F7F: chr(point) for code, point in points.items()}


def decode(raw: bytes) -> str:
    characters = []
    low, high, at = _ASCII, _ANSEL, 0
    while at < len(raw):
        byte = raw[at]
        if low == _ASCII and high == _ANSEL and (plain := _PLAIN.match(raw, at)):
            text, end = plain[0].decode(), plain.end()
        elif escape := ESCAPE.match(raw, at):
            low = _ASCII if escape[1] == b"s" else (escape[1] or escape[3] or [low])[0]
            text, end, high = "", escape.end(), (escape[4] or [high])[0]
        elif byte <= 0x20 and byte != 0x1B:
            text, end = chr(byte), at + 1
            if byte != 0x20:
                low, high = _ASCII, _ANSEL
        else:
            text, end = _character(raw, at, low if byte < 0x80 else high)
        characters.append(text)
        at = end
    text = after_their_letters("".join(characters))
    for halves, whole in _TIES:
        text = halves.sub(whole, text)
    return _REFERENCE.sub(_referenced, text)


def _character(raw: bytes, at: int, final: int) -> tuple[str, int]:
    if 0x80 <= raw[at] < 0xA0:
        final = _ANSEL
    end = at + (3 if final == _EAST_ASIAN else 1)
    found = _character_set(final).get(int.from_bytes(raw[at:end]) & 0x7F7F7F)
    if found is None or raw[at] == 0x1B:
        raise UnicodeDecodeError("marc-8", raw, at, at + 1, "not in the character set")
    return found, end


def _referenced(match: re.Match[str]) -> str:
    """MARC 21's way of writing a character that MARC-8 lacks."""
    point = int(match[1], 16)
    usable = 0x20 <= point <= 0x10FFFF and not 0xD800 <= point <= 0xDFFF
    return chr(point) if usable else match[0]
