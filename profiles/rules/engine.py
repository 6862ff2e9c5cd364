"""Runs the checks over a record in one pass, and applies their fixes."""

from collections.abc import Callable, Collection, Iterable
from functools import lru_cache, partial
from operator import itemgetter
from typing import NamedTuple

from profiles import tables
from profiles.findings import Finding, Place
from profiles.identity import Library
from profiles.record import LEADER_TAG, Field, Record, control_field
from profiles.rules import checks
from profiles.rules.advice import place_name
from profiles.rules.catalogue import rules_by_id
from profiles.rules.checks import Fault, FieldCheck, Located, RecordCheck, Repair, Shape
from profiles.rules.facts import Facts, Kind
from profiles.rules.overlaps import not_giving_way, without_overlaps
from profiles.rules.wrong_code import traced_to_one_code
from profiles.text import Message

# The caches are bounded so that memory stays flat however long the file is.
_KINDS_KEPT = 24
_SHAPES_KEPT = 2000
_CODE = itemgetter(0)


class _Plan(NamedTuple):
    """What is known of every field of one shape, and the checks that need its values.

    `findings` keeps the faults as findings, by the field's index.
    """

    faults: tuple[Fault, ...]
    checks: tuple[FieldCheck, ...]
    findings: dict[int, list[Finding]]


class _Validator:
    """Validates the records of one kind."""

    def __init__(self, kind: Kind) -> None:
        self.kind = kind
        self.rules = rules_by_id()
        self.record_checks: list[RecordCheck] = [
            check for when, check in checks.RECORD_CHECKS if when is None or when(kind)
        ]
        self.plan = lru_cache(_SHAPES_KEPT)(self._plan)

    def _plan(self, tag: str, indicators: str, *codes: str) -> _Plan:
        shape = Shape(tag, indicators, codes, self.kind)
        # Checks of particular tags can rely on two indicators.
        is_data = len(indicators) == 2
        faults = (
            found
            for tags, check in checks.SHAPE_CHECKS
            if not tags or (is_data and tag in tags)
            for found in check(shape)
        )
        planned = (
            plan(shape) for tags, plan in checks.PLANNERS if is_data and (not tags or tag in tags)
        )
        return _Plan(tuple(faults), tuple(filter(None, planned)), {})

    def run(self, facts: Facts) -> list[Finding]:
        fields, plan = facts.record.fields, self.plan
        located = [found for check in self.record_checks for found in check(facts)]
        findings: list[Finding] = []
        for index, field in enumerate(fields):
            tag, indicators, subfields, _ = field
            faults, field_checks, known = plan(tag, indicators, *map(_CODE, subfields))
            if faults:
                if index not in known:
                    known[index] = self._findings(fields, [(tag, index, each) for each in faults])
                findings += known[index]
            for check in field_checks:
                for found in check(field, facts):
                    located.append((tag, index, found))
        plain = [each for each in located if not each[2].relation]
        findings = self._findings(fields, plain) + findings
        if len(plain) < len(located):
            related = [
                (relation, finding)
                for each in located
                if (relation := each[2].relation)
                for finding in self._findings(fields, [each])
            ]
            findings += not_giving_way(related, findings)
        return sorted(without_overlaps(findings), key=_reading_order)

    def _findings(self, fields: tuple[Field, ...], located: list[Located]) -> list[Finding]:
        findings = []
        for tag, index, (rule_id, values, subfield, code, position, repair, fix, _) in located:
            rule = self.rules[rule_id]
            if not rule.enabled:
                continue
            if subfield is not None and index is not None:
                code = fields[index].subfields[subfield].code
            if repair:
                fix = partial(_repaired, index, repair)
            place = Place(tag, index, subfield, code, position)
            where = place_name(place)
            message = Message(rule.message, {"tag": tag, "where": where, **values})
            findings.append(Finding(rule_id, rule.severity, place, message, rule.source, fix))
        return findings


def _reading_order(finding: Finding) -> str:
    tag = finding.place.tag
    return "" if tag == LEADER_TAG else tag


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
    findings = _findings_on(facts)
    traced = traced_to_one_code(facts, findings, _findings_on)
    return sorted(traced, key=_reading_order) if traced else findings


def _findings_on(facts: Facts) -> list[Finding]:
    return _validators()(facts.kind).run(facts)


def fix_all(
    record: Record,
    library: Library | None = None,
    only: Collection[str] | None = None,
    keep: Collection[Field] = (),
) -> Record:
    """Applies every fix, or those of the rules in `only`, until none is left.

    The fields in `keep` stay as they are. The leader is given as a control field.
    """
    seen = set()
    while record not in seen:
        seen.add(record)
        findings = [each for each in validate(record, library) if only is None or each.rule in only]
        if keep:
            findings = [each for each in findings if each.fix and keeps(each.fix(record), keep)]
        record = _fix_one_rule_a_field(record, findings)
    return record


def keeps(record: Record, fields: Collection[Field]) -> bool:
    """Whether the record still has each of the fields, or the leader, unchanged."""
    return {control_field(LEADER_TAG, record.leader), *record.fields}.issuperset(fields)


def _fix_one_rule_a_field(record: Record, findings: Iterable[Finding]) -> Record:
    """A second rule's fix would be stale. Going backwards keeps the indexes of the rest valid."""
    chosen: dict[int | None, str] = {}
    fixes: dict[tuple[int, int], Callable[[Record], Record]] = {}
    for rule, _, (_, index, subfield, _, _), _, _, fix in findings:
        if fix and chosen.setdefault(index, rule) == rule:
            fixes.setdefault((-1 if index is None else index, subfield or 0), fix)
    for place in sorted(fixes, reverse=True):
        record = fixes[place](record)
    return record
