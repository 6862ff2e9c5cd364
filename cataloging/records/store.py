"""The one way to write a record.

In one transaction a save checks the version, validates, rewrites the rows, appends a revision
and sends `records_saved`, on which the link and search indexes update themselves.
"""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import cache
from operator import attrgetter
from typing import Any, NamedTuple

from django.db import IntegrityError, connection, transaction
from django.dispatch import Signal
from django.utils import timezone

from cataloging.accounts.models import Library, User
from cataloging.records import content, stamps
from cataloging.records.bulk import insert_rows
from cataloging.records.models import BrokenRule, Reason, Record, Revision, State, freeze, new_key
from cataloging.records.summary import summarise
from profiles import identity, rules
from profiles import record as marc
from profiles.findings import Severity
from profiles.notation import format_field
from profiles.text import UserError, texts

# Sent with `saved`, a list of Saved, for the records that changed.
records_saved = Signal()
# Sent with `ids` just before `erase` removes those records.
records_erased = Signal()
# What an index works out from content alone, by the index's name. It is done with the validation,
# so an import does it in its workers, and comes back to the index in `Saved.digests`.
DIGESTS: dict[str, Callable[[marc.Record], object]] = {}

# Content that comes from elsewhere is stored exactly as it came.
_UNSTAMPED = (Reason.IMPORT, Reason.ALEPH)
# PostgreSQL cannot hold NUL, and no database half of a surrogate pair.
UNSTORABLE = re.compile("[\x00\ud800-\udfff]")


class Checked(NamedTuple):
    """A record's stored form, the rule and severity of each of its findings, and its digests."""

    frozen: str
    findings: tuple[tuple[str, str], ...]
    digests: Mapping[str, Any]

    @property
    def errors(self) -> int:
        return sum(severity == Severity.ERROR for _, severity in self.findings)


@dataclass(frozen=True)
class Change:
    """New content for `row`, made on `version` (by default the row's), or a new record.

    A new record's `key` makes the save safe to repeat. Without `state`, a new record is a draft,
    or imported, and a changed one that was approved or imported is reopened as a draft.
    Content that comes `checked`, by `check(marc, library)`, is stored as it is, without stamps.
    """

    marc: marc.Record
    row: Record | None = None
    version: int | None = None
    key: str = ""
    state: State | None = None
    system_number: str | None = None
    checked: Checked | None = None


class Saved(NamedTuple):
    row: Record
    marc: marc.Record
    created: bool
    broken_rules: frozenset[str] = frozenset()
    digests: Mapping[str, Any] = {}


class StaleVersion(UserError):
    """Someone else saved the record first. `row` is the record as it now stands."""

    def __init__(self, row: Record) -> None:
        super().__init__(texts(__file__)["stale"](title=row.title))
        self.row = row


def save(change: Change, user: User | None, reason: Reason = Reason.EDIT) -> Record:
    """Returns the record's row afresh. Saving unchanged content appends no revision."""
    try:
        return save_all([change], user, reason)[0]
    except IntegrityError:
        if change.row or not change.key:
            raise
        # The same new record was sent twice at once; now the first one is there to be found.
        return save_all([change], user, reason)[0]


def save_all(changes: Sequence[Change], user: User | None, reason: Reason) -> list[Record]:
    """Saves all the changes, each to a different record, or none of them."""
    saving = _Saving(user, reason, Library.current().identity, timezone.localtime())
    with transaction.atomic():
        rows = _locked_rows(changes)
        before = content.load_many([row for row in rows if row.pk])
        prepared = [
            saving.prepare(change, row, before.get(row.pk))
            for change, row in zip(changes, rows, strict=True)
        ]
        if changed := [each for each in prepared if each]:
            saving.write(changed)
    return rows


def erase(ids: Sequence[int]) -> None:
    """Removes records with their history. Only for undoing an import: people delete by a save."""
    with transaction.atomic():
        records_erased.send(Record, ids=ids)
        Record.objects.filter(pk__in=ids).delete()


def check(record: marc.Record, library: identity.Library) -> Checked:
    """The costly part of a save. It needs no database, so bulk work does it outside the lock."""
    frozen = freeze(record)
    if "\\u0000" in frozen or UNSTORABLE.search(frozen):
        check_storable(record)
    findings = tuple((each.rule, each.severity.value) for each in rules.validate(record, library))
    return Checked(frozen, findings, {name: digest(record) for name, digest in DIGESTS.items()})


def check_storable(record: marc.Record) -> None:
    for field in (marc.control_field(marc.LEADER_TAG, record.leader), *record.fields):
        if found := UNSTORABLE.search(format_field(field)):
            raise UserError(
                texts(__file__)["unstorable"](tag=ascii(field.tag)[1:-1], code=ord(found[0]))
            )


