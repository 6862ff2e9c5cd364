"""Reads an authority file into the catalogue. Reading the same file again changes nothing."""

import tempfile
from collections.abc import Callable, Iterable, Iterator
from itertools import islice

from django.core.files.uploadedfile import UploadedFile
from django.db import transaction
from django.db.models import Count
from django_tasks import task

from cataloging import formats
from cataloging.accounts.models import User
from cataloging.records import store
from cataloging.records.bulk import insert_rows
from cataloging.records.search.authority.forms import Form, forms_of, is_withdrawn, source_of
from cataloging.records.search.models import AuthorityChunk, AuthorityForm, AuthorityLoad
from profiles.text import LANGUAGES, Message, Text, UserError, texts

Status = AuthorityLoad.Status
UNFINISHED = (Status.WAITING, Status.READING)

_BATCH = 1000
_CHUNK = 1024 * 1024
_FAULTS_KEPT = 10
_COUNTERS = ("loaded", "removed", "passed_over", "unreadable")


def load_later(upload: UploadedFile, user: User, replaces: bool, encoding: str) -> None:
    load = AuthorityLoad.objects.create(
        name=upload.name or "", user=user, replaces=replaces, encoding=encoding
    )
    upload.seek(0)
    # Each piece commits alone, so that a large file holds up nobody's save on SQLite.
    while data := upload.read(_CHUNK):
        AuthorityChunk.objects.create(load=load, data=data)
    load_upload.enqueue(load.pk)


@task()
def load_upload(pk: int) -> None:
    load = AuthorityLoad.objects.filter(pk=pk, status__in=UNFINISHED).first()
    if not load:
        return
    with tempfile.TemporaryFile() as stream:
        for chunk in load.chunks.order_by("pk").values_list("pk", flat=True):
            stream.write(AuthorityChunk.objects.get(pk=chunk).data)
        stream.seek(0)

        def entries() -> Iterator[formats.Entry]:
            yield from formats.read(stream, load.encoding or None)

        try:
            read(load, entries())
        except UserError:
            pass  # The load holds the message, for the page to show.
        finally:
            if load.status != Status.READING:
                load.chunks.all().delete()


def read(
    load: AuthorityLoad,
    entries: Iterable[formats.Entry],
    report: Callable[[formats.Entry, Message | Text], object] = lambda entry, fault: None,
) -> None:
    """Raises UserError if the file cannot be used. What was read before that stays."""
    load.status, load.faults = Status.READING, []
    for counter in _COUNTERS:
        setattr(load, counter, 0)
    remaining = iter(entries)
    try:
        while batch := list(islice(remaining, _BATCH)):
            _store(load, batch, report)
        if not load.loaded and not load.removed:
            raise UserError(texts(__file__)["no_authorities"])
        # A damaged file must not pass for the whole of the library's headings.
        if load.replaces and load.unreadable:
            raise UserError(texts(__file__)["not_replaced"])
        if load.replaces:
            _remove_before(load)
        load.status = Status.DONE
    except Exception as error:
        load.status = Status.FAILED
        message = error.message if isinstance(error, UserError) else texts(__file__)["failed"]
        load.faults.insert(0, _in_every_language(message))
        raise
    finally:
        _end(load)


def summary(load: AuthorityLoad) -> Message:
    return texts(__file__)["summary"](**{counter: getattr(load, counter) for counter in _COUNTERS})


def remove_all() -> None:
    with transaction.atomic():
        AuthorityForm.objects.all().delete()
        AuthorityLoad.objects.exclude(status__in=UNFINISHED).delete()


def _in_every_language(message: Message | Text) -> dict[str, str]:
    return {language: message.render(language) for language in LANGUAGES}


def _store(
    load: AuthorityLoad,
    batch: list[formats.Entry],
    report: Callable[[formats.Entry, Message | Text], object],
) -> None:
    by_source: dict[str, list[Form]] = {}
    for entry in batch:
        if fault := _fault(entry):
            load.unreadable += 1
            report(entry, fault)
            if len(load.faults) < _FAULTS_KEPT:
                placed = texts(__file__)["at"](number=entry.number, where=entry.where, fault=fault)
                load.faults.append(_in_every_language(placed))
        elif not entry.record or formats.kind_of(entry.record) is not formats.Kind.AUTHORITY:
            load.passed_over += 1
        else:
            forms, is_gone = forms_of(entry.record), is_withdrawn(entry.record)
            by_source[source_of(entry.record, forms)] = [] if is_gone else forms
            counter = "removed" if is_gone else "loaded" if forms else "passed_over"
            setattr(load, counter, getattr(load, counter) + 1)
    with transaction.atomic():
        AuthorityForm.objects.filter(source__in=by_source).delete()
        insert_rows(
            AuthorityForm,
            ("source", "load_id", *Form._fields),
            ((source, load.pk, *form) for source, forms in by_source.items() for form in forms),
        )
        load.save()


def _fault(entry: formats.Entry) -> Message | Text | None:
    if not entry.record:
        return entry.fault
    try:
        store.check_storable(entry.record)
    except UserError as error:
        return error.message
    return None


def _remove_before(load: AuthorityLoad) -> None:
    """In slices, each a short transaction."""
    earlier = AuthorityForm.objects.filter(load__lt=load.pk).order_by("pk")
    last = 0
    while ids := list(earlier.filter(pk__gt=last).values_list("pk", flat=True)[: _BATCH * 10]):
        load.removed += earlier.filter(pk__range=(ids[0], ids[-1]), variant="").count()
        earlier.filter(pk__range=(ids[0], ids[-1])).delete()
        last = ids[-1]


def _end(load: AuthorityLoad) -> None:
    authorised = AuthorityForm.objects.filter(variant="").values_list("kind", "thesaurus")
    load.holdings = list(authorised.annotate(Count("pk")).order_by("kind", "thesaurus"))
    with transaction.atomic():
        AuthorityLoad.objects.update(holdings=None)
        load.save()
