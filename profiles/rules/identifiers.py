"""Standard numbers: their check digits, and the form in which NSK writes them."""

import re
from collections.abc import Iterator
from operator import mul
from urllib.parse import unquote

from profiles.links import LINK_TAGS
from profiles.record import Field, Subfield
from profiles.rules.advice import phrase, quoted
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
_BARE_IDENTIFIER = re.compile(r"(?:10\.[0-9.]+/|urn:)[^\s\ufffd]+", re.IGNORECASE)
_AMOUNT = r"[0-9][0-9.,]{0,12}-?"
_CURRENCY = (
    r"(?:[A-Z]{0,3}[$£€¥₹]|(?!CD|DVD|LP|VOL|BD|SV|NO|PT)[A-Z]{2,3}"
    r"|(?i:kn|kuna|din|dinara|eura?|kčs?|zł|rub|lei|ft|s?fr|lit|rs|ptas|kr)\.?)"
)
_PRICE = re.compile(rf"{_CURRENCY} ?{_AMOUNT}|{_AMOUNT} ?(?:{_CURRENCY}|F)")
_PRICE_FIRST = re.compile(r"([0-9][0-9.,]*) ([A-Z]{3})")


def _is_modulo_11(number: str) -> bool:
    digits = [10 if digit == "X" else int(digit) for digit in reversed(number)]
    return sum(map(mul, digits, range(1, 11))) % 11 == 0


def is_ean(number: str) -> bool:
    return (sum(map(int, number[::2])) + 3 * sum(map(int, number[1::2]))) % 10 == 0


def _is_isbn(number: str) -> bool:
    if len(number) == 10:
        return number[0] != "M" and _is_modulo_11(number)
    return bool(re.fullmatch("97(8[0-9]|9[1-9])[0-9]{9}", number)) and is_ean(number)


def _is_ismn(number: str) -> bool:
    number = number.replace("M", "9790")
    return bool(re.fullmatch("9790[0-9]{9}", number)) and is_ean(number)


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
        moved = _qualifiers_and_price(rest)
        only_qualifiers = moved and all(code == "q" for code, _ in moved)
        # In `953191211 2 sv.` the last digit may be no part of the number.
        is_apart = _is_isbn(number) or " " not in value[: len(value) - len(rest)].strip()[-2:]
        certain = moved and is_apart and (only_qualifiers or not field.has("c"))
        repair = _move_after(index, number, moved) if certain else None
        advice = phrase("move_qualifier" if only_qualifiers else "move_price", words=quoted(words))
        yield fault("isbn-qualifier", index, repair=repair, words=quoted(words), advice=advice)
        return
    # The punctuation rules report a linking field's marks, and any final full stop.
    is_last = index == len(field.subfields) - 1
    right = number + rest if field.tag != "020" or (is_last and rest == ".") else number
    if right != value:
        yield fault("isbn-form", index, repair=set_value(index, right), right=number)


def _qualifiers_and_price(rest: str) -> list[Subfield]:
    """What follows an ISBN, as $q and $c; nothing if it cannot be told which it is."""
    text, moved = rest.strip().rstrip(" :;,"), []
    while match := _QUALIFIER.match(text):
        # Its brackets show that a final stop belongs to the word.
        moved.append(Subfield("q", match[0] if match[1].endswith(".") else match[1]))
        text = text[match.end() :].lstrip()
    words = text.lstrip(" :;,")
    if not words.strip("."):
        return moved
    qualifier, _, price = words.rpartition(":")
    if _PRICE.match(price.strip()) and not re.search(r"[()\d]", qualifier):
        qualifiers = [Subfield("q", qualifier.strip())] if qualifier.strip() else []
        return [*moved, *qualifiers, Subfield("c", price.strip())]
    # Terms of availability follow a colon, and a long number is a price or another ISBN.
    if ":" in text or re.search(r"[()$£€¥]|\d[.,]\d|[\d-]{5}", words) or _PRICE.search(words):
        return []
    return [*moved, Subfield("q", words)] if any(map(str.isalpha, words)) else []


def _move_after(index: int, number: str, moved: list[Subfield]) -> Repair:
    def repair(field: Field) -> Field:
        subfields = list(field.with_value(index, number).subfields)
        subfields[index + 1 : index + 1] = [each for each in moved if each.code == "q"]
        return field.with_subfields([*subfields, *(each for each in moved if each.code == "c")])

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
            if field.get("2").strip(" .").lower() == "uri":
                continue
            right = value[match.end() :]
            if "/" in match[0]:
                right = unquote(re.split("[?#]", right)[0])
            certain = _BARE_IDENTIFIER.fullmatch(right) and right.isprintable()
            repair = set_value(index, right) if certain else None
            yield fault("identifier-as-address", index, repair=repair, right=quoted(right))
        elif code == "2" and value != value.lower():
            repair = set_value(index, value.lower())
            yield fault("identifier-source-case", index, repair=repair, right=quoted(value.lower()))


@shape_check("028")
def publisher_number(shape: Shape) -> Iterator[Fault]:
    if shape.indicators[1] != "2":
        yield fault("publisher-number-indicator", position="ind2", repair=set_indicator(2, "2"))
