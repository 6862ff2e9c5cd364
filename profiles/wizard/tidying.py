"""What a question's `tidy:` does to a typed text, so that nobody types marks or units."""

import re

from profiles.description.extent import CENTIMETRES, read_pages, read_size
from profiles.description.imprint_names import unknown
from profiles.description.years import read_year

# A mark is punctuation only where ISBD puts a space beside it: "C++" and "A/B" are text.
_EDGE_MARKS = re.compile(r"^(?:[:;/=+,]\s+)+|(?:\s+[:;/=+]|\s*[,:;])+$")
_CURRENCIES = {"€": "EUR", "eur": "EUR", "kn": "HRK", "hrk": "HRK"}


def marks(text: str) -> str:
    """Drops an ISBD mark typed at either end, as the right one is supplied."""
    return _EDGE_MARKS.sub("", text)


def verbatim(text: str) -> str:
    return text


def standard_number(text: str) -> str:
    """An ISBN or ISMN without its prefix, hyphens and spaces. Other text is left to the checks."""
    bare = re.sub(r"(?i)^IS[BM]N(?:-1[03](?=[:\s]))?:?|[\s\u2010-\u2015-]", "", marks(text))
    return bare.upper() if re.fullmatch(r"(?i)M?\d+X?", bare) else text


def issn(text: str) -> str:
    found = re.fullmatch(r"(?i)(?:ISSN:?)?\s*(\d{4})[\s\u2010-\u2015-]?(\d{3}[\dX])", marks(text))
    return f"{found[1]}-{found[2].upper()}" if found else text


def doi(text: str) -> str:
    return re.sub(r"(?i)^(?:https?://(?:(?:dx\.)?doi\.org|urn\.nsk\.hr)/|doi:\s*)", "", text)


def address(text: str) -> str:
    """Browsers hide the scheme, and without one a catalogue cannot make a link of an address."""
    return f"https://{text}" if re.match(r"(?i)(?:[\w-]+\.)+[a-z]{2,}(?:[/?#]|$)", text) else text


def year(text: str) -> str:
    """`2004. godine` becomes `2004`, and `oko 1850` gets its brackets."""
    return read_year(marks(text)).text


def imprint_name(text: str) -> str:
    """An unknown place or publisher gets its brackets: `s.l.` becomes `[S. l.]`."""
    return unknown(marks(text)) or marks(text)


def price(text: str) -> str:
    """`19,90 €` becomes `EUR 19,90`."""
    found = re.fullmatch(r"(?i)(\d[\d.,]*) ?(€|kn|[a-z]{3})|(€) ?(\d[\d.,]*)", marks(text))
    if not found:
        return marks(text)
    amount, currency = found[1] or found[4], found[2] or found[3]
    code = _CURRENCIES.get(currency.lower(), currency)
    return f"{code} {amount}" if code.isupper() else marks(text)


def with_unit(text: str, unit: str) -> str:
    """`XII, 301` becomes `XII, 301 str.`; a text with words of its own stays."""
    return (read_size(text) if unit == CENTIMETRES else read_pages(text, unit)).text


def unenclosed(text: str, brackets: str) -> str:
    """The text without one pair of brackets that holds all of it."""
    opening, closing = brackets[0], brackets[1]
    inner = text[1:-1]
    depth = 0
    for character in inner:
        depth += (character == opening) - (character == closing)
        if depth < 0:
            return text
    return inner if text[:1] == opening and text[-1:] == closing and inner and not depth else text


def with_stop(text: str) -> str:
    return text if text.endswith((".", "?", "!", "…")) else f"{text}."
