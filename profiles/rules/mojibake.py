"""UTF-8 text that was read as a single-byte encoding and saved again: `KovaÄŤ` for `Kovač`."""

import re
from functools import cache

_MISREAD_AS = ("cp1252", "cp1250", "iso8859_2")
# A lead byte and a continuation byte, as any of those encodings shows them.
_SUSPECT = re.compile("[\xc2-\u0171][\x80-\xbf\u0104-\u02dd\u2013-\u2122]")
# "déšť" and "ČŠ" are valid UTF-8 by chance, so the result must be what a catalogue holds:
# Latin letters, punctuation and symbols, or a run of letters in another script.
_PLAUSIBLE = re.compile(
    "(?:[\0-\x7f\x98\x9c\xa0-\u017f\u0218-\u021b\u02b9-\u02bf\u0300-\u0308\u030c\u0327\u0328"
    "\u1e00-\u1eff\u2000-\u27ff\ufe20-\ufe23]|[\u0370-\u1dff\u1f00-\u1fff\u3000-\ud7ff]{2,}+"
    "|(?<![A-Za-z])[\u0370-\u04ff](?![A-Za-z]))*+"
)


@cache
def _to_bytes(encoding: str) -> dict[int, int]:
    """Each character's byte. A byte that the encoding leaves undefined stood for itself."""
    characters = (bytes([byte]).decode(encoding, "ignore") or chr(byte) for byte in range(256))
    table = {ord(character): byte for byte, character in enumerate(characters)}
    if encoding != "cp1252":
        table = dict.fromkeys(range(128, 256), 0xFFFF) | table
    return table


def may_be_double_encoded(text: str) -> bool:
    return bool(_SUSPECT.search(text))


def repaired_encoding(value: str) -> str:
    """The text as it was meant, or an empty string if the value is not double-encoded."""
    if not may_be_double_encoded(value):
        return ""
    for encoding in _MISREAD_AS:
        try:
            meant = value.translate(_to_bytes(encoding)).encode("latin-1").decode()
        except UnicodeError:
            continue
        meant = repaired_encoding(meant) or meant
        # The Slovak "PÄŤ" is not a misread "Pč".
        if _PLAUSIBLE.fullmatch(meant) and (meant.isupper() or not _is_capitals(value)):
            return meant
    return ""


def _is_capitals(value: str) -> bool:
    return value.isupper() and value.replace(" ", "").isalpha() and value[0].isascii()
