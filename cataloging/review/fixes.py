"""One rule's fix applied to every record that breaks it, approved and undone, in the background.

The work goes in short transactions, each of which also moves the run's bookmark. So a run can be
cut off anywhere, or be worked on twice at once, and still changes each record exactly once.
"""

from collections.abc import Sequence
from typing import NamedTuple

from django.db import transaction
from django.db.models import F, QuerySet
from django.utils import timezone
from django_tasks import task

from cataloging.accounts.models import Library, User
from cataloging.records import content, store
from cataloging.records.models import Reason, Record, State
from cataloging.review import decisions, waivers
from cataloging.review.locking import refusal
from cataloging.review.models import FixedRecord, FixRun, Outcome, Stage
from profiles import record as marc
from profiles import rules

STEP = 50

_SETTLED = (State.APPROVED, State.IMPORTED)


class Proposal(NamedTuple):
    row: Record
    before: marc.Record
    after: marc.Record
    # Whether a waiver kept the fix out of some field.
    waived: bool = False


def breaking(rule: str, after: int = 0) -> QuerySet[Record]:
    """The live records that broke the rule at their last save, in the order they are fixed."""
    rows = Record.objects.filter(
        broken_rules__rule=rule, broken_rules__record__gt=after, deleted=False
    )
    return rows.order_by("broken_rules__record_id")


def propose(rule: str, rows: Sequence[Record]) -> list[Proposal]:
    library, contents = Library.current().identity, content.load_many(rows)
    with_waivers = waivers.with_waivers(rows)

    def proposal(row: Record, before: marc.Record) -> Proposal:
        fixed = rules.fix_all(before, library, only={rule})
        if row.pk not in with_waivers:
            return Proposal(row, before, fixed)
        judged = waivers.judge(row, before, rules.validate(before, library))
        after = rules.fix_all(before, library, {rule}, waivers.waived_fields(before, judged))
        is_waived = any(each.waiver and each.finding.rule == rule for each in judged)
        return Proposal(row, before, after, is_waived or after != fixed)

    return [proposal(row, contents[row.pk]) for row in rows if row.pk in contents]


@transaction.atomic
def start(rule: str, user: User) -> FixRun:
    """While the rule's fix is being applied, asking again gives the same run."""
    run, created = FixRun.objects.get_or_create(
        rule=rule, stage=Stage.APPLYING, defaults={"author": user, "actor": user}
    )
    if created:
        work.enqueue(run.pk)
    return run


def approvable(run: FixRun) -> QuerySet[FixedRecord]:
    """The records that wait for review because of this fix and nothing else."""
    return run.fixed.filter(
        earlier_state__in=_SETTLED, record__state=State.SUBMITTED, record__version=F("version")
    )


def approve(run: FixRun, user: User) -> None:
    """Approves what is `approvable`. A record that the usual checks refuse stays in the queue."""
    if user == run.author and not Library.current().self_approval:
        raise refusal("own_fix")
    _begin(run, user, Stage.APPROVING, after=[Stage.APPLIED])


def undo(run: FixRun, user: User) -> None:
    """Also stops a run that is still being applied or approved."""
    _begin(run, user, Stage.UNDOING, after=[Stage.APPLYING, Stage.APPLIED, Stage.APPROVING])


@transaction.atomic
def _begin(run: FixRun, user: User, stage: Stage, after: Sequence[Stage]) -> None:
    ready = FixRun.objects.filter(pk=run.pk, stage__in=after)
    if ready.update(stage=stage, last_record=0, actor=user):
        resume(run)


def resume(run: FixRun) -> None:
    FixRun.objects.filter(pk=run.pk).update(updated_at=timezone.now())
    work.enqueue(run.pk)


@task()
def work(run_id: int) -> None:
    while step(run_id):
        pass


def step(run_id: int) -> bool:
    """Does the next few records, and says whether there may be more to do."""
    run = FixRun.objects.get(pk=run_id)
    if not run.is_running:
        return False
    read, write, finished = _STAGES[run.stage]
    # Read before the transaction, which leaves other people's saves a gap between steps.
    proposals = read(run)
    with transaction.atomic():
        if not _still_true(run, [each.row for each in proposals]):
            return True
        if proposals:
            write(run, proposals)
            run.last_record = proposals[-1].row.pk
        else:
            run.stage = finished
        run.updated_at = timezone.now()
        run.save()
    return True


