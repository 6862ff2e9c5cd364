"""Making a batch, and taking it back.

The files are written first, unseen and with no lock held. One short transaction then checks that
every record still stands where it did, and makes the batch, or nothing.
"""

from collections.abc import Iterator, Sequence
from itertools import product
from tempfile import TemporaryFile

from django.db import transaction
from django.db.models import Exists, Max, OuterRef, QuerySet
from django.utils import timezone

from cataloging import formats
from cataloging.accounts.models import Library, User
from cataloging.exchange.batches import files, knowledge, readiness
from cataloging.exchange.batches.models import Batch, File, Mode, Sending, Standing, Status
from cataloging.exchange.batches.readiness import Outgoing
from cataloging.exchange.batches.wording import phrase, refusal
from cataloging.exchange.imports.wording import pack
from cataloging.records.models import Record, Revision, thaw
from profiles import identity
from profiles.links import relations

# Each format, and whether it goes without Aleph's own fields.
VARIANTS = (("aleph", False), *product(("iso2709", "marcxml"), (False, True)))


def make(user: User, among: QuerySet[Record] | None = None) -> Batch:
    library = Library.current().identity
    newest = Revision.objects.aggregate(last=Max("pk"))["last"] or 0
    rows = readiness.free(library)
    if among is not None:
        rows = rows.filter(pk__in=among.values("pk"))
    going = readiness.plan(rows, library).going
    if not going:
        raise refusal("nothing_ready")
    sendings = list(_sendings(going))
    batch = _batch(user, sendings, library)
    written: list[File] = []
    try:
        for mode, (format, plain) in product(Mode, VARIANTS):
            if of_mode := [each for each in sendings if each.mode == mode]:
                _write(of_mode, written, mode=mode, format=format, plain=plain)
        with transaction.atomic():
            knowledge.take_turn()
            _check_unchanged(going, library, newest)
            _commit(batch, sendings, written)
    finally:
        File.objects.filter(pk__in=[each.pk for each in written], batch=None).delete()
    return batch


def _sendings(going: Sequence[Outgoing]) -> Iterator[Sending]:
    for mode in Mode:
        of_mode = (each for each in going if each.mode is mode)
        for position, (row, content, _) in enumerate(of_mode, 1):
            yield Sending(
                record_id=row.pk,
                mode=mode,
                position=position,
                version=row.version,
                system_number=row.system_number,
                title=row.title,
                is_deletion=row.deleted,
                content=content,
            )


def _batch(user: User, sendings: Sequence[Sending], library: identity.Library) -> Batch:
    lacking = {each.lkr_key for each in relations().values() if not each.in_tab05}
    used = {key for each in sendings for key in thaw(each.content).select("LKR$r")}
    new = sum(each.mode == Mode.NEW for each in sendings)
    deleted = sum(each.is_deletion for each in sendings)
    return Batch(
        author=user,
        base=library.base,
        new=new,
        changed=len(sendings) - new - deleted,
        deleted=deleted,
        tab05_keys=sorted(used & lacking),
    )


def _write(
    sendings: Sequence[Sending], written: list[File], *, mode: Mode, format: str, plain: bool
) -> None:
    left_out = []
    with TemporaryFile() as stream:
        with formats.Writer(stream, format) as writer:
            for each in sendings:
                record = thaw(each.content)
                if plain:
                    record = formats.without_aleph_fields(record)
                try:
                    writer.write(record, each.system_number)
                except formats.Unwritable as error:
                    left_out.append(phrase("left_out", title=each.title, reason=error.message))
        file = files.measured(stream, mode=mode, format=format, plain=plain)
        file.left_out = pack(left_out)
        written.append(file)
        files.keep(file, stream)


def _check_unchanged(going: Sequence[Outgoing], library: identity.Library, newest: int) -> None:
    planned = {each.row.pk: each.row.version for each in going}
    list(Record.objects.select_for_update().filter(pk__in=planned).order_by("pk").values_list("pk"))
    rows = readiness.free(library).filter(pk__in=planned)
    if dict(rows.values_list("pk", "version")) != planned:
        raise refusal("changed_meanwhile")
    deleted_meanwhile = Revision.objects.filter(pk__gt=newest, record__deleted=True)
    if deleted_meanwhile.exists() and readiness.has_broken_link(rows, library):
        raise refusal("changed_meanwhile")


def _commit(batch: Batch, sendings: Sequence[Sending], written: Sequence[File]) -> None:
    batch.save()
    for each in sendings:
        each.batch = batch
    Sending.objects.bulk_create(sendings, batch_size=500)
    Standing.objects.bulk_create(
        [Standing(record_id=each.record_id, sent_version=each.version) for each in sendings],
        update_conflicts=True,
        unique_fields=["record"],
        update_fields=["sent_version"],
    )
    File.objects.filter(pk__in=[each.pk for each in written]).update(batch=batch)


@transaction.atomic
def cancel(batch: Batch, user: User) -> None:
    """For a batch that was not loaded. Its records are ready again."""
    knowledge.take_turn()
    batch.refresh_from_db()
    if batch.read_back_at:
        raise refusal("already_read_back")
    if not batch.cancelled_at:
        batch.cancelled_at, batch.cancelled_by = timezone.now(), user
        batch.save()
        _withdraw(batch.sendings.filter(status=Status.PENDING))


@transaction.atomic
def withdraw(sending: Sending) -> None:
    """For one record that the loader rejected, of a batch that was otherwise loaded."""
    knowledge.take_turn()
    sendings = Sending.objects.filter(pk=sending.pk).exclude(status=Status.WITHDRAWN)
    if sendings.exists() and not withdrawable(sendings).exists():
        raise refusal("already_arrived", title=sending.title)
    _withdraw(sendings)


def withdrawable(sendings: QuerySet[Sending]) -> QuerySet[Sending]:
    numbered = sendings.filter(mode=Mode.NEW, record__system_number__gt="")
    return sendings.filter(status=Status.PENDING).exclude(pk__in=numbered.values("pk"))


def _withdraw(sendings: QuerySet[Sending]) -> None:
    later = Sending.objects.filter(record=OuterRef("record"), pk__gt=OuterRef("pk"))
    last = sendings.exclude(Exists(later.exclude(status=Status.WITHDRAWN)))
    Standing.objects.filter(record__in=last.values("record")).update(sent_version=0)
    sendings.update(status=Status.WITHDRAWN)
