"""Codes and numbers whose check takes more than a relation can say."""

import re
from collections.abc import Iterator
from urllib.parse import unquote

from profiles.codes import iso_country
from profiles.description import udc
from profiles.material import Material
from profiles.record import Field, span
from profiles.rules.advice import quoted, shown
from profiles.rules.checks import Fault, Located, Repair, fault, field_check, record_check
from profiles.rules.facts import Facts
from profiles.rules.identifiers import is_ean
from profiles.rules.repairs import set_position

_ALPHABETICAL = {
    Material.BOOK: ("18-21", "24-27"),
    Material.CONTINUING: ("25-27",),
    Material.MUSIC: ("24-29", "30-31"),
}
_BARCODE_LENGTHS = {"1": (12,), "3": (8, 13)}
_RATIO = re.compile(r"\b1 ?: ?(\d{1,3}(?:[ .,\xa0]\d{3})+|\d+)")
_MINUTES = re.compile(r"\((?:oko |ca\.? )?(\d{1,3}) min\.?\)")
_LATE_QUALIFIER = re.compile(r"(?i)\((?:(?:meki|tvrdi) uvez|partitura|online|tisak|PDF|EPUB)\)")


@record_check()
def spaces_in_control_fields(facts: Facts) -> Iterator[Located]:
    for tag in ("001", "003", "005"):
        for index, field in facts.numbered(tag):
            if (bare := field.data.strip(" \xa0")) and bare != field.data:
                yield tag, index, fault("control-field-spaces", repair=_set_data(bare))


def _set_data(data: str) -> Repair:
    return lambda field: field._replace(data=data)


@record_check(lambda kind: kind.material in _ALPHABETICAL)
def order_of_codes(facts: Facts) -> Iterator[Located]:
    """MARC 21 does not say where digits sort, so only letters are put in order."""
    for positions in _ALPHABETICAL[facts.kind.material]:
        value = facts.fixed[span(positions)]
        codes = value.rstrip()
        if len(codes) < 2 or not (codes.isalpha() and codes.islower()):
            continue
        right = "".join(sorted(set(codes)))
        if right != codes:
            repair = set_position(positions, right)
            found = fault("codes-order", position=positions, repair=repair, right=shown(right))
            yield "008", facts.index("008"), found


@field_check("080", having="a")
def udc_number(field: Field, facts: Facts) -> Iterator[Fault]:
    for index, (code, value) in enumerate(field.subfields):
        number = value.strip().removesuffix(".")
        if code == "a" and number and (place := udc.first_fault(number)) is not None:
            rest = number[min(place, len(number) - 1) :]
            yield fault("udc-form", index, value=quoted(value), rest=quoted(rest))


@field_check("020", "024", "080", having="a")
def repeated_number(field: Field, facts: Facts) -> Iterator[Fault]:
    """One ISBN may stand twice with different qualifiers, as for two publishers."""
    number, index = field.get("a"), [code for code, _ in field.subfields].index("a")
    if not number.strip():
        return
    if number in field.values("z"):
        yield fault("number-repeated", index, value=quoted(number))
        return
    for earlier in facts.all(field.tag):
        if earlier is field:
            return
        if earlier.values("aqx2") == field.values("aqx2"):
            yield fault("number-repeated", index, value=quoted(number))
            return


@record_check()
def repeated_codes(facts: Facts) -> Iterator[Located]:
    for tag in ("006", "007"):
        if len(facts.indexes.get(tag, ())) > 1:
            fields = facts.all(tag)
            for number, (index, field) in enumerate(facts.numbered(tag)):
                if field in fields[:number] and field.data.strip():
                    yield tag, index, fault("number-repeated", value=shown(field.data))


@field_check("024", having="2")
def identifier_against_address(field: Field, facts: Facts) -> Iterator[Fault]:
    if field.get("2") != "doi" or not field.get("a").startswith("10.") or facts.all("024")[1:]:
        return
    own = [each.get("u") for each in facts.all("856") if each.indicators[1:] == "0"]
    linked = [unquote(each).lower() for each in own if "doi.org/10." in each]
    if linked and not any(field.get("a").lower().rstrip(". ") in each for each in linked):
        yield fault("doi-differs", code="a", value=quoted(field.get("a")))


@field_check("020", having="q")
def publisher_first(field: Field, facts: Facts) -> Iterator[Fault]:
    after_other = False
    for index, (code, value) in enumerate(field.subfields):
        name = value.strip("() ")
        if after_other and code == "q" and name in _publishers(facts):
            yield fault("isbn-qualifier-order", index)
            return
        after_other = code == "q" and (after_other or bool(_LATE_QUALIFIER.fullmatch(value)))


def _publishers(facts: Facts) -> list[str]:
    return [name.strip(" ,:;") for field in facts.all("260") for name in field.values("b")]


@field_check("024", having="a")
def barcode(field: Field, facts: Facts) -> Iterator[Fault]:
    lengths = _BARCODE_LENGTHS.get(field.indicators[0])
    for index, (code, value) in enumerate(field.subfields if lengths else ()):
        number = value.strip().removesuffix(".")
        sound = number.isdecimal() and len(number) in (lengths or ()) and is_ean(number.zfill(13))
        if code == "a" and number and not sound:
            yield fault("barcode-check-digit", index, value=quoted(value))


@field_check("044", having="c")
def iso_against_marc_country(field: Field, facts: Facts) -> Iterator[Fault]:
    countries = [iso_country(value).lower() for value in field.values("a")]
    if not countries or not all(countries) or field.get("a") != facts.fixed[15:18].strip():
        return
    for index, (code, value) in enumerate(field.subfields):
        if code == "c" and re.fullmatch("[a-z]{2}", value) and value not in countries:
            yield fault("iso-country-differs", index, value=value, right=countries[0])


@field_check("034", having="b")
def coded_scale(field: Field, facts: Facts) -> Iterator[Fault]:
    text = " ".join(value for each in facts.all("255") for value in each.values("a"))
    stated = {re.sub(r"\D", "", ratio) for ratio in _RATIO.findall(text)}
    for index, (code, value) in enumerate(field.subfields):
        if code == "b" and stated and value.isdigit() and value.lstrip("0") not in stated:
            yield fault("scale-differs", index, value=quoted(value), text=quoted(text))


@record_check(lambda kind: kind.type == "g")
def running_time(facts: Facts) -> Iterator[Located]:
    coded, extents = facts.fixed[18:21], facts.record.select("300$a")
    stated = _MINUTES.findall(extents[0]) if len(extents) == 1 else []
    if len(stated) == 1 and coded.isdigit() and coded != (right := stated[0].zfill(3)):
        found = fault("running-time-differs", position="18-20", value=coded, right=right)
        yield "008", facts.index("008"), found
