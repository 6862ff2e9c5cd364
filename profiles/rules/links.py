"""Linking fields and Aleph's LKR, as far as one record can show their faults."""

import re
from collections.abc import Iterator

from profiles import links
from profiles.linking.titles import is_named_in
from profiles.links import LINK_TAGS, NUMBER_LENGTH, Relation, Target
from profiles.material import is_lower_level
from profiles.record import Field
from profiles.rules.advice import TEXTS, change_to, quoted, shown
from profiles.rules.checks import (
    Fault,
    Located,
    Shape,
    fault,
    field_check,
    record_check,
    shape_check,
)
from profiles.rules.facts import Facts
from profiles.rules.repairs import set_indicators, set_subfield, set_value

# Aleph also uses LKR to tie a record to items and holdings.
_NOT_BIBLIOGRAPHIC = ("ITM", "ADM", "HOL")

# A Croatian library's code and a number, whatever became of the round brackets.
_LOOSE_W = re.compile(r"\W*((?i:HR)-[A-Za-z]+)\W*([0-9]+)\W*")


@shape_check(*LINK_TAGS)
def title(shape: Shape) -> Iterator[Fault]:
    if "t" not in shape.codes:
        yield fault("link-title-required", code="t")


@field_check(*LINK_TAGS)
def indicators(field: Field, facts: Facts) -> Iterator[Fault]:
    relation = links.relation_of(field)
    if relation and field.indicators != relation.indicators:
        one_record_set = field.tag == "774" and not is_lower_level(facts.record)
        # The serials manual hides a link whose relation a 580 puts into words.
        is_hidden = field.tag in ("780", "785") and field.indicators[0] == "1"
        if is_hidden and is_named_in(field, facts.all("580")):
            return
        if not (one_record_set and field.indicators == "1 "):
            right = relation.indicators
            position = "ind1" if field.indicators[0] != right[0] else "ind2"
            # The indicators given may be what shows the cataloguer's own $i or 580.
            has_note = field.indicators[0] == "1" != right[0] and facts.has("580")
            repair = None if has_note or field.has("i") else set_indicators(right)
            yield fault("link-indicators", position=position, repair=repair, right=shown(right))


@field_check(*LINK_TAGS)
def control_number(field: Field, facts: Facts) -> Iterator[Fault]:
    if not field.has("w") and not _may_lack_a_record(field, facts):
        yield fault("link-number-required", code="w")
    for index, (code, value) in enumerate(field.subfields):
        if code == "w" and value.strip():
            right = _right_w(value, facts)
            if right != value:
                repair = set_value(index, right) if right else None
                advice = change_to(right) if right else TEXTS["look_up_number"]
                yield fault(
                    "link-number-form", index, repair=repair, value=quoted(value), advice=advice
                )


def _may_lack_a_record(field: Field, facts: Facts) -> bool:
    if field.tag not in ("770", "774") or (field.tag == "774" and is_lower_level(facts.record)):
        return False
    numbered = sum(each.has("w") for each in facts.all(field.tag))
    return sum(lkr.get("r")[:3] == field.tag for lkr in facts.all("LKR")) <= numbered


def _own_code(facts: Facts) -> str:
    return facts.first("003").data.strip() or (facts.library.code if facts.library else "")


def _aleph_code(code: str, facts: Facts) -> str:
    """The code as it is spelled, if it is that of a library whose numbers have nine digits."""
    known = (*links.bases(), facts.library.code if facts.library else "")
    spelled = next((each for each in known if each.lower() == code.lower()), "")
    return spelled or (code if code.startswith("HR-") and code == _own_code(facts) else "")


def _is_aleph_number(number: str) -> bool:
    return number.isascii() and number.isdigit() and len(number) <= NUMBER_LENGTH


def _is_numbered_here(facts: Facts) -> bool:
    """In a copy with no 003, a bare number may be that of the catalogue it came from."""
    return facts.has("003") or facts.first("040").get("a") == _own_code(facts)


def _right_w(value: str, facts: Facts) -> str:
    """The $w as it should be, or an empty string if only a person can tell."""
    loose = _LOOSE_W.fullmatch(value)
    target = Target(loose[1], loose[2]) if loose else links.parse_w(value)
    if target is None:
        return ""
    if target.is_waiting:
        return links.format_w(*target)
    if not target.code and not _is_numbered_here(facts):
        return ""
    code = _aleph_code(target.code or _own_code(facts), facts)
    if not code:
        # The number of a record in a foreign catalogue has that catalogue's form.
        return value if target.code else ""
    return links.format_w(code, target.number) if _is_aleph_number(target.number) else ""


