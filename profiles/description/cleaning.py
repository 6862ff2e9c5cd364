"""Takes out of a pasted text what cannot be seen in it."""

import re
import unicodedata

_LINE_BREAK = re.compile(r"\r\n|[\n\v\f\r\x85\u2028\u2029]")
# A soft hyphen at a line's end joins the two halves of its word.
_INVISIBLE = re.compile(
    r"\u00ad(?:\r?\n)?|[\u200b\u200e\u200f\u202a-\u202e\u2060-\u2064\u2066-\u2069\ufeff]"
    r"|[\x00-\x08\x0e-\x1f\x7f-\x84\x86-\x9f\ud800-\udfff\ufffe\uffff]"
)
# Joiners are part of the spelling in Arabic and Indian scripts.
_STRAY_JOINER = re.compile(r"(?<![\u0590-\u1cff\u200c\u200d])[\u200c\u200d]+")
# Ligatures and digraphs that PDF files hold as one character, hyphens that only look like one, and
# the Icelandic capital that is often typed for Đ.
_LOOK_ALIKES = str.maketrans(
    {each: unicodedata.normalize("NFKC", each) for each in "ﬀﬁﬂﬃﬄﬅﬆǄǅǆǇǈǉǊǋǌ"}
    | {"\u2010": "-", "\u2011": "-"}
)
_ETH = re.compile(r"\bÐ(?=[A-Za-zČĆŠŽčćšž])")


def clean_lines(text: str) -> list[str]:
    """The lines that have any text, in composed characters and with single spaces."""
    text = _STRAY_JOINER.sub("", _INVISIBLE.sub("", text)).translate(_LOOK_ALIKES)
    text = _ETH.sub("Đ", unicodedata.normalize("NFC", text))
    return [line for each in _LINE_BREAK.split(text) if (line := " ".join(each.split()))]


def clean(text: str) -> str:
    return " ".join(clean_lines(text))
