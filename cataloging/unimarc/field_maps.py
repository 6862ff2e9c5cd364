"""Loads and checks the mappings of data fields. docs/unimarc.md explains their notation."""

import re
from collections.abc import Mapping
from typing import Any, NamedTuple

from cataloging.unimarc.values import MAPPING, READERS
from profiles.codes import check_keys, with_blanks
from profiles.fields import field_specs
from profiles.tables import TableError, derived, read_yaml

PREVIOUS = "previous"
NONFILING = "nonfiling"
PROCEDURES = (
    "",
    "contained piece",
    "copy",
    "link",
    "name and title",
    "part of another",
    "subject",
    "title",
)

_FIELD_KEYS = ("to", "ind1", "ind2", "subfields", "order", "procedure", "keep", "first only")
_RULE_KEYS = ("to", "onto", "mark", "opening", "after", "wrap", "bracket", "run", "once", "read")
_CONDITIONS = ("LDR/06", "LDR/07", "ind1", "ind2", "has", "lacks", "repeated")
_REFUSALS = {"no": "excluded", "local": "no_subfield"}
# The linking field that has every subfield of the others.
_ANY_LINK = "787"


class Rule(NamedTuple):
    """What becomes of one subfield. `refusal` is the reason why nothing does."""

    to: str = ""
    joins: bool = False
    mark: str = ""
    opening: str | None = None
    after: Mapping[str, str] = {}
    wrap: str = ""
    bracket: bool = False
    run: bool = False
    once: bool = False
    read: str = ""
    refusal: str = ""


class Indicator(NamedTuple):
    """A constant, `nonfiling`, or the `codes` for the values of UNIMARC's indicator `source`."""

    otherwise: str
    source: int = 0
    codes: Mapping[str, str] = {}


class FieldMap(NamedTuple):
    to: str
    indicators: tuple[Indicator, Indicator]
    rules: Mapping[str, Rule]
    order: str
    procedure: str
    keep: bool
    first_only: bool
    cases: tuple["Case", ...]


class Case(NamedTuple):
    conditions: Mapping[str, list[str]]
    then: FieldMap


@derived
def field_maps() -> Mapping[str, tuple[FieldMap, ...]]:
    """By UNIMARC tag. A field that the table excludes has no maps; one can have several."""
    found: dict[str, tuple[FieldMap, ...]] = {}
    for path in sorted(MAPPING.glob("?xx.yaml")):
        entries = read_yaml(path)
        for key, entry in entries.items():
            where = f"{path.name}: {key}"
            if not re.fullmatch(r"\d{3}( .+)?", key):
                raise TableError(f"{where}: begin the entry with a UNIMARC tag.")
            maps = () if entry == "no" else (read_map(_resolved(entries, key, where), where),)
            found[key[:3]] = found.get(key[:3], ()) + maps
    return found


@derived
def embedded_rules() -> Mapping[str, Mapping[str, Rule]]:
    """By embedded tag, in order of precedence."""
    entries = read_yaml(MAPPING / "embedded.yaml")
    found = {}
    for tag in entries:
        where = f"embedded.yaml: {tag}"
        entry = _resolved(entries, tag, where)
        check_keys(entry, ("subfields",), where)
        found[tag] = _rules(entry["subfields"], _ANY_LINK, where)
    return found


def read_map(entry: Mapping[str, Any], where: str) -> FieldMap:
    check_keys(entry, (*_FIELD_KEYS, "cases"), where)
    to, procedure = entry.get("to", ""), entry.get("procedure", "")
    keep = _flag(entry, "keep", where)
    if to not in field_specs() and (to or not keep):
        raise TableError(f"{where}: to: give the tag of a MARC 21 field.")
    if procedure not in PROCEDURES:
        raise TableError(f"{where}: procedure: use one of {', '.join(PROCEDURES[1:])}.")
    is_link = procedure in ("link", "contained piece")
    base = {key: value for key, value in entry.items() if key != "cases"}
    return FieldMap(
        to=to,
        indicators=(_indicator(entry, 1, where), _indicator(entry, 2, where)),
        rules=_rules(entry.get("subfields", {}), _ANY_LINK if is_link else to, where),
        order=entry.get("order", ""),
        procedure=procedure,
        keep=keep,
        first_only=_flag(entry, "first only", where),
        cases=tuple(_case(base, case, f"{where}: cases") for case in entry.get("cases", ())),
    )


