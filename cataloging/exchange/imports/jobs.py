"""An import in the browser, from upload to undoing. Each action is harmless when repeated."""

from contextlib import suppress
from datetime import timedelta
from itertools import islice
from typing import IO

from django.db import transaction
from django.utils import timezone
from django_tasks import task

from cataloging import formats, unimarc
from cataloging.accounts.models import Library, User
from cataloging.exchange.imports import engine, undoing, uploads
from cataloging.exchange.imports.candidates import examine
from cataloging.exchange.imports.models import OPEN, Item, Job, OnMatch, Part, Stage
from cataloging.exchange.imports.steps import Overtaken, Stepper
from cataloging.exchange.imports.wording import pack, phrase, storable
from cataloging.filecommands.files import Input
from cataloging.filecommands.intake import Intake
from profiles.text import UserError

ABANDONED_AFTER = timedelta(days=30)

_OPENING_RECORDS = 50
_ENDED = (Stage.DONE, Stage.FAILED, Stage.CANCELLED)


def upload(user: User, name: str, stream: IO[bytes], size: int, encoding: str = "") -> Job:
    """Raises Unreadable at once for what is not a MARC file."""
    formats.read(stream, encoding or None)
    stream.seek(0)
    _drop_abandoned()
    job = Job.objects.create(
        name=storable(name), size=size, author=user, stage=Stage.UPLOADING, chosen_encoding=encoding
    )
    uploads.save(job, stream)
    _begin(job, (Stage.UPLOADING,), Stage.PREVIEWING)
    return job


def choose_encoding(job: Job, encoding: str) -> None:
    _begin(job, (Stage.ASKING, Stage.READY), Stage.PREVIEWING, chosen_encoding=encoding, samples=[])


def start(job: Job, user: User, on_match: OnMatch) -> None:
    if on_match == OnMatch.REPLACE and not user.is_supervisor:
        raise UserError(phrase("replacing_is_for_supervisors"))
    started = {"author": user, "on_match": on_match, "started_at": timezone.now()}
    _begin(job, (Stage.READY,), Stage.IMPORTING, **started)


@transaction.atomic
def cancel(job: Job) -> None:
    """What is imported by now stays, and can be undone."""
    if _move(job, OPEN, stage=Stage.CANCELLED):
        job.parts.all().delete()
        Item.objects.filter(job=job, job__started_at=None).delete()
        Job.objects.filter(pk=job.pk, started_at=None).update(tally={})


@transaction.atomic
def undo(job: Job, user: User) -> None:
    if job.can_undo and _move(job, _ENDED, stage=Stage.UNDOING, undone_by=user, percent=0):
        work.enqueue(job.pk)


def resume(job: Job) -> None:
    if job.can_resume and _move(job, (job.stage,)):
        work.enqueue(job.pk)


@task()
def work(job_id: int) -> None:
    job = Job.objects.get(pk=job_id)
    with suppress(Overtaken):
        if job.stage == Stage.UNDOING:
            undoing.run(job)
        elif job.can_resume:
            _read(job)
    Part.objects.filter(job=job, job__stage__in=_ENDED).delete()


def _read(job: Job) -> None:
    library = Library.current().identity
    try:
        source = _source(job)
        job.unimarc = _opens_with_unimarc(source.reader)
        links = unimarc.LinkIndex(library, for_catalogue=True) if job.unimarc else None
        intake = Intake(source.again(), links)
        # This process works alone, which leaves the other cores to the people at work.
        pieces = islice(intake.pieces, job.cursor, None)
        candidates = (examine(piece, intake, library) for piece in pieces)
        for _ in engine.run(job, intake.source.reader, candidates, library):
            pass
    except formats.Unreadable as error:
        with Stepper(job).step():
            _stop(job, error)


def _stop(job: Job, error: formats.Unreadable) -> None:
    """A preview that broke off part-way still offers the records before the fault."""
    is_preview = job.stage == Stage.PREVIEWING
    if is_preview and isinstance(error, formats.AmbiguousEncoding):
        job.stage = Stage.ASKING
        job.samples = [[name, storable(words)] for name, words in error.samples.items()]
    else:
        job.stage = Stage.READY if is_preview and job.cursor else Stage.FAILED
        job.fault = pack([error.message])


def _source(job: Job) -> Input:
    stream, encoding = uploads.open_file(job), job.chosen_encoding or None
    return Input(job.name, stream, job.size, formats.read(stream, encoding), encoding)


def _opens_with_unimarc(reader: formats.Reader) -> bool:
    with suppress(formats.Unreadable):
        for entry in islice(reader, _OPENING_RECORDS):
            if entry.record and formats.kind_of(entry.record) is formats.Kind.UNIMARC:
                return True
    return False


@transaction.atomic
def _begin(job: Job, stages: tuple[Stage, ...], stage: Stage, **values: object) -> None:
    """Reads the file from its start."""
    if _move(job, stages, stage=stage, cursor=0, percent=0, tally={}, fault="", **values):
        job.items.all().delete()
        work.enqueue(job.pk)


def _move(job: Job, stages: tuple[str, ...], **values: object) -> bool:
    standing = Job.objects.filter(pk=job.pk, stage__in=stages)
    return bool(standing.update(updated_at=timezone.now(), **values))


def _drop_abandoned() -> None:
    waiting = Job.objects.filter(stage__in=OPEN, started_at=None)
    for job in waiting.filter(updated_at__lt=timezone.now() - ABANDONED_AFTER):
        cancel(job)
