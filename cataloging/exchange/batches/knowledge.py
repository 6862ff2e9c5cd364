"""What Aleph is known to hold of each record, and the lock under which that may change."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from django.db.models import Max

from cataloging.accounts.models import Library
from cataloging.exchange.batches.models import Mode, Sending, Standing, Status
from cataloging.exchange.imports.models import Job
from cataloging.records import content
from cataloging.records.models import Reason, Record, Revision, thaw
from profiles import record as marc


class Copy(NamedTuple):
    """A state in which Aleph may have the record. Without `sending`, it came from there."""

    marc: marc.Record
    sending: Sending | None = None


class Known(NamedTuple):
    """`copies` is never empty: the last one seen or imported, then all sent since, in order."""

    row: Record
    ours: marc.Record
    standing: Standing
    copies: list[Copy]

    @property
    def held(self) -> marc.Record:
        return self.copies[0].marc

    @property
    def awaited(self) -> Sending | None:
        """The NEW sending for which no export has come back."""
        sending = self.copies[0].sending
        return sending if sending and sending.status == Status.PENDING else None


def take_turn() -> None:
    """Call first in a transaction that sends records, frees them or gives them numbers."""
    if not Library.objects.select_for_update().filter(pk=1).first():
        Library.objects.select_for_update().get_or_create(pk=1)
    # Imports give out system numbers too, and they queue at this row.
    Job.objects.select_for_update().order_by("pk").values_list("pk").first()


def locked(ids: Sequence[int]) -> list[Record]:
    return list(Record.objects.select_for_update().filter(pk__in=ids).order_by("pk"))


def about(rows: Sequence[Record]) -> dict[int, Known]:
    """For a few hundred rows, in a fixed number of queries."""
    ours = content.load_many(rows)
    standings = Standing.objects.in_bulk([row.pk for row in rows])
    imports = Revision.objects.filter(record__in=rows, reason=Reason.IMPORT).values_list("record")
    imported = dict(imports.annotate(Max("version")))
    origins = content.load_many([Record(row.pk, version=imported.get(row.pk, 1)) for row in rows])
    sendings = defaultdict(list)
    unconfirmed = Sending.objects.filter(status__in=(Status.PENDING, Status.WITHDRAWN))
    for sending in unconfirmed.filter(record__in=rows).order_by("pk"):
        sendings[sending.record_id].append(sending)
    known = {}
    for row in rows:
        if row.pk in ours:
            standing = standings.get(row.pk) or Standing(record_id=row.pk)
            origin = origins[row.pk]
            if row.pk not in imported and not row.system_number:
                # A 001 that was typed or pasted here says nothing of Aleph.
                origin = origin.without(lambda field: field.tag == "001")
            copies = _copies(standing, origin, imported.get(row.pk, 0), sendings[row.pk])
            known[row.pk] = Known(row, ours[row.pk], standing, copies)
    return known


def _copies(
    standing: Standing, origin: marc.Record, imported_version: int, sendings: list[Sending]
) -> list[Copy]:
    pending = [each for each in sendings if each.status == Status.PENDING]
    as_new = [each for each in sendings if each.mode == Mode.NEW]
    if standing.in_conflict:
        first = Copy(thaw(standing.before_edit))
    elif standing.seen and standing.seen_version >= imported_version:
        first = Copy(thaw(standing.seen))
    elif as_new and (as_new[-1] in pending or as_new[-1].version >= imported_version):
        # A withdrawn one counts too: if the record comes back, it was loaded after all.
        first = Copy(thaw(as_new[-1].content), as_new[-1])
    else:
        first = Copy(origin)
    later = (each for each in pending if each.mode == Mode.OLD and each.version >= imported_version)
    return [first, *(Copy(thaw(each.content), each) for each in later)]