def _resolved(entries: Mapping[str, Any], key: str, where: str, depth: int = 0) -> dict[str, Any]:
    """An entry with what it takes from the one it is `like`."""
    check_keys(entries[key], (*_FIELD_KEYS, "cases", "like"), where)
    entry = dict(entries[key])
    like = entry.pop("like", "")
    if not like:
        return entry
    if like not in entries or depth > len(entries):
        raise TableError(f"{where}: like: name another entry of this file, with no circle.")
    return _laid_over(_resolved(entries, like, where, depth + 1), entry)


def _laid_over(below: Mapping[str, Any], above: Mapping[str, Any]) -> dict[str, Any]:
    subfields = {**below.get("subfields", {}), **above.get("subfields", {})}
    return {**below, **above, "subfields": subfields}


def _case(base: Mapping[str, Any], case: Any, where: str) -> Case:
    check_keys(case, ("if", *_FIELD_KEYS), where)
    check_keys(case.get("if"), _CONDITIONS, f"{where}: if")
    conditions = {name: list(map(with_blanks, text.split())) for name, text in case["if"].items()}
    changes = {key: value for key, value in case.items() if key != "if"}
    return Case(conditions, read_map(_laid_over(base, changes), where))


def _indicator(entry: Mapping[str, Any], number: int, where: str) -> Indicator:
    given, where = entry.get(f"ind{number}", "^"), f"{where}: ind{number}"
    if isinstance(given, str):
        indicator = Indicator(with_blanks(given))
    elif given.get("from") in ("1", "2"):
        codes = {key: value for key, value in given.items() if len(key) == 1}
        check_keys(given, ("from", "same", "else", *codes), where)
        codes = read_pairs({"same": given.get("same", ""), "codes": codes})
        otherwise = with_blanks(given.get("else", next(iter(codes.values()), "^")))
        indicator = Indicator(otherwise, int(given["from"]), codes)
    else:
        raise TableError(f"{where}: say `from: 1` or `from: 2`, the UNIMARC indicator to read.")
    spec = field_specs().get(entry.get("to", ""))
    by_thesaurus = number == 2 and entry.get("to", "")[:2] in ("60", "61", "63", "65")
    if spec and not spec.local and not by_thesaurus:
        for value in (indicator.otherwise, *indicator.codes.values()):
            code = spec.indicators[number - 1].codes.get("9" if value == NONFILING else value)
            if code is None or code.obsolete:
                raise TableError(f"{where}: `{value}` is not valid in MARC 21 {spec.tag}.")
    return indicator


def read_pairs(entry: Mapping[str, Any]) -> dict[str, str]:
    """The codes that stay the `same`, and the `codes` that change."""
    pairs = {code: code for code in entry.get("same", "").split()} | entry.get("codes", {})
    return {with_blanks(old): with_blanks(new) for old, new in pairs.items()}


def _rules(entries: Mapping[str, Any], tag: str, where: str) -> dict[str, Rule]:
    return {code: _rule(entry, tag, f"{where}: ${code}") for code, entry in entries.items()}


def _rule(entry: Any, tag: str, where: str) -> Rule:
    if isinstance(entry, str):
        if entry in _REFUSALS:
            return Rule(refusal=_REFUSALS[entry])
        entry = {"to": entry}
    check_keys(entry, _RULE_KEYS, where)
    rule = Rule(
        to=entry.get("to") or entry.get("onto", ""),
        joins="onto" in entry,
        mark=entry.get("mark", ""),
        opening=entry.get("opening"),
        after=entry.get("after", {}),
        wrap=entry.get("wrap", ""),
        bracket=_flag(entry, "bracket", where),
        run=_flag(entry, "run", where),
        once=_flag(entry, "once", where),
        read=entry.get("read", ""),
    )
    subfield = field_specs()[tag].subfields.get(rule.to)
    if rule.to != PREVIOUS and (subfield is None or subfield.obsolete):
        raise TableError(f"{where}: give `to` or `onto` a subfield that MARC 21 {tag} has.")
    if rule.read not in READERS:
        raise TableError(f"{where}: read: use one of {', '.join(filter(None, READERS))}.")
    if len(rule.wrap) not in (0, 2):
        raise TableError(f"{where}: wrap: give an opening and a closing bracket.")
    return rule


def _flag(entry: Mapping[str, Any], name: str, where: str) -> bool:
    if entry.get(name, "no") not in ("yes", "no"):
        raise TableError(f"{where}: {name}: write yes or no.")
    return entry.get(name) == "yes"
