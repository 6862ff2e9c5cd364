"""The names in braces by which mrk files spell characters: `{dollar}`, `{acute}e`, `{U+0107}`."""

import re
from html.entities import html5

from cataloging.formats.encodings.decoding import MARC8, decode

_SIGNS = {"dollar": "$", "bsol": "\\", "lcub": "{", "rcub": "}"}
# Each run names consecutive MARC-8 bytes; a hyphen is a byte with no name.
_RUNS = {
    0x1B: "esc",
    0x8D: "joiner nonjoin",
    0xA1: "Lstrok Ostrok Dstrok THORN AElig OElig softsign middot flat reg plusmn Ohorn Uhorn "
    "mlrhring - mllhring lstrok ostrok dstrok thorn aelig oelig hardsign inodot pound eth - "
    "ohorn uhorn - - deg scriptl phono copy sharp iquest iexcl szlig euro",
    0xE0: "hooka grave acute circ tilde macr breve dot uml caron ring llig rlig rcommaa dblac "
    "candra cedil ogon dotb dbldotb ringb dblunder under commab rcedil breveb ldbltil rdbltil "
    "- - commaa",
}
_BYTES = {
    name: byte
    for first, names in _RUNS.items()
    for byte, name in enumerate(names.split(), first)
    if name != "-"
}
_NAME = re.compile(r"\{([A-Za-z0-9+]{2,10})\}")
_ACCENTED = re.compile("[A-Za-z](?:acute|grave|circ|uml|tilde|cedil|ring|caron|ogon|dblac|slash)")
_CODE_POINT = re.compile(r"U\+([0-9A-Fa-f]{4,6})")
_HEXADECIMAL = re.compile("[89A-F][0-9A-F]")
_SPELLED = str.maketrans({sign: f"{{{name}}}" for name, sign in _SIGNS.items()})
_TO_SPELL = re.compile(r"[$\\{}]")


def spell(text: str) -> str:
    return text.translate(_SPELLED) if _TO_SPELL.search(text) else text


def resolve(text: str) -> str:
    """Unknown names stay as they are."""
    if "{" not in text:
        return text
    parts = _NAME.split(text)
    names = parts[1::2]
    if all(name in _SIGNS or _bytes(name) is None for name in names):
        return _NAME.sub(lambda match: _SIGNS.get(match[1], match[0]), text)
    # Diacritics precede their letters and escapes switch scripts, so this is MARC-8 spelled out.
    pieces = [
        (_bytes(part) or _literal(f"{{{part}}}")) if index % 2 else _literal(part)
        for index, part in enumerate(parts)
    ]
    return decode(b"".join(pieces), MARC8)


def _literal(text: str) -> bytes:
    return "".join(each if each.isascii() else f"&#x{ord(each):04X};" for each in text).encode()


def _bytes(name: str) -> bytes | None:
    if name in _SIGNS:
        return _SIGNS[name].encode()
    if name in _BYTES:
        return bytes([_BYTES[name]])
    if _HEXADECIMAL.fullmatch(name):
        return bytes.fromhex(name)
    if point := _CODE_POINT.fullmatch(name):
        return f"&#x{point[1]};".encode()
    return (
        _literal(html5[f"{name};"]) if _ACCENTED.fullmatch(name) and f"{name};" in html5 else None
    )
