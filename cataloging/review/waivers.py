"""Errors that a supervisor accepts, each until its field changes."""

from collections.abc import Collection, Sequence
from typing import Any, NamedTuple

from cataloging.accounts.models import Library, User
from cataloging.records import content, store
from cataloging.records.findings import findings_in_place
from cataloging.records.models import Record, State
from cataloging.review.locking import as_seen, refusal, require_supervisor
from cataloging.review.models import Waiver
from profiles import record as marc
from profiles import rules
from profiles.findings import Finding, Place, Severity
from profiles.notation import format_field


class Judged(NamedTuple):
    finding: Finding
    waiver: Waiver | None

    @property
    def blocks(self) -> bool:
        return self.finding.severity is Severity.ERROR and not self.waiver

    @property
    def name(self) -> str:
        """Tells the finding from the others of the same version."""
        return ":".join(map(str, (self.finding.rule, *self.finding.place)))


def judge(row: Record, record: marc.Record, findings: Sequence[Finding]) -> list[Judged]:
    """Each finding with the waiver that covers it, if one does."""
    standing = {
        (waiver.rule, waiver.selector, waiver.subject): waiver
        for waiver in row.waivers.filter(withdrawn=False).select_related("author")
    }
    return [
        Judged(each, standing.get((each.rule, each.place.selector, _subject(record, each.place))))
        for each in findings
    ]


def waive(row: Record, user: User, name: str, reason: str, version: int | None = None) -> None:
    """Waives the error whose `Judged.name` is given."""
    require_supervisor(user)
    if not reason.strip():
        raise refusal("say_why_waived")
    with as_seen(row, version) as row:
        record = content.load(row)
        judged = judge(row, record, findings_in_place(store.Change(record, row)))
        chosen = next((each for each in judged if each.name == name), None)
        if not chosen or chosen.finding.severity is not Severity.ERROR:
            raise refusal("no_such_error")
        if not chosen.waiver:
            row.waivers.create(
                version=row.version,
                author=user,
                rule=chosen.finding.rule,
                selector=chosen.finding.place.selector,
                subject=_subject(record, chosen.finding.place),
                reason=reason.strip(),
            )
            _recount(row, record)


def withdraw(waiver: Waiver) -> None:
    with as_seen(waiver.record, None) as row:
        if row.state == State.APPROVED:
            raise refusal("waiver_in_force", title=str(row))
        waiver.withdrawn = True
        waiver.save(update_fields=["withdrawn"])
        _recount(row, content.load(row))


def with_waivers(rows: Collection[Record]) -> set[int]:
    """The ids of the records that have a waiver, which may have lapsed."""
    standing = Waiver.objects.filter(record__in=[row.pk for row in rows], withdrawn=False)
    return set(standing.values_list("record", flat=True))


def waived_fields(record: marc.Record, judged: Sequence[Judged]) -> list[marc.Field]:
    """What no fix may touch, since any change to a field ends its waiver."""
    return [
        field for each in judged if each.waiver for field in _fields(record, each.finding.place)
    ]


def recount_saved(saved: Sequence[store.Saved], **_: Any) -> None:
    """The store counts every error, as it knows nothing of waivers."""
    faulty = [each for each in saved if each.row.errors and not each.created]
    waived = with_waivers([each.row for each in faulty])
    for each in faulty:
        if each.row.pk in waived:
            _recount(each.row, each.marc)


def _recount(row: Record, record: marc.Record) -> None:
    """Lists show the errors that the record's page does: those that block approval."""
    judged = judge(row, record, rules.validate(record, Library.current().identity))
    row.errors = sum(each.blocks for each in judged)
    Record.objects.filter(pk=row.pk).update(errors=row.errors)


def _fields(record: marc.Record, place: Place) -> list[marc.Field]:
    if place.tag == marc.LEADER_TAG:
        return [marc.control_field(marc.LEADER_TAG, record.leader)]
    return record.all(place.tag) if place.field is None else [record.fields[place.field]]


def _subject(record: marc.Record, place: Place) -> str:
    """The text whose change ends a waiver. For a missing field it is empty until one is added."""
    if place.tag == marc.LEADER_TAG:
        # Lengths and the record's status change without anyone editing the description.
        return record.leader[6:12] + record.leader[17:]
    return "\n".join(map(format_field, _fields(record, place)))
