"""The ISMN and the publisher's number, with whatever was copied along with them."""

import re

from profiles.description.extent import LONGEST_ELEMENT
from profiles.music.derivations import publisher_of
from profiles.record import Record
from profiles.tables import table
from profiles.text import UserError, fold, texts
from profiles.wizard.questions import FORM, Reading, Row

TEXTS = texts(__file__)

_ISMN = re.compile(r"(?i)(?<![\dA-Z])(?:9[ .–-]?7[ .–-]?9[ .–-]?0|M)(?:[ .–-]{0,3}\d){9}(?!\d)")
_NO = r"(?:br(?:oj)?|no|nr|number|n[°º]|№|#)"
_OWN = "kat|katalo[šs]ki|cat|catalog|catalogue|nakl|nakladnički|best|bestell|ed|order"
# The words before a number, and the first indicator of 028 that they give.
_CAPTIONS = {
    rf"(?:pl(?:ate|atten)?\.?[ -]?(?:{_NO}|nummer)|{_NO}\.? (?:tiskarske )?plo[čc]e|plate)": "2",
    rf"(?:matri(?:ca|x)(?: {_NO})?|{_NO}\.? matrice|mx)": "1",
    rf"(?:(?:{_OWN})\.?[ -]?)?{_NO}": "",
}
_NAME = r"[^\W\d_a-z][^\W\d_A-Z]{3,}(?: (?:& )?[^\W\d_a-z][^\W\d_A-Z]{2,}){0,3}"


def ismn(text: str, row: Row, record: Record) -> Reading:
    """A score and its parts often have an ISMN each, on one line."""
    numbers = [re.sub(r"[ .–-]", "", each).upper() for each in _ISMN.findall(text)]
    if numbers:
        further = [{FORM: row[FORM], "ismn": each} for each in numbers[1:]]
        return Reading({"ismn": numbers[0]}, further)
    digits = _digits(text)
    if _is_isbn(text):
        raise UserError(TEXTS["isbn_elsewhere"](value=text))
    if len(digits) in (12, 13) and _is_barcode(digits):
        raise UserError(TEXTS["barcode_as_ismn"](value=text))
    return Reading({"ismn": text})


def publisher_number(text: str, row: Row, record: Record) -> Reading:
    if len(text) > LONGEST_ELEMENT:
        return Reading({"number": text}, doubt=TEXTS["number_too_long"])
    first, *others = [each.strip() for each in text.split(";") if each.strip()] or [text]
    if _ISMN.fullmatch(re.sub(r"(?i)^ISMN:? ?", "", first)) and len(_digits(first)) > 9:
        raise UserError(TEXTS["ismn_elsewhere"](value=first))
    if len(_digits(first)) == 13 and _is_isbn(first):
        raise UserError(TEXTS["isbn_elsewhere"](value=first))
    answers, is_certain = _number(first, record)
    further = [{FORM: row[FORM], **_number(each, record)[0]} for each in others]
    bare = re.sub(r"(?i)^(?:ean|upc|barcode|barkod):?|[ -]", "", answers["number"])
    doubt = None
    if bare.isdecimal() and len(bare) in (12, 13) and (_is_barcode(bare) or bare == first):
        doubt = TEXTS["barcode_as_number"](value=answers["number"])
    elif not is_certain:
        doubt = TEXTS["label_in_number"](name=answers["source"])
    elif not _digits(first):
        doubt = TEXTS["number_without_digits"](value=first)
    return Reading(answers, further, doubt)


def _number(text: str, record: Record) -> tuple[Row, bool]:
    """The answers, and whether the words that were taken for a name are known to be one."""
    number, source, is_certain = _without_source(text, record)
    answers = {"number": number, "source": source}
    for caption, kind in _CAPTIONS.items():
        if found := re.fullmatch(rf"(?i){caption}(?:\.?: ?|\. ?| )(.*\d.*)", number):
            answers |= {"number": found[1], "type": kind}
            break
    answers["number"] = re.sub(r"(?<=\d)\.$", "", answers["number"])
    return {key: answer for key, answer in answers.items() if answer}, is_certain


def _without_source(text: str, record: Record) -> tuple[str, str, bool]:
    known = filter(None, (publisher_of(record), *table("works")["publishers"]))
    for name in sorted(known, key=len, reverse=True):
        size, bare = len(name), text.rstrip(").")
        rest = text[size:] if fold(text[:size]) == fold(name) else ""
        if rest[:1] in tuple(" :,–-") and _digits(rest) and not re.match(rf" {_NAME}", rest):
            return rest.lstrip(" :,–-"), name, True
        if fold(bare[-size:]) == fold(name) and bare[-size - 1 : -size] in (" ", "("):
            return bare[:-size].rstrip(" (,:–-/"), name, True
    is_caption = any(re.match(rf"(?i){each}\b", text) for each in _CAPTIONS)
    if not is_caption and (found := re.fullmatch(rf"({_NAME})( ?[:,–] ?| - | )(.*\d.*)", text)):
        return found[3], found[1], found[2] != " " or " " in found[1]
    if found := re.fullmatch(rf"(.*\d\w*)(?:,| [–/-])? \(?({_NAME})\)?\.?", text):
        return found[1], found[2], False
    return text, "", True


def _digits(text: str) -> str:
    return re.sub(r"[^0-9]", "", text)


def _is_barcode(digits: str) -> bool:
    weighted = (int(each) * (3 if at % 2 else 1) for at, each in enumerate(reversed(digits)))
    return sum(weighted) % 10 == 0


def _is_isbn(text: str) -> bool:
    from stdnum import isbn

    number = re.sub(r"(?i)^IS[BM]N(?:-1[03])?:?|\(.*", "", text).strip(" .")
    return bool(isbn.is_valid(number)) and not _digits(number).startswith("9790")