def _aleph_target(field: Field, facts: Facts) -> Target | None:
    for target in filter(None, map(links.parse_w, field.values("w"))):
        if not target.is_waiting and _aleph_code(target.code or _own_code(facts), facts):
            return target
    return None


def _linking_fields(facts: Facts) -> list[tuple[int, Field, Relation]]:
    return sorted(
        (index, field, relation)
        for tag in LINK_TAGS.intersection(facts.indexes)
        for index, field in facts.numbered(tag)
        if (relation := links.relation_of(field))
    )


def _relation_meant(lkr: Field, facts: Facts) -> Relation | None:
    """The relation of the linking field that an LKR belongs to, even if its $r is miswritten."""
    stated, key = links.relation_of_lkr(lkr), lkr.get("r").strip()
    if stated and stated in map(links.relation_of, facts.all(stated.tag)):
        return stated
    linking = _linking_fields(facts)
    candidates = [each for each in linking if key[:3] not in LINK_TAGS or each[1].tag == key[:3]]
    titled = [each for each in candidates if each[1].get("t") == lkr.get("n")]
    if not candidates:
        # The key of another relation, in the only LKR, with the number that a field has too.
        number = links.padded(lkr.get("b")) if len(facts.all("LKR")) == 1 else ""
        titled = [each for each in linking if number and each[1].get("w").endswith(f"){number}")]
    meant = {relation for _, _, relation in titled or candidates}
    return meant.pop() if len(meant) == 1 else None


@field_check("LKR")
def lkr(field: Field, facts: Facts) -> Iterator[Fault]:
    if field.get("a") in _NOT_BIBLIOGRAPHIC:
        return
    number = field.get("b").strip(" .")
    if not _is_aleph_number(number):
        yield _wrong("lkr-number", field, "b", "")
    elif field.get("b") != links.padded(number):
        yield _wrong("lkr-number", field, "b", links.padded(number))
    base = _base(facts)
    if base and field.get("l") != base:
        yield _wrong("lkr-base", field, "l", base)
    relation = _relation_meant(field, facts)
    if relation is None:
        yield fault("lkr-without-link", code="r", value=quoted(field.get("r")))
        return
    if field.get("r") != relation.lkr_key:
        yield _wrong("lkr-key", field, "r", relation.lkr_key)
    if field.get("a") != relation.lkr:
        wrong = _wrong("lkr-kind", field, "a", relation.lkr)
        # DN points from the whole to its part, so UP in its place would turn the link round.
        yield wrong._replace(repair=None) if field.get("a") == "DN" else wrong


def _base(facts: Facts) -> str:
    code, library = _own_code(facts), facts.library
    if library and code == library.code:
        return library.base
    return links.base_of(code) or ""


def _wrong(rule: str, lkr: Field, code: str, right: str) -> Fault:
    codes = [each.code for each in lkr.subfields]
    return fault(
        rule,
        codes.index(code) if code in codes else None,
        code=code,
        repair=set_subfield(code, right) if right else None,
        value=quoted(lkr.get(code)),
        advice=change_to(right) if right else TEXTS["look_up_number"],
    )


@record_check()
def companions_of_links(facts: Facts) -> Iterator[Located]:
    if LINK_TAGS.isdisjoint(facts.indexes):
        return
    linking = _linking_fields(facts)
    complex_tags = [field.tag for _, field, relation in linking if relation.complex]
    if complex_tags and not facts.has("580"):
        yield "580", None, fault("complex-link-note-required", link=complex_tags[0])
    # A PAR link has its LKR in either record, so only the whole catalogue shows it missing.
    for relation in dict.fromkeys(each for _, _, each in linking if each.lkr != "PAR"):
        numbers = [
            links.padded(field.get("b"))
            for field in facts.all("LKR")
            if _relation_meant(field, facts) == relation
        ]
        needing = [
            (links.padded(target.number) in numbers, index)
            for index, field, stated in linking
            if stated == relation and (target := _aleph_target(field, facts))
        ]
        for _, index in sorted(needing)[: max(0, len(needing) - len(numbers))]:
            yield (
                relation.tag,
                index,
                fault("lkr-required", kind=relation.lkr, key=relation.lkr_key),
            )
