"""Puts typed ISBNs, prices, UDC numbers and addresses into their answers."""

import re

from profiles.description import numbers
from profiles.description.numbers import Isbn
from profiles.description.udc import opens_as_class
from profiles.description.words import message
from profiles.record import Record
from profiles.text import UserError
from profiles.wizard import tidying
from profiles.wizard.questions import FORM, Reading, Row

_USUAL_CURRENCIES = ("EUR", "HRK")


def isbn(text: str, row: Row, record: Record) -> Reading:
    """A number of the wrong length is left to the checks."""
    if other := numbers.other_number(text):
        raise UserError(message(other)(text=text))
    found = numbers.read_isbns(text)
    if not found:
        return Reading({"isbn": text})
    first, *others = map(_answers, found)
    odd = [
        each for one in found for each in one.qualifiers if re.search(r"\d\d[,.-]?\d\d|^\d+$", each)
    ]
    doubt = message("beside_isbn")(text=odd[0]) if odd else None
    return Reading({"isbn": "", **first}, [{FORM: row[FORM], **each} for each in others], doubt)


def _answers(found: Isbn) -> Row:
    number = {"invalid": [found.number]} if found.is_wrong else {"isbn": found.number}
    answers = {**number, "qualifiers": found.qualifiers, "price": found.price}
    return {key: answer for key, answer in answers.items() if answer}


def price(text: str, row: Row, record: Record) -> Reading:
    found = numbers.read_price(text) or text
    if not re.fullmatch(r"\d[\d.,]*", found):
        return Reading({"price": found})
    options = [numbers.read_price(f"{code} {found}") for code in _USUAL_CURRENCIES]
    return Reading({"price": found}, (), message("currency")(text=found), options)


def udc(text: str, row: Row, record: Record) -> Reading:
    first, *others = found = numbers.read_udc(text) or [text]
    rows = [{FORM: row[FORM], "number": each} for each in others]
    if odd := [each for each in found if not opens_as_class(each)]:
        return Reading({"number": first}, rows, message("not_udc")(text=odd[0]))
    if others and re.fullmatch(r"\d{3}(?: \d{1,3})+(?:-\d+)?", text):
        options = (text.replace(" ", "."), text.replace(" ", "; "))
        return Reading({"number": first}, rows, message("udc_divided")(text=text), options)
    return Reading({"number": first}, rows)


def address(text: str, row: Row, record: Record) -> Reading:
    found = tidying.address(numbers.read_address(text)) or text
    is_address = re.fullmatch(r"(?i)(?:[a-z]{3,6}://|urn:|mailto:)\S+", found)
    return Reading(
        {"address": found}, (), None if is_address else message("not_address")(text=text)
    )


def identifier(text: str, row: Row, record: Record) -> Reading:
    found = tidying.doi(tidying.address(numbers.read_address(text))) or text
    is_urn = found.lower().startswith("urn:nbn:hr")
    return Reading({"identifier": found, "source": "urn:nbn:hr" if is_urn else ""})
