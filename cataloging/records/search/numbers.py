"""The numbers that name a record or what it describes, in forms that can be compared."""

import re
from typing import NamedTuple

from profiles.identity import LOCAL_KEY_PREFIX
from profiles.record import Field, Record

_LEADING_NUMBER = re.compile(r"\W*(?:IS[BSM]N\W*)?(M?[0-9 .\u2010-\u2015-]+X?)", re.IGNORECASE)
_NOT_NUMBER = re.compile("[^0-9MX]")
_WITH_AGENCY = re.compile(r"\(([^()]+)\)(.+)")
_OCLC_PADDING = re.compile("^(?:ocm|ocn|on|ocl7)?0*")
_STANDARD_TAGS = ("020", "022", "024")


class Standard(NamedTuple):
    """`kind` is isbn, issn or ismn. An ISBN or ISMN has its thirteen digits."""

    kind: str
    number: str


class Control(NamedTuple):
    """`agency` is empty where the record does not say whose number it is."""

    agency: str
    number: str


def _with_ean_check(digits: str) -> str:
    total = sum(map(int, digits[::2])) + 3 * sum(map(int, digits[1::2]))
    return f"{digits}{-total % 10}"


def _standard(field: Field, value: str) -> Standard | None:
    """The check digit is not verified: a misprinted number is still the same misprint."""
    found = _LEADING_NUMBER.match(value)
    if not found:
        return None
    # What follows a space may be a qualifier, as in `0123456789 2 vol.`
    for text in (found[1].split(" ")[0], found[1]):
        number = _NOT_NUMBER.sub("", text.upper())
        if len(set(number)) > 1 and (standard := _recognised(field.tag, number)):
            return standard
    return None


def _recognised(tag: str, number: str) -> Standard | None:
    if tag == "022":
        return Standard("issn", number) if len(number) == 8 else None
    if len(number) == 10 and number[0] == "M" and number[1:].isdigit():
        return Standard("ismn", f"9790{number[1:]}")
    if len(number) == 10 and tag == "020" and number[:9].isdigit():
        return Standard("isbn", _with_ean_check(f"978{number[:9]}"))
    if len(number) == 13 and number.isdigit() and number.startswith(("978", "979")):
        return Standard("ismn" if number.startswith("9790") else "isbn", number)
    return None


def standard_numbers(record: Record, codes: str = "a") -> set[Standard]:
    """Only $a identifies; $y and $z hold wrong and cancelled numbers."""
    return {
        standard
        for field in record.all(*_STANDARD_TAGS)
        for value in field.values(codes)
        if (standard := _standard(field, value))
    }


def spellings(standard: Standard) -> list[str]:
    """The number in its present form and, if it has one, in its ten-character form."""
    kind, number = standard
    if kind == "ismn":
        return [number, f"m{number[4:]}"]
    if kind == "isbn" and number.startswith("978"):
        check = sum(place * int(digit) for place, digit in enumerate(number[3:12], 1)) % 11
        return [number, number[3:12] + "0123456789x"[check]]
    return [number.lower()]


def control(agency: str, number: str) -> Control:
    agency, number = agency.strip().lower(), "".join(number.split()).lower()
    if agency == "ocolc":
        number = _OCLC_PADDING.sub("", number)
    return Control(agency[:100], number[:100])


def own_number(record: Record) -> Control:
    return control(record.control("003"), record.control("001"))


def other_numbers(record: Record) -> list[Control]:
    """The record's numbers in other systems, from 035."""
    found = []
    for value in record.select("035$a9"):
        if not value.startswith(LOCAL_KEY_PREFIX):
            parts = _WITH_AGENCY.fullmatch(value.strip())
            found.append(control(parts[1], parts[2]) if parts else control("", value))
    return [each for each in found if each.number]
