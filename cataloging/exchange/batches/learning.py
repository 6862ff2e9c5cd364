"""Writes what Aleph has told us. These changes are the system's, so they reopen nothing."""

from collections.abc import Sequence
from dataclasses import replace

from django.utils import timezone

from cataloging.accounts.models import User
from cataloging.exchange.batches import knowledge
from cataloging.exchange.batches.models import Batch, ReadBack, Sending, Standing, Status
from cataloging.exchange.batches.verdicts import Verdict
from cataloging.records import store
from cataloging.records.links import services
from cataloging.records.models import Reason, Record, State, freeze
from profiles.identity import Library

_STANDING = [
    *("sent_version", "seen", "seen_version", "seen_at"),
    *("base", "number_from_log", "in_conflict", "before_edit"),
]


def learn(read_back: ReadBack, verdicts: Sequence[Verdict], library: Library) -> None:
    """Inside the transaction in which the verdicts' records were locked and judged."""
    taken = [(each, each.known) for each in verdicts if each.known and each.numbered]
    if not taken:
        return
    losing = {row.pk for each, _ in taken for row in each.dispossessed}
    changes = [
        store.Change(
            each.numbered or known.ours,
            known.row,
            state=unchanged_state(known.row),
            system_number=each.item.system_number or ("" if known.row.pk in losing else None),
        )
        for each, known in taken
    ]
    others = knowledge.about(knowledge.locked([*losing - {known.row.pk for _, known in taken}]))
    changes += [
        store.Change(known.ours, known.row, state=unchanged_state(known.row), system_number="")
        for known in others.values()
    ]
    rows = store.save_all(changes, read_back.author, Reason.ALEPH)
    saved = {row.pk: row for row in rows}
    standings = [_standing(known, saved[known.row.pk], each) for each, known in taken]
    for standing, (each, _) in zip(standings, taken, strict=True):
        if each.item.system_number:
            standing.base = library.base
    standings += [_standing(known, saved[pk]) for pk, known in others.items()]
    Standing.objects.bulk_create(
        standings, update_conflicts=True, unique_fields=["record"], update_fields=_STANDING
    )
    _note_arrivals(read_back, verdicts)
    read_back.linked.add(*complete_links(rows, read_back.author, library))


def unchanged_state(row: Record) -> State:
    is_outdated = row.state == State.APPROVED and row.approved_version != row.version
    return State.DRAFT if is_outdated else State(row.state)


def complete_links(targets: Sequence[Record], user: User, library: Library) -> list[Record]:
    """Finishes the links that wait for these records, and returns the records that changed."""
    changes = services.completions(targets)
    # Review changes a state without a new version, so states are read again under the lock.
    rows = {row.pk: row for row in knowledge.locked([each.row.pk for each in changes if each.row])}
    completed = [
        replace(each, state=_state_once_linked(rows[each.row.pk], library))
        for each in changes
        if each.row and each.row.pk in rows
    ]
    return store.save_all(completed, user, Reason.ALEPH) if completed else []


def _state_once_linked(row: Record, library: Library) -> State:
    """Aleph needs the finished link, and an imported record gets there only through review."""
    if row.state == State.IMPORTED and row.is_in_aleph(library):
        return State.SUBMITTED
    return unchanged_state(row)


def _standing(known: knowledge.Known, row: Record, verdict: Verdict | None = None) -> Standing:
    standing = known.standing
    # Its own numbers came from Aleph, so learning them calls for no follow-up.
    if standing.sent_version == known.row.version:
        standing.sent_version = row.version
    if not verdict:
        return standing
    if verdict.item.control_number and verdict.item.system_number:
        standing.number_from_log = False
    elif row.system_number != known.row.system_number:
        standing.number_from_log = True
    if verdict.seen:
        standing.seen, standing.seen_version = freeze(verdict.seen), row.version
        standing.seen_at = timezone.now()
    if verdict.before_edit:
        standing.in_conflict, standing.before_edit = True, freeze(verdict.before_edit)
    return standing


def _note_arrivals(read_back: ReadBack, verdicts: Sequence[Verdict]) -> None:
    overtaken = [sending.pk for each in verdicts for sending in each.overtaken]
    Sending.objects.filter(pk__in=overtaken).update(status=Status.OVERTAKEN)
    arrived = [sending for each in verdicts for sending in each.arrived]
    Sending.objects.filter(pk__in=[each.pk for each in arrived]).update(status=Status.ARRIVED)
    batches = {each.batch_id for each in arrived} | {read_back.batch_id or 0}
    Batch.objects.filter(pk__in=batches, read_back_at=None).update(read_back_at=timezone.now())
