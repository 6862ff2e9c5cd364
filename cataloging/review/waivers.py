"""Errors that a supervisor accepts, each until its field changes."""

from collections.abc import Sequence
from typing import NamedTuple

from cataloging.accounts.models import Library, User
from cataloging.records import content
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
        judged = judge(row, record, rules.validate(record, Library.current().identity))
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


def withdraw(waiver: Waiver) -> None:
    with as_seen(waiver.record, None) as row:
        if row.state == State.APPROVED:
            raise refusal("waiver_in_force", title=str(row))
        waiver.withdrawn = True
        waiver.save(update_fields=["withdrawn"])


def _subject(record: marc.Record, place: Place) -> str:
    """The text whose change ends a waiver. For a missing field it is empty until one is added."""
    if place.tag == marc.LEADER_TAG:
        # Lengths and the record's status change without anyone editing the description.
        return record.leader[6:12] + record.leader[17:]
    fields = record.all(place.tag) if place.field is None else [record.fields[place.field]]
    return "\n".join(map(format_field, fields))