def _locked_rows(changes: Sequence[Change]) -> list[Record]:
    keys = [change.row.key if change.row else change.key or new_key() for change in changes]
    if len(set(keys)) < len(keys):
        raise ValueError("One save takes one change for each record.")
    # Locking in one order keeps two saves of the same records from waiting on each other.
    locked = Record.objects.select_for_update().filter(key__in=keys).order_by("pk")
    found = {row.key: row for row in locked}
    for change in changes:
        if change.row and change.row.key not in found:
            raise UserError(texts(__file__)["gone"](title=change.row.title))
    return [found.get(key) or Record(key=key) for key in keys]


def _insert_records(rows: list[Record]) -> None:
    """Leaves the rows as `bulk_create` would, in a fraction of its time."""
    if not rows:
        return
    columns = [field.attname for field in Record._meta.fields if not field.primary_key]
    adapt = cache(connection.ops.adapt_datetimefield_value)
    values = map(attrgetter(*columns), rows)
    insert_rows(
        Record,
        columns,
        ([adapt(each) if type(each) is datetime else each for each in row] for row in values),
    )
    ids = dict(Record.objects.filter(key__in=[row.key for row in rows]).values_list("key", "pk"))
    for row in rows:
        row.pk, row._state.adding, row._state.db = ids[row.key], False, connection.alias


class _Prepared(NamedTuple):
    saved: Saved
    frozen: str


@dataclass(frozen=True)
class _Saving:
    user: User | None
    reason: Reason
    library: identity.Library
    now: datetime

    def prepare(self, change: Change, row: Record, before: marc.Record | None) -> _Prepared | None:
        """Brings `row` up to date in memory, or returns None if there is nothing to change."""
        if before is not None and self._changes_nothing(change, row, before):
            return None
        if change.system_number is not None:
            row.system_number = change.system_number
        for name, value in summarise(change.marc)._asdict().items():
            setattr(row, name, value)
        is_verbatim = change.checked or self.reason in _UNSTAMPED
        record = change.marc if is_verbatim else self._stamp(change.marc, row, before)
        checked = change.checked or check(record, self.library)
        row.errors = checked.errors
        row.warnings = len(checked.findings) - row.errors
        self._advance(row, change.state)
        broken = frozenset(rule for rule, _ in checked.findings)
        saved = Saved(row, record, before is None, broken, checked.digests)
        return _Prepared(saved, checked.frozen)

    @staticmethod
    def _changes_nothing(change: Change, row: Record, before: marc.Record) -> bool:
        if change.system_number not in (None, row.system_number):
            same = is_retry = False
        else:
            same = change.marc == before
            is_retry = change.marc.without(stamps.is_stamp) == before.without(stamps.is_stamp)
        expected = change.version or (change.row.version if change.row else 0)
        if expected == row.version:
            return same
        if not is_retry:
            raise StaleVersion(row)
        return True

    def _stamp(self, record: marc.Record, row: Record, before: marc.Record | None) -> marc.Record:
        if not row.is_in_aleph(self.library):
            record = identity.with_local_key(record, row.key)
        signed_by_hand = record.all("998") != (before.all("998") if before else [])
        if self.user and self.reason is Reason.EDIT and not signed_by_hand:
            record = stamps.with_signature(record, self.user.signature, self.now)
        return stamps.with_time(record, self.now)

    def _advance(self, row: Record, state: State | None) -> None:
        is_new, was_settled = not row.pk, row.state in (State.APPROVED, State.IMPORTED)
        if state is None and (is_new or was_settled):
            state = State.IMPORTED if self.reason is Reason.IMPORT else State.DRAFT
        if (is_new or was_settled) and state not in (State.APPROVED, State.IMPORTED):
            row.cataloguer = self.user
        if state is State.SUBMITTED and row.state != State.SUBMITTED:
            row.submitted_at = self.now
        row.state = state or row.state
        row.version += 1
        row.updated_at = self.now
        if is_new:
            row.created_at = self.now
        if state is State.APPROVED:
            row.approved_version = row.version

    def write(self, changed: list[_Prepared]) -> None:
        saved = [each.saved for each in changed]
        replaced = [each.row for each in saved if not each.created]
        _insert_records([each.row for each in saved if each.created])
        for row in replaced:
            row.save()
        replaced_ids = [row.pk for row in replaced]
        content.write_rows({each.row.pk: each.marc for each in saved}, replaced_ids)
        BrokenRule.objects.filter(record__in=replaced_ids).delete()
        insert_rows(
            BrokenRule,
            ("record_id", "rule"),
            [(each.row.pk, rule) for each in saved for rule in each.broken_rules],
        )
        author = self.user.pk if self.user else None
        shared = (self.reason.value, author, connection.ops.adapt_datetimefield_value(self.now))
        insert_rows(
            Revision,
            ("record_id", "version", "content", "reason", "author_id", "created_at"),
            ((each.saved.row.pk, each.saved.row.version, each.frozen, *shared) for each in changed),
        )
        records_saved.send(Record, saved=saved)
