"""Reads the `relations` table, which docs/rules.md describes, and refuses a mistake in it."""

from string import Formatter
from typing import Any, NamedTuple

from profiles import tables
from profiles.codes import check_keys
from profiles.record import LEADER_TAG
from profiles.rules.catalogue import WORDING_KEYS, rules_by_id
from profiles.rules.conditions import (
    FORM,
    INDICATORS,
    Condition,
    Selector,
    read_conditions,
    read_selector,
    read_tags,
)
from profiles.rules.record_kinds import read_kinds
from profiles.tables import TableError
from profiles.text import Text, text_from

_DEMANDS = ("require", "require_any", "forbid")
_CLAUSES = ("when", "when_any", "unless", *_DEMANDS)
_KEYS = ("for", "except", "each", *_CLAUSES, "at", "set", "values", "gives_way_to")
_GIVEN_VALUES = {"tag", "where", "value"}

# A condition, and the verdict on it that speaks for a fault.
Sign = tuple[Condition, bool]


class Relation(NamedTuple):
    """There is a fault where each group of `signs` has one that is borne out.

    `demands` are the conditions that were required or forbidden; `gives_way_to` pairs a rule with
    the start of a selector.
    """

    rule: str
    kinds: tuple[frozenset[str], ...]
    excepted: tuple[frozenset[str], ...]
    each: tuple[str, ...]
    signs: tuple[tuple[Sign, ...], ...]
    demands: tuple[Sign, ...]
    at: Selector | None
    right: str
    values: dict[str, str | Text]
    gives_way_to: tuple[tuple[str, str], ...]

    def applies_to(self, words: frozenset[str]) -> bool:
        wanted = not self.kinds or any(kind <= words for kind in self.kinds)
        return wanted and not any(kind <= words for kind in self.excepted)

    def conditions(self) -> list[Condition]:
        return [condition for group in self.signs for condition, _ in group]


@tables.derived
def relations() -> tuple[Relation, ...]:
    """One for each variant of each entry, those switched off too."""
    rules_by_id()
    found = [
        relation
        for rule_id, entry in tables.table("relations").items()
        for relation in _read_entry(rule_id, entry)
    ]
    # A test compiles the shipped expressions, so only the library's own need it at the start.
    for relation in found:
        if relation.rule in tables.overlaid("relations"):
            for condition in relation.conditions():
                _ = condition.expression
    return tuple(found)


def _read_entry(rule_id: str, entry: dict[str, Any]) -> list[Relation]:
    where = f"relations: {rule_id}"
    check_keys(entry, (*WORDING_KEYS, *_KEYS, "variants"), where)
    if "variants" not in entry:
        return [_read(rule_id, entry, where)]
    if not isinstance(entry["variants"], list) or not entry["variants"]:
        raise TableError(f"{where}: variants: write a list, with a dash before each.")
    found = []
    for number, variant in enumerate(entry["variants"], 1):
        check_keys(variant, _KEYS, place := f"{where}: variant {number}")
        found.append(_read(rule_id, tables.merge(entry, variant), place))
    return found


def _read(rule_id: str, entry: dict[str, Any], where: str) -> Relation:
    each = read_tags(entry["each"], f"{where}: each") if "each" in entry else ()
    if LEADER_TAG in each:
        raise TableError(f"{where}: each: leave it out, and name positions like LDR/06.")
    when, when_any, unless, require, require_any, forbid = (
        read_conditions(entry[key], each, f"{where}: {key}") if key in entry else ()
        for key in _CLAUSES
    )
    if sum(map(bool, (require, require_any, forbid))) != 1:
        raise TableError(f"{where}: give exactly one of {', '.join(_DEMANDS)}.")
    demands = tuple((condition, bool(forbid)) for condition in require + require_any + forbid)
    signs = (
        *(((condition, True),) for condition in when),
        tuple((condition, True) for condition in when_any),
        *(((sign,) for sign in demands) if require_any else (demands,)),
        *(((condition, False),) for condition in unless),
    )
    at = read_selector(entry["at"], each, f"{where}: at") if "at" in entry else None
    return Relation(
        rule_id,
        read_kinds(entry.get("for", []), f"{where}: for"),
        read_kinds(entry.get("except", []), f"{where}: except"),
        each,
        tuple(filter(None, signs)),
        demands,
        at,
        _read_right(entry["set"], at, f"{where}: set") if "set" in entry else "",
        _read_values(rule_id, entry.get("values", {}), where),
        _read_others(entry.get("gives_way_to", []), f"{where}: gives_way_to"),
    )


def _read_right(code: Any, at: Selector | None, where: str) -> str:
    if at is None or not (at.where or at.part in (*INDICATORS, FORM)):
        raise TableError(f"{where}: name a position or an indicator in `at`.")
    width = at.where.stop - at.where.start if at.where else 1
    if not isinstance(code, str) or len(code) != width:
        raise TableError(f"{where}: the code must be {width} long. Write # for each blank.")
    return code.replace("#", " ")


def _read_values(rule_id: str, written: Any, where: str) -> dict[str, str | Text]:
    if not isinstance(written, dict):
        raise TableError(f"{where}: values: write `name: text` pairs.")
    known = _GIVEN_VALUES | written.keys()
    for message in rules_by_id()[rule_id].message:
        try:
            pieces = [each[1:] for each in Formatter().parse(message) if each[1] is not None]
        except ValueError as error:
            raise TableError(f"{where}: message: double a brace that is text ({error}).") from error
        if any(name not in known or spec or conversion for name, spec, conversion in pieces):
            names = ", ".join(f"{{{name}}}" for name in sorted(known))
            raise TableError(f"{where}: message: only {names} can stand in braces.")
    return {
        name: value if isinstance(value, str) else text_from(value, f"{where}: values: {name}")
        for name, value in written.items()
    }


def _read_others(written: Any, where: str) -> tuple[tuple[str, str], ...]:
    items = written if isinstance(written, list) else [written]
    others = tuple(str(item).partition(" at ")[::2] for item in items)
    for rule_id, _ in others:
        if rule_id not in rules_by_id():
            raise TableError(f"{where}: there is no rule `{rule_id}`. The reference lists the ids.")
    return others
