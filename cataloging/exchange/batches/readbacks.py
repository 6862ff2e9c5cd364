"""Bringing a file back from Aleph: examined first, then applied once a supervisor confirms it.

Both stages go in short steps, so either may be cut off or run twice, and does each record once.
"""

from collections.abc import Sequence
from contextlib import suppress
from itertools import islice
from typing import IO

from django.db import transaction
from django.db.models import Count
from django.utils import timezone
from django_tasks import task

from cataloging import formats
from cataloging.accounts.models import Library, User
from cataloging.exchange.batches import files, knowledge, learning, logs, matching, verdicts
from cataloging.exchange.batches.models import Batch, File, Item, Outcome, ReadBack, Stage
from cataloging.exchange.batches.wording import phrase, refusal
from cataloging.exchange.imports import uploads
from cataloging.exchange.imports.candidates import examine
from cataloging.exchange.imports.steps import Overtaken, Stepper
from cataloging.exchange.imports.wording import pack, storable
from cataloging.filecommands.files import Input
from cataloging.filecommands.intake import Intake
from cataloging.records import store
from cataloging.records.models import Record
from profiles import identity
from profiles.text import UserError

STEP = 100


def bring(
    user: User, name: str, stream: IO[bytes], batch: Batch | None = None, encoding: str = ""
) -> ReadBack:
    """Starts the preview of an export, or of the log of `batch`. Nothing else changes yet."""
    read_back = ReadBack(name=storable(name), author=user, encoding=encoding)
    if logs.is_log(stream):
        if not batch:
            raise refusal("log_needs_batch")
        read_back.batch = batch
        _examine_log(read_back, logs.items_of(stream, batch))
        return read_back
    read_back.format = formats.read(stream, encoding or None).format
    read_back.file = files.measured(stream)
    if own := File.objects.filter(sha256=read_back.file.sha256).exclude(batch=None).first():
        raise refusal("own_file", name=str(own))
    files.keep(read_back.file, stream)
    with transaction.atomic():
        read_back.stage = Stage.EXAMINING
        read_back.save()
        work.enqueue(read_back.pk)
    return read_back


@transaction.atomic
def confirm(read_back: ReadBack, user: User) -> None:
    if _move(read_back, (Stage.READY,), stage=Stage.APPLYING, cursor=0, author=user):
        work.enqueue(read_back.pk)


@transaction.atomic
def discard(read_back: ReadBack) -> None:
    if _move(read_back, (Stage.EXAMINING, Stage.READY), stage=Stage.DISCARDED):
        read_back.items.all().delete()
        File.objects.filter(read_back=read_back).delete()


def resume(read_back: ReadBack) -> None:
    if read_back.is_running and _move(read_back, (read_back.stage,)):
        work.enqueue(read_back.pk)


@task()
def work(read_back_id: int) -> None:
    read_back = ReadBack.objects.get(pk=read_back_id)
    library = Library.current().identity
    with suppress(Overtaken):
        if read_back.stage == Stage.EXAMINING:
            _examine_export(read_back, library)
        elif read_back.stage == Stage.APPLYING:
            _apply(read_back, library)


def _move(read_back: ReadBack, stages: tuple[str, ...], **values: object) -> bool:
    standing = ReadBack.objects.filter(pk=read_back.pk, stage__in=stages)
    return bool(standing.update(updated_at=timezone.now(), **values))


def _examine_log(read_back: ReadBack, items: list[Item]) -> None:
    library = Library.current().identity
    for start in range(0, len(items), STEP):
        for verdict in _judged(read_back, items[start : start + STEP], library):
            if verdict.outcome is Outcome.REFUSED:
                raise refusal("log_refused", line=verdict.item.number, reason=verdict.notes[0])
    with transaction.atomic():
        read_back.stage = Stage.READY
        read_back.save()
        _add(read_back, items)


def _examine_export(read_back: ReadBack, library: identity.Library) -> None:
    stepper, fault = Stepper(read_back), ""
    try:
        intake = Intake(_source(read_back))
        pieces = islice(intake.pieces, read_back.cursor, None)
        while chunk := [examine(piece, intake, library) for piece in islice(pieces, STEP)]:
            items = matching.items_of(chunk, library)
            _judged(read_back, [each for each in items if not each.outcome], library)
            with stepper.step():
                _add(read_back, items)
                read_back.strangers += len(chunk) - len(items)
                read_back.cursor = chunk[-1].entry.number
    except UserError as error:
        fault = pack([error.message])
    with stepper.step():
        if fault:
            read_back.items.all().delete()
        _refuse_rivals(read_back)
        File.objects.filter(read_back=read_back).delete()
        read_back.file, read_back.fault = None, fault
        read_back.stage = Stage.FAILED if fault else Stage.READY


def _source(read_back: ReadBack) -> Input:
    if not (file := read_back.file):
        raise Overtaken
    stream, encoding = uploads.open_file(file), read_back.encoding or None
    return Input(read_back.name, stream, file.size, formats.read(stream, encoding), encoding)


def _add(read_back: ReadBack, items: Sequence[Item]) -> None:
    for item in items:
        item.read_back = read_back
    Item.objects.bulk_create(items, batch_size=500)


def _refuse_rivals(read_back: ReadBack) -> None:
    """Two records of the file that claim one of ours, or one number: neither can be trusted."""
    items = read_back.items.exclude(outcome=Outcome.REFUSED)
    for shared, differing, reason in (
        ("record", "fingerprint", "twice_in_file"),
        ("record", "system_number", "twice_in_file"),
        ("system_number", "record", "number_twice_in_file"),
        ("control_number", "record", "number_twice_in_file"),
    ):
        given = items if shared == "record" else items.exclude(**{shared: ""})
        groups = given.values(shared).annotate(kinds=Count(differing, distinct=True))
        rivals = items.filter(**{f"{shared}__in": groups.filter(kinds__gt=1).values(shared)})
        rivals.update(outcome=Outcome.REFUSED, notes=pack([phrase(reason)]))


def _judged(
    read_back: ReadBack, items: Sequence[Item], library: identity.Library, lock: bool = False
) -> list[verdicts.Verdict]:
    """Also writes each verdict into its item, without saving that."""
    ids = [item.record_id for item in items if item.record_id]
    rows = knowledge.locked(ids) if lock else list(Record.objects.filter(pk__in=ids))
    found = verdicts.judge(read_back, items, rows, library)
    for each in found:
        each.item.outcome, each.item.notes = each.outcome, pack(each.notes)
    return found


def _apply(read_back: ReadBack, library: identity.Library) -> None:
    """Judges afresh under the lock, since people have worked on since the preview."""
    stepper = Stepper(read_back)
    remaining = read_back.items.exclude(outcome=Outcome.REFUSED).order_by("number")
    while items := list(remaining.filter(number__gt=read_back.cursor)[:STEP]):
        # If someone saves a linking record at that very moment, the step is taken again.
        with suppress(store.StaleVersion), stepper.step():
            knowledge.take_turn()
            learning.learn(read_back, _judged(read_back, items, library, lock=True), library)
            for item in items:
                item.applied, item.content = item.outcome != Outcome.REFUSED, ""
            Item.objects.bulk_update(items, ["outcome", "notes", "applied", "content"])
            read_back.cursor = items[-1].number
    with stepper.step():
        read_back.stage = Stage.DONE
