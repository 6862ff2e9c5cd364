"""A record's links, checked against the catalogue as it stands."""

from collections.abc import Sequence

from cataloging.records import store
from cataloging.records.links import audit
from cataloging.records.links.desk import Desk
from cataloging.records.models import Record
from profiles import record as marc
from profiles.findings import Finding
from profiles.identity import Library
from profiles.linking import faults, findings
from profiles.linking.ends import is_link, is_lkr


def with_link_findings(found: list[Finding], own: store.Change, library: Library) -> list[Finding]:
    """The number of queries depends on the levels above the record, not on its links."""
    if not _has_links(own.marc):
        return found
    desk = Desk(library)
    key = desk.take(own)
    if desk.shelf[key].deleted:
        return found
    desk.shelf.narrow_to(key)
    faulty = findings.faults_of(desk.shelf, key)
    confirmed = audit.confirmed_among({each.unheld for each in faulty if each.unheld})
    standing = [each for each in faulty if each.unheld not in confirmed]
    return findings.joined(found, desk.shelf, key, standing)


def unresolvable(
    records: Sequence[tuple[Record, marc.Record]], library: Library
) -> dict[int, list[Finding]]:
    """The links that could never resolve, by the id of each record that has one."""
    desk = Desk(library)
    rows = []
    for row, record in records:
        if not row.deleted and _has_links(record):
            desk.take(store.Change(record, row))
            rows.append(row)
    audit.shelve(desk, rows)
    found: dict[int, list[Finding]] = {}
    for row in rows:
        for fault in filter(findings.is_unresolvable, faults.between_records(desk.shelf, row.key)):
            found.setdefault(row.pk, []).append(findings.as_finding(fault))
    return found


def _has_links(record: marc.Record) -> bool:
    return any(is_link(field) or is_lkr(field) for field in record.fields)
