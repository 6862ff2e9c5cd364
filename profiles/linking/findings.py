"""The faults of a record's links as findings, like those of any other rule."""

from collections.abc import Callable, Sequence
from functools import partial

from profiles.findings import Finding, Place, Severity
from profiles.linking import changes, faults
from profiles.linking.faults import Fault
from profiles.linking.shelf import Shelf
from profiles.linking.titles import is_statement_of
from profiles.record import Field, Record
from profiles.rules.catalogue import rules_by_id

_UNRESOLVABLE = ("link-target-deleted", "link-target-missing", "link-target-kind", "link-to-itself")
# The check of one record pairs fields and LKRs by count, and may point to another of the same tag.
_PAIRING = ("lkr-required", "lkr-without-link")
# The rules whose fix, if there is one, comes from the other record.
WITH_OTHER_RECORD = faults.NEED_THE_CATALOGUE.union(_PAIRING)
# These follow from a number that the record's own findings already call malformed.
_BY_NUMBER = ("link-numbers-differ", "link-target-missing", "link-target-elsewhere")
_MALFORMED = ("link-number-form", "lkr-number")
# These say less about a field than a fault found against the other record does.
_GUESSES = {"lkr-surplus": "lkr-without-link", "link-own-number": "link-issn-stale"}


def faults_of(shelf: Shelf, key: str) -> list[Fault]:
    """All that the catalogue shows of one record, cycles included."""
    found = faults.between_records(shelf, key)
    if rules_by_id()[faults.CYCLE].enabled:
        for tie in shelf.ties(key):
            above = tie.other if tie.is_upward else None
            if above and above.key != key and changes.leads_up_to(shelf, above.key, key):
                found.append(faults.fault(faults.CYCLE, tie.first))
    return found


def is_unresolvable(fault: Fault) -> bool:
    """Whether Aleph could never follow the link to a record that fits it."""
    is_error = fault.severity is Severity.ERROR
    return is_error and fault.rule in _UNRESOLVABLE and not fault.partial_view


def as_finding(fault: Fault, fix: Callable[[Record], Record] | None = None) -> Finding:
    """What a partial catalogue cannot be sure of is only a warning, so it stops nobody's work."""
    severity = Severity.WARNING if fault.partial_view else fault.severity
    source = rules_by_id()[fault.rule].source
    return Finding(fault.rule, severity, _place(fault), fault.message, source, fix)


def _place(fault: Fault) -> Place:
    """As the check of one record gives it, so that one waiver covers both."""
    return Place(fault.tag, fault.position, code="r" if fault.rule == "lkr-without-link" else "")


def joined(own: Sequence[Finding], shelf: Shelf, key: str, found: Sequence[Fault]) -> list[Finding]:
    """The record's own findings and those between records, with no fault told twice."""
    findings = [each for each in own if not _is_variant_title(each, shelf, key)]
    is_malformed = any(each.rule in _MALFORMED for each in own)
    for fault in found:
        if is_malformed and fault.rule in _BY_NUMBER and not is_unresolvable(fault):
            continue
        fix = _fix(shelf, key, fault)
        twin = next((each for each in own if _is_same(each, fault)), None)
        if twin is None:
            findings = [each for each in findings if not _is_guess_at(each, fault)]
            findings.append(as_finding(fault, fix))
        elif fix and twin.place.field == fault.position:
            findings = [each._replace(fix=fix) if each is twin else each for each in findings]
    return findings


def _is_variant_title(finding: Finding, shelf: Shelf, key: str) -> bool:
    """Only the series' own record shows that a 490 gives another of its titles."""
    if finding.rule != "series-title-differs":
        return False
    series = [tie.other for tie in shelf.ties(key) if tie.first.at == finding.place.field]
    statements = shelf[key].record.all("490")
    return any(is_statement_of(each, end.record) for end in series if end for each in statements)


def _is_same(finding: Finding, fault: Fault) -> bool:
    place = finding.place
    is_there = place.tag == fault.tag if fault.rule in _PAIRING else place.field == fault.position
    return finding.rule == fault.rule and is_there


def _is_guess_at(finding: Finding, fault: Fault) -> bool:
    return _GUESSES.get(finding.rule) == fault.rule and finding.place.field == fault.position


def _fix(shelf: Shelf, key: str, fault: Fault) -> Callable[[Record], Record] | None:
    """As much of the repair as lies in this record."""
    before = shelf[key].record
    after = shelf.tried(fault.repair, key) if fault.repair else before
    removed = [field for field in before.fields if field not in after.fields]
    added = [field for field in after.fields if field not in before.fields]
    return partial(_exchanged, removed, added) if removed or added else None


def _exchanged(removed: Sequence[Field], added: Sequence[Field], record: Record) -> Record:
    """Goes by the fields' text, so that it still holds after a fix elsewhere in the record."""
    if any(field not in record.fields for field in removed):
        return record
    left = [field for field in added if field not in record.fields]
    for old in removed:
        new = [field for field in left if field.tag == old.tag][:1]
        left = [field for field in left if field not in new]
        record = record.replace(record.fields.index(old), *new)
    return record.add(*left)
