"""Repairs one kind of fault in bulk, through the one save and on to review."""

from collections.abc import Sequence
from contextlib import suppress
from datetime import datetime

from django.db import transaction
from django.utils import timezone
from django_tasks import task

from cataloging.accounts.models import User
from cataloging.records.links import audit, results, updates
from cataloging.records.links.desk import Desk
from cataloging.records.links.models import Audit, RepairRun
from cataloging.records.models import Record
from cataloging.records.store import StaleVersion
from profiles.linking import faults

# The records repaired in one transaction; a repair of no more than this is done at once.
STEP = 100


def repairable(result: Audit, rule: str) -> list[int]:
    found = result.faults.filter(rule=rule, repairable=True)
    return sorted(set(found.values_list("record_id", flat=True)))


def repaired(rule: str, rows: Sequence[Record]) -> Desk:
    """The records as the repair would leave them, judged afresh. Nothing is saved."""
    desk = Desk()
    for key in audit.shelve(desk, rows):
        faults.repair_all(desk.shelf, key, rule)
    return desk


def start(result: Audit, rule: str, user: User, previewed_at: datetime) -> RepairRun:
    pending = repairable(result, rule)
    return _run(RepairRun(rule=rule, author=user, previewed_at=previewed_at, pending=pending))


def start_update(target: Record, ids: list[int], user: User, previewed_at: datetime) -> RepairRun:
    return _run(RepairRun(target=target, author=user, previewed_at=previewed_at, pending=ids))


def _run(run: RepairRun) -> RepairRun:
    with transaction.atomic():
        run.save()
        if len(run.pending) > STEP:
            work.enqueue(run.pk)
        else:
            work.call(run.pk)
    run.refresh_from_db()
    return run


@task()
def work(run_id: int) -> None:
    """Each step saves its records and its place together, so the task can be run again."""
    more = True
    while more:
        # A partner saved by someone else during the step undoes it, and it is tried again.
        with suppress(StaleVersion):
            more = _step(run_id)
    if RepairRun.objects.filter(pk=run_id, target=None).exists():
        results.refresh()


@transaction.atomic
def _step(run_id: int) -> bool:
    run = RepairRun.objects.select_for_update().filter(pk=run_id).first()
    if not run or run.finished_at:
        return False
    ids, run.pending = run.pending[:STEP], run.pending[STEP:]
    unchanged = Record.objects.filter(pk__in=ids, updated_at__lte=run.previewed_at, deleted=False)
    rows = list(unchanged.select_for_update().order_by("pk"))
    desk = updates.updated(run.target, rows) if run.target else repaired(run.rule, rows)
    run.changed += len(desk.save(run.author))
    run.skipped += len(ids) - len(rows)
    run.finished_at = None if run.pending else timezone.now()
    run.save()
    return bool(run.pending)