def _still_true(run: FixRun, rows: Sequence[Record]) -> bool:
    """Locks the run and the rows. If any has moved on since it was read, the step is redone."""
    same = FixRun.objects.filter(pk=run.pk, stage=run.stage, last_record=run.last_record)
    if not same.select_for_update().first():
        return False
    locked = Record.objects.select_for_update().filter(pk__in=[row.pk for row in rows])
    now = locked.order_by("pk").values_list("pk", "version", "state")
    return list(now) == [(row.pk, row.version, row.state) for row in rows]


def _fixes(run: FixRun) -> list[Proposal]:
    return propose(run.rule, list(breaking(run.rule, run.last_record)[:STEP]))


def _apply(run: FixRun, proposals: Sequence[Proposal]) -> None:
    changed = [each for each in proposals if each.after != each.before]
    # A finished record goes back to review; one still in someone's hands stays there.
    changes = [
        store.Change(after, row, state=State.SUBMITTED if row.state in _SETTLED else None)
        for row, _, after, _ in changed
    ]
    store.save_all(changes, run.author, Reason.FIX)
    FixedRecord.objects.bulk_create(
        FixedRecord(
            run=run,
            record=row,
            version=row.version + 1,
            earlier_state=row.state,
            earlier_cataloguer_id=row.cataloguer_id,
        )
        for row, *_ in changed
    )


def _next_of(fixed: QuerySet[FixedRecord], run: FixRun) -> list[FixedRecord]:
    pending = fixed.filter(record__gt=run.last_record).select_related("record")
    return list(pending.order_by("record_id")[:STEP])


def _approvals(run: FixRun) -> list[Proposal]:
    rows = [each.record for each in _next_of(approvable(run), run)]
    now = content.load_many(rows)
    return [Proposal(row, now[row.pk], now[row.pk]) for row in rows]


def _approve(run: FixRun, proposals: Sequence[Proposal]) -> None:
    decisions.approve_each(((each.row, each.row.version) for each in proposals), run.actor)


def _reversals(run: FixRun) -> list[Proposal]:
    """A record whose content is no longer what the fix made it is proposed as it stands."""
    fixed = _next_of(run.fixed.all(), run)
    now = content.load_many([each.record for each in fixed])
    made, earlier = (
        content.load_many([Record(each.record_id, version=each.version - back) for each in fixed])
        for back in (0, 1)
    )

    def reversal(row: Record) -> Proposal:
        is_untouched = now[row.pk].with_control("005", "") == made[row.pk].with_control("005", "")
        return Proposal(row, now[row.pk], (earlier if is_untouched else now)[row.pk])

    return [reversal(each.record) for each in fixed]


def _put_back(run: FixRun, proposals: Sequence[Proposal]) -> None:
    here = run.fixed.filter(record__in=[each.row.pk for each in proposals])
    fixed = {each.record_id: each for each in here}
    untouched = [each for each in proposals if each.after != each.before]
    changes = [
        store.Change(after, row, state=_state_on_undo(row, fixed[row.pk]))
        for row, _, after, _ in untouched
    ]
    saved = store.save_all(changes, run.actor, Reason.RESTORE)
    settled = [row for row in saved if row.state in _SETTLED]
    for row in settled:
        row.cataloguer_id = fixed[row.pk].earlier_cataloguer_id
    Record.objects.bulk_update(settled, ["cataloguer"])
    here.update(outcome=Outcome.KEPT)
    here.filter(record__in=saved).update(outcome=Outcome.UNDONE)


def _state_on_undo(row: Record, fixed: FixedRecord) -> State | None:
    if row.state == State.APPROVED:
        # The fix may be in Aleph by now, so taking it back is a change like any other.
        return State.SUBMITTED
    return State(fixed.earlier_state) if fixed.earlier_state in _SETTLED else None


# For each stage: what it reads next, what it writes, and where it leaves the run.
_STAGES = {
    Stage.APPLYING.value: (_fixes, _apply, Stage.APPLIED),
    Stage.APPROVING.value: (_approvals, _approve, Stage.APPLIED),
    Stage.UNDOING.value: (_reversals, _put_back, Stage.UNDONE),
}
