"""ISO 5426, the extended Latin set of UNIMARC files."""

import codecs

from cataloging.formats.encodings.diacritics import after_their_letters

_NONE = "\ufffe"
_ROWS = (
    "________\x98\x9c______",
    "________________",
    "_¡„£$¥†§′‘“«♭©℗®",
    "ʻʼ‚___‡·″’”»♯ʹʺ¿",
    "\u0309\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u0308\u030a\u0315\u0313\u030b\u031b\u030c",
    "\u0327\u031c\u0326\u0328\u0325\u032e\u0323\u0324\u0332\u0333\u0329\u032d_\u0360__",
    "_ÆĐ___Ĳ_ŁØŒ_Þ___",
    "_æđð_ıĳ_łøœßþ___",
)
_TABLE = "".join(map(chr, range(0x80))) + "".join(_ROWS).replace("_", _NONE)


def decode(raw: bytes) -> str:
    text, _ = codecs.charmap_decode(raw, "strict", _TABLE)
    return after_their_letters(text)
