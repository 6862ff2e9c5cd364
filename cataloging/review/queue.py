"""The records that wait for review, oldest first."""

from django.db.models import Q, QuerySet

from cataloging.records.models import Record, State


def waiting() -> QuerySet[Record]:
    return Record.objects.filter(state=State.SUBMITTED).order_by("submitted_at", "pk")


def after(rows: QuerySet[Record], row: Record) -> Record | None:
    """The record to review next. From the end it goes round to those that were skipped."""
    others = rows.exclude(pk=row.pk)
    if not row.submitted_at:
        return others.first()
    later = others.filter(submitted_at__gte=row.submitted_at)
    return later.exclude(Q(submitted_at=row.submitted_at, pk__lt=row.pk)).first() or others.first()


def before(rows: QuerySet[Record], row: Record) -> Record | None:
    if not row.submitted_at:
        return None
    earlier = rows.filter(submitted_at__lte=row.submitted_at)
    return earlier.exclude(Q(submitted_at=row.submitted_at, pk__gte=row.pk)).last()
