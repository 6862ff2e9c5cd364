"""Standard numbers: their check digits, and the form in which NSK writes them."""

import re
from collections.abc import Iterator
from operator import mul

from profiles.links import LINK_TAGS
from profiles.record import Field, Subfield
from profiles.rules.advice import quoted
from profiles.rules.checks import Fault, Repair, Shape, fault, field_check, shape_check
from profiles.rules.facts import Facts
from profiles.rules.repairs import set_indicator, set_value

_DASHES = "-‐‑‒–—"
_COMPACT = str.maketrans("", "", f"{_DASHES} \xa0")
_PREFIX = r"\s*(?:(?:e-?)?IS[BMS]N(?:-L|-?1[03](?=[: ]))?[: ]*)?"
_FLAGS = re.IGNORECASE | re.DOTALL
# Thirteen characters are tried first, so that the `2` of `9531912114 2 sv.` is left out.
_DIGIT = rf"[{_DASHES} \xa0]{{0,3}}[0-9]"
_BOOK_NUMBER = re.compile(
    rf"{_PREFIX}(97(?:{_DIGIT}){{11}}|[0-9M](?:{_DIGIT}){{8}}[{_DASHES} ]{{0,3}}[0-9X])"
    rf"(?![{_DASHES}]?[0-9X])(.*)",
    _FLAGS,
)
_ISSN = re.compile(rf"{_PREFIX}([0-9]{{4}})[{_DASHES} ]*([0-9]{{3}}[0-9X])([ .,:;=]*)", _FLAGS)
_QUALIFIER = re.compile(r"\(([^()]+)\)")
_RESOLVER = re.compile(
    r"\s*(?:(?:https?://)?(?:dx\.|www\.)?doi\.org/|doi: *|https?://urn\.nsk\.hr/)(?=\S)", _FLAGS
)
_PRICE_FIRST = re.compile(r"([0-9][0-9.,]*) ([A-Z]{3})")


def _is_modulo_11(number: str) -> bool:
    digits = [10 if digit == "X" else int(digit) for digit in reversed(number)]
    return sum(map(mul, digits, range(1, 11))) % 11 == 0


def _is_ean(number: str) -> bool:
    return (sum(map(int, number[::2])) + 3 * sum(map(int, number[1::2]))) % 10 == 0


def _is_isbn(number: str) -> bool:
    if len(number) == 10:
        return number[0] != "M" and _is_modulo_11(number)
    return bool(re.fullmatch("97(8[0-9]|9[1-9])[0-9]{9}", number)) and _is_ean(number)


def _is_ismn(number: str) -> bool:
    number = number.replace("M", "9790")
    return bool(re.fullmatch("9790[0-9]{9}", number)) and _is_ean(number)


@field_check("020", *LINK_TAGS, having="az")
def isbn(field: Field, facts: Facts) -> Iterator[Fault]:
    own = field.tag == "020"
    for index, (code, value) in enumerate(field.subfields):
        if not (code == "z" or (own and code == "a")) or not value.strip():
            continue
        match = _BOOK_NUMBER.match(value)
        number = match[1].translate(_COMPACT).upper() if match else ""
        if not (own and code == "z") and not _is_isbn(number):
            yield fault("isbn-check-digit", index, value=quoted(value))
        if match and number != value:
            yield from _isbn_form(field, index, number, match[2])


def _isbn_form(field: Field, index: int, number: str, rest: str) -> Iterator[Fault]:
    value = field.subfields[index].value
    words = rest.strip(" :;,").removesuffix(".") if rest.strip(" :;,.") else ""
    if field.tag == "020" and words:
        bracketed = not _QUALIFIER.sub("", words).strip()
        qualifiers = _QUALIFIER.findall(words) if bracketed else [rest.strip(" :;,")]
        repair = _move_qualifiers(index, number, qualifiers)
        yield fault("isbn-qualifier", index, repair=repair, words=quoted(words))
        return
    # The punctuation rules report a linking field's marks, and any final full stop.
    is_last = index == len(field.subfields) - 1
    right = number + rest if field.tag != "020" or (is_last and rest == ".") else number
    if right != value:
        yield fault("isbn-form", index, repair=set_value(index, right), right=number)


def _move_qualifiers(index: int, number: str, qualifiers: list[str]) -> Repair:
    def repair(field: Field) -> Field:
        subfields = list(field.with_value(index, number).subfields)
        subfields[index + 1 : index + 1] = [Subfield("q", each) for each in qualifiers]
        return field.with_subfields(subfields)

    return repair


@field_check("020", having="c")
def price(field: Field, facts: Facts) -> Iterator[Fault]:
    for index, (code, value) in enumerate(field.subfields):
        if code == "c" and (match := _PRICE_FIRST.fullmatch(value)):
            right = f"{match[2]} {match[1]}"
            yield fault("price-form", index, repair=set_value(index, right), right=right)


@field_check("022", having="almyz")
@field_check("490", "510", *LINK_TAGS, having="x")
def issn(field: Field, facts: Facts) -> Iterator[Fault]:
    valid, cancelled = (("a", "l"), ("m", "y", "z")) if field.tag == "022" else (("x",), ())
    for index, (code, value) in enumerate(field.subfields):
        if code not in valid + cancelled or not value.strip():
            continue
        match = _ISSN.fullmatch(value)
        number = f"{match[1]}-{match[2].upper()}" if match else ""
        if code in valid and not (number and _is_modulo_11(number.replace("-", ""))):
            yield fault("issn-check-digit", index, value=quoted(value))
        if match and value != number + match[3]:
            repair = set_value(index, number + match[3])
            yield fault("issn-form", index, repair=repair, right=number)


@field_check("024", having="az")
def ismn(field: Field, facts: Facts) -> Iterator[Fault]:
    if field.indicators[0] != "2":
        return
    for index, (code, value) in enumerate(field.subfields):
        if code not in ("a", "z") or not value.strip():
            continue
        match = _BOOK_NUMBER.match(value)
        number = match[1].translate(_COMPACT).upper() if match else ""
        if code == "a" and not _is_ismn(number):
            yield fault("ismn-check-digit", index, value=quoted(value))
        if match and value != number + match[2]:
            repair = set_value(index, number + match[2])
            yield fault("ismn-form", index, repair=repair, right=number)


@field_check("024", having="a2")
def other_identifier(field: Field, facts: Facts) -> Iterator[Fault]:
    if field.indicators[0] == "7" and not field.has("2"):
        yield fault("identifier-source-required", code="2")
    for index, (code, value) in enumerate(field.subfields):
        if code == "a" and (match := _RESOLVER.match(value)):
            right = value[match.end() :]
            repair = set_value(index, right)
            yield fault("identifier-as-address", index, repair=repair, right=quoted(right))
        elif code == "2" and value != value.lower():
            repair = set_value(index, value.lower())
            yield fault("identifier-source-case", index, repair=repair, right=quoted(value.lower()))


@shape_check("028")
def publisher_number(shape: Shape) -> Iterator[Fault]:
    if shape.indicators[1] != "2":
        yield fault("publisher-number-indicator", position="ind2", repair=set_indicator(2, "2"))
