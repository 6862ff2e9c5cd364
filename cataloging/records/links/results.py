"""The stored result of the audit, so that its page is as quick for a million records as for ten."""

from collections import Counter
from datetime import timedelta
from itertools import islice
from zlib import crc32

from django.db import transaction
from django.db.models import Max, QuerySet
from django.utils import timezone
from django_tasks import task

from cataloging.accounts.models import Library
from cataloging.records.links import audit, index
from cataloging.records.links.models import Audit, AuditFault, Confirmation, Link
from cataloging.records.models import Record, Revision
from profiles.linking.faults import Fault, kinds, severity_of
from profiles.links import Target
from profiles.rules.catalogue import rules_by_id
from profiles.text import LANGUAGES

# Up to this many index entries, the audit is run while the page is being opened.
SMALL = 1000
# A run that has not finished by then is taken to have failed.
PATIENCE = timedelta(hours=3)
_AT_ONCE = 1000


def latest() -> Audit | None:
    return Audit.objects.filter(finished_at__isnull=False).order_by("pk").last()


def under_way() -> QuerySet[Audit]:
    return Audit.objects.filter(finished_at=None, started_at__gt=timezone.now() - PATIENCE)


def is_small() -> bool:
    return not Link.objects.values("record")[SMALL : SMALL + 1].exists()


def marker(small: bool) -> str:
    """Changes with every save, confirmation and switch, and if `small` with every erasure."""
    newest = (
        model.objects.aggregate(last=Max("pk"))["last"]
        for model in (Revision, Record, Confirmation)
    )
    severities = [(rule, severity_of(rule).value, rules_by_id()[rule].enabled) for rule in kinds()]
    rulebook = crc32(repr(severities).encode())
    return " ".join(
        map(str, (*newest, rulebook, *Library.current().identity, small and Link.objects.count()))
    )


def current() -> tuple[Audit | None, bool]:
    """The result to show, and whether it is up to date. A small catalogue's always is."""
    small, last = is_small(), latest()
    is_fresh = bool(last and last.marker == marker(small))
    if small and not is_fresh:
        run.call(Audit.objects.create().pk)
        return latest(), True
    return last, is_fresh


def refresh() -> None:
    if not is_small() and not under_way().exists():
        with transaction.atomic():
            run.enqueue(Audit.objects.create().pk)


@transaction.atomic
def forget(result: Audit, confirmed: set[Target]) -> None:
    """Takes confirmed targets off a stored result, which spares a large catalogue a new run."""
    current = Audit.objects.select_for_update().filter(pk=result.pk).first()
    settled = AuditFault.objects.filter(index.any_of(confirmed), audit=result.pk)
    if current:
        for rule, count in Counter(settled.values_list("rule", flat=True)).items():
            current.counts[rule][0] -= count
        current.counts = {rule: each for rule, each in current.counts.items() if each[0] > 0}
        current.save()
        settled.delete()


@task()
def run(audit_id: int) -> None:
    """Safe to run again: it starts over, and nobody sees a result until it is whole."""
    unfinished = Audit.objects.filter(pk=audit_id, finished_at=None)
    if not unfinished.update(marker=marker(is_small())):
        return
    AuditFault.objects.filter(audit=audit_id).delete()
    total: Counter[str] = Counter()
    repairable: Counter[str] = Counter()
    found = (_stored(audit_id, *each) for each in audit.findings())
    while page := list(islice(found, _AT_ONCE)):
        _insert(page)
        total.update(fault.rule for fault in page)
        repairable.update(fault.rule for fault in page if fault.repairable)
    counts = {rule: [count, repairable[rule]] for rule, count in total.items()}
    unfinished.update(finished_at=timezone.now(), counts=counts)
    Audit.objects.filter(pk__lt=audit_id).exclude(pk__in=under_way()).delete()


def _stored(audit_id: int, row: Record, fault: Fault) -> AuditFault:
    code, number = fault.unheld or ("", "")
    return AuditFault(
        audit_id=audit_id,
        record_id=row.pk,
        rule=fault.rule,
        tag=fault.tag,
        position=fault.position,
        message={language: fault.message.render(language) for language in LANGUAGES},
        repairable=fault.repair is not None,
        code=code[:200],
        number=number[:200],
    )


@transaction.atomic
def _insert(page: list[AuditFault]) -> None:
    # An import may have been undone since the records were read.
    ids = {fault.record_id for fault in page}
    left = set(Record.objects.filter(pk__in=ids).values_list("pk", flat=True))
    AuditFault.objects.bulk_create(fault for fault in page if fault.record_id in left)
