"""ISSNs as a masthead or a journal's site prints them, each with its edition."""

import re
from typing import NamedTuple

_NUMBER = re.compile(r"(?<!\d)(\d{4}) ?[\u2010-\u2015-]? ?(\d{3}[\dXx])(?!\w)")
_ONLINE = r"\be[- ]?issn|issn[- ]e\b|on-?line|mrež\w*|elektron\w*|electronic|internet\w*|web"
_PRINT = r"\bp[- ]?issn|tisak|tisk\w*|print\w*|druck"
_OTHER = re.compile(rf"(?i){_ONLINE}|{_PRINT}|issn|izd\w*|edition|version|\bi\b|[\W_]")
_LONGEST = 200


class Issn(NamedTuple):
    """`is_online` is None where nothing names the edition."""

    number: str
    is_online: bool | None


def read_issns(text: str) -> list[Issn]:
    """Empty unless all of the text is numbers and their labels."""
    if len(text) > _LONGEST or _OTHER.sub("", _NUMBER.sub("", text)):
        return []
    found, start = [], 0
    numbers = list(_NUMBER.finditer(text))
    for number in numbers:
        # A label after a number is in brackets, or else closes its phrase.
        after = re.match(r" ?\([^()\d]*\)| [^\W\d]+(?=[,;]|$)", text[number.end() :])
        end = number.end() + (after.end() if after else 0)
        label, start = text[start:end].lower(), end
        is_online = True if re.search(_ONLINE, label) else None
        is_online = False if re.search(_PRINT, label) else is_online
        found.append(Issn(f"{number[1]}-{number[2].upper()}", is_online))
    return found
