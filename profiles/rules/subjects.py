"""Subject headings and the UDC number: which system they say they come from."""

import re
from collections.abc import Iterator

from profiles.record import Field
from profiles.rules.advice import quoted
from profiles.rules.checks import Fault, Shape, fault, field_check, shape_check
from profiles.rules.facts import Facts
from profiles.rules.repairs import set_indicator, set_value

_SOURCES = {**dict.fromkeys(("600", "610", "611", "630", "650", "651"), "nskps"), "655": "nskzs"}
_EDITION = re.compile(r"(?:MRF|UDK|UDC)?\W*((?:19|20)[0-9]{2})\W*", re.IGNORECASE)


@shape_check(*_SOURCES, "647", "648", "656", "657", "688")
def source_named(shape: Shape) -> Iterator[Fault]:
    if shape.indicators[1] == "7" and "2" not in shape.codes:
        yield fault("subject-source-required", code="2")


@field_check(*_SOURCES, having="2")
def source(field: Field, facts: Facts) -> Iterator[Fault]:
    right = _SOURCES[field.tag]
    for index, (code, value) in enumerate(field.subfields):
        if code == "2" and value != right and value.strip():
            repair = set_value(index, right) if _misspells(value, right) else None
            yield fault("subject-source", index, repair=repair, value=quoted(value), right=right)


def _misspells(value: str, right: str) -> bool:
    """Whether letters are shuffled, or one is wrong, missing or extra."""
    typed = value.strip(" .").lower()
    if typed != right and typed in _SOURCES.values():
        return False
    if sorted(typed) == sorted(right):
        return True
    return abs(len(typed) - len(right)) < 2 and bool(_shortenings(typed) & _shortenings(right))


def _shortenings(word: str) -> set[str]:
    return {word[:index] + word[index + 1 :] for index in range(len(word) + 1)}


@field_check("080", having="2")
def udc_edition(field: Field, facts: Facts) -> Iterator[Fault]:
    """An old 080, which names no edition, is left in peace."""
    if field.indicators[0] in " 0":
        # The indicator says that the edition is abridged, which is known only of Croatian practice.
        is_croatian = facts.first("040").get("a").upper().startswith(("HR-", "HR "))
        repair = set_indicator(1, "1") if field.indicators[0] == " " and is_croatian else None
        yield fault("udc-indicator", position="ind1", repair=repair)
    for index, (code, value) in enumerate(field.subfields):
        if code == "2" and not re.fullmatch(r"[0-9]{4}\.?|\s*", value):
            match = _EDITION.fullmatch(value)
            repair = set_value(index, match[1]) if match else None
            yield fault("udc-edition", index, repair=repair, value=quoted(value))
