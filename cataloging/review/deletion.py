"""Deleting marks a record and sends it to review, so it reaches Aleph and can be taken back."""

from cataloging.accounts.models import Library, User
from cataloging.formats import is_deleted
from cataloging.records import content, store
from cataloging.records.models import Reason, Record, State
from profiles import record as marc

_STATUS = "LDR/05"


def delete(row: Record, user: User, version: int) -> Record:
    if row.deleted:
        return row
    marked = content.load(row).with_position(_STATUS, "d")
    change = store.Change(marked, row, version, state=State.SUBMITTED)
    return store.save(change, user, Reason.DELETE)


def undelete(row: Record, user: User, version: int) -> Record:
    """Takes the marks of deletion off, and keeps any edit made since."""
    if not row.deleted:
        return row
    record = content.load(row).without(_marks_deletion)
    if record.value(_STATUS) == "d":
        record = record.with_position(_STATUS, _earlier_status(row))
    is_known = row.approved_version or row.is_in_aleph(Library.current().identity)
    change = store.Change(record, row, version, state=State.SUBMITTED if is_known else State.DRAFT)
    return store.save(change, user, Reason.RESTORE)


def _marks_deletion(field: marc.Field) -> bool:
    return is_deleted(marc.Record("", (field,)))


def _earlier_status(row: Record) -> str:
    """The last status before `d`, or "corrected" for a record that arrived deleted."""
    statuses = (each.marc.value(_STATUS) for each in row.revisions.order_by("-version").iterator())
    return next((status for status in statuses if status != "d"), "c")
