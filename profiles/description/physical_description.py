"""Parts a physical description that was typed whole, with ISBD's marks or with commas."""

import re
from typing import NamedTuple

from profiles.description.extent import (
    AMOUNT,
    LONGEST_ELEMENT,
    opening_illustration,
    read_pages,
    read_size,
)
from profiles.description.numerals import roman_value
from profiles.description.vocabulary import key_of, terms

_UNBRACKETED = r"(?![^()]*\))"
_MEASURED = re.compile(r"(?i)\d ?(?:cm|mm|in)\b")
_CLOSING_SIZE = re.compile(
    rf"(?i)(?:^|(?<!\d),|,? )((?:{AMOUNT} ?(?:cm)? ?[x×-] ?)?{AMOUNT}"
    r"(?: ?cm|(?<=\d\d\d) ?mm))\.?$"
)
_COLON = re.compile(rf"(?:(?<!\d):|:(?!\d)){_UNBRACKETED}(?! ?\d+\.?$)")
_COUNTED = re.compile(r"[\d\[]|[IVXLivxl]+,")


class Statement(NamedTuple):
    """300 $a, $b, $c and $e, each as it was typed."""

    extent: str = ""
    details: str = ""
    size: str = ""
    accompanying: str = ""


def split_statement(text: str, element: str = "extent") -> Statement:
    """`element` is the one that was asked for: it gets whatever is not plainly another."""
    if len(text) > LONGEST_ELEMENT or element == "accompanying":
        return Statement(**{element: text})
    rest, accompanying = _before_accompanying(text, element)
    rest, size = _before_size(rest, element)
    rest, details = _before_details(rest, element)
    rest, details = rest.strip(" ,;:"), details.strip(" ,;:")
    if element == "extent" or _names_units(rest) or (details and rest):
        return Statement(rest, details, size, accompanying)
    if element == "size" and not size:
        return Statement("", details, rest, accompanying)
    if element == "size" and _COUNTED.match(rest):
        return Statement(rest, details, size, accompanying)
    return Statement("", rest or details, size, accompanying)


def _names_units(text: str) -> bool:
    pages = read_pages(text, "")
    return pages.understood and bool(re.search(r"[a-z]\.?\)?$", pages.text))


def _before_accompanying(text: str, element: str) -> tuple[str, str]:
    """A plus may also join two paginations, or a score and its parts."""
    for plus in re.finditer(rf" ?\+ ?{_UNBRACKETED}", text):
        before, after = text[: plus.start()], text[plus.end() :]
        if element != "extent" or ";" in before or _MEASURED.search(before):
            return before, after
        goes_on = re.search("[:;]", after) or _MEASURED.search(after)
        if not (goes_on or read_pages(after).understood) and read_pages(before).understood:
            return before, after
    return text, ""


def _before_size(text: str, element: str) -> tuple[str, str]:
    marks = list(re.finditer(f";{_UNBRACKETED}", text))
    if marks:
        before, after = text[: marks[-1].start()], text[marks[-1].end() :].strip()
        is_size = read_size(after).understood and not roman_value(before.strip())
        if is_size or _MEASURED.search(after):
            return before, after
    closing = _CLOSING_SIZE.search(text)
    if not closing:
        return text, ""
    before = text[: closing.start()]
    if element == "size" and not _names_units(_before_details(before, "extent")[0]):
        return text, ""
    return before, closing[1]


def _before_details(text: str, element: str) -> tuple[str, str]:
    if colon := _COLON.search(text):
        is_parted = element == "extent" or _COUNTED.match(text)
        return (text[: colon.start()], text[colon.end() :]) if is_parted else (text, "")
    for gap in re.finditer(rf"^|(?:, ?| (?:sa? )?){_UNBRACKETED}", text):
        before, after = text[: gap.start()], text[gap.end() :]
        first = after.split(",")[0]
        is_colour = key_of(first) in terms("extent", "colours")
        # `col.` straight after a number counts columns.
        if is_colour and element == "extent" and re.search(r"\d.*[^\d\]]$", before):
            return before, after
        if not opening_illustration(first)[0]:
            continue
        # In `12 karte` the maps are what is counted.
        is_whole = "," in gap[0] or not before[-1:].isdecimal()
        is_counted = "," in gap[0] and element == "extent" and re.match(r"\d+ [^\W\d]", before)
        if not before or is_counted or (is_whole and read_pages(before).understood):
            return before, after
    return text, ""
