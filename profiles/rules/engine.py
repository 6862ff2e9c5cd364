"""Runs the checks over a record in one pass, and applies their fixes."""

from collections.abc import Callable, Collection, Iterable
from functools import lru_cache, partial
from typing import NamedTuple

from profiles import tables
from profiles.findings import Finding, Place
from profiles.identity import Library
from profiles.record import LEADER_TAG, Record, control_field
from profiles.rules import checks
from profiles.rules.catalogue import Rule, rules_by_id
from profiles.rules.checks import Fault, FieldCheck, RecordCheck, Repair, Shape
from profiles.rules.facts import Facts, Kind
from profiles.text import Message

# The caches are bounded so that memory stays flat however long the file is.
_KINDS_KEPT = 24
_SHAPES_KEPT = 2000


class _Plan(NamedTuple):
    """What is known of every field of one shape, and the checks that need its values."""

    faults: tuple[Fault, ...]
    checks: tuple[FieldCheck, ...]


class _Validator:
    """Validates the records of one kind."""

    def __init__(self, kind: Kind) -> None:
        self.kind = kind
        self.rules = {key: rule for key, rule in rules_by_id().items() if rule.enabled}
        self.record_checks: list[RecordCheck] = [
            check for when, check in checks.RECORD_CHECKS if when is None or when(kind)
        ]
        self.plan = lru_cache(_SHAPES_KEPT)(self._plan)

    def _plan(self, tag: str, indicators: str, codes: tuple[str, ...]) -> _Plan:
        shape = Shape(tag, indicators, codes, self.kind)
        faults = (
            found
            for tags, check in checks.SHAPE_CHECKS
            if not tags or tag in tags
            for found in check(shape)
        )
        planned = (plan(shape) for tags, plan in checks.PLANNERS if not tags or tag in tags)
        return _Plan(tuple(faults), tuple(filter(None, planned)))

    def run(self, facts: Facts) -> list[Finding]:
        located = [found for check in self.record_checks for found in check(facts)]
        for index, field in enumerate(facts.record.fields):
            tag, indicators, subfields, _ = field
            if indicators:
                faults, field_checks = self.plan(tag, indicators, tuple([s[0] for s in subfields]))
                for found in faults:
                    located.append((tag, index, found))
                for check in field_checks:
                    for found in check(field, facts):
                        located.append((tag, index, found))
        located.sort(key=_reading_order)
        return [
            _finding(self.rules[found.rule], facts.record, tag, index, found)
            for tag, index, found in located
            if found.rule in self.rules
        ]


def _reading_order(located: checks.Located) -> str:
    return "" if located[0] == LEADER_TAG else located[0]


def _finding(rule: Rule, record: Record, tag: str, index: int | None, found: Fault) -> Finding:
    _, values, subfield, code, position, repair, fix = found
    if subfield is not None and index is not None:
        code = record.fields[index].subfields[subfield].code
    if repair:
        fix = partial(_repaired, index, repair)
    message = Message(rule.message, {"tag": tag, "code": code, "position": position, **values})
    place = Place(tag, index, subfield, code, position)
    return Finding(rule.id, rule.severity, place, message, rule.source, fix)


def _repaired(index: int | None, repair: Repair, record: Record) -> Record:
    if index is None:
        leader = repair(control_field(LEADER_TAG, record.leader))
        return record._replace(leader=leader.data) if leader else record
    field = repair(record.fields[index])
    return record.replace(index, field) if field else record.replace(index)


@tables.derived
def _validators() -> Callable[[Kind], _Validator]:
    return lru_cache(_KINDS_KEPT)(_Validator)


def validate(record: Record, library: Library | None = None) -> list[Finding]:
    """Every finding, in the order of the tags. Without a library, the record's 003 names it."""
    facts = Facts(record, library)
    return _validators()(facts.kind).run(facts)


def fix_all(
    record: Record, library: Library | None = None, only: Collection[str] | None = None
) -> Record:
    """Applies every fix, or those of the rules in `only`, until none is left."""
    seen = set()
    while record not in seen:
        seen.add(record)
        findings = validate(record, library)
        record = _fix_each_field_once(
            record, (each for each in findings if only is None or each.rule in only)
        )
    return record


def _fix_each_field_once(record: Record, findings: Iterable[Finding]) -> Record:
    """A second fix of a field would be stale, and removing a field renumbers those after it."""
    fixes: dict[int, Callable[[Record], Record]] = {}
    for finding in findings:
        if finding.fix:
            index = finding.place.field
            fixes.setdefault(-1 if index is None else index, finding.fix)
    for index in sorted(fixes, reverse=True):
        record = fixes[index](record)
    return record
